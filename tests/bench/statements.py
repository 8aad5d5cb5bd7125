"""What the paper's own properties and fuzz targets find: a mistake in either version, and a lowered bound."""

import subprocess
import sys
import time
from pathlib import Path

from harness import BUILD, row, table

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "tests/patched"))
from statement_mistakes import TARGET_MISTAKES, counterexample, mistakes_for, property_names  # noqa: E402

FUZZ_SECONDS = 30
# These compare with no bound in m.
WITHOUT_A_BOUND = ("proper", "fastequalsplain", "fast_equals_plain")
LOWERINGS = (1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32)


def outcome(command: list[object], scratch: Path, mistake: str = "none", lowered: int = 0) -> str:
    start = time.perf_counter()
    edges = counterexample(command, scratch, WEC_PLANTED=mistake, WEC_LOWERED=str(lowered))
    return "no" if edges is None else f"{len(edges)} edges, {time.perf_counter() - start:.1f} s"


def least_lowering(name: str, command: list[object], scratch: Path) -> str:
    if name.lower().startswith(WITHOUT_A_BOUND):
        return ""
    tries = ((lowered, outcome(command, scratch, lowered=lowered)) for lowered in LOWERINGS)
    return next((f"by {lowered}: {found}" for lowered, found in tries if found != "no"), "no")


def statements(_: Path, scratch: Path) -> None:
    subprocess.run([ROOT / "scripts/setup", "test", "fuzz"], check=True)
    subprocess.run([ROOT / "scripts/build", "test", "weakened-paper-tests"], check=True)
    subprocess.run([ROOT / "scripts/build", "fuzz", *(f"weakened-{name}" for name in TARGET_MISTAKES)], check=True)
    columns = ("Mistake in the fast version", "In the plain version", "Least lowering that is refuted, at m ≥ 3")
    table("The shrunk graph, and the time to find and shrink it", "Property", *columns)
    for name in property_names(ROOT):
        command: list[object] = [BUILD / "tests/patched/weakened-paper-tests", f"--gtest_filter={name}"]
        row(name, *(outcome(command, scratch, each) for each in mistakes_for(name)),
            least_lowering(name, command, scratch))
    table("The same, from the stored corpus", "Fuzz target", *columns)
    for name, mistakes in TARGET_MISTAKES.items():
        seeds = ",".join(map(str, sorted((ROOT / "tests/fuzz/corpus" / name).iterdir())))
        command = [ROOT / "build-fuzz/tests/patched" / f"weakened-{name}", "-seed=1", "-max_len=1024",
                   f"-seed_inputs={seeds}", f"-max_total_time={FUZZ_SECONDS}"]
        row(name, *(outcome(command, scratch, each) for each in mistakes), least_lowering(name, command, scratch))
