"""The online algorithms with one mistake planted: planted.py ALGORITHM MISTAKE [packing].

It starts thousands of times, so it imports nothing slow and keeps fractions as pairs.
"""

import sys
from math import gcd

algorithm, mistake = sys.argv[1:3]
boundaries = {"harmonic": list(range(2, 13)), "compact": [2, 3, 4, 6, 7, 12]}.get(algorithm, [])
if mistake == "type-count":
    boundaries.pop()
loads, open_colors, owners = {}, {}, {}


def wrap(number):
    return (number + 2**63) % 2**64 - 2**63 if mistake == "overflow" else number


def add(load, weight):
    (a, b), (c, d) = load, weight
    if mistake == "floating-point":
        return a / b + c / d, 1
    top, bottom = wrap(a * d + c * b), wrap(b * d)
    common = gcd(top, bottom) or 1
    return top // common, bottom // common


def fits(load, weight):
    top, bottom = add(load, weight)
    if mistake == "tolerance":
        return top * 10**12 <= bottom * (10**12 + 1)
    if mistake == "strict-comparison":
        return top < bottom or not load[0]
    return top <= bottom or not load[0]


def least(test):
    limit = {"color-limit": 64, "color-limit-32": 32}.get(mistake, 10**6)
    return next((color for color in range(1, limit + 1) if test(color)), limit + 1)


def choose(u, v, weight):
    ends = {"one-end": [u], "other-end": [v]}.get(mistake, [u, v])
    kind = sum(weight[0] * k < weight[1] + (mistake != "boundary-type") for k in boundaries)
    if mistake == "pair-key":
        u, v = 0, 1000 * int(u) + int(v)
    key = ((u, v) if mistake == "ordered-pair" else frozenset((u, v))), kind

    def has_room(color):
        return all(fits(loads.get((end, color), (0, 1)), weight) for end in ends)

    def is_empty(color):
        return all((end, color) not in owners for end in ends)

    def is_reusable(color):
        return all(owners.get((end, color), key) == key for end in ends) and has_room(color)

    if mistake == "parallel-edge" and key in open_colors:
        return open_colors[key], key
    if algorithm == "first-fit" or mistake == "first-fit":
        return least(has_room), key
    if mistake == "closes-early" and kind == 10:
        weight = add(weight, weight)
    if mistake == "stale-load" and list(owners.values()).count(key) == 10:
        weight = (1, 1)
    if key in open_colors and has_room(open_colors[key]):
        return open_colors[key], key
    return least(is_reusable if mistake == "closed-reused" else is_empty), key


def answer(u, v, weight):
    if mistake == "weight-zero" and weight[0] == 0:
        return 0 if algorithm == "first-fit" else 1  # Color 1 would be right for First-Fit.
    if mistake == "second-component" and owners and not {u, v} & {end for end, _ in owners}:
        return 0
    if mistake == "weight-one" and weight[0] == weight[1]:
        weight = (0, 1)
    color, key = choose(u, v, weight)
    open_colors[key] = color
    for end in (u, v):
        owners[end, color] = key
        loads[end, color] = add(loads.get((end, color), (0, 1)), weight)
    return color - (mistake == "first-color")


for line in sys.stdin:
    first, second, text = ("0 1 " * (len(sys.argv) > 3) + line).split()
    whole, _, places = text.partition(".")
    fraction = text.split("/") if "/" in text else (whole + places, 10 ** len(places))
    print(answer(first, second, tuple(map(int, fraction))), flush=True)
