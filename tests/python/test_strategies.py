"""The strategies keep to their options, go where mistakes live, and shrink."""

import subprocess
import sys
from fractions import Fraction

import networkx
import pytest
from hypothesis import find, given, settings

import wec

QUIET = settings(deadline=None, database=None, derandomize=True)
CLASSES = ["any", "bipartite", "forest", "simple", "cactus", "simple-forest", "simple-bipartite"]


def classes_of(edges):
    plain = networkx.Graph(edge[:2] for edge in edges)
    simple, forest, bipartite = len(plain.edges) == len(edges), networkx.is_forest(plain), networkx.is_bipartite(plain)
    cactus = simple and all(len(block) <= len({end for edge in block for end in edge})
                            for block in networkx.biconnected_component_edges(plain))
    holds = [True, bipartite, forest, simple, cactus, simple and forest, simple and bipartite]
    return {name for name, is_in in zip(CLASSES, holds) if is_in}


@pytest.mark.parametrize("name", CLASSES)
def test_graphs_stay_in_their_class_and_leave_each_narrower_one(name):
    seen = []

    @QUIET
    @given(wec.strategies.graphs(graph=name))
    def draw(edges):
        assert wec.check(edges, wec.color(edges, "first-fit").colors)
        seen.append(classes_of(edges))

    draw()
    wider = {"simple-forest": set(CLASSES), "forest": {"bipartite"}, "cactus": {"simple"},
             "simple-bipartite": {"simple", "bipartite"}}
    assert set.intersection(*seen) == {"any", name} | wider.get(name, set())


@QUIET
@given(wec.strategies.sizes(capacity=100, no_zero=True), wec.strategies.weights(weights="dyadic"),
       wec.strategies.graphs(capacity=7, max_size=5))
def test_weights_keep_to_their_options(sizes, dyadic, edges):
    assert all(type(size) is int and 1 <= size <= 100 for size in sizes)
    assert Fraction(float(dyadic)) == dyadic
    assert len(edges) <= 5 and all(weight in range(8) for *_, weight in edges)


def test_a_mistake_in_rounding_is_found_and_shrunk():
    def next_fit(sizes):
        bins, load = [1], 0
        for size in sizes:
            bins.append(bins[-1] + (load + size > 1))
            load = size if load + size > 1 else load + size
        return bins

    def differs(sizes):
        return next_fit(map(float, sizes)) != next_fit(sizes)

    assert len(find(wec.strategies.sizes(), differs, settings=settings(QUIET, max_examples=3000))) <= 3


def test_bad_options_are_refused_at_once():
    for call, cause in ((lambda: wec.strategies.graphs("tree"), "forest"),
                        (lambda: wec.strategies.weights(capacity=0), "capacity"),
                        (lambda: wec.strategies.sizes(weights="double"), "dyadic")):
        with pytest.raises(ValueError, match=cause):
            call()


def test_only_the_strategies_need_hypothesis():
    program = "import sys; sys.modules['hypothesis'] = None; from wec import *; import wec; print(1); wec.strategies"
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert result.stdout == "1\n" and "ModuleNotFoundError" in result.stderr
