"""Prints the tables of docs/performance.md and spec/evidence.md. Run it through scripts/bench, on an idle machine."""

import argparse
import tempfile
from pathlib import Path

import coloring
import oracle
import own_code
import packing
import power
import python_module
import routing
import speed
import statements
import worst

PARTS = {part.__name__: part for part in (
    speed.floor, speed.growth, speed.dense, speed.shapes, speed.limits, speed.better,
    packing.packing, packing.cbc,
    coloring.optimal, coloring.best, coloring.boost, power.power, power.fuzzers, power.moves,
    statements.statements, oracle.oracle, oracle.bounds, oracle.right, oracle.hints, own_code.macros,
    own_code.macros_right, worst.worst, worst.checking, routing.route, routing.curve,
    python_module.python)}


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with traffic/, binpacking/ and graphs/")
    parser.add_argument("parts", nargs="*", default=[],
                        help=f"any of {', '.join(PARTS)}; by default all")
    arguments = parser.parse_args()
    for name in arguments.parts:
        if name not in PARTS:
            parser.error(f"there is no part {name!r}; use {', '.join(PARTS)}")
    for name in arguments.parts or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            try:
                PARTS[name](arguments.data, Path(scratch))
            except FileNotFoundError as error:
                parser.error(f"{error.filename} is missing; see docs/performance.md")


if __name__ == "__main__":
    main()
