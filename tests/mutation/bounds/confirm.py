"""Confirm that each mistake is one: python3 confirm.py WEC

On each witness the right program must be proper and within every bound, and the wrong program proper and
beyond one. The mistakes are model-written, without sight of the oracle's cases, and so this asks WEC only for m.
"""

import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from fractions import Fraction
from math import ceil, floor
from pathlib import Path

from all_mistakes import ALGORITHMS, MISTAKES
from mistake import Mistake, right_program
from shapes import Graph

RHO = Fraction(391, 231)
MOST_EDGES = 3000


def loads(graph: Graph, colors: list[int]) -> list[Fraction]:
    """Return the weight of each color at each vertex."""
    totals: dict[tuple[int, int], Fraction] = defaultdict(Fraction)
    for (u, v, weight), color in zip(graph, colors):
        totals[u, color] += Fraction(weight)
        totals[v, color] += Fraction(weight)
    return list(totals.values())


def is_proper(graph: Graph, colors: list[int]) -> bool:
    return len(colors) == len(graph) and min(colors) >= 1 and max(loads(graph, colors)) <= 1


def cycles(pairs: set[frozenset[int]]) -> list[set[frozenset[int]]]:
    """Return the cycles that the other edges close in a spanning forest. Their number is the rank."""
    around: dict[int, list[int]] = defaultdict(list)
    for u, v in pairs:
        around[u].append(v)
        around[v].append(u)
    paths: dict[int, set[frozenset[int]]] = {}
    for root in around:
        queue = [] if root in paths else [root]
        paths.setdefault(root, set())
        for u in queue:
            for v in around[u]:
                if v not in paths:
                    paths[v] = paths[u] | {frozenset((u, v))}
                    queue.append(v)
    closed = [paths[min(pair)] ^ paths[max(pair)] ^ {pair} for pair in pairs]
    return [cycle for cycle in closed if cycle]


def beta(basis: list[set[frozenset[int]]]) -> int:
    """Return the largest rank of a block. Cycles that share an edge lie in one block."""
    blocks: list[tuple[set[frozenset[int]], int]] = []
    for cycle in basis:
        met = [block for block in blocks if block[0] & cycle]
        blocks = [block for block in blocks if not block[0] & cycle]
        blocks.append((cycle.union(*(members for members, _ in met)), 1 + sum(rank for _, rank in met)))
    return max((rank for _, rank in blocks), default=0)


def least_bound(algorithm: str, graph: Graph, m: int) -> int:
    """Return the least of the bounds that apply."""
    pairs = {frozenset((u, v)) for u, v, _ in graph}
    basis = cycles(pairs)
    is_simple = len(pairs) == len(graph)
    if algorithm == "skeleton":
        n = max(loads(graph, [1] * len(graph)))
        k = min(ceil(9 * n / 4), ceil(Fraction(20 * m, 9)))
        bounds = [max(1, 3 * ceil(n))]
        if is_simple:
            bounds.append(k + 1)
        if all(len(cycle) % 2 == 0 for cycle in basis):
            bounds.append(max(1, k))
        return min(bounds)
    if algorithm == "simple" and is_simple:
        # This is m on a forest and at most m + 1 on a cactus.
        return m + beta(basis)
    if algorithm == "tree-next-fit" and not basis:
        return 2 * m
    if algorithm == "tree-harmonic" and not basis:
        return floor(RHO * m) + 19
    raise ValueError("the witness is outside the algorithm's class")


def run(command: list[str], text: str = "") -> str:
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True, timeout=60).stdout


def confirm(mistake: Mistake, wec: str, folder: Path) -> None:
    """Raise ValueError unless the witness tells the wrong program from the right one."""
    graph = mistake.witness
    if not 0 < len(graph) <= MOST_EDGES:
        raise ValueError(f"the witness has {len(graph)} edges")
    text = "".join(f"{u} {v} {weight}\n" for u, v, weight in graph)
    witness, wrong = folder / "witness.edges", folder / "wrong.py"
    witness.write_text(text, encoding="utf-8")
    wrong.write_text(mistake.text(), encoding="utf-8")

    m = json.loads(run([wec, "measure", str(witness), "--json"]))["m"]
    if m["lower"] != m["upper"]:
        raise ValueError(f"m is not exact: {m}")
    bound = least_bound(mistake.algorithm, graph, m["upper"])

    right, arguments = right_program(mistake.algorithm)
    for label, program in (("right", right), ("wrong", wrong)):
        colors = [int(word) for word in run([sys.executable, str(program), *arguments], text).split()]
        if not is_proper(graph, colors):
            raise ValueError(f"the {label} program's coloring is not proper")
        if (max(colors) <= bound) != (program == right):
            raise ValueError(f"the {label} program takes {max(colors)} colors, and the bound is {bound}")


def main() -> int:
    if len(sys.argv) != 2:
        raise SystemExit("usage: confirm.py WEC")
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for algorithm in ALGORITHMS:
            mistakes = [each for each in MISTAKES if each.algorithm == algorithm]
            confirmed = 0
            for place, mistake in enumerate(mistakes, 1):
                try:
                    confirm(mistake, sys.argv[1], Path(folder))
                    confirmed += 1
                except (ValueError, subprocess.SubprocessError) as error:
                    # A mistake goes by its number, so that whoever runs this can stay blind.
                    print(f"{algorithm}, mistake {place}: {error}", file=sys.stderr)
                    failures += 1
            print(f"{algorithm}: {confirmed} of {len(mistakes)} confirmed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
