"""Coloring, packing, measuring and checking."""

import json
import os
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from . import _core
from ._arguments import GraphLike, Number, core_graph, is_frame, rows_of, sizes_of, wants_certificate, warn, whole
from ._colors import listed_colors
from ._files import TraceText, is_trace, name_and_bytes
from ._results import Check, Claim, Claims, Coloring, Measures, Packing, Routing, Verification, Violation, interval
from ._subject import rule_subject


def graph_of(graph: GraphLike, capacity: Number | None, weight: str | None) -> _core.Graph:
    rows = rows_of(graph, weight)
    # As in a file, the times of a table are left out where only a graph is asked for.
    return core_graph([row[:3] for row in rows] if is_frame(graph) and is_trace(rows) else rows, capacity, weight)


def color(graph: GraphLike, algorithm: str = "best", *, capacity: Number | None = None, weight: str | None = "weight",
          types: int | None = None, time_limit: float = 10, seed: int = 1, certificate: bool = False) -> Coloring:
    """Colors the edges, and has the checker pass the result.

    `capacity` is a number or "max", and divides every weight. `weight` is the attribute or the column that holds
    them; an edge without it weighs 1. With `certificate`, the result has one for `verify`.
    """
    given = graph_of(graph, capacity, weight)
    return Coloring(**_core.color(given, dict(algorithm=algorithm, types=types, time_limit=time_limit, seed=seed,
                                              certificate=wants_certificate(certificate))),
                    _graph=given, _weight=weight)


def pack(sizes: Iterable[Number], algorithm: str = "optimal", *, capacity: Number | None = None,
         types: int | None = None, time_limit: float = 10, seed: int = 1, certificate: bool = False) -> Packing:
    """Packs the sizes into bins. The arguments are those of `color`."""
    return Packing(**_core.pack(sizes_of(sizes), capacity, dict(
        algorithm=algorithm, types=types, time_limit=time_limit, seed=seed,
        certificate=wants_certificate(certificate))))


def measure(graph: GraphLike, *, capacity: Number | None = None, weight: str | None = "weight", time_limit: float = 10,
            seed: int = 1, certificate: bool = False) -> Measures:
    """The paper's m, n and t, and the classes that the graph is in."""
    values = _core.measure(graph_of(graph, capacity, weight),
                           dict(time_limit=time_limit, seed=seed, certificate=wants_certificate(certificate)))
    values["m"] = interval(**values["m"])
    return Measures(**values)


def check(graph: GraphLike,
          colors: Iterable[int | None] | Mapping[Any, int | None] | Coloring | Routing | str = "color", *,
          capacity: Number | None = None, weight: str | None = "weight") -> Check:
    """Whether the colors are proper, on a graph or on the calls that `route` takes.

    `colors` has one for each edge or call: in their order, or as a dict by edge, by id or by position. Or it names the
    attribute or the column that holds them.
    """
    def numbers_for(count: int, noun: str) -> list[int]:
        return [0 if each is None and noun == "call" else whole(f"color {i}", each, 1, 2**32 - 1)
                for i, each in enumerate(listed_colors(colors, graph, rows, count, noun))]

    rows = rows_of(graph, weight)
    if is_trace(rows):
        text = TraceText(rows)
        numbers = numbers_for(sum(len(row) == 5 for row in rows), "call")
        violations = text.overloads(numbers, capacity)
    else:
        given = core_graph(rows, capacity, weight, colors if isinstance(colors, str) else None)
        numbers = numbers_for(len(given), "edge")
        violations = [Violation(*each) for each in _core.violations(given, numbers)]
    return Check(not violations, max(numbers, default=0), len(set(numbers) - {0}), violations)


def claims(graph: GraphLike | None = None, *, claim: str | Iterable[str] = (), capacity: Number | None = None,
           weight: str | None = "weight", time_limit: float = 20, seed: int = 1) -> Claims:
    """Judges the paper's claims and ours on the graph, or without one on the built-in cases.

    On the calls that `route` takes, only the bounds of the two routers apply. To judge the claims about graphs on all
    the calls at once, give only their (u, v, weight).
    """
    options = dict(claim=claim, capacity=capacity, time_limit=time_limit, seed=seed)
    edges = None if graph is None else rows_of(graph, weight)
    if edges is None and (capacity is not None or weight != "weight"):
        warn("capacity and weight have no effect without a graph")
    if edges is not None and is_trace(edges):
        calls = TraceText(edges)
        text, table, verdict = calls.told_in_our_words(lambda: _core.claims(None, calls.data, options))
        table += "These calls depart. For the claims about graphs, give only their (u, v, weight).\n"
    else:
        given = None if edges is None else core_graph(edges, capacity, weight)
        text, table, verdict = _core.claims(given, None, options)
    result = json.loads(text)
    rows = []
    for row in result["claims"]:
        ends = row.get("observed_interval", {"lower": row["observed"], "upper": row["observed"]})
        rows.append(Claim(row["id"], row["verdict"], None if row["observed"] is None else interval(**ends),
                          None if row["bound"] is None else Fraction(row["bound"]), row["statement"], row["status"],
                          row["proof"], row.get("rests_on", [])))
    return Claims(rows, verdict, result["cut_short"], table)


def generate(family: str, *, vertices: int = 16, edges: int = 48, weights: str = "uniform", denominator: int = 100,
             max_weight: Number = 1, m: int | None = None, t: int = 10, r: int = 1, q: int = 2, algorithm: str = "",
             seed: int = 1) -> list[tuple[Any, Any, Fraction]]:
    """A random graph or one of the constructions, as (u, v, weight). An unknown family's error lists them all."""
    graph, notes = _core.generate(dict(
        FAMILY=family, vertices=vertices, edges=edges, weights=weights, m=m, t=t, r=r, q=q, denominator=denominator,
        max_weight=max_weight, algorithm=algorithm, seed=seed))
    for note in notes:
        warn(note)
    return graph


def verify(certificate: str | os.PathLike[str] | Mapping[str, Any], own: Any = None, *,
           capacity: Number | None = None, weight: str | None = "weight", time_limit: float = 60) -> Verification:
    """Checks a certificate without the solver. It is JSON text, the object of that, or the path of a file.

    `own` is your graph, your sizes, or for a worst case your rule. The certificate must then be about that.
    """
    rule = rule_subject(own) if callable(own) and not isinstance(own, Iterable) else None
    if capacity is not None and (own is None or rule):
        warn("capacity has no effect without a graph or sizes")

    def input_as(is_list: bool) -> Any:
        return sizes_of(own) if is_list else graph_of(own, capacity, weight)

    if isinstance(certificate, Mapping):
        certificate = json.dumps(certificate)
    if not isinstance(certificate, (str, os.PathLike)):
        raise ValueError(f"{certificate!r} is no certificate; a result has one if it was given certificate=True")
    if isinstance(certificate, str) and certificate.lstrip().startswith("{"):
        name, data = b"certificate", certificate.encode()
    else:
        name, data = name_and_bytes(certificate)
    result = _core.verify(name, data, dict(time_limit=time_limit), None if own is None or rule else input_as, capacity,
                          rule)
    return Verification(result["verified"], result["outcome"], result["shown"] and interval(**result["shown"]),
                        result["reason"], result["matched"])
