"""Builds a user's project outside the checkout, against a package that is installed from build/."""

import os
import subprocess
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CLANG = "clang++-19"


def run(*command: object, folder: Path, variables: Mapping[str, object] = {},
        seconds: float = 900) -> subprocess.CompletedProcess[str]:
    """Standard error is part of the output."""
    return subprocess.run(list(map(str, command)), cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          encoding="utf-8", errors="replace", timeout=seconds,
                          env=os.environ | {name: str(value) for name, value in variables.items()})


def must(*command: object, folder: Path, variables: Mapping[str, object] = {}) -> str:
    result = run(*command, folder=folder, variables=variables)
    if result.returncode != 0:
        raise AssertionError(f"{command} ended with {result.returncode}:\n{result.stdout}")
    return result.stdout


def install(prefix: Path) -> Path:
    must("cmake", "--install", os.environ.get("WEC_BUILD", ROOT / "build"), "--prefix", prefix, folder=ROOT)
    return prefix


def build(source: Path, binary: Path, *settings: str, targets: tuple[str, ...] = ("all",),
          variables: Mapping[str, object] = {"CXX": CLANG}) -> Path:
    must("cmake", "-S", source, "-B", binary, *settings, folder=source, variables=variables)
    must("cmake", "--build", binary, "--parallel", os.cpu_count(), "--target", *targets, folder=source)
    return binary
