"""A mistake, as a few edits to a right program and a graph that exposes them.

The mistakes are model-written, without sight of the oracle's cases.
"""

from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent


def right_program(algorithm: str) -> tuple[Path, list[str]]:
    """Return the right program's path and its arguments."""
    forest = HERE.parents[2] / "examples" / "adapters" / "forest.py"
    programs: dict[str, tuple[Path, list[str]]] = {
        "tree-next-fit": (forest, ["1"]),
        "tree-harmonic": (forest, ["12"]),
        "simple": (HERE / "simple.py", []),
        "skeleton": (HERE / "skeleton.py", []),
    }
    return programs[algorithm]


@dataclass(frozen=True)
class Mistake:
    # The algorithm is tree-next-fit, tree-harmonic, simple or skeleton.
    algorithm: str
    # The name is one plain sentence that says what is wrong.
    name: str
    # Each edit is a text that occurs exactly once in the right program, and its replacement.
    edits: list[tuple[str, str]]
    # On the witness, the wrong program is proper but breaks the bound.
    witness: list[tuple[int, int, str]]
    # The oracle's cases have not changed since a blind mistake was first run, so only the blind ones measure the
    # oracle fairly. The others were in view when the cases were improved.
    is_blind: bool = False

    def text(self) -> str:
        """Return the wrong program."""
        path, _ = right_program(self.algorithm)
        right = wrong = path.read_text(encoding="utf-8")
        for old, new in self.edits:
            if right.count(old) != 1 or wrong.count(old) != 1:
                raise SystemExit(f"{path.name} must hold {old!r} exactly once, for the mistake: {self.name}")
            wrong = wrong.replace(old, new)
        return wrong
