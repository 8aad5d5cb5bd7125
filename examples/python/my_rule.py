"""The exact worst case of a rule that takes the fullest color with room."""

from itertools import zip_longest

import wec


def best_fit(grid: int, weight: int, at_u: list[int], at_v: list[int]) -> int:
    loads = [*zip_longest(at_u, at_v, fillvalue=0), (0, 0)]
    with_room = [color for color, pair in enumerate(loads, 1) if max(pair) + weight <= grid]
    return max(with_room, key=lambda color: sum(loads[color - 1]))


worst = wec.worst(best_fit, m=2, grid=4, certificate=True)
print(worst)
print(wec.verify(worst.certificate or "", best_fit))
