"""Model-written mistakes in skeleton.py, the skeleton algorithm."""

from mistake import Mistake
from shapes import FINE, LIGHT, bundle, clique, graph, greedy_trap, just_above, separate_bundles, star, uniform, walk

MISTAKES = [
    Mistake(
        "skeleton",
        "The skeleton of a bipartite graph is colored greedily, with no swaps along paths.",
        [("color = state.free(u)\n", "color = state.free(u, v)\n")],
        greedy_trap(4, "51/100"),
    ),
    Mistake(
        "skeleton",
        "The parameter k comes from n alone, and the bound in m is forgotten.",
        [("min(9 * n / 4, Fraction(20 * least_m, 9))", "9 * n / 4")],
        star(0, 1, ["1/3"] * 27),
    ),
    Mistake(
        "skeleton",
        "Vizing's row serves every simple graph with an odd cycle, even where Shannon's palette is smaller.",
        [(" and ceil(9 * n / 4) + 1 <= 3 * ceil(n):", ":")],
        graph("2 1 1/3, 4 2 1/3, 1 4 1/3, 2 0 1/3, 4 3 1/3"),
    ),
    Mistake(
        "skeleton",
        "The trails start at any vertex, not first at those of odd degree.",
        [("        if len(left[start]) % 2:\n            walk(start)\n", "        walk(start)\n")],
        graph("1 0 1/4, 2 1 1/4, 0 3 1/4, 1 3 1/4, 3 1 1/4"),
    ),
    Mistake(
        "skeleton",
        "The test for a bipartite graph gives out sides in one pass over the edges, with no search.",
        [
            (
                "    for root in around:\n",
                "    for u, v, _ in edges:\n"
                "        side.setdefault(u, not side.get(v, True))\n"
                "        side.setdefault(v, not side[u])\n"
                "    for root in around:\n",
            )
        ],
        graph("3 0 1/4, 4 1 1/4, 3 0 1/4, 3 0 1/4, 1 0 1/4, 3 0 1/4"),
    ),
    Mistake(
        "skeleton",
        "An edge outside the skeleton must fit beside the sum of the loads at its two ends.",
        [("rooms[u][color] and weight <= rooms[v][color]", "rooms[u][color] + rooms[v][color] - 1")],
        bundle(0, 1, ["7/20"] * 5),
    ),
    Mistake(
        "skeleton",
        "The edges are taken in input order, not from the heaviest down.",
        [("sorted(range(len(edges)), key=lambda number: -edges[number][2])", "range(len(edges))")],
        star(0, 1, ["21/200"] * 3 + ["1/1"]),
    ),
    Mistake(
        "skeleton",
        "The lower bound on m counts the edges of exactly 1/2 among those that cannot share a bin.",
        [("if 2 * weight > 1:", "if 2 * weight >= 1:")],
        star(0, 1, ["1/2"] * 10 + ["1/4"] * 16),
    ),
    Mistake(
        "skeleton",
        "A graph that is both simple and bipartite takes Vizing's row, with its extra color.",
        [("if is_bipartite(edges):", "if is_bipartite(edges) and not is_simple(edges):")],
        graph("1 4 1/5, 4 7 1/5, 4 5 1/5, 1 6 1/5"),
    ),
    Mistake(
        "skeleton",
        "Only edges above 1/5 may enter the skeleton, not all above 1/10.",
        [("weight > Fraction(1, 10)", "weight > Fraction(1, 5)")],
        greedy_trap(20, "167/1000"),
    ),
    Mistake(
        "skeleton",
        "Every graph with an odd cycle takes Shannon's row, even a simple one.",
        [('        row = "simple"\n', '        row = "any"\n')],
        graph("0 2 2/5, 2 6 2/5, 5 2 2/5, 3 2 2/5, 1 2 2/5, 4 2 2/5, 4 6 2/5"),
    ),
    Mistake(
        "skeleton",
        "The limit on the skeleton's degree is checked only at the end that is written first.",
        [(" and degree[v] < most:", ":")],
        [(leaf, 0, "1/5") for leaf in range(1, 5)],
    ),
    Mistake(
        "skeleton",
        "The total weight n is rounded up to an integer before it is multiplied by 9/4.",
        [("min(9 * n / 4, Fraction", "min(Fraction(9 * ceil(n), 4), Fraction")],
        star(0, 1, ["1/8"] * 9),
    ),
    Mistake(
        "skeleton",
        "The lower bound on m gives a bin of its own to each weight of exactly one half.",
        [("if 2 * weight > 1:", "if 2 * weight >= 1:")],
        star(0, 1, ["1/2"] * 10 + ["1/4"] * 16),
    ),
    Mistake(
        "skeleton",
        "The edges are taken from the lightest up.",
        [("key=lambda number: -edges[number][2]", "key=lambda number: edges[number][2]")],
        star(0, 1, ["1/1"] + ["1/8"] * 8),
    ),
    Mistake(
        "skeleton",
        "The skeleton takes only the edges above one half, which are the ones that can never share a color.",
        [("weight > Fraction(1, 10)", "weight > Fraction(1, 2)")],
        [(w, w + 10, "17/50") for w in range(2, 10) for _ in range(8)]
        + star(1, 2, ["17/50"] * 8) + bundle(0, 20, ["17/50"] * 8) + [(0, 1, "17/50")],
    ),
    Mistake(
        "skeleton",
        "The trails that orient the skeleton do not start at the vertices of odd degree first.",
        [("    for start in left:\n        if len(left[start]) % 2:\n            walk(start)\n", "")],
        uniform("24 16 25 60 43 10", "1/2"),
    ),
    Mistake(
        "skeleton",
        "Every simple graph with an odd cycle takes Vizing's row, even where Shannon's palette is smaller.",
        [("elif is_simple(edges) and ceil(9 * n / 4) + 1 <= 3 * ceil(n):", "elif is_simple(edges):")],
        uniform("02 03 12 13 23 04 14", "1/3"),
    ),
    Mistake(
        "skeleton",
        "The test for a simple graph comes before the test for a bipartite one, which then gets a spare color.",
        [("    if is_bipartite(edges):\n",
          "    if is_simple(edges) and ceil(9 * n / 4) + 1 <= 3 * ceil(n):\n"
          '        row = "simple"\n'
          "    elif is_bipartite(edges):\n")],
        uniform("28 18 25 47", "11/25"),
    ),
    Mistake(
        "skeleton",
        "The skeleton of a simple graph is colored greedily, without fans or swaps.",
        [("        # The fan maps each of its edges to a color that the edge's far end lacks.\n",
          "        state.paint({number: state.free(u, v)})\n"
          "        continue\n")],
        uniform("13 34 19 24 47 26 27 09 08 49 15 28 07", "1/3"),
    ),
    Mistake(
        "skeleton",
        "The bipartite skeleton is colored greedily, without swaps along paths.",
        [("        color = state.free(u)\n", "        color = state.free(u, v)\n")],
        greedy_trap(3, just_above(2, FINE), is_by_levels=True),
    ),
    Mistake(
        "skeleton",
        "An edge of a simple skeleton takes a color that is free at both ends, however high.",
        [("        last = number\n",
          "        if (common := state.free(u, v)):\n"
          "            state.paint({number: common})\n"
          "            continue\n"
          "        last = number\n")],
        greedy_trap(3, just_above(2, FINE), is_by_levels=True) + walk([0, 50, 51, 0], LIGHT),
    ),
    Mistake(
        "skeleton",
        "Every simple graph takes Vizing's row, even where Shannon's has the smaller palette.",
        [("is_simple(edges) and ceil(9 * n / 4) + 1 <= 3 * ceil(n)", "is_simple(edges)")],
        walk([0, 1, 2, 3, 4, 0, 2], "1/3") + [(1, 3, "1/3")],
    ),
    Mistake(
        "skeleton",
        "The edges are sorted from the lightest up.",
        [("key=lambda number: -edges[number][2]", "key=lambda number: edges[number][2]")],
        star(0, 1, ["1/9"] * 9 + ["1"] * 3),
    ),
    Mistake(
        "skeleton",
        "The trails do not start from the vertices of odd degree first.",
        [("    for start in left:\n        if len(left[start]) % 2:\n            walk(start)\n", "")],
        [(u, v, "1/2") for u, v in [(1, 3), (0, 3), (1, 0), (1, 2), (0, 1)]],
    ),
    Mistake(
        "skeleton",
        "The lower bound on m counts edges of exactly one half as needing a bin each.",
        [("2 * weight > 1", "2 * weight >= 1")],
        star(0, 1, ["1/2"] * 10 + ["1/8"] * 32),
    ),
    Mistake(
        "skeleton",
        "Only the edges above one half enter the skeleton.",
        [("weight > Fraction(1, 10)", "weight > Fraction(1, 2)")],
        [edge for u in range(1, 9) for edge in bundle(u, 100 + u, [just_above(2, FINE)] * 8)] + star(0, 1, ["1/2"] * 8),
    ),
    Mistake(
        "skeleton",
        "The test for being bipartite takes two parallel edges for an odd cycle.",
        [("    if is_bipartite(edges):", "    if is_bipartite(edges) and is_simple(edges):")],
        bundle(0, 1, ["1/2"] * 8),
    ),
    Mistake(
        "skeleton",
        "The lower bound on m counts the edges of exactly one half as heavy, so k can start too high.",
        [("if 2 * weight > 1:", "if 2 * weight >= 1:")],
        star(0, 1, ["1/2"] * 10 + ["1/4"] * 16),
        is_blind=True,
    ),
    Mistake(
        "skeleton",
        "The test for a bipartite graph follows each edge only in the direction in which it is written.",
        [("around[v].append(u)", "around.setdefault(v, [])")],
        bundle(0, 1, ["1/4"] * 4) + graph("2 3 1/4, 3 1 1/4"),
        is_blind=True,
    ),
    Mistake(
        "skeleton",
        "Every simple graph with an odd cycle takes Vizing's row, even where Shannon's palette is smaller.",
        [(" and ceil(9 * n / 4) + 1 <= 3 * ceil(n):", ":")],
        # This is the clique on four vertices with one edge subdivided, which has no classical 3-coloring.
        clique(4, "1/3")[1:] + graph("0 4 1/3, 4 1 1/3"),
        is_blind=True,
    ),
    Mistake(
        "skeleton",
        "The orientation does not walk from the vertices of odd degree first.",
        [("    for start in left:\n        if len(left[start]) % 2:\n            walk(start)\n", "")],
        clique(3, "1/2") + graph("4 5 1/2, 4 3 1/2, 5 6 1/2"),
        is_blind=True,
    ),
    Mistake(
        "skeleton",
        "When a fan cannot be rotated as it is, the edge takes the least color free at both ends, with no swap.",
        [("state.swap(u, color, state.free(u))", "state.paint({number: state.free(u, v)})\n            continue")],
        clique(10, "2/5"),
        is_blind=True,
    ),
    Mistake(
        "skeleton",
        "The search for a color with room resumes at the color of the previous edge, and never goes back.",
        [
            ("    for number in order:\n        if colors[number]:",
             "    color = 1\n    for number in order:\n        if colors[number]:"),
            ("for color in range(1, palette + 1):", "for color in range(color, palette + 1):"),
        ],
        separate_bundles(3, ["1/10"] * 11),
        is_blind=True,
    ),
]
