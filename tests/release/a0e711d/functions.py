"""The inputs and the functions under test that the calls of python.json name."""

from collections import defaultdict
from fractions import Fraction

GRAPH = [("a", "b", 0.5), ("a", "b", "2/5"), ("b", "c", Fraction(1, 3)), ("a", "c", 0.6), ("c", "d", 1), ("d", "a", 0)]
SIZES = [4, 4, 3, 3, 3, 3]
EVENTS = [("+", "a", "x", "y", 0.6), ("+", "b", "x", "z", 0.5), ("-", "a"), ("+", "a", "x", "y", 0.7)]
CALLS = [("x", "y", 60, 0, 2), ("x", "z", 50, 1, None), ("x", "y", 70, 2, 3)]


def first_fit_router(events):
    loads, live = defaultdict(Fraction), {}
    for sign, name, *call in events:
        if sign == "+":
            u, v, weight = call
            color = 1
            while max(loads[u, color], loads[v, color]) + weight > 1:
                color += 1
            live[name] = (u, v, -weight, color)
            yield color
        else:
            u, v, weight, color = live.pop(name)
        loads[u, color] += weight
        loads[v, color] += weight


def first_fit(edges):
    return first_fit_router(("+", number, *edge) for number, edge in enumerate(edges))


def first_fit_packer(sizes):
    return first_fit((0, 1, size) for size in sizes)


def always(answer):
    """Returns a function that gives this answer to each edge, size or arrival."""
    return lambda items: [answer for item in items if not isinstance(item, tuple) or item[0] != "-"]


def written(coloring, graph, *attribute):
    coloring.write_to(graph, *attribute)
    return list(graph.edges(data=True))
