"""A local rule for `wec worst`: the fullest color with room. With an argument, it always answers 1."""

import sys


def best_fit(grid, weight, at_u, at_v):
    count = max(len(at_u), len(at_v)) + 1
    pairs = list(zip(at_u + [0] * (count - len(at_u)), at_v + [0] * (count - len(at_v))))
    with_room = [color for color in range(count) if max(pairs[color]) + weight <= grid]
    return 1 + max(with_room, key=lambda color: sum(pairs[color]))


if __name__ == "__main__":
    for line in sys.stdin:
        (grid, weight), at_u, at_v = ([int(word) for word in part.split()] for part in line.split(";"))
        print(1 if sys.argv[1:] else best_fit(grid, weight, at_u, at_v), flush=True)
