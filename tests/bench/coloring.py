"""How close `best` and `optimal` come to the fewest colors."""

import itertools
from pathlib import Path

from harness import BUILD, WEC, Run, row, run, table

LIMIT = 5


def generate(scratch: Path, *options: object) -> Path:
    run(WEC, "generate", *options, "-o", scratch / "graph")
    return scratch / "graph"


def color(graph: Path, algorithm: str, limit: int = LIMIT) -> Run:
    return run(WEC, "color", graph, "--algorithm", algorithm, "--time-limit", limit, "--json")


def optimal(data: Path, scratch: Path) -> None:
    graphs = {}
    for name, sizes in {"K9": [9], "K4 beside K10": [4, 10]}.items():
        graphs[name] = ["".join(f"{size}.{u} {size}.{v}\n" for size in sizes
                                for u, v in itertools.combinations(range(size), 2))]
    graphs["Snarks"] = [line for file in sorted((data / "graphs").glob("*.g6"))
                        for line in file.read_text().split()]
    table("optimal", "Graphs", "Count", "Proved", "Colors", "Slowest (s)")
    for name, texts in graphs.items():
        runs = []
        for text in texts:
            (scratch / "graph").write_text(text)
            runs.append(color(scratch / "graph", "optimal"))
        colors = sorted({each.json()["highest_color"] for each in runs})
        row(name, len(runs), sum(each.json()["optimal"] for each in runs),
            ", ".join(map(str, colors)), max(each.seconds for each in runs))


def best(_: Path, scratch: Path) -> None:
    table("best", "Traffic", "Seeds", "Mean lower bound", "Colors above it",
          "Greedy start, above it", "Slowest (s)")
    families: dict[str, tuple[int, list[object]]] = {
        "planted, 10 colors, 16 + 16": (10, ["planted", "--vertices", 32, "--m", 10]),
        "500 requests, 16 + 16": (5, ["clos", "--vertices", 32, "--edges", 500]),
        "2,000 up to 1/2, 16 + 16": (
            5, ["clos", "--vertices", 32, "--edges", 2000, "--max-weight", 0.5]),
        "20,000 requests, 64 + 64": (5, ["clos", "--vertices", 128, "--edges", 20000]),
    }
    for name, (seeds, options) in families.items():
        lower, gaps, greedy_gaps, seconds = 0, [], [], []
        for seed in range(1, seeds + 1):
            graph = generate(scratch, *options, "--seed", seed)
            result = color(graph, "best")
            bound = result.json()["lower_bound"]
            lower += bound
            gaps.append(result.json()["highest_color"] - bound)
            greedy_gaps.append(color(graph, "best", 0).json()["highest_color"] - bound)
            seconds.append(result.seconds)
        row(name, seeds, lower / seeds, " ".join(map(str, gaps)),
            " ".join(map(str, greedy_gaps)), max(seconds))


def boost(_: Path, scratch: Path) -> None:
    table("Simple graphs of weight 1", "Graph", "Degree", "best", "best (s)", "Boost", "Boost (s)")
    families: dict[str, list[object]] = {
        "K100": ["complete", "--vertices", 100],
        "K101": ["complete", "--vertices", 101],
        "1,000 vertices, 50,000 edges": ["simple", "--vertices", 1000, "--edges", 50000],
        "100,000 vertices, 500,000 edges": ["simple", "--vertices", 100000, "--edges", 500000],
    }
    for name, options in families.items():
        graph = generate(scratch, *options, "--weights", "unit")
        ours = color(graph, "best")
        theirs = run(BUILD / "tests/bench/bench-boost", stdin=graph)
        row(name, run(WEC, "measure", graph, "--json").json()["t"], ours.json()["highest_color"],
            ours.seconds, len(set(theirs.output.split())), theirs.seconds)
