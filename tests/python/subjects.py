"""First-Fit in each form that wec takes. Run as a program, it speaks the protocol that its arguments name."""

import sys
from collections import Counter
from fractions import Fraction
from itertools import count


def first_fit(items, capacity=1, first_color=1):
    """Colors sizes, edges or events, and answers each before it takes the next."""
    loads, calls = Counter(), {}
    for item in items:
        item = item if isinstance(item, tuple) else (0, 1, item)
        if item[0] == "-":
            u, v, weight, color = calls.pop(item[1])
            weight = -weight
        else:
            u, v, weight = item[-3:]
            color = next(c for c in count(first_color) if max(loads[u, c], loads[v, c]) + weight <= capacity)
            calls[item[1]] = u, v, weight, color
            yield color
        loads[u, color] += weight
        loads[v, color] += weight


def first_fit_rule(K, w, at_u, at_v, capacity=None, first_color=1):
    full = {c for loads in (at_u, at_v) for c, load in enumerate(loads) if load + w > K}
    return first_color + next(c for c in count() if c not in full)


def item_of(line):
    *names, last = line.split()
    return (*names, last if names == ["-"] else Fraction(last)) if names else Fraction(last)


if __name__ == "__main__":
    form, units = sys.argv[1], list(map(int, sys.argv[2:]))
    if form == "local":
        questions = ([list(map(int, part.split())) for part in line.split(";")] for line in sys.stdin)
        colors = (first_fit_rule(*head, at_u, at_v, *units) for head, at_u, at_v in questions)
    else:
        colors = first_fit(map(item_of, sys.stdin if form == "online" else list(sys.stdin)), *units)
    for color in colors:
        print(color, flush=True)
