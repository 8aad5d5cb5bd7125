"""Each option of a job gives the same answer from the command and from Python, or both refuse it."""

import inspect
import json
import os
import re
import subprocess
import warnings
from fractions import Fraction
from pathlib import Path

import pytest

import wec

ROOT = Path(__file__).resolve().parents[2]
WEC = Path(os.environ.get("WEC_BUILD", ROOT / "build")) / "wec"
EDGES = [("a", "b", "1/2"), ("b", "c", "2/3"), ("c", "a", "2/3"), ("a", "b", "1/3"), ("c", "d", "1/5"), ("a", "b", "1")]
CYCLE = [(str(i), str((i + 1) % 5), "1") for i in range(5)]
SIZES = ["3/7", "3/7", "2/7", "2/7", "2/7", "2/7"]
EVENTS = [("+", "p", "a", "b", "0.6"), ("+", "q", "a", "c", "0.6"), ("-", "p"), ("+", "r", "c", "b", "0.5")]
CALLS = [("a", "b", "0.6", 0, 2), ("a", "c", "0.6", 1, 4), ("c", "b", "0.5", 3, 5)]

# Good and bad values of each option. A test below fails if a job has an option that is not here.
VALUES = {
    "algorithm": ["best", "optimal", "first-fit", "next-fit", "harmonic", "tree-harmonic", "compact", "fastest"],
    "types": [1, 3, 0, 2.5, 10**30], "time_limit": [0, 7.5, "1/2", -1, "soon"], "seed": [0, 2**64 - 1, -1, 2**64, 0.5],
    "capacity": [2, "max", "3/2", 0.5, 0, "most"], "certificate": [True],
    "claim": ["lemma-3.4", ["chung-ross", "split-first-fit"], "lemma-9"],
    "vertices": [6, -1], "edges": [20, 2**31], "weights": ["boundary", "unit", "heavy"], "denominator": [7, 0],
    "max_weight": ["1/3", 0.5, 2, "half"], "m": [4, -1], "t": [3, "x"], "r": [2, -1], "q": [3, -1],
}


def options_of(job):
    return [name for name in inspect.signature(job).parameters
            if name not in ("graph", "sizes", "colors", "family", "weight")]


def each_option(job):
    return pytest.mark.parametrize(
        "options", [{}, *({name: value} for name in options_of(job) for value in VALUES[name])], ids=str)


def lines(rows):
    header = "source target weight start end\n" if rows == CALLS else ""
    return header + "".join(" ".join(map(str, row)) + "\n" for row in rows)


def run(*words, options, input=""):
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        for each in value if isinstance(value, list) else [value]:
            words += (flag,) if each is True else (f"{flag}={each}",)
    return subprocess.run([WEC, *map(str, words), "--json"], input=input, text=True, capture_output=True)


def both(call, *words, options, input="", folder=None):
    """Python's result and the command's JSON. The test ends here if both refuse."""
    certificate = {"certificate": folder / "certificate.json"} if "certificate" in options else {}
    printed = run(*words, options=options | certificate, input=input)
    if printed.returncode == 2:
        with pytest.raises(ValueError):
            call(**options)
        return None, None
    result = call(**options)
    if certificate:
        assert result.certificate == certificate["certificate"].read_text()
    return result, json.loads(printed.stdout)


def as_json(value):
    if isinstance(value, (wec.Exact, wec.Undecided)):
        return {"lower": value.lower, "upper": value.upper}
    return str(value) if isinstance(value, Fraction) else value


def assert_same(result, printed):
    keys = (printed or {}).keys() - {"version", "dropped_loops"}
    assert {key: as_json(getattr(result, key)) for key in keys} == {key: printed[key] for key in keys}


@each_option(wec.color)
@pytest.mark.parametrize("edges", [EDGES, CYCLE], ids=["edges", "cycle"])
def test_color(edges, options, tmp_path):
    for fixed in ({}, {"algorithm": "harmonic"}):
        assert_same(*both(lambda **given: wec.color(edges, **given), "color", "-", options=fixed | options,
                          input=lines(edges), folder=tmp_path))


@each_option(wec.pack)
def test_pack(options, tmp_path):
    for fixed in ({}, {"algorithm": "harmonic"}):
        assert_same(*both(lambda **given: wec.pack(SIZES, **given), "pack", "-", options=fixed | options,
                          input=lines(zip(SIZES)), folder=tmp_path))


@each_option(wec.measure)
def test_measure(options, tmp_path):
    assert_same(*both(lambda **given: wec.measure(EDGES, **given), "measure", "-", options=options, input=lines(EDGES),
                      folder=tmp_path))


@each_option(wec.check)
@pytest.mark.parametrize("rows, colors", [(EDGES, [1, 1, 2, 1, 2, 3]), (EVENTS, [1, 2, 2]), (CALLS, [1, 2, 2])])
def test_check(rows, colors, options, tmp_path):
    (tmp_path / "colors").write_text(lines(zip(colors)))
    result, printed = both(lambda **given: wec.check(rows, colors, **given), "check", "-", tmp_path / "colors",
                           options=options, input=lines(rows))
    if printed:
        assert (result.proper, result.highest_color) == (printed["proper"], printed["highest_color"])
        # The command counts edges and rows from 1, and Python from 0.
        assert [[each.vertex, each.color, str(each.load), [x if rows == EVENTS else str(x + 1) for x in each.edges]]
                for each in result.violations] == [
            [each["vertex"], each["color"], each["load"], list(map(str, each.get("edges") or each["calls"]))]
            for each in printed["violations"]]


