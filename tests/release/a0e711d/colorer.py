"""A program under test: First-Fit, with the fault that its argument names, if any.

It takes edges, sizes or events, and tells them apart by the form of a line. It imports nothing that is slow to load.
"""

import sys

fault = sys.argv[1] if len(sys.argv) > 1 else ""
live = {}


def has_room(vertex, color, top, bottom):
    for ends, (p, q), taken in live.values():
        if taken == color and vertex in ends:
            top, bottom = top * q + p * bottom, bottom * q
    return top < bottom if fault == "strict" and live else top <= bottom


for number, words in enumerate(map(str.split, sys.stdin), 1):
    if words[0] == "-":
        if fault != "keeps":
            del live[words[1]]
        continue
    if number == 2 and fault == "crashes":
        sys.exit("out of luck")
    if number == 2 and fault == "stops":
        break
    if fault == "hangs":
        continue
    name = words[1] if words[0] == "+" else number
    ends = words[-3:-1] or ["bins"]
    weight = [int(part) for part in (words[-1] + "/1").split("/")[:2]]
    color = 1 + len(live) if fault == "wastes" else 1
    while fault not in ("overfills", "wastes") and not all(has_room(end, color, *weight) for end in ends):
        color += 1
    live[name] = (ends, weight, color)
    print("red" if fault == "babbles" else color, flush=True)
