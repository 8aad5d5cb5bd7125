"""Model-written mistakes in Algorithm 4, which is the forest program with twelve types."""

from fractions import Fraction

from forest_texts import ENQUEUE, KIND, LEAST_EMPTY, NOT_EMPTY, NOT_EMPTY_LINE, OVERFLOW
from mistake import Mistake
from shapes import (COARSE, FINE, TINY, bundle, halves_among_heavier_edges, just_above, narrowing_halves, path, star,
                    two_thin_colors_of_each_type, widening_halves)

# For each of the types 2 to 12, these are just enough edges to close one color.
OVERFLOWS = [[f"10/{10 * k + 9}"] * (k + 1) for k in range(2, 12)] + [["1/13"] * 14]

# The weights of each list lie just above 1/2, 1/3 and 1/7. They fit one bin, and HARMONIC needs 5/3 as many.
COSTLY = ["501/1000", "334/1000", "143/1000"]
FINELY_COSTLY = [just_above(k, FINE) for k in (2, 3, 7)]

# In this tree, the nearly empty colors that vertex 2 inherits are all above 12.
STRADDLING = two_thin_colors_of_each_type(1, FINE, [just_above(k + 1, FINE) for k in range(2, 13)] + FINELY_COSTLY * 24)

MISTAKES = [
    Mistake(
        "tree-harmonic",
        "A color of type k is closed after k edges, even in the lightest type.",
        [
            ("reached: set[str] = set()\n", "reached: set[str] = set()\nheld = defaultdict(int)\n"),
            ("+ weight > 1:", "+ weight > 1 or held[u, open_colors[kind]] > kind:"),
            (
                "                loads[v][colors[number]] += weight\n",
                "                loads[v][colors[number]] += weight\n"
                "                held[u, colors[number]] += 1\n"
                "                held[v, colors[number]] += 1\n",
            ),
        ],
        star(0, 1, ["1/200"] * 200),
    ),
    Mistake(
        "tree-harmonic",
        "The type is 1/weight rounded to the nearest whole number, not rounded down.",
        [("1 // weight", "round(1 / weight)")],
        bundle(0, 1, narrowing_halves(Fraction(1, 1000))),
    ),
    Mistake(
        "tree-harmonic",
        "The type is computed in floating point, so a weight barely above a boundary falls below it.",
        [("(min(1 // weight, types) if weight else", "(int(min(1 / float(weight), types)) if float(weight) else")],
        bundle(0, 1, narrowing_halves(Fraction(1, 10**30))),
    ),
    Mistake(
        "tree-harmonic",
        "The search for an empty color starts after the colors that the root began with.",
        [("color = 1\n", "color = types + 1\n")],
        path(weights for overflow in OVERFLOWS for weights in (overflow, ["0/1"])),
    ),
    Mistake(
        "tree-harmonic",
        "All edges of a bundle take the type of its first edge.",
        [(KIND, "(min(1 // first, types) if (first := Fraction(edges[bundles[u][v][0]][2])) else types) - 1")],
        bundle(0, 1, ["1/1", "1/100"] * 60),
    ),
    Mistake(
        "tree-harmonic",
        "Each type keeps a palette of its own, so type k takes only the colors k, k + 12, k + 24 and so on.",
        [("color = 1\n", "color = kind + 1\n"), ("color += 1\n", "color += types\n")],
        star(0, 1, ["2/3"] * 4),
    ),
    Mistake(
        "tree-harmonic",
        "There is no lightest type, so every value of 1/weight rounded down has its own open color.",
        [
            (
                "kind = (min(1 // weight, types) if weight else types) - 1\n",
                "kind = kinds.setdefault(1 // weight if weight else types, len(kinds))\n"
                "                while len(open_colors) <= kind:\n"
                "                    open_colors.append(min(set(range(1, len(not_empty) + 2)) - not_empty))\n"
                "                    not_empty.add(open_colors[-1])\n",
            ),
            ("reached: set[str] = set()\n", "reached: set[str] = set()\nkinds = {k + 1: k for k in range(types)}\n"),
        ],
        star(0, 1, [f"1/{k}" for k in range(13, 25)]),
    ),
    Mistake(
        "tree-harmonic",
        "The types are closed at the wrong end, so a weight of exactly 1/k joins the heavier type.",
        [("min(1 // weight, types)", "min(max(1, -(-1 // weight) - 1), types)")],
        bundle(0, 1, ["1/2", *COSTLY] * 160),
    ),
    Mistake(
        "tree-harmonic",
        "The type wraps around with a remainder instead of stopping at the lightest.",
        [("min(1 // weight, types)", "1 // weight % types")],
        star(0, 1, ["1/1", "1/121"] * 80),
    ),
    Mistake(
        "tree-harmonic",
        "A new color must be empty at the vertex's parent too.",
        [
            (
                "| set(loads[u])\n",
                "| set(loads[u])\n"
                "        not_empty.update(*(loads[other] for other in bundles[u] if other in reached))\n",
            )
        ],
        star(0, 1, ["1/1"] * 40) + star(1, 100, ["1/1"] * 39),
    ),
    Mistake(
        "tree-harmonic",
        "When an edge does not fit, the open colors of all types that hold something are closed.",
        [
            (
                "                    color = 1\n"
                "                    while color in not_empty:\n"
                "                        color += 1\n"
                "                    not_empty.add(color)\n"
                "                    open_colors[kind] = color\n",
                "                    for each in [i for i in range(types) if loads[u][open_colors[i]]]:\n"
                "                        color = 1\n"
                "                        while color in not_empty:\n"
                "                            color += 1\n"
                "                        not_empty.add(color)\n"
                "                        open_colors[each] = color\n",
            )
        ],
        star(0, 1, ["3/5", "1/5", "1/10", "1/20"] * 12),
    ),
    Mistake(
        "tree-harmonic",
        "The search for an empty color goes on from the color that is closed, and never returns to lower ones.",
        [("color = 1\n", "color = open_colors[kind]\n")],
        path([["2/3"]] * 14),
    ),
    Mistake(
        "tree-harmonic",
        "The intervals of the types are closed at the wrong end, so a weight of exactly 1/k has type k - 1.",
        [(KIND, "(max(1, min(-(-1 // weight) - 1, types)) if weight else types) - 1")],
        bundle(0, 1, ["51/100", "1/2"] * 200 + ["17/50", "3/20"] * 200),
    ),
    Mistake(
        "tree-harmonic",
        "The type is the reciprocal of the weight rounded to the nearest integer and not down.",
        [(KIND, "(min(round(1 / weight), types) if weight else types) - 1")],
        bundle(0, 1, [f"{top}/2000" for i in range(1, 91) for top in (1001 + i, 1000 - i)]),
    ),
    Mistake(
        "tree-harmonic",
        "The type is brought into range by a remainder and not by a minimum, so light edges join heavy ones.",
        [(KIND, "((1 // weight if weight else types) - 1) % types")],
        bundle(0, 1, ["1/1", "1/49"] * 98),
    ),
    Mistake(
        "tree-harmonic",
        "A color of type k is closed after k edges, and the last type is no exception.",
        [("loads[u][open_colors[kind]] + weight > 1:", "loads[u][open_colors[kind]] + Fraction(1, kind + 1) > 1:"),
         ("loads[u][colors[number]] += weight", "loads[u][colors[number]] += Fraction(1, kind + 1)"),
         ("loads[v][colors[number]] += weight", "loads[v][colors[number]] += Fraction(1, kind + 1)")],
        star(0, 1, ["1/150"] * 150),
    ),
    Mistake(
        "tree-harmonic",
        "The list of open colors is queued without a copy, so a child sees what later bundles did to it.",
        [("queue.append((v, list(open_colors)))", "queue.append((v, open_colors))")],
        bundle(0, 1, [f"1/{k}" for k in range(2, 13) for _ in range(k - 1)])
        + bundle(0, 2, [f"1/{k}" for k in range(2, 13)] * 2)
        + bundle(0, 3, [f"1/{k}" for k in range(2, 13) for _ in range(k)])
        + bundle(2, 4, ["51/100", "17/50", "3/20"] * 25),
    ),
    Mistake(
        "tree-harmonic",
        "A color counts as empty only if the parent does not use it either, even on edges to other children.",
        [(NOT_EMPTY_LINE,
          NOT_EMPTY_LINE + "        for above in bundles[u].keys() & reached:\n"
          "            not_empty |= set(loads[above])\n")],
        star(0, 1, ["3/4"] * 50) + star(1, 51, ["3/4"] * 49),
    ),
    Mistake(
        "tree-harmonic",
        "When an edge does not fit, the open colors of all types that hold an edge are closed together.",
        [(LEAST_EMPTY + "                    not_empty.add(color)\n                    open_colors[kind] = color\n",
          "                    for other in range(types):\n"
          "                        if loads[u].get(open_colors[other]):\n"
          "                            color = 1\n"
          "                            while color in not_empty:\n"
          "                                color += 1\n"
          "                            not_empty.add(color)\n"
          "                            open_colors[other] = color\n")],
        star(0, 1, ["3/5", "1/4", "1/10", "1/20"] * 12),
    ),
    Mistake(
        "tree-harmonic",
        "The type is found once for each child, from the first edge of its bundle.",
        [("kind = " + KIND,
          "first = Fraction(edges[bundles[u][v][0]][2])\n"
          "                kind = (min(1 // first, types) if first else types) - 1")],
        bundle(0, 1, ["1/1", "1/100"] * 80),
    ),
    Mistake(
        "tree-harmonic",
        "The types are closed at the wrong end, so that a weight of 1/k has type k - 1.",
        [(KIND, "(max(1, min(-(-1 // weight) - 1, types)) if weight else types) - 1")],
        star(0, 1, (FINELY_COSTLY + ["1/2"]) * 200),
    ),
    Mistake(
        "tree-harmonic",
        "The reciprocal of the weight is rounded to the nearest type, and not down.",
        [(KIND, "(min(round(1 / weight), types) if weight else types) - 1")],
        star(0, 1, [f"{top}/10000" for i in range(80) for top in (5100 - i, 4902 + i)]),
    ),
    Mistake(
        "tree-harmonic",
        "The type of a light edge wraps around, where it should stop at the last.",
        [(KIND, "(1 // weight - 1) % types if weight else types - 1")],
        star(0, 1, ["1", "1/121"] * 100),
    ),
    Mistake(
        "tree-harmonic",
        "Every vertex starts on the root's open colors, and not on those that it inherits.",
        [(ENQUEUE, "queue.append((v, list(range(1, types + 1))))")],
        STRADDLING,
    ),
    Mistake(
        "tree-harmonic",
        "The first twelve colors count as reserved, and are never opened again.",
        [("color = 1\n", "color = types + 1\n")],
        STRADDLING,
    ),
    Mistake(
        "tree-harmonic",
        "A color of type k is closed after k edges, even in the last type.",
        [("loads[u][colors[number]] += weight", "loads[u][colors[number]] += Fraction(1, kind + 1)"),
         ("loads[v][colors[number]] += weight", "loads[v][colors[number]] += Fraction(1, kind + 1)")],
        star(0, 1, ["1/200"] * 200),
    ),
    Mistake(
        "tree-harmonic",
        "Each type draws its colors from its own residue class modulo twelve.",
        [("color = 1\n", "color = kind + 1\n"), ("color += 1", "color += types")],
        star(0, 1, ["1"] * 3),
    ),
    Mistake(
        "tree-harmonic",
        "A color is closed when the heaviest edge of its type would not fit, or would fit exactly.",
        [(OVERFLOW, "if (load := loads[u][open_colors[kind]]) and load + Fraction(1, kind + 1) >= 1:")],
        star(0, 1, ["1/2"] * 140),
    ),
    Mistake(
        "tree-harmonic",
        "The type is the reciprocal of the weight rounded up, so a boundary shares a type with heavier weights.",
        [(KIND, "(min(-(-1 // weight), types) if weight else types) - 1")],
        halves_among_heavier_edges(100),
        is_blind=True,
    ),
    Mistake(
        "tree-harmonic",
        "The type is the reciprocal of the weight rounded to the nearest whole number.",
        [(KIND, "(min(round(1 / weight), types) if weight else types) - 1")],
        bundle(0, 1, widening_halves(60)),
        is_blind=True,
    ),
    Mistake(
        "tree-harmonic",
        "A child opens the twelve least colors that it lacks, and does not go on with the parent's open colors.",
        [(ENQUEUE, "fresh = [c for c in range(1, len(loads[v]) + types + 1) if c not in loads[v]]\n"
                   "            queue.append((v, fresh[:types]))")],
        two_thin_colors_of_each_type(0, COARSE, [just_above(2)] * 14),
        is_blind=True,
    ),
    Mistake(
        "tree-harmonic",
        "The type is computed once for a bundle, from its first edge.",
        [("kind = " + KIND, "if number == bundles[u][v][0]:\n                    kind = " + KIND)],
        path([["1/1", TINY] * 50]),
        is_blind=True,
    ),
    Mistake(
        "tree-harmonic",
        "A color of type k is closed after k edges, which is right for every type but the last.",
        [("kind = " + KIND, "kind = " + KIND + "\n                weight = Fraction(1, kind + 1)")],
        star(0, 1, ["1/150"] * 150),
        is_blind=True,
    ),
    Mistake(
        "tree-harmonic",
        "A color counts as empty at a vertex only if the vertex's parent has not used it either.",
        [(NOT_EMPTY, NOT_EMPTY + " | {c for w in bundles[u] if w in reached for c in loads[w]}")],
        bundle(0, 1, ["1/1"] * 50) + [(0, 2, TINY)] + bundle(2, 3, ["1/1"] * 50),
        is_blind=True,
    ),
]
