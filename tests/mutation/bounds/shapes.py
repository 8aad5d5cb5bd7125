"""The weights and shapes from which the witnesses are built.

The witnesses are model-written, without sight of the oracle's cases.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations

Graph = list[tuple[int, int, str]]

LIGHT = "1/100"
TINY = "1/1000"

# These are the margins by which a weight may lie above the boundary of a type.
COARSE = Fraction(1, 1000)
FINE = Fraction(1, 10000)


def written(weight: Fraction) -> str:
    """Write a weight as p/q, even if it is whole."""
    return f"{weight.numerator}/{weight.denominator}"


def just_above(denominator: int, margin: Fraction = COARSE) -> str:
    """Return a weight that is a little more than one over the denominator."""
    return written(Fraction(1, denominator) + margin)


def narrowing_halves(step: Fraction) -> list[str]:
    """Return weights that close in on 1/2 and pair off into bins, though no two consecutive ones fit together."""
    return [written(Fraction(1, 2) + shift * step) for i in range(100, 1, -1) for shift in (i, 2 - i)]


def widening_halves(count: int) -> list[str]:
    """Return complementary pairs that move away from 1/2, in an order in which only the last two share a bin."""
    steps = [step for i in range(1, count + 1) for step in (i, 1 - i)] + [-count]
    return [f"{500 + step}/1000" for step in steps if step]


def graph(text: str) -> Graph:
    """Read edges that are written as `u v p/q` and separated by commas."""
    return [(int(u), int(v), weight) for u, v, weight in map(str.split, text.split(","))]


def uniform(pairs: str, weight: str) -> Graph:
    """Return edges of one weight. Each word gives the two ends of an edge as digits."""
    return [(int(word[0]), int(word[1]), weight) for word in pairs.split()]


def bundle(u: int, v: int, weights: Iterable[str]) -> Graph:
    return [(u, v, weight) for weight in weights]


def separate_bundles(count: int, weights: list[str]) -> Graph:
    return [edge for i in range(count) for edge in bundle(2 * i, 2 * i + 1, weights)]


def star(hub: int, first_leaf: int, weights: Iterable[str]) -> Graph:
    return [(hub, leaf, weight) for leaf, weight in enumerate(weights, first_leaf)]


def path(bundles: Iterable[list[str]]) -> Graph:
    """Join the vertices 0, 1, 2 and so on by these bundles."""
    return [edge for u, weights in enumerate(bundles) for edge in bundle(u, u + 1, weights)]


def walk(vertices: Sequence[int], weight: str) -> Graph:
    """Join each of these vertices to the next by one edge."""
    return [(u, v, weight) for u, v in zip(vertices, vertices[1:])]


def clique(size: int, weight: str) -> Graph:
    return [(u, v, weight) for u, v in combinations(range(size), 2)]


def greedy_trap(degree: int, weight: str, *, is_by_levels: bool = False) -> Graph:
    """Return a tree whose last edge joins a hub that First-Fit gives the low colors to one with the next colors.

    The edge from hub 1 to a spoke follows that spoke's leaves or, by levels, the leaves of all spokes.
    """
    spokes = range(2, degree + 2)
    links = star(1, 2, [weight] * degree)
    edges = star(0, 100, [weight] * degree)
    if is_by_levels:
        edges += [edge for spoke in spokes for edge in star(spoke, 100 * (spoke + 1), [weight] * degree)] + links
    else:
        for spoke, link in zip(spokes, links):
            edges += star(spoke, 100 * spoke, [weight] * degree) + [link]
    return edges + [(0, 1, weight)]


def halves_among_heavier_edges(count: int) -> Graph:
    """Return a bundle that fits 3 * count / 2 bins, in which no two halves are consecutive."""
    return bundle(0, 1, [just_above(2), "1/2", just_above(3), just_above(7)] * count)


def two_thin_colors_of_each_type(closed: int, margin: Fraction, below: list[str]) -> Graph:
    """Return a tree in which vertex 2 gets two nearly empty colors of each light type from its parent.

    The parent has closed that many colors of each such type before, and vertex 2 has the bundle `below` to its child.
    """
    kinds = range(2, 13)
    edges = bundle(0, 1, [just_above(kind + 1, margin) for kind in kinds for _ in range((closed + 1) * kind - 1)])
    edges += bundle(0, 2, [just_above(kind + 1, margin) for kind in kinds for _ in range(2)])
    return edges + bundle(2, 3, below)
