"""A solver that overstates its lower bound by 1 makes no verdict wrong, unless the verdict names that solver."""

import json
import os
import random
import subprocess
import unittest

from common import BUILD, PYTHON, ROOT, Case

PLANTED_WEC = str(BUILD / "tests/patched/planted-wec")
SEARCH_OF = {"overstates bins": "bin packing search", "overstates colors": "coloring search"}
# First-Fit-Decreasing, which can take more bins than the fewest.
PACKER = """
import sys
from fractions import Fraction
sizes = [Fraction(line) for line in sys.stdin]
loads, bins = [], {}
for i in sorted(range(len(sizes)), key=lambda i: -sizes[i]):
    bins[i] = next((b for b, load in enumerate(loads) if load + sizes[i] <= 1), len(loads))
    loads += [0] * (bins[i] + 1 - len(loads))
    loads[bins[i]] += sizes[i]
print(*(bins[i] + 1 for i in range(len(sizes))), sep="\\n")
"""
# These fill two bins exactly, and First-Fit-Decreasing takes three.
HARD = [3, 3, 2, 2, 2, 2]


def run(mistake, *words, input=""):
    result = subprocess.run([PLANTED_WEC, words[0], "--json", *map(str, words[1:])], input=input, text=True,
                            env=os.environ | {"WEC_PLANTED": mistake}, capture_output=True, timeout=300)
    assert result.returncode in (0, 1, 3), result.stderr
    return json.loads(result.stdout)


def full_bins(draws):
    """Sizes in 60ths that fill two or three bins exactly, so that a greedy packing often takes one more."""
    sizes = []
    for _ in range(draws.randint(2, 3)):
        first, second = draws.randint(21, 31), draws.randint(14, 22)
        sizes += [first, second, 60 - first - second]
    return draws.sample(sizes, len(sizes))


def star(sizes, capacity):
    return "".join(f"hub {leaf} {size}/{capacity}\n" for leaf, size in enumerate(sizes))


class Solvers(Case):
    def assert_names(self, mistake, verdict):
        self.assertIn(SEARCH_OF[mistake], " ".join(verdict["rests_on"]), verdict)

    def test_the_planted_solvers_do_overstate(self):
        graph = star(HARD, 7)
        self.assertEqual(run("none", "measure", "-", input=graph)["m"], {"lower": 2, "upper": 2})
        self.assertEqual(run("overstates bins", "measure", "-", input=graph)["m"], {"lower": 3, "upper": 3})
        for mistake, colors in {"none": 2, "overstates colors": 3}.items():
            self.assertEqual(run(mistake, "color", "-", "-a", "optimal", input=graph)["lower_bound"], colors)

    def test_claims(self):
        draws, changed = random.Random(1), set()
        for _ in range(30):
            graph = star(full_bins(draws), 60)
            honest = run("none", "claims", "-", input=graph)["claims"]
            for mistake in SEARCH_OF:
                for right, row in zip(honest, run(mistake, "claims", "-", input=graph)["claims"], strict=True):
                    if row["verdict"] not in (right["verdict"], "undecided"):
                        self.assert_names(mistake, row)
                        changed.add(mistake)
        # The registry's bounds on the fewest colors are too wide for one color to matter here, so it is
        # test_search in which that mistake changes a verdict.
        self.assertIn("overstates bins", changed, "a mistake that changes no verdict tests nothing")

    def test_conform(self):
        words = ["conform", "--problem", "packing", "--bound", "m", "--replay",
                 "; ".join(f"{size}/7" for size in HARD), "--", *PYTHON, "-c", PACKER]
        honest, misled = run("none", *words), run("overstates bins", *words)
        self.assertEqual((honest["verdict"], honest["rests_on"]), ("FAIL", []))
        self.assertEqual(misled["verdict"], "PASS")
        self.assert_names("overstates bins", misled)

    def test_search(self):
        # m colors suffice for a simple forest, so each counterexample to this bound is false.
        words = ["search", "-a", "optimal", "--bound", "m", "--graph", "simple-forest", "--time-limit", 2,
                 "--case", self.file("hard.edges", star(HARD, 7))]
        honest, misled = run("none", *words), run("overstates colors", *words)
        self.assertEqual((honest["found"], misled["found"]), (False, True))
        self.assert_names("overstates colors", misled)


class Closures(Case):
    """A closure that leaves out states makes `wec worst` stop, and never say "exactly" of a wrong number."""

    def worst(self, mistake, *words):
        return subprocess.run([PLANTED_WEC, "worst", "--json", *map(str, words)], text=True, capture_output=True,
                              env=os.environ | {"WEC_PLANTED": mistake}, timeout=300)

    def test_the_checker_stops_each_mistake(self):
        best_fit = ["--", *PYTHON, ROOT / "examples/rules/best_fit.py"]
        for mistake, words, colors in (("drops partners", ["--m", 2, "--grid", 9], 6),
                                       ("prefers even rooms", ["--m", 3, "--grid", 5], 9),
                                       ("prefers even rooms", ["--m", 2, "--grid", 3, *best_fit], 5)):
            with self.subTest(mistake=mistake, words=words):
                honest = json.loads(self.worst("none", *words).stdout)
                self.assertEqual((honest["upper_bound"], honest["rests_on"]), (colors, []))
                misled = self.worst(mistake, *words)
                self.assertEqual((misled.returncode, misled.stdout), (70, ""))
                self.assertIn("the checker rejects the closed set", misled.stderr)


if __name__ == "__main__":
    unittest.main()
