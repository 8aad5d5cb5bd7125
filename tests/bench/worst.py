"""The exact worst cases of spec/evidence.md. Each certificate is verified, and each witness confirmed."""

import sys
from pathlib import Path

from harness import BUILD, WEC, fastest, row, run, table

# For each m, the grids.
FIRST_FIT = {2: [*range(2, 13), 24, 60], 3: [*range(2, 15)], 4: [2, 3, 4, 5, 6, 7], 5: [2, 3, 4], 6: [2]}
BEST_FIT = {2: [3, 4], 3: [2]}


def checking(_: Path, scratch: Path) -> None:
    """A list of the states takes several times the memory of the search, so a limit switches the check off."""
    command: list[object] = [WEC, "worst", "--m", 3, "--grid", 12, "--json"]
    unchecked = [*command, "--memory-limit", 150]
    if run(*command).json()["rests_on"] or not run(*unchecked).json()["rests_on"]:
        raise SystemExit("the two runs do not differ in whether the closed set is checked")
    with_check, without = fastest(3, command, unchecked)
    table("What checking the closed set costs at m = 3, K = 12", "Checked (s)", "Unchecked (s)", "Ratio")
    row(with_check.seconds, without.seconds, with_check.seconds / without.seconds)


def worst(_: Path, scratch: Path) -> None:
    table("Exact worst cases", "Rule", "m", "K", "Colors", "Edges", "States", "Seconds", "MiB", "To verify (s)")
    proof, witness = scratch / "proof.json", scratch / "witness.edges"
    program: list[object] = ["--", sys.executable, BUILD.parent / "examples/rules/best_fit.py"]
    for name, scopes in (("First-Fit", FIRST_FIT), ("best fit", BEST_FIT)):
        rule = program if scopes is BEST_FIT else []
        for m, grid in ((m, grid) for m, grids in scopes.items() for grid in grids):
            decided = run(WEC, "worst", "--m", m, "--grid", grid, "--json", "--certificate", proof,
                          "--witness", witness, *rule)
            result = decided.json()
            colors = result["lower_bound"]
            checked = run(WEC, "verify", proof, "--time-limit", 3600, "--json")
            if checked.json()["shown"] != {"lower": colors, "upper": colors}:
                raise SystemExit(f"the certificate for m = {m}, K = {grid} does not show {colors}")
            if run(WEC, "measure", witness, "--json").json()["m"] != {"lower": m, "upper": m}:
                raise SystemExit(f"the witness for m = {m}, K = {grid} has another m")
            if not rule and run(WEC, "color", witness, "-a", "first-fit", "--json").json()["highest_color"] != colors:
                raise SystemExit(f"the witness for m = {m}, K = {grid} takes other colors")
            row(name, m, grid, colors, len(result["edges"]), result["states"], decided.seconds,
                decided.peak_bytes >> 20, checked.seconds)
