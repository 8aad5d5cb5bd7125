"""The module gives what the command gives, and behaves as Python does. Run it with scripts/python -m pytest."""

import ast
import json
import os
import random
import re
import signal
import subprocess
import sys
import threading
import time
import traceback
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import networkx
import numpy
import pytest

import wec

ROOT = Path(__file__).resolve().parents[2]
WEC = Path(os.environ.get("WEC_BUILD", ROOT / "build")) / "wec"
SEEDS = range(8)


def command(*words, input=""):
    return json.loads(subprocess.run([WEC, *map(str, words), "--json"], input=input, text=True,
                                     capture_output=True).stdout)


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def assert_same(result, printed, but=()):
    """Each key of the JSON is an attribute with the same value."""
    def as_json(value):
        if isinstance(value, (wec.Exact, wec.Undecided)):
            return {"lower": value.lower, "upper": value.upper}
        return str(value) if isinstance(value, Fraction) else value

    keys = printed.keys() - {"version", "dropped_loops", *but}
    assert {key: as_json(getattr(result, key)) for key in keys} == {key: printed[key] for key in keys}


def random_edges(seed):
    draws = random.Random(seed)
    return [(*draws.sample("abcde", 2), Fraction(draws.randint(0, 12), 12)) for _ in range(draws.randint(1, 14))]


def first_fit(edges):
    loads = {}
    for u, v, weight in edges:
        color = next(c for c in range(1, len(edges) + 1) if all(loads.get((x, c), 0) + weight <= 1 for x in (u, v)))
        loads.update({(x, color): loads.get((x, color), 0) + weight for x in (u, v)})
        yield color


def first_fit_packer(sizes):
    return first_fit([(0, 1, size) for size in sizes])


def first_fit_rule(grid, weight, at_u, at_v):
    return next(c + 1 for c in range(99) if all(sum(loads[c:c + 1]) + weight <= grid for loads in (at_u, at_v)))


@pytest.mark.parametrize("seed", SEEDS)
def test_graphs_and_lists_get_the_commands_answers(seed):
    edges = random_edges(seed)
    for algorithm in ("best", "optimal", "harmonic", "first-fit", "skeleton"):
        assert_same(wec.color(edges, algorithm), command("color", "-", "-a", algorithm, input=lines(edges)))
    assert_same(wec.measure(edges), command("measure", "-", input=lines(edges)))
    sizes = [weight for *_, weight in edges]
    for algorithm in ("optimal", "next-fit"):
        assert_same(wec.pack(sizes, algorithm), command("pack", "-", "-a", algorithm, input=lines(zip(sizes))))
    assert [(claim.id, claim.verdict, claim.observed) for claim in wec.claims(edges)] == [
        (row["id"], row["verdict"], row["observed"]) for row in command("claims", "-", input=lines(edges))["claims"]]
    colors = random.Random(seed).choices([1, 2, 3], k=len(edges))
    printed = command("check", "-", input=lines((*edge, color) for edge, color in zip(edges, colors)))
    result = wec.check(edges, colors)
    assert_same(result, printed, but=["violations", "vertices", "edges"])
    assert [(each.vertex, str(each.load)) for each in result.violations] == [
        (each["vertex"], each["load"]) for each in printed["violations"]]
    assert lines(wec.generate("clos", seed=seed)) == lines(command("generate", "clos", "--seed", seed)["edges"])


@pytest.mark.parametrize("seed", SEEDS)
def test_calls_get_the_commands_answers(seed):
    draws = random.Random(seed)
    calls = [(*edge, start := draws.randint(0, 5), start + draws.randint(0, 4)) for edge in random_edges(seed)]
    printed = command("route", "-", "--colors", 2, input="source target weight start end\n" + lines(calls))
    routing = wec.route(calls, colors=2)
    assert_same(routing, printed, but=["first_blocked"])
    assert wec.check(calls, routing)


