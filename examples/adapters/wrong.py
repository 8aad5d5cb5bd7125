"""NEXT-FIT bin packing with a common mistake: it adds doubles.

wec conform --algorithm next-fit --problem packing -- python3 wrong.py
"""

import sys
from fractions import Fraction

bins, load = 1, 0.0
for line in sys.stdin:
    size = float(Fraction(line))
    if load + size > 1:
        bins, load = bins + 1, 0.0
    load += size
    print(bins, flush=True)
