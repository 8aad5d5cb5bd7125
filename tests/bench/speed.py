"""The speed of the online and forest algorithms, each as a ratio within one run."""

import random
import sys
from collections.abc import Callable, Iterable
from fractions import Fraction
from pathlib import Path

from harness import BUILD, WEC, fastest, row, run, table

ONLINE = ["next-fit", "harmonic", "compact", "first-fit"]
MILLION = 10**6


def write(path: Path, lines: Iterable[str]) -> Path:
    with open(path, "w") as file:
        file.writelines(lines)
    return path


def coflow_lines(trace: Path) -> Iterable[str]:
    """One edge from each mapper to each reducer, which shares its megabytes evenly."""
    for line in trace.read_text().splitlines()[1:]:
        words = line.split()
        senders = words[3:3 + int(words[2])]
        for receiver, megabytes in (word.split(":") for word in words if ":" in word):
            for sender in senders:
                yield f"in{sender} out{receiver} {Fraction(megabytes) / len(senders)}\n"


def floor(data: Path, scratch: Path) -> None:
    edges = write(scratch / "coflow", coflow_lines(data / "traffic" / "FB2010-1Hr-150-0.txt"))
    table("The coflow trace against the floor", "Algorithm", "wec (s)", "Floor (s)", "Ratio")
    for algorithm in ONLINE:
        ours: list[object] = [WEC, "color", edges, "--capacity", "max", "--algorithm", algorithm]
        bare: list[object] = [BUILD / "tests/bench/bench-floor", algorithm, edges]
        if run(*ours).output != run(*bare).output:
            raise SystemExit(f"the floor and wec disagree on {algorithm}")
        checked, unchecked = fastest(9, ours, bare)
        row(algorithm, checked.seconds, unchecked.seconds, checked.seconds / unchecked.seconds)


