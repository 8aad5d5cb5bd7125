"""Model-written mistakes in simple.py, the algorithm of Theorem 4.1."""

from mistake import Mistake
from shapes import graph, path, star, uniform, walk

# First-Fit Decreasing takes three bins for these weights, and two are enough.
AWKWARD = ["2/5"] * 2 + ["3/10"] * 4

MISTAKES = [
    Mistake(
        "simple",
        "Each vertex is packed by First-Fit-Decreasing, not optimally.",
        [("in reversed(choices.values()):", "in list(choices.values())[:1]:")],
        star(0, 1, ["2/5", "2/5", "3/10", "3/10", "3/10", "3/10"]),
    ),
    Mistake(
        "simple",
        "The edges at every neighbor are in the way, the parent included.",
        [("[v for v, number in around[u].items() if not colors[number]]", "list(around[u])")],
        path([["1/1"]] * 2) + [(0, 3, "1/1")],
    ),
    Mistake(
        "simple",
        "The search starts from the total weight rounded down plus one, which is too many bins for a whole total.",
        [("ceil(sum(sizes))", "int(sum(sizes)) + 1")],
        star(0, 1, ["3/7", "3/7", "2/7", "2/7", "2/7", "2/7"]),
    ),
    Mistake(
        "simple",
        "A parent edge with the number 0 is taken for no parent edge.",
        [("if parent is None:", "if not parent:"), ("if number != parent}", "if number != (parent or None)}")],
        path([["1/2"]] * 2),
    ),
    Mistake(
        "simple",
        "The search takes bins with equally many edges to be interchangeable, whatever their loads.",
        [("choices.setdefault(load, place)", "choices.setdefault(places.count(place), place)")],
        star(0, 1, [f"{size}/20" for size in (4, 6, 10, 4, 5, 11, 3, 4, 13)]),
    ),
    Mistake(
        "simple",
        "The parent's bin gives up the parent's color if any edge is in the way, whatever that edge's color.",
        [("if colors[parent] not in way:", "if not way:")],
        graph("5 4 1/2, 5 1 1/2, 5 0 1/2, 0 1 1/2, 1 2 1/2"),
    ),
    Mistake(
        "simple",
        "The parent edge is left out of the packing, and its color is merely avoided.",
        [("bins = pack([parent] + uncolored, edges)", "bins = [[parent]] + pack(uncolored, edges)")],
        path([["1/3"]] * 2),
    ),
    Mistake(
        "simple",
        "The lower bound that starts the search gives each edge of exactly 1/2 a bin of its own.",
        [("2 * size > 1", "2 * size >= 1")],
        star(0, 1, ["1/2"] * 6 + ["2/5"] * 2 + ["3/10"] * 4),
    ),
    Mistake(
        "simple",
        "The vertices are visited in the order of their numbers, with the first colored edge as the parent edge.",
        [
            (
                "    for u, parent in breadth_first(around).items():\n",
                "    for u in sorted(around):\n"
                "        parent = next((number for number in around[u].values() if colors[number]), None)\n",
            )
        ],
        graph("0 2 1/2, 2 3 1/2, 3 1 1/2"),
    ),
    Mistake(
        "simple",
        "The search tries only the first bin with room and an empty bin, and no bin between them.",
        [("if load + size <= 1:", "if load + size <= 1 and not (choices and load):")],
        star(0, 1, [f"{size}/20" for size in (3, 2, 15, 9, 7, 4)]),
    ),
    Mistake(
        "simple",
        "The search passes over full bins, though an edge of weight 0 still fits them.",
        [("if load + size <= 1:", "if load < 1 and load + size <= 1:")],
        star(0, 1, ["1/2", "1/2", "0/1"]),
    ),
    Mistake(
        "simple",
        "The bins take colors above the highest one in the way, not the least that are clear.",
        [("        color = 0\n", "        color = max(way, default=0)\n")],
        graph("4 2 1/1, 1 2 1/2, 1 4 1/1, 1 0 1/2"),
    ),
    Mistake(
        "simple",
        "The bin that went to the parent's color still uses up a color, although it is now empty.",
        [("in filter(None, bins):", "in bins:")],
        [(0, 1, "3/4"), (1, 2, "1/2")],
    ),
    Mistake(
        "simple",
        "The lower bound that starts the search gives a bin of its own to each weight of exactly one half.",
        [("2 * size > 1", "2 * size >= 1")],
        star(0, 1, ["1/2"] * 5 + ["2/5", "3/10", "3/10", "1/4", "1/4"]),
    ),
    Mistake(
        "simple",
        "The search tries an empty bin only for a weight that fits in no started bin.",
        [("        for place in reversed(choices.values()):\n",
          "        if len(choices) > 1:\n"
          "            choices.pop(Fraction(0), None)\n"
          "        for place in reversed(choices.values()):\n")],
        star(0, 1, ["2/5"] * 2 + ["3/10"] * 4),
    ),
    Mistake(
        "simple",
        "The parent's color is given up whenever any color is in the way, and not only when it is itself.",
        [("if colors[parent] not in way:", "if not way:")],
        [(0, 1, "3/5"), (0, 2, "3/5"), (1, 2, "2/5"), (1, 3, "1/1")],
    ),
    Mistake(
        "simple",
        "The colors at all neighbors are in the way, including the neighbors whose edge is colored already.",
        [("[v for v, number in around[u].items() if not colors[number]]", "list(around[u])")],
        uniform("01 02 13", "2/3"),
    ),
    Mistake(
        "simple",
        "Only the spanning forest is packed, and each other edge takes a new color that is never used again.",
        [("    colors = [0] * len(edges)\n",
          "    tree = set(breadth_first(around).values())\n"
          "    around = {u: {v: e for v, e in around[u].items() if e in tree} for u in around}\n"
          "    colors = [0] * len(edges)\n"),
         ("    return colors\n",
          "    for number in range(len(edges)):\n"
          "        if not colors[number]:\n"
          "            colors[number] = max(colors) + 1\n"
          "    return colors\n")],
        uniform("01 12 20 03 34 40", "1/4"),
    ),
    Mistake(
        "simple",
        "The vertices are visited as the input names them, and any colored edge serves as the parent edge.",
        [("    for u, parent in breadth_first(around).items():\n",
          "    for u in around:\n"
          "        parent = next((number for number in around[u].values() if colors[number]), None)\n")],
        uniform("01 32 12", "1/2"),
    ),
    Mistake(
        "simple",
        "The parent edge is packed with the whole load that its color has at the parent.",
        [("            bins = pack([parent] + uncolored, edges)\n",
          "            above = edges[parent][0] + edges[parent][1] - u\n"
          "            load = sum(edges[e][2] for e in around[above].values() if colors[e] == colors[parent])\n"
          "            bins = pack([parent] + uncolored, edges[:parent] + [(above, u, load)] + edges[parent + 1:])\n")],
        uniform("01 02 13", "1/2"),
    ),
    Mistake(
        "simple",
        "The lower bound on the bins counts edges of exactly one half as needing a bin each.",
        [("2 * size > 1", "2 * size >= 1")],
        star(0, 1, ["1/2"] * 5 + ["2/5", "3/10", "3/10", "1/4", "1/4"]),
    ),
    Mistake(
        "simple",
        "The search takes bins with equally many edges to be interchangeable.",
        [("choices.setdefault(load, place)", "choices.setdefault(places.count(place), place)")],
        star(0, 1, ["60/100", "55/100", "25/100", "20/100", "20/100", "20/100"]),
    ),
    Mistake(
        "simple",
        "The parent edge's bin takes its color only if no edge at all is in the way.",
        [("if colors[parent] not in way:", "if not way:")],
        [(0, 1, "1/2"), (0, 2, "1"), (1, 2, "1/2"), (1, 3, "1")],
    ),
    Mistake(
        "simple",
        "The edges at the far ends of colored edges count as in the way, except at the parent.",
        [("if not colors[number]]\n        way", "if number != parent]\n        way")],
        [(0, 1, "1"), (0, 2, "1"), (1, 2, "1")] + star(1, 10, ["1"] * 3) + star(2, 20, ["1"] * 3),
    ),
    Mistake(
        "simple",
        "The bin that held only the parent edge still uses up a color.",
        [("filter(None, bins)", "bins")],
        walk(range(3), "1"),
    ),
    Mistake(
        "simple",
        "The vertices are visited by falling degree, with any colored edge as the parent edge.",
        [("    for u, parent in breadth_first(around).items():\n",
          "    for u in sorted(around, key=lambda vertex: -len(around[vertex])):\n"
          "        parent = next((number for number in around[u].values() if colors[number]), None)\n")],
        star(0, 10, ["1/3"] * 2) + star(1, 20, ["1/3"] * 2) + walk([0, 2, 1], "1/3"),
    ),
    Mistake(
        "simple",
        "The new colors start above the highest one in the way, and skip the gaps below it.",
        [("        color = 0\n", "        color = max(way, default=0)\n")],
        [(0, 1, "1"), (0, 3, "1"), (0, 2, "1"), (1, 2, "1"), (1, 4, "1")],
    ),
    Mistake(
        "simple",
        "The set of the colors in the way is not cleared between vertices.",
        [("    colors = [0] * len(edges)\n", "    colors = [0] * len(edges)\n    way = set()\n"),
         ("way = {colors", "way |= {colors")],
        walk([0, 1, 2, 0], "1") + walk([2, 3, 4, 2], "1") + star(4, 10, ["1"] * 2),
    ),
    Mistake(
        "simple",
        "The lower bound that starts the packing gives each edge of exactly one half a bin of its own.",
        [("sum(2 * size > 1 for size in sizes)", "sum(2 * size >= 1 for size in sizes)")],
        star(0, 1, ["1/2"] * 6 + AWKWARD),
        is_blind=True,
    ),
    Mistake(
        "simple",
        "The number of bins is doubled after a failure, and the first packing that is found is kept.",
        [("count += 1", "count *= 2")],
        star(0, 1, ["4/5"] * 5 + AWKWARD),
        is_blind=True,
    ),
    Mistake(
        "simple",
        "Edges of at most one tenth are left out of the exhaustive packing, and are added to it by First-Fit.",
        [
            ("    sizes = [edges[number][2] for number in numbers]\n",
             "    light = [number for number in numbers if 10 * edges[number][2] <= 1]\n"
             "    numbers = [number for number in numbers if number not in light]\n"
             "    sizes = [edges[number][2] for number in numbers]\n"),
            ("    return bins\n",
             "    for number in light:\n"
             "        bins.append([])\n"
             "        next(b for b in bins if sum(edges[n][2] for n in b + [number]) <= 1).append(number)\n"
             "    return bins\n"),
        ],
        star(0, 1, ["1/2", "9/20", "9/20", "2/5", "1/10", "1/10"]),
        is_blind=True,
    ),
    Mistake(
        "simple",
        "The parent edge's bin keeps its color only if no edge at all is in the way.",
        [("if colors[parent] not in way:", "if not way:")],
        graph("0 1 3/5, 0 2 3/5, 1 2 2/5, 1 3 1/1"),
        is_blind=True,
    ),
    Mistake(
        "simple",
        "Only the first component is searched, and the other vertices are then visited without a parent edge.",
        [
            ("for root in around:", "for root in list(around)[:1]:"),
            ("    return parents\n", "    return parents | {u: None for u in around if u not in parents}\n"),
        ],
        graph("0 1 1/1, 2 3 1/2, 3 4 1/2"),
        is_blind=True,
    ),
    Mistake(
        "simple",
        "The bins avoid the colors in the way by starting above the highest of them.",
        [("        color = 0\n", "        color = max(way, default=0)\n")],
        star(0, 1, ["1/1"] * 3) + graph("2 3 1/1, 2 4 1/1"),
        is_blind=True,
    ),
]
