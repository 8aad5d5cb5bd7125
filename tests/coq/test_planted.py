"""The comparison with the extracted code finds mistakes in the C++, with its assertions off."""

import json
import os
import subprocess

from common import BUILD, Case

TYPED = ["next-fit", "harmonic", "tree-next-fit", "tree-harmonic"]
# Each leaves the colors proper, so the checker cannot help either.
MISTAKES = {
    "refuses an exact fit": TYPED,
    "closes early": [*TYPED, "first-fit"],
    "skips": TYPED,
    "forgets": TYPED[:2],
    "inherits full": TYPED[2:],
}


class Planted(Case):
    def compare(self, algorithm, mistake, *options):
        result = subprocess.run(
            [BUILD / "tests/patched/planted-wec", "conform", "--json", "-a", algorithm, "--expect", "exact", "--scale",
             "small", *options, "--", BUILD / "coq/reference", "color", algorithm],
            env=os.environ | {"WEC_PLANTED": mistake}, text=True, capture_output=True, timeout=300)
        self.assertIn(result.returncode, (0, 1), result.stderr)
        return json.loads(result.stdout)

    def test_each_mistake_is_found_on_a_case_that_passes_without_it(self):
        for mistake, algorithms in MISTAKES.items():
            for algorithm in algorithms:
                with self.subTest(mistake, algorithm=algorithm):
                    failure = self.compare(algorithm, mistake)["failure"]
                    self.assertEqual(failure["reason"], "wrong-color")
                    case = "; ".join(" ".join(map(str, edge)) for edge in failure["edges"])
                    self.assertNotIn("failure", self.compare(algorithm, "none", "--replay", case))
