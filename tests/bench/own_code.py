"""What WEC_PROPERTIES, WEC_FUZZ and conform find among the mistakes of tests/mutation/own_code."""

import csv
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import WEC, row, table

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "tests/own_code"))
import project  # noqa: E402

FUZZ_SECONDS = 60
FUZZ_SECONDS_IF_RIGHT = 300
SEEDS = 10
MISTAKES = list(csv.DictReader((ROOT / "tests/mutation/own_code/mistakes.tsv").read_text().splitlines(),
                               delimiter="\t"))


class Tools:
    """The three tools, built with ASan and UBSan, each with its defaults."""

    def __init__(self, scratch: Path) -> None:
        subprocess.run([ROOT / "scripts/setup", "test", "fuzz"], check=True)
        prefix = project.install(scratch / "prefix")
        targets = ("blind-properties", "blind-program", "blind-fuzz-colorer", "blind-fuzz-packer")
        self.folder = project.build(ROOT / "tests/own_code", scratch / "build", f"-DCMAKE_PREFIX_PATH={prefix}",
                                    targets=targets)

    def outcome(self, subject: str, mistake: str, *command: object, seed: int = 1) -> str:
        """It is "no" for a clean run, and otherwise the time to the finding."""
        start = time.perf_counter()
        try:
            result = project.run(*command, folder=self.folder, seconds=FUZZ_SECONDS_IF_RIGHT + 100,
                                 variables={"SUBJECT": subject, "MISTAKE": mistake, "WEC_SEED": seed})
        except subprocess.TimeoutExpired:
            return "hangs"
        if result.returncode == 0:
            return "no"
        if not re.search(r"^FAIL \(|ERROR: |runtime error|Assertion .* failed", result.stdout, re.M):
            raise SystemExit(f"{command} on {subject} ended without a finding:\n{result.stdout[-3000:]}")
        return f"{time.perf_counter() - start:.0f} s"

    def properties(self, subject: str, mistake: str, seed: int = 1) -> str:
        suite = "Packer" if subject.endswith("packer") else "Colorer"
        return self.outcome(subject, mistake, "./blind-properties", f"--gtest_filter={suite}.*", "--gtest_fail_fast",
                            seed=seed)

    def fuzz(self, subject: str, mistake: str, seconds: int) -> str:
        kind = "packer" if subject.endswith("packer") else "colorer"
        return self.outcome(subject, mistake, f"./blind-fuzz-{kind}", "-seed=1", f"-max_total_time={seconds}")

    def conform(self, subject: str, mistake: str) -> str:
        options = project.must("./blind-program", "options", folder=self.folder, variables={"SUBJECT": subject})
        return self.outcome(subject, mistake, WEC, "conform", *options.split(), "--offline", "--no-shrink", "--",
                            "./blind-program")


def macros(_: Path, scratch: Path) -> None:
    tools = Tools(scratch)

    def outcomes(mistake: dict[str, str]) -> list[str]:
        subject, number = mistake["subject"], mistake["number"]
        return [tools.properties(subject, number), tools.fuzz(subject, number, FUZZ_SECONDS),
                tools.conform(subject, number)]

    table("The time to a finding", "Mistake", "Subject", "Kind", "Properties", "Fuzzer", "`conform`")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for mistake, found in zip(MISTAKES, pool.map(outcomes, MISTAKES)):
            row(f"`{mistake['id']}`", mistake["subject"], mistake["kind"], *found)


def macros_right(_: Path, scratch: Path) -> None:
    tools = Tools(scratch)

    def outcomes(subject: str) -> list[object]:
        passes = sum(tools.properties(subject, "0", seed) == "no" for seed in range(1, SEEDS + 1))
        return [f"{passes} of {SEEDS}", tools.fuzz(subject, "0", FUZZ_SECONDS_IF_RIGHT)]

    subjects = list(dict.fromkeys(mistake["subject"] for mistake in MISTAKES))
    table("The right versions", "Subject", "Seeds that pass", f"Finding in {FUZZ_SECONDS_IF_RIGHT} s of fuzzing")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for subject, found in zip(subjects, pool.map(outcomes, subjects)):
            row(subject, *found)
