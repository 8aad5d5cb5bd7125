"""How many wrong versions of the plain adapters `wec conform` catches with its default options."""

import subprocess
import sys
from pathlib import Path

from harness import WEC, row, table

sys.path.append(str(Path(__file__).resolve().parents[1] / "mutation"))
import adapters  # noqa: E402


def is_caught(wrong: adapters.Wrong, scratch: Path) -> bool:
    (scratch / "wrong.py").write_text(wrong.text)
    command = [str(WEC), "conform", *wrong.options, "--no-shrink", "--", sys.executable, "-S", "wrong.py", "12"]
    code = subprocess.run(command, cwd=scratch, stdout=subprocess.DEVNULL).returncode
    if code not in (0, 1, 3):
        raise SystemExit(f"exit code {code} on {wrong.name}")
    return code == 1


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
