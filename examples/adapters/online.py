"""Algorithms 1 and 2 in Python.

wec conform --algorithm next-fit -- python3 online.py 1
wec conform --algorithm harmonic -- python3 online.py 12
"""

import sys
from collections import defaultdict
from fractions import Fraction

types = int(sys.argv[1])
open_bins: dict[tuple[frozenset[str], int], tuple[int, Fraction]] = {}
not_empty: dict[str, set[int]] = defaultdict(set)

for line in sys.stdin:
    u, v, text = line.split()
    weight = Fraction(text)
    key = frozenset((u, v)), min(1 // weight, types) if weight else types
    color, load = open_bins.get(key, (0, Fraction(0)))
    if color == 0 or load + weight > 1:
        color, load = 1, Fraction(0)
        while color in not_empty[u] or color in not_empty[v]:
            color += 1
        not_empty[u].add(color)
        not_empty[v].add(color)
    open_bins[key] = color, load + weight
    print(color, flush=True)
