"""conform, search, worst and route: a function gets what a program gets, and each option is obeyed or refused."""

import inspect
import json
import os
import re
import subprocess
import sys
import threading
from fractions import Fraction
from itertools import count
from pathlib import Path

import pytest
import subjects
from subjects import first_fit, first_fit_rule

import wec

WEC = Path(os.environ.get("WEC_BUILD", Path(__file__).resolve().parents[2] / "build")) / "wec"
PROBLEMS = ["coloring", "packing", "dynamic"]
OWN_CASE = {"coloring": "1 2 77/97\n1 3 77/97\n1 4 77/97\n", "packing": "77/97\n77/97\n77/97\n",
            "dynamic": "+ 1 1 2 77/97\n+ 2 1 3 77/97\n+ 3 1 4 77/97\n"}
# These name a file that the command writes, whose text is part of Python's result. A function needs no timeout, and
# gets its input at once unless it is online.
ONLY_IN_THE_COMMAND = {"help", "json", "junit", "picture", "output", "witness", "timeout", "offline"}

# Good and bad values of each option. A test below fails if a job has an option that is not here.
VALUES = {
    "algorithm": ["first-fit", "next-fit", "split-first-fit", "fastest"], "bound": ["m", "6*m", "m+"],
    "expect": ["proper", "partition", "most"], "online": [True], "local": [True], "types": [3, 0],
    "graph": ["forest", "round"], "weights": ["decimal", "unit", "heavy"], "capacity": [100, 0], "first_color": [0, 2],
    "no_zero": [True], "scale": ["full", "tiny"], "cases": [2, 0], "case": ["own", "absent"], "replay": ["own", "x"],
    "skip": ["search", "nothing"], "search_time": [-1], "no_shrink": [True], "jobs": [2, 0], "seed": [7, -1],
    "min_m": [3, -1], "max_m": [2, 0], "max_edges": [40, 0], "max_vertices": [9, 1], "min_weight": ["1/4", 2],
    "max_weight": [0.75, "half"], "unaided": [True], "time_limit": [20, -1], "m": [1, 0], "grid": [2, 0, 2.5],
    "memory_limit": [64, 0], "certificate": [True], "colors": [1, 0, "1..3", "3..1"],
    "keep_columns": [True],
}


def options_of(job):
    return [name for name in inspect.signature(job).parameters
            if name not in ("function", "subject", "rule", "calls", "problem", "encoding", "options")]


def each_option(job):
    return pytest.mark.parametrize(
        "options", [{}, *({name: value} for name in options_of(job) for value in VALUES[name])], ids=str)


def with_own_case(options, problem, folder):
    (folder / "own").write_text(OWN_CASE[problem])
    return {name: value if value != "own" else str(folder / "own") if name == "case" else
            OWN_CASE[problem].strip().replace("\n", "; ") for name, value in options.items()}


def subject_for(options):
    """The same First-Fit as a function, and as the words of a program."""
    units = [options.get("capacity", 1), options.get("first_color", 1)]
    form = "local" if options.get("local") else "online" if options.get("online") else "list"
    function = first_fit_rule if form == "local" else first_fit
    # A router that is a program always answers call by call.
    if form == "list" and options.get("problem", "dynamic") == "dynamic":
        form = "online"
    at_once = ["--offline"] if form == "list" else []
    words = [*at_once, "--", sys.executable, "-S", subjects.__file__, form, *units]
    return lambda *given: function(*given, *units), words


def both(call, job, options, *words):
    """Python's result and the command's JSON, or two Nones if both refuse."""
    flags = [f"--{name.replace('_', '-')}" + ("" if value is True else f"={value}") for name, value in options.items()]
    printed = subprocess.run([WEC, job, "--json", *flags, *map(str, words)], text=True, capture_output=True)
    if printed.returncode != 2:
        return call(), json.loads(printed.stdout)
    with pytest.raises((ValueError, OSError)):
        call()
    return None, None


def without(value, *keys):
    if not isinstance(value, dict):
        return value
    return {key: without(part, *keys) for key, part in value.items() if key not in keys}


@pytest.mark.parametrize("job", [wec.conform, wec.search, wec.worst], ids=lambda job: job.__name__)
def test_python_has_each_option_of_the_command(job):
    text = subprocess.run([WEC, job.__name__, "--help"], text=True, capture_output=True).stdout
    flags = {name.replace("-", "_") for name in re.findall(r"^ +(?:-\w, *)?--([a-z-]+)", text, re.MULTILINE)}
    # The rule of worst is its first argument.
    known = set(options_of(job)) | ({"algorithm"} if job is wec.worst else {"problem"})
    assert flags - ONLY_IN_THE_COMMAND == known


@each_option(wec.conform)
@pytest.mark.parametrize("problem", PROBLEMS)
def test_conform(problem, options, tmp_path):
    fixed = {"problem": problem, "algorithm": "first-fit", "scale": "small", "cases": 5, "search_time": 0}
    options = fixed | with_own_case(options, problem, tmp_path)
    function, program = subject_for(options)
    result, printed = both(lambda: wec.conform(function, **options), "conform", options, *program)
    if printed:
        printed["options"] = [each for each in printed["options"] if each != "--offline"]
        assert without(result.json, "replay") == without(printed, "replay")


