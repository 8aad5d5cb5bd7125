"""What the functions return. Weights and loads are Fractions of one bin, and colors count from 1.

Where a result has `json`, that is what the command prints with --json.
"""

import contextlib
import html
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NoReturn, TypeVar

from . import _core
from ._arguments import is_networkx

Item = TypeVar("Item")


class Exact(int):
    """A number that is hard to compute, and was settled. It has the two ends that an Undecided has."""

    @property
    def lower(self) -> int:
        return int(self)

    @property
    def upper(self) -> int:
        return int(self)


@dataclass(frozen=True, eq=False)
class Undecided:
    """A number that is only known to lie from `lower` to `upper`. To use it as a number raises TypeError."""

    lower: int
    upper: int | None

    def _refuse(self) -> NoReturn:
        raise TypeError(f"{self} is no number; use its lower or its upper, or give a larger time_limit")

    def __bool__(self) -> NoReturn:
        self._refuse()

    def __eq__(self, other: object) -> bool:
        if isinstance(other, (int, float, Fraction)):
            self._refuse()
        return isinstance(other, Undecided) and (self.lower, self.upper) == (other.lower, other.upper)


def interval(lower: int, upper: int | None) -> Exact | Undecided:
    return Exact(lower) if lower == upper else Undecided(lower, upper)


class Items(list[Item]):
    """The edges or the sizes of a file, divided by its `capacity`. The `notes` say how it was read."""

    def __init__(self, items: Iterable[Item], capacity: Fraction, notes: list[str]) -> None:
        super().__init__(items)
        self.capacity, self.notes = capacity, notes


@dataclass(frozen=True)
class Coloring:
    """`colors` has one color for each edge, in their order. No coloring has fewer than `lower_bound`."""

    algorithm: str
    edges: int
    highest_color: int
    lower_bound: int
    optimal: bool
    vertices: int = field(repr=False)
    capacity: Fraction = field(repr=False)
    distinct_colors: int = field(repr=False)
    lower_bound_from: str = field(repr=False)
    settled: bool = field(repr=False)
    cut_short: bool = field(repr=False)
    colors: list[int] = field(repr=False)
    certificate: str | None = field(repr=False)
    _graph: _core.Graph = field(repr=False, compare=False)
    _weight: Hashable = field(default="weight", repr=False, compare=False)

    @property
    def fewest_colors(self) -> Exact | Undecided:
        """What this run shows of the optimum."""
        return interval(self.lower_bound, self.highest_color)

    def write_to(self, graph: Any, attribute: str = "color") -> None:
        """Sets the attribute of each edge of the networkx graph that was colored. Parallel edges go by weight."""
        if not is_networkx(graph):
            raise ValueError(f"graph must be a networkx graph, and not {type(graph).__name__}")
        if not isinstance(attribute, Hashable):
            raise TypeError(f"attribute must be the name of one, and not {type(attribute).__name__}")
        edges = list(graph.edges(data=True))
        ends = self._graph.ends()
        if [(u, v) for u, v, _ in edges] != ends:
            raise ValueError("this graph has other edges than the one that was colored, or has them in another order")
        can_mix = self._graph.has_weights and graph.is_multigraph() and len(set(ends)) < len(ends)
        for (_, _, attributes), color in zip(edges, self._colors_by_weight(edges) if can_mix else self.colors):
            attributes[attribute] = color

    def _colors_by_weight(self, edges: list[Any]) -> list[int]:
        # If a list was colored, then any attribute may be the one that holds its weights.
        for name in (self._weight, *edges[0][2]):
            with contextlib.suppress(ValueError):
                if colors := self._graph.colors_for(self.colors, _core.Graph(edges, "max", name)):
                    return colors
        if any(self._weight in attributes for _, _, attributes in edges):
            raise ValueError("this graph has other weights than the one that was colored, so its parallel edges "
                             "cannot be told apart")
        return self.colors

    def _repr_svg_(self) -> str:
        return self._graph.svg(self.colors, f"{self.algorithm}: highest color {self.highest_color}")


@dataclass(frozen=True)
class Packing:
    """`assignment` has one bin for each item. No packing has fewer than `lower_bound`."""

    algorithm: str
    items: int
    bins: int
    lower_bound: int
    optimal: bool
    capacity: Fraction = field(repr=False)
    cut_short: bool = field(repr=False)
    assignment: list[int] = field(repr=False)
    sizes: list[Fraction] = field(repr=False)
    certificate: str | None = field(repr=False)

    @property
    def fewest_bins(self) -> Exact | Undecided:
        """What this run shows of the optimum."""
        return interval(self.lower_bound, self.bins)

    def _repr_svg_(self) -> str:
        star = _core.Graph([("bins", item, size) for item, size in enumerate(self.sizes)], None, None)
        return star.svg(self.assignment, f"{self.algorithm}: {self.bins} bins")


@dataclass(frozen=True)
class Measures:
    """m is the most bins that one vertex needs, n the most weight at a vertex, and t the most neighbors."""

    vertices: int
    edges: int
    m: Exact | Undecided
    n: Fraction
    t: int
    classes: list[str]
    m_vertex: Hashable = field(repr=False)
    capacity: Fraction = field(repr=False)
    cut_short: bool = field(repr=False)
    certificate: str | None = field(repr=False)