def test_events_keep_the_users_objects():
    events = [("+", (1, 2), "x", None, 0.6), ("+", "b", "x", 7, 0.5), ("-", (1, 2)), ("+", (1, 2), "x", 7, 1)]
    routing = wec.route(events, colors=1)
    assert (routing.colors, routing.m, routing.first_blocked["v"]) == ([1, None, 1], 2, 7)
    assert wec.check(events, [1, 1, 2]).violations == [wec.Violation("x", 1, Fraction(11, 10), [(1, 2), "b"])]
    assert wec.route([(0, 1, 1, datetime(2031, 1, 1), datetime(2031, 1, 2)),
                      (0, 1, 1, datetime(2031, 1, 2), None)]).colors == [1, 1]
    assert wec.route(ROOT / "examples/calls.csv", capacity=100).highest_color == 3


def test_weights_are_exact():
    for sizes in ([0.1, 0.2, 0.7], numpy.array([0.1, 0.2, 0.7]), numpy.array([0.1, 0.2, 0.7], dtype=numpy.float32),
                  [Decimal("0.1"), "1/5", Fraction(7, 10)], [Fraction(1, 3**9000), 1 - Fraction(1, 3**9000)]):
        packing = wec.pack(sizes)
        assert (packing.bins, sum(packing.sizes)) == (1, 1)
    assert wec.pack([0.1 + 0.2, 0.7]).bins == 2
    assert wec.pack(numpy.array([3, 7, 10]), capacity="max").sizes == [Fraction(3, 10), Fraction(7, 10), 1]


def test_networkx_graphs_and_any_hashable():
    assert wec.color(networkx.petersen_graph()).highest_color == 4
    assert wec.measure([(1, "1"), ((0, 1), None), (1.0, frozenset())]).vertices == 5
    graph = networkx.MultiDiGraph()
    graph.add_edges_from([((0, 0), "a", {"load": 6}), ("a", (0, 0), {"load": 4}), ("a", (0, 0), {"load": 1})])
    wec.color(graph, weight="load", capacity=10).write_to(graph)
    assert wec.check(graph, weight="load", capacity=10).highest_color == 2
    assert not wec.check(graph)
    with pytest.raises(ValueError, match="other edges"):
        wec.color([(0, 1)]).write_to(graph)


def test_certificates(tmp_path):
    edges = wec.generate("five-fourths", m=8)
    for result, shown in ((wec.color(edges, certificate=True), 10), (wec.measure(edges, certificate=True), 8),
                          (wec.pack([0.4] * 5, certificate=True), 3), (wec.worst(m=2, grid=9, certificate=True), 6)):
        (tmp_path / "c.json").write_text(result.certificate)
        assert wec.verify(result.certificate).shown == shown
        assert_same(wec.verify(tmp_path / "c.json"), command("verify", tmp_path / "c.json"))
        assert wec.verify(json.loads(result.certificate) | {"upper_bound": shown - 1}).outcome == "rejected"


def test_the_advice_of_read_works_as_it_is_spelled(tmp_path):
    (path := tmp_path / "t.csv").write_text("teacher,class,room\nAda,7a,Lab\nAda,7b,Gym\n")
    with pytest.raises(ValueError) as refusal:
        wec.read(path)
    offers = [ast.parse(f"f({offer})").body[0].value.keywords for offer in re.findall("give (.*)", str(refusal.value))]
    assert [("Ada", "7a", 1), ("Ada", "7b", 1)] in [
        wec.read(path, **{each.arg: ast.literal_eval(each.value) for each in offer}) for offer in offers]
    edges = wec.read(ROOT / "examples/traffic.csv", capacity=100)
    assert (len(edges), edges.capacity, len(edges.notes)) == (60, 100, 1)
    path.write_text("length,qty\n3,2\n")
    assert wec.read_sizes(path, capacity=4) == [Fraction(3, 4)] * 2


