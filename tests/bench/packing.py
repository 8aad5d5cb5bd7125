"""Exact bin packing on BPPLIB, and CBC on a sample of it."""

import csv
import re
import statistics
import subprocess
from collections import defaultdict
from pathlib import Path

from harness import WEC, row, run, table

LIMIT = 10


def instances(data: Path) -> dict[str, list[tuple[Path, int]]]:
    families = defaultdict(list)
    with open(data / "binpacking" / "optima.tsv") as file:
        for entry in csv.DictReader(file, delimiter="\t"):
            path = data / "binpacking" / entry["family"] / entry["file"]
            families[entry["family"]].append((path, int(entry["optimum"])))
    return families


def pack(path: Path, optimum: int, *options: object) -> tuple[bool, float]:
    result = run(WEC, "pack", path, "--format", "bpplib", "--time-limit", LIMIT, "--json", *options)
    answer = result.json()
    if not answer["lower_bound"] <= optimum <= answer["bins"]:
        raise SystemExit(f"{path}: the interval excludes the published optimum {optimum}")
    return answer["optimal"] and result.seconds <= LIMIT, result.seconds


def packing(data: Path, scratch: Path) -> None:
    table("Bin packing", "Family", "Instances", "Proved", "Certified", "Median (ms)", "Slowest (s)")
    everything = []

    def report(name: str, results: list[tuple[bool, bool, float]]) -> None:
        proved, certified, seconds = zip(*results)
        row(name, len(results), sum(proved), sum(certified),
            round(1000 * statistics.median(seconds)), max(seconds))

    for family, members in instances(data).items():
        results = []
        for path, optimum in members:
            proved, seconds = pack(path, optimum)
            certified = (proved and pack(path, optimum, "--certificate", scratch / "proof")[0]
                         and run(WEC, "verify", scratch / "proof", "--json").json()["verified"])
            results.append((proved, certified, seconds))
        report(family, results)
        everything += results
    report("all", everything)


def assignment_model(path: Path) -> str:
    """x[i, b]: item i is in bin b; y[b]: bin b is used. As many bins as decreasing First-Fit."""
    _, capacity, *sizes = map(int, path.read_text().split())
    rooms: list[int] = []
    for size in sorted(sizes, reverse=True):
        first = next((b for b, room in enumerate(rooms) if room >= size), len(rooms))
        rooms += [capacity] * (first + 1 - len(rooms))
        rooms[first] -= size
    items, bins = range(len(sizes)), range(len(rooms))
    lines = ["Minimize", "bins: " + "\n + ".join(f"y{b}" for b in bins), "Subject To"]
    lines += ["\n + ".join(f"x{i}_{b}" for b in bins) + " = 1" for i in items]
    lines += ["\n + ".join(f"{sizes[i]} x{i}_{b}" for i in items) + f" - {capacity} y{b} <= 0"
              for b in bins]
    lines += ["Binary", *(f"y{b}" for b in bins), *(f"x{i}_{b}" for i in items for b in bins)]
    return "\n".join(lines + ["End\n"])


def cbc_proves(model: Path, optimum: int) -> bool:
    try:
        log = subprocess.run(["cbc", str(model), "sec", str(LIMIT), "solve"], text=True,
                             capture_output=True, timeout=LIMIT).stdout
    except subprocess.TimeoutExpired:
        return False
    value = re.search(r"Objective value: +(\d+)", log)
    return "Optimal solution found" in log and value is not None and int(value[1]) == optimum


def cbc(data: Path, scratch: Path) -> None:
    table("The first and the middle instance of each family", "Solver", "Instances", "Proved")
    sample = [members[i] for members in instances(data).values() for i in (0, len(members) // 2)]
    row("wec", len(sample), sum(pack(*member)[0] for member in sample))
    proved = 0
    for path, optimum in sample:
        (scratch / "model.lp").write_text(assignment_model(path))
        proved += cbc_proves(scratch / "model.lp", optimum)
    row("CBC", len(sample), proved)