@dataclass(frozen=True)
class Violation:
    """A color that holds more than 1 at a vertex. `edges` has positions from 0, or the ids of calls."""

    vertex: Hashable
    color: int
    load: Fraction
    edges: list[Any]


@dataclass(frozen=True)
class Check:
    """It is true if the coloring is proper."""

    proper: bool
    highest_color: int
    distinct_colors: int
    violations: list[Violation]

    def __bool__(self) -> bool:
        return self.proper


@dataclass(frozen=True)
class Claim:
    """One verdict: holds, violated, undecided or not-applicable."""

    id: str
    verdict: str
    observed: Exact | Undecided | None
    bound: Fraction | None
    statement: str = field(repr=False)
    status: str = field(repr=False)
    proof: str = field(repr=False)
    rests_on: list[str] = field(repr=False)


@dataclass(frozen=True, repr=False)
class Claims:
    """The verdicts, by position or by id. `verdict` passes over the claims that are known to be false."""

    claims: list[Claim]
    verdict: str
    cut_short: bool
    _table: str

    def __getitem__(self, key: str | int) -> Claim:
        return self.claims[key] if isinstance(key, int) else {claim.id: claim for claim in self.claims}[key]

    def __iter__(self) -> Iterator[Claim]:
        return iter(self.claims)

    def __len__(self) -> int:
        return len(self.claims)

    def __repr__(self) -> str:
        return self._table

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self._table)}</pre>"


@dataclass(frozen=True)
class Routing:
    """`colors` has one for each call, and None for one that is blocked. m, n and t are peaks over time.

    A range of colors gives a `curve`, with the keys of the command's JSON for each number. All else is then about the
    last number. `columns` has the other columns of the table by name, if they were kept.
    """

    algorithm: str
    calls: int
    highest_color: int
    blocked: int
    m: Exact | Undecided
    guarantee: int | None
    departures: int = field(repr=False)
    capacity: Fraction = field(repr=False)
    n: Fraction = field(repr=False)
    t: int = field(repr=False)
    first_blocked: dict[str, Any] | None = field(repr=False)
    colors: list[int | None] = field(repr=False)
    notes: list[str] = field(repr=False)
    svg: str = field(repr=False)
    json: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)
    curve: list[dict[str, Any]] = field(default_factory=list, repr=False)
    columns: dict[str, list[str]] = field(default_factory=dict, repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


@dataclass(frozen=True)
class Verification:
    """It is true if the certificate is verified. `shown` is what its evidence shows, if anything."""

    verified: bool
    outcome: str
    shown: Exact | Undecided | None
    reason: str
    #: It is "input" or "rule" if the certificate was shown to be about the one that was given.
    matched: str | None = None

    def __bool__(self) -> bool:
        return self.verified


@dataclass(frozen=True, repr=False)
class Conformance:
    """It is true only on a PASS. `failure` has the keys of the command's JSON, with the shrunk `input` beside them."""

    passed: bool
    verdict: str
    cases: int
    rests_on: list[str]
    failure: dict[str, Any] | None
    report: str
    junit: str = field(default="", compare=False)
    json: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return self.report

    def assert_passed(self) -> None:
        """Raises AssertionError with the whole report, which pytest then shows."""
        __tracebackhide__ = True
        if not self.passed:
            raise AssertionError(self.report)


@dataclass(frozen=True)
class Search:
    """A counterexample if `found`, and otherwise the closest case. To find none proves nothing.

    `edges` holds events if the problem is dynamic. It is empty if the graph is too large to list, and `recipe` then
    describes it. `failure` says what the function did, if that was worse than to break the bound. Without a bound, it
    is the case with the most colors for its m, and `json["worst_cases"]` has one for each m.
    """

    claim: str
    found: bool
    verdict: str
    observed: int | None
    bound: Fraction | None
    m: Exact | Undecided
    graphs_judged: int
    edges: list[tuple[Any, ...]] = field(repr=False)
    failure: str
    rests_on: list[str] = field(repr=False)
    cut_short: bool = field(repr=False)
    recipe: str | None = field(repr=False)
    svg: str | None = field(repr=False)
    notes: list[str] = field(default_factory=list, repr=False)
    json: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)

    @property
    def sizes(self) -> list[Fraction]:
        """The list, if the problem is packing."""
        return [edge[-1] for edge in self.edges]

    def _repr_svg_(self) -> str | None:
        return self.svg


@dataclass(frozen=True)
class WorstCase:
    """The rule takes `lower_bound` colors on `edges`, and never more than `upper_bound`, which None leaves open."""

    m: int
    grid: int
    lower_bound: int
    upper_bound: int | None
    states: int
    closed: bool = field(repr=False)
    statement: str = field(repr=False)
    cut_short: bool = field(repr=False)
    edges: list[tuple[int, int, Fraction]] | None = field(repr=False)
    recipe: str = field(repr=False)
    svg: str = field(repr=False)
    certificate: str | None = field(repr=False)
    json: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)

    @property
    def colors(self) -> Exact | Undecided:
        return interval(self.lower_bound, self.upper_bound)

    @property
    def rests_on(self) -> list[str]:
        """It names the search if the limits left no room to check the upper bound, and is otherwise empty."""
        return list(self.json.get("rests_on", ()))

    def _repr_svg_(self) -> str:
        return self.svg
