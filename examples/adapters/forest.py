"""Algorithms 3 and 4 in Python.

wec conform --algorithm tree-next-fit --expect exact -- python3 forest.py 1
wec conform --algorithm tree-harmonic --expect exact -- python3 forest.py 12
"""

import sys
from collections import defaultdict, deque
from fractions import Fraction

types = int(sys.argv[1])
edges = [line.split() for line in sys.stdin]
bundles: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
for number, (u, v, _) in enumerate(edges):
    bundles[u][v].append(number)
    bundles[v][u].append(number)

colors = [0] * len(edges)
loads: dict[str, dict[int, Fraction]] = defaultdict(lambda: defaultdict(Fraction))
reached: set[str] = set()
for root in bundles:
    queue = deque([] if root in reached else [(root, list(range(1, types + 1)))])
    while queue:
        u, open_colors = queue.popleft()
        reached.add(u)
        not_empty = set(open_colors) | set(loads[u])
        for v in [child for child in bundles[u] if child not in reached]:
            for number in bundles[u][v]:
                weight = Fraction(edges[number][2])
                kind = (min(1 // weight, types) if weight else types) - 1
                if loads[u][open_colors[kind]] + weight > 1:
                    color = 1
                    while color in not_empty:
                        color += 1
                    not_empty.add(color)
                    open_colors[kind] = color
                colors[number] = open_colors[kind]
                loads[u][colors[number]] += weight
                loads[v][colors[number]] += weight
            queue.append((v, list(open_colors)))

for color in colors:
    print(color)
