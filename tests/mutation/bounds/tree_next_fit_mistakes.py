"""Model-written mistakes in Algorithm 3, which is the forest program with one type."""

from forest_texts import (CHILD_LOOP, EDGE_LOOP, ENQUEUE, ENQUEUE_LINE, LEAST_EMPTY, NOT_EMPTY, NOT_EMPTY_LINE,
                          OVERFLOW, WEIGHT)
from mistake import Mistake
from shapes import LIGHT, TINY, bundle, graph, path, star, uniform, walk


def in_runs(runs: str) -> list[tuple[str, str]]:
    """Return edits that color a vertex's edges in these runs, each a child and some of its edges."""
    return [
        (CHILD_LOOP + EDGE_LOOP,
         "        children = [child for child in bundles[u] if child not in reached]\n"
         "        handed = {}\n"
         f"        for v, run in {runs}:\n"
         "            for number in run:\n"),
        (ENQUEUE_LINE,
         "            if run:\n"
         "                handed[v] = list(open_colors)\n"
         "        queue.extend(handed.items())\n"),
    ]


MISTAKES = [
    Mistake(
        "tree-next-fit",
        "An edge that would fill the open color exactly is taken not to fit.",
        [("+ weight > 1:", "+ weight >= 1:")],
        star(0, 1, ["0/1", "1/1", "0/1", "1/1", "0/1"]),
    ),
    Mistake(
        "tree-next-fit",
        "A new color is one above the highest at the vertex, not the least that is empty there.",
        [("color = 1\n", "color = max(not_empty) + 1\n")],
        path([["2/3"]] * 6),
    ),
    Mistake(
        "tree-next-fit",
        "The open color is shared with the children and not copied, so they see it change later.",
        [("queue.append((v, list(open_colors)))", "queue.append((v, open_colors))")],
        graph("0 1 3/5, 0 2 1/10, 0 2 2/5, 0 3 7/10, 2 4 1/10, 2 4 1/1, 2 4 1/10"),
    ),
    Mistake(
        "tree-next-fit",
        "The edges to the children are colored in input order, not one bundle after another.",
        [
            (
                "        for v in [child for child in bundles[u] if child not in reached]:\n"
                "            for number in bundles[u][v]:\n",
                "        below = sorted((i, v) for v in bundles[u] if v not in reached for i in bundles[u][v])\n"
                "        for i, v in below:\n"
                "            for number in [i]:\n",
            ),
            (
                "            queue.append((v, list(open_colors)))",
                "            if i == bundles[u][v][-1]:\n"
                "                queue.append((v, list(open_colors)))",
            ),
        ],
        [(0, 1, "1/10"), (0, 2, "9/10")] * 4 + bundle(1, 3, ["1/1", "1/10"] * 3),
    ),
    Mistake(
        "tree-next-fit",
        "A vertex adds its parent's bundle to its loads, though the parent has already done so.",
        [
            (
                "        reached.add(u)\n",
                "        for above in [other for other in bundles[u] if other in reached]:\n"
                "            for number in bundles[u][above]:\n"
                "                loads[u][colors[number]] += Fraction(edges[number][2])\n"
                "        reached.add(u)\n",
            )
        ],
        graph("0 1 2/5, 1 2 1/10, 1 2 2/5, 2 4 2/5"),
    ),
    Mistake(
        "tree-next-fit",
        "Each tree of the forest starts on a color that no earlier tree has used.",
        [("list(range(1, types + 1))", "[max(colors) + i for i in range(1, types + 1)]")],
        [(2 * i, 2 * i + 1, "1/2") for i in range(3)],
    ),
    Mistake(
        "tree-next-fit",
        "Each bundle after the first starts on a new color.",
        [("+ weight > 1:", "+ weight > 1 or (not loads[v] and loads[u][open_colors[kind]]):")],
        star(0, 1, ["1/4"] * 3),
    ),
    Mistake(
        "tree-next-fit",
        "The load of a color is kept for the whole forest, not for each vertex.",
        [
            ("reached: set[str] = set()\n", "reached: set[str] = set()\ntotals = defaultdict(Fraction)\n"),
            ("if loads[u][open_colors[kind]] + weight", "if totals[open_colors[kind]] + weight"),
            (
                "                loads[v][colors[number]] += weight\n",
                "                loads[v][colors[number]] += weight\n"
                "                totals[colors[number]] += weight\n",
            ),
        ],
        graph("0 1 9/10, 0 1 1/5, 0 2 3/5, 0 2 1/10, 1 3 1/10, 3 4 1/10, 3 4 1/10, 3 4 1/1, 3 5 1/5"),
    ),
    Mistake(
        "tree-next-fit",
        "Every vertex starts on color 1, as the root does, and inherits nothing.",
        [("queue.append((v, list(open_colors)))", "queue.append((v, list(range(1, types + 1))))")],
        graph("0 1 7/10, 0 1 3/5, 0 2 1/10, 0 2 2/5, 2 3 1/10, 2 3 1/1, 2 3 1/10"),
    ),
    Mistake(
        "tree-next-fit",
        "The edges written u v and those written v u are colored as two separate bundles.",
        [
            (
                "        for v in [child for child in bundles[u] if child not in reached]:\n"
                "            for number in bundles[u][v]:\n",
                "        parts = [(v, [i for i in bundles[u][v] if edges[i][end] == u])\n"
                "                 for end in (0, 1) for v in bundles[u] if v not in reached]\n"
                "        last = {v: part for v, part in parts if part}\n"
                "        for v, part in parts:\n"
                "            for number in part:\n",
            ),
            (
                "            queue.append((v, list(open_colors)))",
                "            if part is last[v]:\n"
                "                queue.append((v, list(open_colors)))",
            ),
        ],
        graph("0 1 1/10, 1 0 9/10, 2 0 1/10, 2 0 1/5, 0 2 1/10, 4 2 1/1, 4 2 1/5"),
    ),
    Mistake(
        "tree-next-fit",
        "A color is also closed once it is more than half full, as if the proof's average were a rule.",
        [("+ weight > 1:", "+ weight > 1 or 2 * loads[u][open_colors[kind]] > 1:")],
        graph("0 1 1/5, 0 1 1/5, 0 2 1/5, 0 2 1/10, 2 4 3/5, 2 4 1/10"),
    ),
    Mistake(
        "tree-next-fit",
        "Weights are rounded up to whole billionths, to keep the arithmetic small.",
        [("Fraction(edges[number][2])", "Fraction(-(-Fraction(edges[number][2]) * 10**9 // 1), 10**9)")],
        graph("0 1 2/3, 0 2 0/1, 0 2 1/3, 2 3 2/3, 2 3 1/3, 2 3 2/3"),
    ),
    Mistake(
        "tree-next-fit",
        "A new color is one above the highest at the vertex, so lower empty colors are never used.",
        [(LEAST_EMPTY, "                    color = max(not_empty) + 1\n")],
        [(i, i + 1, "2/3") for i in range(5)],
    ),
    Mistake(
        "tree-next-fit",
        "A color that holds an edge is closed when the next edge would fill it exactly.",
        [(OVERFLOW, "if open_colors[kind] in loads[u] and loads[u][open_colors[kind]] + weight >= 1:")],
        star(0, 1, ["0/1", "1/1", "0/1", "1/1", "0/1"]),
    ),
    Mistake(
        "tree-next-fit",
        "The edges to the children are colored in input order and not one child after another.",
        in_runs("sorted(((c, [e]) for c in children for e in bundles[u][c]), key=lambda pair: pair[1])"),
        [(0, 1, "1/10"), (0, 2, "1/1")] * 2 + [(0, 1, "1/10")] + bundle(1, 3, ["1/1", "1/10"] * 2),
    ),
    Mistake(
        "tree-next-fit",
        "Edges written as u v and edges written as v u form two separate bundles.",
        in_runs("[(c, [e for e in bundles[u][c] if edges[e][side] == u]) for side in (0, 1) for c in children]"),
        [(0, 2, "9/10"), (0, 1, "1/10"), (0, 1, "1/10"), (0, 3, "1/2"), (2, 0, "9/10")]
        + bundle(1, 0, ["1/10"] * 2) + bundle(1, 4, ["1/1", "1/10"] * 2),
    ),
    Mistake(
        "tree-next-fit",
        "A visit adds the edges from the parent to the loads, although the parent has added them already.",
        [(NOT_EMPTY_LINE,
          "        for above in bundles[u].keys() & reached:\n"
          "            for number in bundles[u][above]:\n"
          "                loads[u][colors[number]] += Fraction(edges[number][2])\n" + NOT_EMPTY_LINE)],
        [(0, 2, "9/10")] + bundle(0, 1, ["1/10", "1/2"]) + bundle(1, 3, ["1/10", "1/1", "1/10"]),
    ),
    Mistake(
        "tree-next-fit",
        "The vertices are visited by number, with room checked at both ends, and not from a root outward.",
        [("for root in bundles:", "for root in sorted(bundles, key=int):"),
         (OVERFLOW, "if max(loads[end].get(open_colors[kind], 0) for end in (u, v)) + weight > 1:"),
         ("while color in not_empty:", "while color in not_empty or color in loads[v]:"),
         (ENQUEUE_LINE, "")],
        [(0, 3, "1/10"), (1, 4, "1/1"), (1, 3, "1/10"), (2, 5, "1/10"), (2, 6, "1/1"), (2, 3, "1/10")]
        + star(3, 7, ["1/1", "1/10"]),
    ),
    Mistake(
        "tree-next-fit",
        "The weights are kept in fixed point with three decimals, rounded up to be safe.",
        [("weight = Fraction(edges[number][2])",
          "weight = Fraction(-(-1000 * Fraction(edges[number][2]) // 1), 1000)")],
        bundle(0, 1, ["1/2048"] * 2048),
    ),
    Mistake(
        "tree-next-fit",
        "Each tree of the forest starts on a color that no earlier tree has used.",
        [("list(range(1, types + 1))", "[max(colors) + kind for kind in range(1, types + 1)]")],
        uniform("01 23 45", "1/2"),
    ),
    Mistake(
        "tree-next-fit",
        "An edge that would fill the open color exactly is taken not to fit.",
        [(OVERFLOW, "if loads[u][open_colors[kind]] + weight >= 1:")],
        star(0, 1, ["1", "0"]),
    ),
    Mistake(
        "tree-next-fit",
        "The weights are rounded up to thousandths, to be safe in fixed point.",
        [("weight = Fraction(edges[number][2])",
          "weight = Fraction(-(-Fraction(edges[number][2]) * 1000 // 1), 1000)")],
        bundle(0, 1, ["2/3"]) + bundle(0, 2, ["0", "2/3"]) + star(2, 3, ["1/3", "2/3", "1/3"]),
    ),
    Mistake(
        "tree-next-fit",
        "All vertices of a tree share one list of open colors, since it is never copied.",
        [(ENQUEUE, "queue.append((v, open_colors))")],
        [(0, 1, "99/100")] + bundle(0, 2, [LIGHT] * 2) + [(0, 3, "1")] + star(2, 4, [LIGHT, "1", LIGHT, "1", LIGHT]),
    ),
    Mistake(
        "tree-next-fit",
        "A vertex takes its edges in input order, and not bundle by bundle.",
        [("        for v in [child for child in bundles[u] if child not in reached]:\n"
          "            for number in bundles[u][v]:\n",
          "        handed = {}\n"
          "        for number, v in sorted((e, child) for child in bundles[u] for e in bundles[u][child]):\n"
          "            if v not in reached:\n"),
         ("            " + ENQUEUE,
          "                handed[v] = list(open_colors)\n        queue.extend(handed.items())")],
        [(0, 1, LIGHT), (0, 2, "1")] * 2 + [(0, 1, LIGHT)] + star(1, 3, ["1", LIGHT] * 2),
    ),
    Mistake(
        "tree-next-fit",
        "The search for an empty color starts at the color that has just been closed.",
        [("color = 1\n", "color = open_colors[kind]\n")],
        walk(range(6), "2/3"),
    ),
    Mistake(
        "tree-next-fit",
        "A vertex also avoids the colors that are used at its parent.",
        [("not_empty = set(open_colors) | set(loads[u])",
          "not_empty = set(open_colors).union(loads[u], *(loads[w] for w in bundles[u] if w in reached))")],
        star(0, 1, ["1"] * 3 + [LIGHT]) + star(4, 5, ["1", LIGHT] * 3),
    ),
    Mistake(
        "tree-next-fit",
        "A color is closed as soon as it is more than half full.",
        [(OVERFLOW, "if loads[u][open_colors[kind]] + weight > 1 or 2 * loads[u][open_colors[kind]] > 1:")],
        [(0, 1, "3/10")] + bundle(0, 2, ["3/10"] * 2) + star(2, 3, ["3/10", "1/10"]),
    ),
    Mistake(
        "tree-next-fit",
        "The fit test adds the loads at the two ends, and so counts parallel edges twice.",
        [(OVERFLOW, "if loads[u][open_colors[kind]] + loads[v][open_colors[kind]] + weight > 1:")],
        bundle(0, 1, ["1/3", "2/5"] * 5 + ["1/5", "2/3"] * 6),
    ),
    Mistake(
        "tree-next-fit",
        "The search for an empty color skips the color that the root starts on, as if it were in use everywhere.",
        [("color = 1\n", "color = types + 1\n")],
        graph("0 1 3/5, 0 1 3/5, 0 2 3/10, 0 2 1/5, 2 3 9/10, 2 3 1/5"),
        is_blind=True,
    ),
    Mistake(
        "tree-next-fit",
        "The colors of the parent's bundle are kept as one range from the least to the highest, as the paper says.",
        [(NOT_EMPTY, "not_empty = set(open_colors)\n"
                     "        if loads[u]:\n"
                     "            not_empty.update(range(min(loads[u]), max(loads[u]) + 1))")],
        bundle(0, 1, [TINY, "1/1"] * 2) + graph("0 2 1/10, 2 3 1/2, 2 4 1/10, 2 4 1/2, 4 5 1/1, 4 5 1/1"),
        is_blind=True,
    ),
    Mistake(
        "tree-next-fit",
        "Weights are held in 16-bit fixed point, and are rounded up so that no color is overfull.",
        [(WEIGHT, "weight = Fraction(-(-Fraction(edges[number][2]) * 65536 // 1), 65536)")],
        bundle(0, 1, ["1/200000", "99999/100000", "1/200000"]),
        is_blind=True,
    ),
    Mistake(
        "tree-next-fit",
        "A child is queued with the parent's own list of open colors, which later siblings go on changing.",
        [(ENQUEUE, "queue.append((v, open_colors))")],
        graph("0 1 3/5, 0 2 1/10, 0 2 7/20, 0 3 7/10, 2 4 1/10, 2 4 19/20, 2 4 1/10"),
        is_blind=True,
    ),
    Mistake(
        "tree-next-fit",
        "A vertex colors its edges in the order of the input, and not one child at a time.",
        [
            ("for v in [child for child in bundles[u] if child not in reached]:",
             "for place, v in sorted((n, c) for c in bundles[u] if c not in reached for n in bundles[u][c]):"),
            ("for number in bundles[u][v]:", "for number in [place]:"),
            (ENQUEUE, "if place == bundles[u][v][-1]:\n                " + ENQUEUE),
        ],
        graph("0 1 1/10, 0 2 1/1, 0 1 1/10, 0 2 1/1, 0 1 1/10") + bundle(1, 3, ["1/1", "1/10"] * 2),
        is_blind=True,
    ),
    Mistake(
        "tree-next-fit",
        "A bundle starts on a new color unless the open color is empty or has room for the whole bundle.",
        [("if loads[u][open_colors[kind]] + weight > 1:",
          "need = weight\n"
          "                if number == bundles[u][v][0] and loads[u][open_colors[kind]]:\n"
          "                    need = sum(Fraction(edges[other][2]) for other in bundles[u][v])\n"
          "                if loads[u][open_colors[kind]] + need > 1:")],
        [edge for child in (1, 2, 3) for edge in bundle(0, child, ["1/10", "1/1", "1/10"])],
        is_blind=True,
    ),
]
