"""How many wrong versions of the plain adapters `wec conform` catches with its default options."""

import json
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from harness import WEC, row, table

sys.path.append(str(Path(__file__).resolve().parents[1] / "mutation"))
sys.path.append(str(Path(__file__).resolve().parents[1] / "mutation/bounds"))
import adapters  # noqa: E402
from all_mistakes import ALGORITHMS, MISTAKES  # noqa: E402
from mistake import Mistake, right_program  # noqa: E402


def judged(options: list[str], text: str, arguments: list[str], scratch: Path) -> dict[str, Any]:
    (scratch / "program.py").write_text(text)
    command = [str(WEC), "conform", "--json", *options, "--", sys.executable, "-S", "program.py", *arguments]
    result: dict[str, Any] = json.loads(subprocess.run(command, cwd=scratch, stdout=subprocess.PIPE).stdout)
    return result


def is_caught(wrong: adapters.Wrong, scratch: Path) -> bool:
    return "failure" in judged([*wrong.options, "--no-shrink"], wrong.text, ["12"], scratch)


def judged_mistake(mistake: Mistake, scratch: Path, *options: str) -> dict[str, Any]:
    return judged(["--algorithm", mistake.algorithm, *options], mistake.text(), right_program(mistake.algorithm)[1],
                  scratch)


def oracle(_: Path, scratch: Path) -> None:
    kinds = {"Subtle mistakes": list(adapters.edited(adapters.MISTAKES)),
             "Limits": [each for limit in adapters.LIMITS for each in adapters.edited(adapters.LIMITED, limit)],
             "Mechanical mutants": list(adapters.mechanical())}
    missed = []
    table("Wrong programs that are caught", "Kind", "Algorithm 2", "Algorithm 4")
    for kind, programs in kinds.items():
        missed += [each for each in programs if not is_caught(each, scratch)]
        groups = [[each not in missed for each in programs if each.adapter == name] for name in adapters.ALGORITHMS]
        row(kind, *(f"{sum(group)} of {len(group)}" for group in groups))
    print(*(f"\nNot caught in {each.adapter}: {each.name}" for each in missed))


def bounds(_: Path, scratch: Path) -> None:
    table("Programs that break their bound, and are caught", "Mistakes", *(f"`{each}`" for each in ALGORITHMS), "All")
    missed = []
    for name, is_blind in (("Blind", True), ("Seen when the cases were improved", False)):
        mistakes = [each for each in MISTAKES if each.is_blind == is_blind]
        missed += [each for each in mistakes if "failure" not in judged_mistake(each, scratch, "--no-shrink")]
        groups = [[each not in missed for each in mistakes if each.algorithm in wanted]
                  for wanted in (*([each] for each in ALGORITHMS), ALGORITHMS)]
        row(name, *(f"{sum(group)} of {len(group)}" for group in groups))
    print(*(f"\nNot caught in {each.algorithm}: {each.name}" for each in missed))


def right(_: Path, scratch: Path) -> None:
    table("Right programs on ten seeds", "Algorithm", "Passes", "Slowest (s)")
    for algorithm in ALGORITHMS:
        path, arguments = right_program(algorithm)
        passes, slowest = 0, 0.0
        for seed in range(1, 11):
            start = time.perf_counter()
            passes += judged(["-a", algorithm, "--seed", str(seed)], path.read_text(), arguments, scratch)["passed"]
            slowest = max(slowest, time.perf_counter() - start)
        row(f"`{algorithm}`", f"{passes} of 10", slowest)


def hints(_: Path, scratch: Path) -> None:
    """Prints every hint that a planted mistake gets, for a reader to compare with the mistake."""
    table("Hints on planted mistakes", "Mistake", "Hint")
    wrongs = [*adapters.edited(adapters.MISTAKES), *adapters.edited(adapters.LIMITED, 64), *adapters.mechanical()]
    results = [(each.name, judged(each.options, each.text, ["12"], scratch)) for each in wrongs]
    results += [(each.name, judged_mistake(each, scratch)) for each in MISTAKES]
    for name, result in results:
        for hint in result.get("failure", {}).get("hints", []):
            row(name, hint)
    print(f"\nOf {len(results)} programs, {sum('failure' in result for _, result in results)} failed.")