@each_option(wec.claims)
@pytest.mark.parametrize("rows", [EDGES, EVENTS, CALLS], ids=["edges", "events", "calls"])
def test_claims(rows, options):
    result, printed = both(lambda **given: wec.claims(rows, **given), "claims", "-", options=options, input=lines(rows))
    if printed:
        assert result.cut_short == printed["cut_short"]
        assert [(each.id, each.verdict, as_json(each.bound), each.rests_on) for each in result] == [
            (row["id"], row["verdict"], row["bound"], row.get("rests_on", [])) for row in printed["claims"]]


@pytest.mark.parametrize("time_limit", VALUES["time_limit"])
def test_verify(time_limit):
    text = wec.color(CYCLE, certificate=True).certificate
    assert_same(*both(lambda **given: wec.verify(text, **given), "verify", "-", options={"time_limit": time_limit},
                      input=text))


@each_option(wec.generate)
@pytest.mark.filterwarnings("ignore:.*has no effect")
@pytest.mark.parametrize("family", ["clos", "section-3.3", "algorithm-2-near-tight", "online-adversary"])
def test_generate(family, options):
    result, printed = both(lambda **given: wec.generate(family, **given), "generate", family, options=options)
    assert not printed or lines(result) == lines(printed["edges"])


def help_of(job):
    return subprocess.run([WEC, job, "--help"], text=True, capture_output=True).stdout


@pytest.mark.parametrize("family", re.findall(r"^  (\S+)", help_of("generate").partition("Families:")[2], re.M))
def test_an_option_of_generate_has_an_effect_or_says_that_it_has_none(family):
    small = {"m": 3} if family == "first-fit-lower-bound" else {}
    plain = wec.generate(family, **small)
    changes = {name: VALUES[name][0] for name in options_of(wec.generate)}
    changes["algorithm"] = "tree-compact" if "algorithm-4" in family else "compact"
    for name, value in changes.items():
        with warnings.catch_warnings(record=True) as told:
            warnings.simplefilter("always")
            try:
                has_effect = wec.generate(family, **small | {name: value}) != plain
            except ValueError:
                continue
        # An adversary may well play the same edges against two algorithms.
        if name == "algorithm" and family.startswith("online-adversary"):
            assert not told
        else:
            assert has_effect != bool(told), name
        if told:
            assert "has no effect" in run("generate", family, options=small | {name: value}).stderr


@pytest.mark.parametrize("job", [wec.color, wec.pack, wec.measure, wec.claims, wec.verify, wec.generate])
def test_the_defaults_that_python_shows_are_the_commands(job):
    text = " ".join(help_of(job.__name__).split())
    defaults = dict(re.findall(r"--([\w-]+) (?:(?![ ,]--\w).)*?\[default: (.*?)\]", text))
    shown = {name.replace("_", "-"): str(each.default) for name, each in inspect.signature(job).parameters.items()
             if each.default not in (None, False, "", (), each.empty) and name != "weight"}
    assert shown and shown == {name: defaults.get(name) for name in shown}


TABLE = "from;to;load;copies;since;until\na;b;0,5;2;1;2\nb;b;1;1;2;3\nb;c;;1;3;4\n"
PLAINLY = {"drop_loops": True, "missing_weight": "1/4", "quantity_column": "copies", "weight_column": "load"}
READING = {
    "capacity": [2, "max", 0], "format": ["table", "json", "paper"], "matrix": ["directed", "square"],
    "drop_loops": [False], "ends": ["to,from", "1,9"], "sides": [True], "weight_column": ["none", 4, "mass"],
    "quantity_column": ["none", 9], "missing_weight": [1, "x"], "header": ["yes", "no", "maybe"],
    "skip_lines": [0, 1, -1], "separator": ["semicolon", ";", "tab", "dash"], "decimal": ["comma", "point", "dot"],
    "encoding": ["latin1", "utf-16", "morse"], "strict": [True], "times": ["since,until", "since"],
    "skip_footer": [1, 9, -1], "duration": ["until", "nothing"], "time_format": ["%H", "%F"], "skip_bad_rows": [True],
}
# Only the commands that take calls have these options, and some need --times beside them.
OF_CALLS = {"times": {}, "duration": {"times": "since"}, "time_format": {"times": "since,until"},
            "skip_bad_rows": {"times": "since,until", "missing_weight": False}}


def test_every_option_of_reading_is_tried():
    with pytest.raises(TypeError) as refusal:
        wec.read(__file__, colour=1)
    assert set(str(refusal.value).partition("there are ")[2].split(", ")) == set(READING)


@pytest.mark.parametrize("options", [{name: value} for name in READING for value in READING[name]], ids=str)
def test_read(options, tmp_path):
    (path := tmp_path / "table.csv").write_text(TABLE)
    beside = OF_CALLS.get(next(iter(options)), {})
    options = {name: value for name, value in (PLAINLY | beside | options).items() if value is not False}
    job = ["claims", "--claim=first-fit-dynamic"] if "times" in options else ["measure"]
    edges, printed = both(lambda **given: wec.read(path, **given), *job, path, options=options)
    if printed:
        measures = wec.measure(edges)
        assert (measures.edges, measures.vertices) == (printed["edges"], printed["vertices"])
        assert "times" in options or (str(measures.n), str(edges.capacity)) == (printed["n"], printed["capacity"])
    path.write_text("length;copies\n0,5;2\n0,25;1\n")
    if "times" not in options:
        options = {name: value for name, value in options.items() if PLAINLY.get(name) != value}
        sizes, printed = both(lambda **given: wec.read_sizes(path, **given), "pack", path, options=options)
        assert not printed or wec.pack(sizes).assignment == printed["assignment"]
