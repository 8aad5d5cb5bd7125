"""Strategies for Hypothesis, with the awkward weights and the classes of graph that the C++ generators have.

    @given(wec.strategies.graphs(graph="forest"))
    def test_mine(edges):
        assert wec.check(edges, mine(edges))

A weight is a Fraction of one bin or, with a `capacity`, an int. `capacity`, `weights` and `no_zero` mean what they mean
to `wec.conform`. Only this module needs Hypothesis.
"""

from fractions import Fraction
from functools import partial
from typing import Any

from hypothesis import strategies as st

from . import _core

__all__ = ["graphs", "sizes", "weights"]

Weight = Fraction | int


def _over(denominator: int) -> st.SearchStrategy[Fraction]:
    return st.integers(0, denominator).map(lambda numerator: Fraction(numerator, denominator))


def _near_a_boundary(*digits: int) -> st.SearchStrategy[Fraction]:
    return st.builds(_core.near_boundary, st.integers(1, 14), st.booleans(), st.sampled_from((0, 1, -1)),
                     st.sampled_from(digits))


def _weights(capacity: int | None, form: str, no_zero: bool) -> st.SearchStrategy[Weight]:
    round_up = _core.rounding(capacity, form, no_zero)
    drawn = st.one_of(_near_a_boundary(4), _over(12), _over(100), _near_a_boundary(12, 18, 40), _over(2**61 - 1))
    if capacity is None:
        return drawn.map(round_up)
    # Rounding would move a weight from just below a boundary onto it, so the step is taken afterwards.
    least, units = 1 if no_zero else 0, capacity

    def in_units(weight: Fraction, step: int) -> int:
        return max(int(round_up(weight) * units) + step, least)

    return st.builds(in_units, drawn, st.sampled_from((0, -1)))


def _lists(items: st.SearchStrategy[Any], max_size: int) -> st.SearchStrategy[list[Any]]:
    """Hypothesis favors lists of a few items, which fill few bins. So half of these are long, until they shrink."""
    if max_size < 1:
        raise ValueError(f"max_size must be at least 1, not {max_size}")
    return st.sampled_from((1, min(25, max_size))).flatmap(
        lambda least: st.lists(items, min_size=least, max_size=max_size))


def weights(*, capacity: int | None = None, weights: str = "fraction",
            no_zero: bool = False) -> st.SearchStrategy[Weight]:
    """0 and 1; on, just above and just below each 1/k and 1 - 1/k; twelfths and hundredths; and huge denominators."""
    return _weights(capacity, weights, no_zero)


def sizes(*, capacity: int | None = None, weights: str = "fraction", no_zero: bool = False,
          max_size: int = 100) -> st.SearchStrategy[list[Weight]]:
    """Lists of those weights, to be packed."""
    return _lists(_weights(capacity, weights, no_zero), max_size)


def _graph(graph: str, strokes: list[tuple[int, int, Weight, int]], vertices: int,
           max_size: int) -> list[tuple[int, int, Weight]]:
    kept = _core.sketch([(u, v, repeats) for u, v, _, repeats in strokes], vertices, graph)
    return [(u, v, strokes[stroke][2]) for u, v, stroke in kept][:max_size]


def graphs(graph: str = "any", *, capacity: int | None = None, weights: str = "fraction", no_zero: bool = False,
           max_size: int = 100) -> st.SearchStrategy[list[tuple[int, int, Any]]]:
    """Lists of (u, v, weight) that are graphs of the class, and shrink within it. The vertices count from 0.

    The class is any, bipartite, forest, simple, cactus, simple-forest or simple-bipartite.
    """
    # An unknown class is refused here, and not at the first draw.
    _core.sketch([], 2, graph)
    end = st.integers(0, 59)
    stroke = st.tuples(st.integers(0, 1) | end, end, _weights(capacity, weights, no_zero),
                       st.just(0) | st.integers(0, 13))
    return st.builds(partial(_graph, graph, max_size=max_size), _lists(stroke, max_size),
                     st.integers(2, 7) | st.integers(2, 24))
