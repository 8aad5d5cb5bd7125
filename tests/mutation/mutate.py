"""Mutates the algorithms, the checkers, the lower bounds and the verdicts, in a scratch copy.

A mutant is killed if the unit tests or the properties fail, crash or hang. Exit code 1 means that
one survived which equivalent.txt does not explain.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ALGORITHMS = [
    "packing/scheme.cpp", "packing/typed_next_fit.hpp", "packing/typed_next_fit.cpp", "coloring/online.cpp",
    "coloring/first_fit.cpp", "coloring/detail/bundle_tree.cpp", "coloring/forest.cpp",
    "coloring/forest_packed.cpp", "coloring/simple.cpp", "coloring/skeleton.cpp",
    "coloring/detail/classical.cpp", "dynamic/router.cpp", "dynamic/network.cpp"]
CHECKERS = [
    "check/proper.cpp", "check/bin_counts.cpp", "check/blocks.cpp", "check/cycles.cpp", "check/knapsack.cpp",
    "check/color_value.cpp", "check/verify.cpp", "check/detail/recount.cpp", "check/replay.cpp",
    "check/worst_case.cpp"]
BOUNDS = [
    "packing/bounds.hpp", "packing/tally.hpp", "packing/exact/rounding_bound.cpp", "coloring/odd_set.cpp",
    "coloring/exact/class_pricing.cpp"]
CLAIMS = [
    "claims/claim.cpp", "claims/instance.cpp", "claims/quantities.cpp", "claims/registry.cpp",
    "claims/survey.cpp", "claims/detail/families.cpp"]
# A mutated header is compiled into these alone, since nearly every file includes it. The linker keeps one
# copy of an inline function, so a caller that is missing here can let a mutant survive.
USERS = [
    "packing/typed_next_fit.cpp", "coloring/online.cpp", "coloring/forest.cpp", "coloring/measure.cpp",
    "coloring/first_fit.cpp", "coloring/algorithms.cpp", "claims/instance.cpp"]

OPERATORS = [
    (" <= ", " < "), (" < ", " <= "), (" >= ", " > "), (" > ", " >= "), (" == ", " != "),
    (" != ", " == "), (r" \+ 1\b", ""), (r" - 1\b", ""), (r" \+= ", " = "),
    (r"\[v\]", "[u]"), (r"\.v\b", ".u"), (r"\bfits\(", "!fits("),
]
# The wrong end of an interval, a missing early return, and a claim about another algorithm.
VERDICT_OPERATORS = [
    (r"\.lower\b", ".upper"), (r"\.upper\b", ".lower"), (r"(?m)^ +if \(.*\) return .*;$", ""),
    ('"harmonic"', '"compact"'), ('"next-fit"', '"harmonic"'),
]
# A weaker assertion changes no result, and a message is not an algorithm.
UNTOUCHED = re.compile(
    r'WEC_ASSERT\(.*?\);|//[^\n]*|"[^"\n]*"|std::string describe\(.*?\n}|::audit\(\).*?\n}', re.S)
NAMES = ('"harmonic"', '"next-fit"')
# These tests are slow, and are about other code.
FILTER = "--gtest_filter=-Search.*:Plan.*:FullGraph.*:Table.*:*/proper:OptimalPacking.Finds*:Algorithms.Neither*"


@dataclass
class Mutant:
    file: str
    line: int
    changed_line: str
    text: str

    @property
    def name(self) -> str:
        """It leaves out the line's number, so that it outlasts edits elsewhere."""
        return f"{self.file}: {self.changed_line}"


def mutants() -> Iterator[Mutant]:
    for file in ALGORITHMS + CHECKERS + BOUNDS + CLAIMS:
        source = (ROOT / "src/wec" / file).read_text()
        code = UNTOUCHED.sub(lambda match: match[0] if match[0] in NAMES else "_" * len(match[0]), source)
        for pattern, replacement in OPERATORS + (VERDICT_OPERATORS if file in CLAIMS else []):
            for match in re.finditer(pattern, code):
                text = source[:match.start()] + replacement + source[match.end():]
                line = source.count("\n", 0, match.start())
                changed = text.splitlines()[line].strip() or "without " + match[0].strip()
                yield Mutant(file, line + 1, changed, text)


def succeeds(*command: object, log: Path, seconds: int = 3600) -> bool:
    # The caps turn a mutant that allocates or runs without end into a crash. The time is the
    # processor's, so that a busy machine kills no mutant.
    capped = ["sh", "-c", f'ulimit -v 4000000; ulimit -t {seconds}; exec "$@"', "sh", *map(str, command)]
    environment = os.environ | {"RC_PARAMS": "seed=2012 max_success=100 noshrink=1"}
    with log.open("w") as output:
        return subprocess.run(capped, stdout=output, stderr=output, env=environment).returncode == 0


def fate(build: Path) -> str:
    log = build.with_name("log")
    for tests in ("unit-tests", "paper-tests", "property-tests"):
        if not succeeds("cmake", "--build", build, "--target", tests, "-j", os.cpu_count(), log=log):
            return "does not compile"
        if not succeeds(build / "tests" / tests, FILTER, "--gtest_fail_fast", log=log, seconds=40):
            return "killed"
    return "survived"


def write(folder: Path, file: str, text: str) -> None:
    path = folder / file
    before = path.stat()
    path.write_text(text)
    if path.suffix == ".hpp":
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
        for user in USERS:
            (folder / user).touch()


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__)
    parser.add_argument("--list", action="store_true", help="only list the mutants")
    parser.add_argument("--only", default="", metavar="TEXT", help="a regex for the mutants' names")
    parser.add_argument("--shard", default="1/1", metavar="K/N")
    arguments = parser.parse_args()
    shard, shards = map(int, arguments.shard.split("/"))
    chosen = [each for each in mutants() if re.search(arguments.only, each.name)][shard - 1::shards]
    if arguments.list or not chosen:
        print(*(each.name for each in chosen), sep="\n")
        return 0 if chosen else 2

    equivalent = (ROOT / "tests/mutation/equivalent.txt").read_text().splitlines()
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        copy, build = Path(scratch) / "wec", Path(scratch) / "wec/build"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build", "build-*", ".git"))
        # The library's assertions catch an index out of range, which might otherwise pass unseen.
        if not succeeds("cmake", "-S", copy, "-B", build, "-DWEC_BUILD_TESTS=ON", "-DWEC_UNITY_BUILD=OFF",
                        "-DCMAKE_CXX_FLAGS_RELEASE=-O1 -D_GLIBCXX_ASSERTIONS", log=build.with_name("log")
                        ) or fate(build) != "survived":
            print(*build.with_name("log").read_text(errors="replace").splitlines()[-30:], sep="\n")
            parser.error("the tests do not pass without a mutation; the end of their output is above")
        for mutant in chosen:
            original = (copy / "src/wec" / mutant.file).read_text()
            write(copy / "src/wec", mutant.file, mutant.text)
            result = fate(build)
            write(copy / "src/wec", mutant.file, original)
            if result == "survived" and mutant.name in equivalent:
                result = "equivalent"
            counts[result] += 1
            print(f"{result:<16} line {mutant.line:<4} {mutant.name}", flush=True)
    print(", ".join(f"{count} {result}" for result, count in counts.items()))
    return 1 if counts["survived"] else 0


if __name__ == "__main__":
    sys.exit(main())