@pytest.mark.parametrize("call, cause", [
    (lambda: wec.color([(0, 1), (1, 1)]), r"edge 1, \(1, 1\): .*self-loop"),
    (lambda: wec.color([(0, 1, 2)]), "edge 0: the weight 2 is above 1; give capacity="),
    (lambda: wec.color([(0, 1, float("nan"))]), "edge 0.*not a number"),
    (lambda: wec.color([([], 1)]), "not hashable"),
    (lambda: wec.color(["ab"]), r"expected \(u, v\)"),
    (lambda: wec.color("graph.csv"), "wec.read"),
    (lambda: wec.color(networkx.MultiGraph([(0, 1)]).edges), "keys"),
    (lambda: wec.color([(0, 1)], "fastest"), "first-fit"),
    (lambda: wec.color([(0, 1)], time_limit=-1), "negative"),
    (lambda: wec.pack([0.5, -1]), "item 1: .*negative"),
    (lambda: wec.check([(0, 1)], [0]), "color 0 must be"),
    (lambda: wec.route([("+", "a", 0, 1, 1), ("-", "b")]), "item 1: no live call has the id 'b'"),
    (lambda: wec.route([(0, 1, 1, 5, 4)]), "item 0: the end '4' is before"),
    (lambda: wec.route([("+", "a")]), "item 0.*expected"),
    (lambda: wec.worst(m=0), "m goes from 1"),
    (lambda: wec.worst(lambda *_: 1), "the rule fails on"),
    (lambda: wec.worst(lambda *_: None), "the rule's color must be"),
    (lambda: wec.conform(first_fit, bound="m + y"), "give graph='simple'"),
    (lambda: wec.search("first-fit", "2 +"), "2 +"),
])
def test_bad_input_names_the_item_and_the_cause(call, cause):
    with pytest.raises(ValueError, match=cause) as refusal:
        call()
    assert "--" not in str(refusal.value)


def test_an_undecided_number_is_no_number():
    m = wec.measure([(0, i + 1, Fraction(size, 7)) for i, size in enumerate([3, 3, 2, 2, 2, 2])], time_limit=0).m
    assert m == wec.Undecided(2, 3)
    for use in (int, float, bool, lambda x: x + 1, lambda x: x < 5, lambda x: x == 2, range):
        with pytest.raises(TypeError):
            use(m)


def test_a_failed_assertion_raises():
    with pytest.raises(AssertionError, match="there to be tested"):
        wec._core.fail_an_assertion()


def test_pictures_are_svg():
    for result in (wec.color(random_edges(1)), wec.pack([0.5, 0.6]), wec.worst(), wec.route([(0, 1, 1, 0, 1)])):
        assert ElementTree.fromstring(result._repr_svg_()).tag.endswith("svg")
        assert len(repr(result)) < 150


def test_conform():
    assert wec.conform(first_fit, "first-fit", cases=60)
    failure = wec.conform(first_fit, "next-fit").failure
    assert failure["reason"] == "wrong-color" and len(failure["input"]) <= 3
    assert list(first_fit(failure["input"])) != wec.color(failure["input"], "next-fit").colors
    assert wec.conform(first_fit_packer, bound="m", problem="packing").failure["reason"] == "over-bound"
    for function, reason in ((lambda edges: [], "early-exit"), (lambda edges: [1.5], "garbage")):
        assert wec.conform(function, "best").failure["reason"] == reason
    assert wec.conform(lambda events: wec.route(events).colors, "first-fit", problem="dynamic", cases=20)
    forgets = wec.conform(lambda events: first_fit([event[2:] for event in events if event[0] == "+"]), "first-fit",
                          problem="dynamic")
    assert [event[0] for event in forgets.failure["input"]] == ["+", "-", "+"]


def test_search():
    found = wec.search(first_fit_packer, "m", problem="packing")
    assert found.found and max(first_fit_packer(found.sizes)) > wec.pack(found.sizes).bins
    found = wec.search(first_fit, "2*m", min_m=2)
    assert found.observed == max(first_fit(found.edges)) > 2 * wec.measure(found.edges).m
    assert "overfills" in wec.search(lambda edges: [1] * len(edges), "9*m").failure
    assert_same(wec.search("lemma-2.3"), command("search", "lemma-2.3"),
                but=["edges", "source", "most_vertices", "most_edges", "largest_m", "recipe", "untried"])
    assert wec.search("first-fit", "5*m-4", problem="dynamic").observed == 7
    assert not wec.search("first-fit", time_limit=0.3).found


