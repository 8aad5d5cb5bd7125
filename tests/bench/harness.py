"""Runs whole processes, and measures their time and memory."""

import json
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

BUILD = Path(__file__).resolve().parents[2] / "build"
WEC = BUILD / "wec"


@dataclass(order=True)
class Run:
    seconds: float
    peak_bytes: int
    output: bytes
    cpu_seconds: float

    def json(self) -> Any:
        return json.loads(self.output)


def run(*command: object, stdin: Path = Path(os.devnull), keep: bool = True) -> Run:
    """Exit code 3, undecided, is a result; any other failure ends the benchmark."""
    with open(stdin, "rb") as source, tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            [str(word) for word in command],
            stdin=source,
            stdout=output if keep else subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 3):
            raise SystemExit(f"exit code {process.returncode} from {process.args!r}")
        output.seek(0)
        return Run(seconds, usage.ru_maxrss * 1024, output.read(), usage.ru_utime + usage.ru_stime)


def fastest(rounds: int, *commands: list[object]) -> list[Run]:
    """The fastest run of each command. They take turns, so that noise falls on all alike."""
    runs = [[run(*command, keep=False) for command in commands] for _ in range(rounds)]
    return [min(column) for column in zip(*runs)]


def table(title: str, *heads: str) -> None:
    print(f"\n## {title}\n")
    row(*heads)
    row(*["---"] * len(heads))


def row(*cells: object) -> None:
    texts = [f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells]
    print("| " + " | ".join(texts) + " |", flush=True)