def random_lines(edges: int, vertices: int, is_forest: bool) -> Iterable[str]:
    """Uniform thousandths on a random tree, or on a graph with 20 neighbors a vertex."""
    draw = random.Random(1)
    if is_forest:
        pairs = [f"{draw.randrange(child)} {child}" for child in range(1, vertices)]
    else:
        steps = draw.sample(range(1, vertices // 2), 10)
        pairs = [f"{u} {(u + step) % vertices}" for u in range(vertices) for step in steps]
    weights = [f" {thousandths / 1000:.3f}\n" for thousandths in range(1, 1001)]
    for _ in range(edges // 1000):
        yield from map(str.__add__, draw.choices(pairs, k=1000), draw.choices(weights, k=1000))


def growth(_: Path, scratch: Path) -> None:
    table("From one to ten million edges", "Algorithm", "1M (s)", "10M (s)", "Ratio",
          "Bytes an edge", "Ratio on fixed vertices")
    for prefix in ("", "tree-"):
        files = [
            write(scratch / str(i), random_lines(edges, vertices, prefix != ""))
            for i, (edges, vertices) in enumerate(
                [(MILLION, 667), (10 * MILLION, 6667), (10 * MILLION, 667)])
        ]
        for algorithm in (prefix + "next-fit", prefix + "harmonic"):
            small, large, fixed = fastest(5, *[[WEC, "color", f, "-a", algorithm] for f in files])
            row(algorithm, small.seconds, large.seconds, large.seconds / small.seconds,
                large.peak_bytes // (10 * MILLION), fixed.seconds / small.seconds)


def dense(_: Path, scratch: Path) -> None:
    draw = random.Random(1)
    graphs: dict[str, Callable[[], str]] = {
        "25 + 25, hundredths": lambda: f"u{draw.randrange(25)} v{draw.randrange(25)} {draw.randint(1, 100)}e-2",
        "25 + 25, millionths": lambda: f"u{draw.randrange(25)} v{draw.randrange(25)} {draw.randint(1, MILLION)}e-6",
        "K11, hundredths": lambda: "{} {} {}e-2".format(*draw.sample(range(11), 2), draw.randint(1, 100))}
    table("First-Fit on dense multigraphs", "Graph", "0.2M (s)", "2M (s)", "Ratio")
    for name, edge in graphs.items():
        files = [write(scratch / str(size), (edge() + "\n" for _ in range(size)))
                 for size in (MILLION // 5, 2 * MILLION)]
        small, large = fastest(7, *[[WEC, "color", file, "-a", "first-fit"] for file in files])
        row(name, small.seconds, large.seconds, large.seconds / small.seconds)


def limits(_: Path, scratch: Path) -> None:
    draw = random.Random(1)
    star = (f"0 {leaf} 0.{draw.randrange(10**1800):01800}\n" for leaf in range(1, 3001))
    long_weights = write(scratch / "long", star)
    slow = write(scratch / "slow.py", ["import sys, time\n", "for color, _ in enumerate(sys.stdin, 1):\n",
                                       "    time.sleep(0.2)\n", "    print(color, flush=True)\n"])
    commands: dict[str, list[object]] = {
        "`claims` on 3,000 weights of 1,800 digits": ["claims", long_weights],
        "`color` on the same": ["color", long_weights],
        "`search` on a program that takes 0.2 s an edge": ["search", "--bound", "9m", "--", sys.executable, slow],
        "`search -a harmonic --types 300000`": ["search", "-a", "harmonic", "--types", 300_000, "-o", scratch],
        "`search --min-m 100000`": ["search", "-a", "next-fit", "--min-m", 100_000, "--max-edges", MILLION,
                                    "--bound", "9m + 2t"]}
    table("With a time limit of one second", "Command", "Seconds")
    for name, (command, *words) in commands.items():
        row(name, run(WEC, command, "--time-limit", 1, *words, keep=False).seconds)


def shapes(_: Path, scratch: Path) -> None:
    ends: dict[str, Callable[[int], str]] = {
        "Star": lambda i: f"hub {i}", "Path": lambda i: f"{i} {i + 1}", "Bundle": lambda i: "u v",
        "5-cycle": lambda i: f"{i % 5} {(i + 1) % 5}"}
    files = {}
    for shape, pair in ends.items():
        for size in (MILLION // 4, MILLION):
            draw = random.Random(1)
            lines = (f"{pair(i)} {draw.randint(1, 100) / 100}\n" for i in range(size))
            files[shape, size] = write(scratch / f"{shape}{size}", lines)
    table("Seconds for a million edges, and the ratio to a quarter of that", "Algorithm", *ends)
    for algorithm in ONLINE + ["simple", "tree-next-fit", "tree-harmonic", "tree-compact",
                               "tree-packed", "skeleton"]:
        cells = []
        for shape in ends:
            takes = ["Star", "Path"] if algorithm == "simple" else list(ends)[:3] if "tree" in algorithm else ends
            if shape not in takes:
                cells.append("")
                continue
            small, large = fastest(1, *[
                [WEC, "color", files[shape, size], "-a", algorithm, "--time-limit", 0]
                for size in (MILLION // 4, MILLION)])
            cells.append(f"{large.seconds:.2f} ({large.seconds / small.seconds:.1f})")
        row(algorithm, *cells)


def better(data: Path, scratch: Path) -> None:
    """The three algorithms of spec/better-bounds.md."""
    edges = write(scratch / "coflow", coflow_lines(data / "traffic" / "FB2010-1Hr-150-0.txt"))
    shared, plain = fastest(7, *[[WEC, "color", edges, "--capacity", "max", "-a", algorithm]
                                 for algorithm in ("shared-harmonic", "harmonic")])
    table("The coflow trace", "shared-harmonic (s)", "harmonic (s)", "Ratio")
    row(shared.seconds, plain.seconds, shared.seconds / plain.seconds)

    def in_shape(pair: Callable[[int], str]) -> Callable[[int], Iterable[str]]:
        draw = random.Random(1)
        return lambda size: (f"{pair(i)} {draw.randint(1, 100) / 100}\n" for i in range(size))

    forests: dict[str, Callable[[int], Iterable[str]]] = {
        "Star": in_shape(lambda i: f"hub {i}"), "Path": in_shape(lambda i: f"{i} {i + 1}"),
        "Bundle": in_shape(lambda i: "u v"),
        "Random forest, 10 edges a vertex": lambda size: random_lines(size, size // 10, True),
        "Random forest, 16 vertices": lambda size: random_lines(size, 16, True)}
    table("Seconds for a million edges, and the ratio to a tenth of that", "Forest", "tree-exchange", "tree-decreasing")
    for name, lines in forests.items():
        files = [write(scratch / str(size), lines(size)) for size in (MILLION // 10, MILLION)]
        cells = []
        for algorithm in ("tree-exchange", "tree-decreasing"):
            small, large = fastest(3, *[[WEC, "color", file, "-a", algorithm, "--time-limit", 600] for file in files])
            cells.append(f"{large.seconds:.2f} ({large.seconds / small.seconds:.1f})")
        row(name, *cells)
