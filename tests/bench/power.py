"""How many false bounds the search, the properties and the fuzzers refute, and how fast."""

import os
import statistics
import subprocess
import time
from pathlib import Path

from harness import BUILD, WEC, row, run, table

# The algorithm, the class, the least m, and a bound that is known to be false there.
FALSE_BOUNDS = [
    ("next-fit", "any", 2, "4m + 2t - 6"),
    ("next-fit", "any", 1, "3m + 2t"),
    ("harmonic", "any", 1, "2floor(rho m) + 14t"),
    ("compact", "any", 1, "2floor(rho m) + 7t"),
    ("first-fit", "any", 2, "2m"),
    ("first-fit", "any", 3, "3m - 2"),
    ("tree-next-fit", "forest", 10, "2m - 1"),
    ("tree-harmonic", "forest", 1, "1.693m + 12"),
    ("tree-harmonic", "forest", 1, "floor(rho m) + 16"),
    ("tree-compact", "forest", 1, "floor(rho m) + 8"),
    ("simple", "cactus", 3, "m"),
    ("optimal", "any", 1, "m"),
    ("optimal", "any", 4, "3m/2 - 1"),
    ("optimal", "forest", 1, "m + 1"),
    ("optimal", "cactus", 5, "m"),
]
ONLINE = ("next-fit", "harmonic", "compact", "first-fit")
SEEDS = (1, 2, 3)
SEARCH_SECONDS = 20
FUZZ_SECONDS = 30
# The moves that were added for known cases. The flat search alone attacks the optimum.
TREE_MOVES = ("wasteful_weights", "deal", "join")
FLAT_MOVES = ("complements", "fill", "ballast", "estimate")
MOST_STEPS = 10**7


def refutes(sign: str, command: list[object], folder: Path, **environment: str) -> float | None:
    """The seconds until the command fails and prints `sign`; None if it passes."""
    start = time.perf_counter()
    result = subprocess.run(list(map(str, command)), env=os.environ | environment, cwd=folder,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if result.returncode == 0:
        return None
    if sign.encode() not in result.stdout:
        raise SystemExit(f"{command} failed for another reason:\n{result.stdout[-2000:].decode(errors='replace')}")
    return time.perf_counter() - start


def summary(runs: list[float | None]) -> str:
    times = sorted(seconds for seconds in runs if seconds is not None)
    return f"{len(times)} of {len(runs)}" + (f", {times[-1]:.1f} s" if times else "")


def name_of(algorithm: str, graphs: str, min_m: int, bound: str) -> tuple[str, str, str]:
    return f"`{algorithm}`", graphs + (f", m ≥ {min_m}" if min_m > 1 else ""), bound


def power(_: Path, scratch: Path) -> None:
    root = BUILD.parent
    subprocess.run([root / "scripts/setup", "test"], check=True)
    subprocess.run([root / "scripts/build", "test", "property-tests"], check=True)
    table("Runs that refute a false bound, and the slowest of them",
          "Algorithm", "Graphs", "False bound", "Search, unaided", "Search", "Properties")
    for algorithm, graphs, min_m, bound in FALSE_BOUNDS:
        command: list[object] = [WEC, "search", "-a", algorithm, "--graph", graphs, "--min-m", min_m,
                                 "--bound", bound, "--time-limit", SEARCH_SECONDS]
        unaided = [refutes("Counterexample to", [*command, "--unaided", "--seed", seed], scratch) for seed in SEEDS]
        aided = [refutes("Counterexample to", [*command, "--seed", seed], scratch) for seed in SEEDS]
        properties = [refutes("custom is violated", [BUILD / "tests/property-tests", "--gtest_filter=*/custom"],
                              scratch, WEC_ATTACK=f"{algorithm} {graphs} {min_m} {bound}",
                              RC_PARAMS=f"seed={seed} max_success=300 noshrink=1") for seed in SEEDS]
        row(*name_of(algorithm, graphs, min_m, bound), summary(unaided), summary(aided), summary(properties))


def fuzzers(_: Path, scratch: Path) -> None:
    root = BUILD.parent
    programs = root / "build-fuzz/tests/fuzz"
    subprocess.run([root / "scripts/setup", "fuzz"], check=True)
    subprocess.run([root / "scripts/build", "fuzz", "fuzz-online", "fuzz-offline", "fuzz-optimum",
                    "fuzz-known-inputs"], check=True)
    subprocess.run([programs / "fuzz-known-inputs", scratch / "known"], check=True)
    table("Whether a fuzzer refutes a false bound", "Algorithm", "Graphs", "False bound", "From nothing",
          "From the default corpus")
    for number, (algorithm, graphs, min_m, bound) in enumerate(FALSE_BOUNDS):
        target = "online" if algorithm in ONLINE else "optimum" if algorithm == "optimal" else "offline"
        (scratch / str(number)).mkdir()
        default = [scratch / str(number), root / "tests/fuzz/corpus" / target, scratch / "known"]
        command: list[object] = [programs / f"fuzz-{target}", "-seed=1", "-max_len=100000",
                                 f"-max_total_time={FUZZ_SECONDS}"]
        results = [refutes("custom is violated", each, scratch, WEC_ATTACK=f"{algorithm} {graphs} {min_m} {bound}")
                   for each in (command, [*command, *default])]
        row(*name_of(algorithm, graphs, min_m, bound), *("no" if each is None else f"{each:.1f} s" for each in results))


def moves(_: Path, __: Path) -> None:
    table("The search without one of its moves", "Left out", "Runs that refute", "Steps, against all moves",
          "Bounds that no run refutes any more")
    for names, is_about_optimum in ((TREE_MOVES, False), (FLAT_MOVES, True)):
        bounds = [bound for bound in FALSE_BOUNDS if (bound[0] == "optimal") == is_about_optimum]

        def steps(*left_out: str) -> list[list[int]]:
            """For each bound and seed, the steps to a counterexample, or 0 if none was found."""
            program = BUILD / "tests/bench/bench-search-steps"
            return [[int(run(program, *bound, seed, MOST_STEPS, *left_out).output) for seed in SEEDS]
                    for bound in bounds]

        def typical(results: list[list[int]]) -> float:
            return statistics.geometric_mean(each or MOST_STEPS for runs in results for each in runs)

        whole = steps()
        for name in ("", *names):
            results = steps(name) if name else whole
            found = sum(each > 0 for runs in results for each in runs)
            lost = [f"`{bound[0]}`: {bound[3]} ({bound[1]})"
                    for bound, before, after in zip(bounds, whole, results) if any(before) and not any(after)]
            row(f"`{name}`" if name else "nothing", f"{found} of {len(bounds) * len(SEEDS)}",
                typical(results) / typical(whole), "; ".join(lost))