@each_option(wec.search)
@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("is_ours", [True, False], ids=["ours", "theirs"])
def test_search(is_ours, problem, options, tmp_path):
    if options.get("bound") == "6*m":
        options = options | {"time_limit": 0.1}
    fixed = {"problem": problem, "bound": "m-1"} | ({"algorithm": "first-fit"} if is_ours else {})
    options = fixed | with_own_case(options, problem, tmp_path)
    function, program = (None, []) if is_ours else subject_for(options)
    result, printed = both(lambda: wec.search(function, **options), "search", options, *program)
    if printed:
        assert result.json.keys() == printed.keys()
        # A search that finds nothing ends by the clock, and so judges other cases in each run.
        assert result.found == printed["found"]
        assert result.json == printed or not result.found or "jobs" in options


@each_option(wec.worst)
@pytest.mark.parametrize("is_ours", [True, False], ids=["ours", "theirs"])
def test_worst(is_ours, options, tmp_path):
    options = {"m": 2, "grid": 3} | options
    files = {"certificate": tmp_path / "proof.json"} if "certificate" in options else {}
    function, program = ("first-fit", []) if is_ours else subject_for({"local": True})
    result, printed = both(lambda: wec.worst(function, **options), "worst", options | files, *program)
    if printed:
        assert result.json == printed
        assert result.certificate == (files["certificate"].read_text() if files else None)


@each_option(wec.route)
@pytest.mark.parametrize("is_ours", [True, False], ids=["ours", "theirs"])
def test_route(is_ours, options, tmp_path):
    if not is_ours and "algorithm" in options:
        return pytest.skip("in Python, the function takes the place of the algorithm")
    file = tmp_path / "calls"
    file.write_text("+ p a b 0.6\n+ q a c 0.6\n+ r c d 0.3\n- p\n+ s c b 0.5\n- q\n+ t a c 0.7\n")
    function, program = subject_for(options)
    result, printed = both(lambda: wec.route(file, *([] if is_ours else [function]), **options), "route", options, file,
                           *([] if is_ours else program))
    if printed:
        assert result.json == printed


class Watch:
    """Records what a function is given."""

    def __init__(self, job, problem, **options):
        self.inputs, self.threads = [], set()
        function, _ = subject_for(options)

        def watched(*given):
            self.threads.add(threading.get_ident())
            self.inputs.append(given[0])
            return function(*given)

        self.result = job(watched, problem=problem, **options)
        calls = [[each if isinstance(each, tuple) else (0, 1, each) for each in items]
                 for items in self.inputs if isinstance(items, list)]
        self.graphs = [[each[-3:] for each in items if each[0] != "-"] for items in calls]
        self.weights = {weight for graph in self.graphs for _, _, weight in graph}


def is_forest(graph):
    pairs = {frozenset(edge[:2]) for edge in graph}
    return len(pairs) < 3 or "forest" in wec.measure([tuple(pair) for pair in pairs]).classes


# A value of each option that bears on what a function gets, and how to tell that it was obeyed.
EFFECTS = {
    "online": (True, lambda run: not run.graphs),
    "local": (True, lambda run: all(isinstance(each, int) for each in run.inputs)),
    "graph": ("forest", lambda run: all(map(is_forest, run.graphs))),
    "weights": ("unit", lambda run: run.weights == {1}),
    "capacity": (100, lambda run: all(type(each) is int for each in run.weights)),
    "case": ("own", lambda run: Fraction(77, 97) in run.weights),
    "replay": ("own", lambda run: run.weights == {Fraction(77, 97)}),
    "cases": (2, lambda run: len(run.inputs) == 2),
    "jobs": (2, lambda run: len(run.threads) > 1),
    # One run may get several graphs side by side, and these two limit each of them.
    "max_edges": (5, lambda run: run.result.json.get("most_edges", max(map(len, run.graphs))) <= 5),
    "max_vertices": (3, lambda run: run.result.json["most_vertices"] <= 3),
    "min_weight": ("1/4", lambda run: min(run.weights) >= Fraction(1, 4)),
    "max_weight": ("1/3", lambda run: max(run.weights) <= Fraction(1, 3)),
    "min_m": (7, lambda run: run.result.m.lower >= 7),
    "max_m": (1, lambda run: run.result.m.upper == 1),
}
PLAIN = {wec.conform: {"algorithm": "first-fit", "cases": 60}, wec.search: {"bound": "6*m", "time_limit": 0.5}}


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("job", PLAIN, ids=lambda job: job.__name__)
def test_an_option_that_is_accepted_has_its_effect(job, problem, tmp_path):
    plain = Watch(job, problem, **PLAIN[job])
    # A list is two vertices with parallel edges, so it keeps to these limits without being told.
    kept_by_lists = {"graph", "max_vertices"} if problem == "packing" else set()
    for name in (EFFECTS.keys() & options_of(job)) - kept_by_lists:
        value, is_obeyed = EFFECTS[name]
        try:
            run = Watch(job, problem, **PLAIN[job] | with_own_case({name: value}, problem, tmp_path))
        except ValueError as error:
            assert name in str(error)
        else:
            assert (name, is_obeyed(run), is_obeyed(plain)) == (name, True, False)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_each_other_option_of_conform_changes_the_report(problem):
    def report(function=first_fit, **options):
        return without(wec.conform(function, problem=problem, **{"bound": "6*m", "search_time": 0} | options).json,
                       "options", "seed", "scale")

    def wasteful(items):
        return [color + 50 * (i == 5) for i, color in enumerate(first_fit(items))]

    plain = report()
    for options in ({"bound": "m"}, {"expect": "proper", "bound": None}, {"search_time": 0.1},
                    {"skip": "ones-leave" if problem == "dynamic" else "one-edge"}):
        assert report(**options) != plain, options
    assert report(wasteful, no_shrink=True) != report(wasteful)
    assert report(lambda items: first_fit(items, 1, 0), first_color=0)["passed"]
    assert not report(lambda items: first_fit(items, 1, 0))["passed"]
    plain = Watch(wec.conform, problem, algorithm="first-fit")
    for options in ({"seed": 2}, {"scale": "full"}, {"no_zero": True}):
        assert Watch(wec.conform, problem, algorithm="first-fit", **options).inputs != plain.inputs, options


