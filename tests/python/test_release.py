"""A call that was written for a release of the module still works, and means the same.

A release's python.json holds its interface, and what it answered to some calls. That file is never rewritten.
"""

import dataclasses
import inspect
import json
import runpy
from fractions import Fraction
from pathlib import Path

import networkx
import pytest

import wec


def with_later_proofs(stored):
    """A release had only a pencil proof of dynamic-lower-bound, and its answers say so. Today's must say Coq."""
    stored = stored.replace('"proof": "pencil"', '"proof": "coq"')
    return stored.replace("which has a pencil proof", "which is proved in Coq")


RELEASES = Path(__file__).resolve().parents[1] / "release"
STORED = {path.parent.name: json.loads(with_later_proofs(path.read_text("utf-8")))
          for path in sorted(RELEASES.glob("*/python.json"))}
differences = runpy.run_path(str(RELEASES / "compare.py"))["differences"]


def each_stored(part):
    """Runs a test on each entry of this part of each release's file."""
    return pytest.mark.parametrize("release, name, old", [
        pytest.param(release, name, old, id=f"{release}-{name}")
        for release, stored in STORED.items() for name, old in stored[part].items()])


def parameters_of(function):
    """Maps each parameter to its kind, followed by its default if it has one."""
    return {name: each.kind.name + ("" if each.default is each.empty else f" = {each.default!r}")
            for name, each in inspect.signature(function).parameters.items()}


def properties_of(kind):
    return [name for name, member in inspect.getmembers(kind) if isinstance(member, property) and name[0] != "_"]


def fields_of(kind):
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    return [each.name for each in fields if each.name[0] != "_"]


def plain(value):
    """Returns the value as JSON. What JSON has no type for becomes an object that names its class."""
    kind = type(value)
    if value is None or kind in (bool, int, float, str):
        return value
    if kind is list:
        return [plain(each) for each in value]
    if kind is dict:
        return {key: plain(each) for key, each in value.items()}
    if kind is tuple:
        return {"tuple": plain(list(value))}
    if kind is Fraction:
        return {"Fraction": str(value)}
    names = [name for name in getattr(value, "__dict__", ()) if name[0] != "_"] + fields_of(kind) + properties_of(kind)
    items = {"list": plain(list(value))} if isinstance(value, list) else {}
    return {"class": kind.__name__, **items, **{name: plain(getattr(value, name)) for name in names}}


def answer_to(call, folder):
    """Evaluates a stored call. An error is an answer too."""
    names = {"wec": wec, "networkx": networkx, "json": json, "Path": Path}
    for file in ("functions.py", "rule.py"):
        names |= runpy.run_path(str(folder / file))
    try:
        return plain(eval(call, names))
    except Exception as error:
        for kind in (AssertionError, KeyError, OSError, TypeError, ValueError):
            if isinstance(error, kind):
                return {"raises": kind.__name__, "message": str(error)}
        raise


def assert_takes_the_same_calls(function, old):
    new = parameters_of(function)
    positional = [name for name in old if old[name].startswith("POSITIONAL")]
    assert list(new)[:len(positional)] == positional
    assert {name: new.get(name) for name in old} == old
    assert [name for name in new.keys() - old.keys() if "=" not in new[name] and "VAR_" not in new[name]] == []


@pytest.mark.parametrize("release", STORED)
def test_each_public_name_stays(release):
    assert [name for name in STORED[release]["names"] if name not in wec.__all__ or not hasattr(wec, name)] == []


@each_stored("functions")
def test_a_function_keeps_its_parameters_and_gains_only_optional_ones(release, name, old):
    assert_takes_the_same_calls(getattr(wec, name), old)


@each_stored("classes")
def test_a_class_keeps_its_fields_properties_and_methods(release, name, old):
    kind = getattr(wec, name)
    assert set(old["bases"]) <= {base.__name__ for base in kind.__mro__}
    # A caller cannot tell a field from a property, so either may become the other.
    assert {*old["fields"], *old["properties"]} <= {*fields_of(kind), *properties_of(kind)}
    for method, parameters in old["methods"].items():
        assert getattr(kind, method) is not getattr(object, method, None)
        assert_takes_the_same_calls(getattr(kind, method), parameters)


@each_stored("calls")
def test_a_call_gets_the_same_answer(release, name, old, monkeypatch):
    monkeypatch.chdir(RELEASES / release)
    new = answer_to(name, RELEASES / release)
    # The chart and the report on a router are for people, and now read as the command's do.
    reworded = ["svg"] if name.startswith("wec.route") else ["report"] if "problem='dynamic'" in name else []
    assert list(differences(old["answer"], new, old["by_type"].split() + reworded)) == [], new