@pytest.mark.parametrize("grid", [2, 3, 4])
def test_worst(grid):
    printed = command("worst", "--m", 2, "--grid", grid)
    assert_same(wec.worst(m=2, grid=grid), printed, but=["edges", "algorithm", "min_weight", "max_weight"])
    mine = wec.worst(first_fit_rule, m=2, grid=grid)
    assert mine.colors == printed["upper_bound"] == max(first_fit(mine.edges))


@pytest.mark.parametrize("attack", [lambda f: wec.conform(f, "first-fit"), lambda f: wec.search(f, "9*m"), wec.worst,
                                    lambda f: wec.conform(f, "first-fit", problem="dynamic")])
def test_an_exception_arrives_with_its_traceback(attack):
    def broken(*given):
        return {}["missing"]

    with pytest.raises(KeyError) as raised:
        attack(broken)
    assert traceback.extract_tb(raised.tb)[-1].name == "broken"


@pytest.mark.parametrize("work", [
    lambda: wec.search("first-fit", time_limit=600), lambda: wec.search(first_fit, "9*m", time_limit=600),
    lambda: wec.worst(m=5, grid=9), lambda: wec.worst(first_fit_rule, m=3, grid=8)])
def test_ctrl_c_stops_only_that_work(work):
    # A shell starts a background job with this signal ignored, and the work would then run for ten minutes.
    signal.signal(signal.SIGINT, signal.default_int_handler)

    def interrupt():
        # This thread runs Python while the work does, so the work has released the GIL.
        time.sleep(0.3)
        os.kill(os.getpid(), signal.SIGINT)

    with ThreadPoolExecutor() as pool:
        other = pool.submit(wec.worst, m=3, grid=8)
        threading.Thread(target=interrupt).start()
        with pytest.raises(KeyboardInterrupt):
            work()
        assert other.result().colors == 9
    assert wec.worst(m=2, grid=3).colors == 5


def test_threads_color_at_once():
    graphs = [wec.generate("clos", vertices=40, edges=3000, seed=seed) for seed in SEEDS]
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(lambda graph: wec.color(graph, "harmonic").colors, graphs)) == [
            wec.color(graph, "harmonic").colors for graph in graphs]


def test_the_manual_shows_the_examples_and_what_they_print():
    page = (ROOT / "docs/python.md").read_text()
    examples = re.findall(r"\]\(\.\./(examples/python/\w+\.py)\).*?```python\n(.*?)```\s*```text\n(.*?)```", page, re.S)
    assert len(examples) == 3
    for name, code, shown in examples:
        assert code in (ROOT / name).read_text()
        words = ["-m", "pytest", "-q", "-p", "no:cacheprovider"] if "test_" in name else []
        printed = subprocess.run([sys.executable, "-B", *words, ROOT / name], text=True, capture_output=True).stdout
        assert shown.strip() and " ".join(shown.split()) in " ".join(printed.split())


def test_a_certificate_is_tied_to_the_callers_own_work():
    def last_fit(grid, weight, at_u, at_v):
        return max(len(at_u), len(at_v)) + 1

    def first_fit(grid, weight, at_u, at_v):
        return next(color for color in range(1, 99) if max([0, *at_u[color - 1:color], *at_v[color - 1:color]])
                    + weight <= grid)

    graph, sizes = networkx.cycle_graph(5), [30, 80, 70]
    for certificate, own, other, options, kind in (
            (wec.color(graph, certificate=True).certificate, graph, networkx.cycle_graph(7), {}, "input"),
            (wec.pack(sizes, capacity=100, certificate=True).certificate, sizes, sizes[1:], {"capacity": 100}, "input"),
            (wec.worst(first_fit, 2, 2, certificate=True).certificate, first_fit, last_fit, {}, "rule")):
        assert (wec.verify(certificate).matched, wec.verify(certificate, own, **options).matched) == (None, kind)
        assert wec.verify(certificate, other, **options).outcome == "rejected"
