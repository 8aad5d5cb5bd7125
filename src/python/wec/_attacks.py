"""search, conform and worst, which put a function of yours to the test."""

import json
import os
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from . import _core
from ._arguments import Number, wants_certificate
from ._files import File
from ._results import Conformance, Search, WorstCase, interval
from ._subject import Function, Rule, Subject, fraction_in, item_in, rule_subject


def edges_in(rows: Iterable[list[str]]) -> list[tuple[Any, Any, Fraction]]:
    return [(int(u) if u.isdecimal() else u, int(v) if v.isdecimal() else v, fraction_in(weight))
            for u, v, weight in rows]


def paths_of(case: File | Iterable[File]) -> list[str]:
    return [os.fspath(each) for each in ([case] if isinstance(case, (str, os.PathLike)) else case)]


def conform(function: Function | Rule, algorithm: str | None = None, *, bound: str | None = None,
            expect: str | None = None, online: bool = False, local: bool = False, problem: str = "coloring",
            types: int | None = None, graph: str = "any", weights: str = "fraction", capacity: int | None = None,
            first_color: int = 1, no_zero: bool = False, scale: str = "small", cases: int = 150,
            case: File | Iterable[File] = (), replay: Iterable[Any] | None = None, skip: Iterable[str] = (),
            search_time: float = 8, no_shrink: bool = False, jobs: int = 1, seed: int = 1) -> Conformance:
    """Judges your version of an algorithm, or a bound that you claim, and shrinks the first failure.

    The function takes a list and returns or yields a color for each item: of edges (u, v, weight), of sizes if the
    problem is "packing", or of events if it is "dynamic", where only arrivals get a color. Weights are Fractions, or
    ints if there is a `capacity`. It has no timeout, so the default `scale` keeps to cases of at most 300 edges.

    With `online`, it takes an iterator and must yield each color before it takes the next item, and adversaries play
    against it. With `local`, it is a rule as `worst` takes it. `replay` runs only one input, such as a failure's.
    """
    options = locals() | {"case": paths_of(case)}
    if replay is not None and not isinstance(replay, str):
        options["replay"] = [" ".join(map(str, each)) if isinstance(each, (tuple, list)) else each for each in replay]
    text, report, junit = _core.conform(Subject(function, online, local), options)
    result = json.loads(text)
    if failure := result.get("failure"):
        failure = {key: value for key, value in failure.items() if key != "replay"}
        failure["edges"] = edges_in(failure["edges"])
        rows = [(u, v, weight if capacity is None else int(weight * capacity)) for u, v, weight in failure["edges"]]
        failure["input"] = ([item_in(line, capacity) for line in failure["events"]] if "events" in failure else
                            [row[-1] for row in rows] if problem == "packing" else rows)
        if 0 < len(failure["input"]) <= 40:
            report += f"Input:  {failure['input']}\n"
    return Conformance(result["passed"], result["verdict"], result["cases"], result["rests_on"], failure, report, junit,
                       result)


def search(subject: Function | Rule | str | None = None, bound: str | None = None, *, algorithm: str | None = None,
           online: bool = False, local: bool = False, problem: str = "coloring", types: int | None = None,
           graph: str = "any", min_m: int = 1, max_m: int | None = None, max_edges: int | None = None,
           max_vertices: int | None = None, min_weight: Number = 0, max_weight: Number = 1, unaided: bool = False,
           case: File | Iterable[File] = (), weights: str = "fraction", capacity: int | None = None,
           first_color: int = 1, no_zero: bool = False, time_limit: float = 30, jobs: int = 1, seed: int = 1) -> Search:
    """Hunts for a counterexample: to a claim's id, or to a bound such as "2*m - 1".

    The bound is on a function, as `conform` takes it, or on one of our algorithms. Without a bound, it hunts for the
    worst case at each m.
    """
    options = locals() | {"case": paths_of(case)}
    if isinstance(subject, str):
        options["algorithm" if bound is not None and algorithm is None else "CLAIM"] = subject
    function = None if subject is None or isinstance(subject, str) else Subject(subject, online, local)
    result, edges, svg, notes = _core.search(function, options)
    shown = result
    if "worst_cases" in result:
        rows = result["worst_cases"] or [{"m": 0, "ratio": 0, "edges": []}]
        row = max(rows, key=lambda each: Fraction(each["ratio"]))
        shown = {"observed": row.get("colors"), "m": {"lower": row["m"], "upper": row["m"]}}
        edges = edges_in(row["edges"])
    return Search(shown.get("claim", "custom"), shown.get("found", False), shown.get("verdict", "undecided"),
                  shown["observed"], shown.get("bound") and fraction_in(shown["bound"]), interval(**shown["m"]),
                  shown.get("graphs_judged", shown.get("traces_judged", 0)), edges,
                  shown.get("failure", {}).get("summary", ""), shown.get("rests_on", []), result["cut_short"],
                  shown.get("recipe"), svg, notes, result)


def worst(rule: Rule | str = "first-fit", m: int = 2, grid: int = 4, *, min_weight: Number = 0, max_weight: Number = 1,
          time_limit: float = 600, memory_limit: int = 4096, certificate: bool = False, seed: int = 1) -> WorstCase:
    """The exact worst case of a local rule, over all multigraphs with this m and weights in multiples of 1/grid.

    `rule(K, w, loads_at_u, loads_at_v)` returns a color from 1, and keeps no state. All are whole numbers in units of
    1/K. The loads are those of colors 1, 2, ..., without trailing zeros. `memory_limit` is in MiB.
    """
    options = locals() | {"certificate": wants_certificate(certificate)}
    if not callable(rule) and rule != "first-fit":
        raise ValueError(f"a rule is a function, or 'first-fit', which is our only local one; not {rule!r}")
    subject = rule_subject(rule) if callable(rule) else None
    result, files = _core.worst(subject, options)
    shared = {key: result[key] for key in ("m", "grid", "lower_bound", "upper_bound", "states", "closed", "statement",
                                           "cut_short")}
    return WorstCase(**shared, **files, edges=result["edges"] and edges_in(result["edges"]), json=result)
