"""The comparison with the extracted code finds mistakes in the C++, with its assertions off."""

import os
import subprocess

from common import BUILD, Case

ONLINE_TYPED = ["next-fit", "harmonic", "compact"]
FOREST_TYPED = ["tree-next-fit", "tree-harmonic", "tree-compact"]
TYPED = ONLINE_TYPED + FOREST_TYPED
# tests/patched/patch.py has the mistakes. Each of these breaks a step of a proof.
HARMFUL = {
    "refuses an exact fit": TYPED,
    "closes early": [*TYPED, "first-fit"],
    "skips": [*TYPED, "simple"],
    "forgets": [*TYPED, "simple"],
    "inherits full": FOREST_TYPED,
    "never closes": TYPED,
    "one end": [*ONLINE_TYPED, "simple"],
    "overfills": ["simple", "tree-packed"],
    "plain: closes at once": TYPED,
    "plain: forgets": ONLINE_TYPED,
    "plain: skips": ["simple"],
}
# These leave the colors proper and within the bound, so only a comparison color for color shows them.
HARMLESS = {
    "packs backwards": ["simple", "tree-packed"],
    "leaves out weight 0": ["simple"],
    "last bin first": ["simple"],
    "breaks ties backwards": ["tree-packed", "skeleton"],
    "last color first": ["tree-packed", "skeleton"],
    "takes a tenth": ["skeleton"],
    "gives up early": ["skeleton"],
    "renumbers": ["skeleton"],
}


def each(mistakes):
    return [(mistake, algorithm) for mistake, algorithms in mistakes.items() for algorithm in algorithms]


class Planted(Case):
    def run_with(self, mistake, program, *words, code):
        result = subprocess.run([BUILD / "tests/patched" / program, *words], env=os.environ | {"WEC_PLANTED": mistake},
                                text=True, capture_output=True, timeout=300)
        self.assertEqual(result.returncode, code, result.stdout + result.stderr)
        return result.stdout

    def find(self, mistake, algorithm):
        """The file of a small graph on which the two versions differ with the mistake, and agree without it."""
        fuzzer = ["planted-fuzz-tie", BUILD / "coq/reference", "--algorithm", algorithm]
        found = self.file("found.edges", self.run_with(mistake, *fuzzer, code=1))
        self.assertIn("differs on draw", found.read_text())
        self.assertLessEqual(sum(not line.startswith("#") for line in found.read_text().splitlines()), 8)
        self.run_with(mistake, *fuzzer, "--replay", found, code=1)
        self.run_with("none", *fuzzer, "--replay", found, code=0)
        return found

    def test_each_harmful_mistake_is_found(self):
        for mistake, algorithm in each(HARMFUL):
            with self.subTest(mistake, algorithm=algorithm):
                self.find(mistake, algorithm)

    def test_each_harmless_mistake_is_found_on_a_graph_where_every_claim_holds(self):
        for mistake, algorithm in each(HARMLESS):
            with self.subTest(mistake, algorithm=algorithm):
                self.run_with(mistake, "planted-wec", "claims", self.find(mistake, algorithm), code=0)
