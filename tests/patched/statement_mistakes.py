"""For each of the paper's properties and fuzz targets, a mistake of patch.py that it must find."""

import os
import re
import subprocess
from pathlib import Path

# A mistake in the fast version and one in the plain version, by the start of a property's name. The first match counts.
PROPERTY_MISTAKES = {
    "Proper.Theorem_4_1": ("one end", "plain: one end"),
    "Proper.": ("never closes", "plain: never closes"),
    "Theorem_4_1.": ("skips", "plain: skips"),
    "FastEqualsPlain.Theorem_4_1": ("last bin first", "plain: skips"),
    "FastEqualsPlain.": ("refuses an exact fit", "plain: refuses an exact fit"),
    "": ("closes at once", "plain: closes at once"),
}
# The same for each fuzz target.
TARGET_MISTAKES = {
    "proper": ("never closes", "plain: never closes"),
    "lemma_2_1": ("closes at once", "plain: closes at once"),
    "lemma_3_1": ("closes at once", "plain: closes at once"),
    "lemma_3_4": ("closes at once", "plain: closes at once"),
    "theorem_3_6": ("closes at once", "plain: closes at once"),
    "theorem_4_1": ("skips", "plain: skips"),
    "theorem_4_3": ("closes at once", "plain: closes at once"),
    "fast_equals_plain": ("refuses an exact fit", "plain: refuses an exact fit"),
}


def mistakes_for(name: str) -> tuple[str, str]:
    return next(mistakes for start, mistakes in PROPERTY_MISTAKES.items() if name.startswith(start))


def property_names(root: Path) -> list[str]:
    sources = "".join(path.read_text() for path in sorted(root.glob("tests/property/*.cpp")))
    return [".".join(name) for name in re.findall(r"RC_GTEST_PROP\((\w+),\s+(\w+)", sources)]


def counterexample(command: list[object], folder: Path, **environment: str) -> list[str] | None:
    """The edges of the shrunk graph on which a property or a fuzz target fails, or None if it passes."""
    result = subprocess.run(list(map(str, command)), cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                            env=os.environ | {"RC_PARAMS": "seed=2012 max_success=300"} | environment,
                            text=True, errors="replace")
    if result.returncode == 0:
        return None
    edges = re.findall(r"^\d+ \d+ [\d./]+$", result.stdout, re.M)
    if not edges:
        raise RuntimeError(f"{command} failed without a graph:\n{result.stdout[-2000:]}")
    return edges