def best_fit(K, w, at_u, at_v):
    def load(loads, color):
        return loads[color - 1] if color <= len(loads) else 0

    colors = range(1, max(len(at_u), len(at_v)) + 2)
    with_room = [c for c in colors if max(load(at_u, c), load(at_v, c)) + w <= K]
    return max(with_room, key=lambda c: load(at_u, c) + load(at_v, c))


def test_one_rule_gets_worst_search_conform_and_route():
    assert wec.worst(best_fit, 2, 3).colors == 5
    assert wec.search(best_fit, "2*m", min_m=2, local=True).found
    assert wec.conform(best_fit, expect="proper", local=True, cases=60)
    assert wec.conform(best_fit, bound="2*m", local=True).failure["reason"] == "over-bound"
    assert wec.route([("+", 1, "a", "b", 0.6), ("+", 2, "a", "c", 0.6), ("+", 3, "c", "d", 0.4)], best_fit,
                     local=True).colors == [1, 2, 2]


def test_an_online_function_meets_the_adversaries():
    assert wec.conform(first_fit, "first-fit", online=True)
    result = wec.conform(first_fit, bound="3*m-2", online=True)
    assert result.failure["reason"] == "over-bound"
    assert not wec.conform(first_fit, bound="3*m-2", online=True, replay=result.failure["input"])


def peeks(items):
    item = next(items)
    for item, _ in zip([item], items):
        yield 1


def hides_that_it_peeks(items):
    for color, _ in enumerate(items, 1):
        try:
            next(items)
        except BaseException:
            yield color


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("function", [lambda items: list(first_fit(items)), lambda items: first_fit(list(items)), peeks,
                                      hides_that_it_peeks])
def test_a_function_that_reads_ahead_is_not_online(function, problem):
    assert wec.conform(function, expect="proper", problem=problem, online=True).failure["reason"] == "read-ahead"
    assert "asked for more input" in wec.search(function, "6*m", problem=problem, online=True).failure


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("online", [False, True])
def test_an_endless_generator_of_colors_is_stopped(problem, online):
    result = wec.conform(lambda items: count(1), expect="proper", problem=problem, online=online)
    assert result.failure["reason"] == "extra-output"


def test_with_departures_conform_searches_and_search_says_what_it_rests_on(tmp_path):
    assert wec.conform(first_fit, bound="6*m", problem="dynamic", cases=2, search_time=0.3).json["search"]["graphs"] > 0
    # Only the packing search shows that these five need three bins, and so that color 18 is allowed.
    sizes = [Fraction(each, 100) for each in (20, 32, 54, 55, 34)]
    (tmp_path / "case").write_text("".join(f"+ {i} 9 {i} {size}\n" for i, size in enumerate(sizes)))

    def router(events):
        return [1, 2, 2, 18, 18] if [each[-1] for each in events] == sizes else first_fit(events)

    result = wec.search(router, "6*m", problem="dynamic", case=tmp_path / "case", time_limit=0.5)
    assert result.rests_on == ["the bin packing search's lower bound on m"]


def test_a_router_that_fails_is_named():
    with pytest.raises(ValueError, match="the router fails: the answer is improper"):
        wec.route([("+", 1, "a", "b", 1), ("+", 2, "a", "c", 1)], lambda events: [1, 1])


def test_a_search_without_a_bound_gives_the_worst_cases():
    result = wec.search(first_fit, time_limit=0.5)
    assert result.observed == max(wec.color(result.edges, "first-fit").colors) > result.m
    assert len(result.json["worst_cases"]) > 1
