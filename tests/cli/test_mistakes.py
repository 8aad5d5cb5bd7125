"""`wec conform` catches each mistake that people make, and passes correct programs."""

import json
import shlex
import subprocess
import sys
import unittest
from pathlib import Path

from common import BUILD, ROOT, WEC, Case

PYTHON = [sys.executable, "-S", "-E"]
PLANTED = [*PYTHON, str(Path(__file__).with_name("planted.py"))]
ADAPTERS = ROOT / "examples/adapters"
ONLINE = ["next-fit", "harmonic", "compact", "first-fit"]
OFFLINE = ["simple", "tree-next-fit", "tree-harmonic", "tree-compact", "tree-packed", "optimal", "best"]
TYPED = ONLINE[:3]
MISTAKES = {
    "floating-point": ONLINE, "tolerance": ONLINE, "strict-comparison": ONLINE,
    "boundary-type": TYPED[1:], "type-count": TYPED[1:], "weight-zero": ONLINE, "weight-one": ONLINE,
    "ordered-pair": TYPED, "one-end": ONLINE, "other-end": ONLINE, "closed-reused": TYPED,
    "first-fit": TYPED, "second-component": ONLINE, "parallel-edge": ONLINE, "overflow": ONLINE,
    "first-color": ONLINE[:1], "color-limit": ONLINE[:1], "color-limit-32": ONLINE[3:],
}
# The fewest edges that can show it, where that is more than 8. Under HARMONIC only a closed color
# of the lightest type has room for an edge, and it holds at least twelve.
LONGER = {"color-limit": 66, "color-limit-32": 34, ("closed-reused", "harmonic"): 25,
          ("closed-reused", "compact"): 9}


class Mistakes(Case):
    def conform(self, algorithm, *arguments, code=0):
        return self.json("conform", "--algorithm", algorithm, *arguments, code=code)

    def test_each_planted_mistake_is_caught_and_shrunk(self):
        for mistake, algorithms in MISTAKES.items():
            for algorithm in algorithms:
                with self.subTest(mistake=mistake, algorithm=algorithm):
                    failure = self.conform(algorithm, "--", *PLANTED, algorithm, mistake, code=1)["failure"]
                    self.assertEqual(failure["reason"], "wrong-color")
                    most = LONGER.get(mistake, LONGER.get((mistake, algorithm), 8))
                    self.assertLessEqual(len(failure["edges"]), most)

    def test_each_flag_of_the_vectors_catches_its_mistake(self):
        for case in json.loads((ROOT / "spec/vectors/vectors.json").read_text())["cases"]:
            lines = "".join(f"{u} {v} {weight}\n" for u, v, weight in case["edges"])

            def differs(algorithm, mistake):
                output = subprocess.run([*PLANTED, algorithm, mistake], input=lines, text=True,
                                        capture_output=True, check=True).stdout
                return list(map(int, output.split())) != case["colors"][algorithm]

            for flag in set(case["flags"]) - {"wasteful"}:
                with self.subTest(case=case["id"], flag=flag):
                    variants = {"one-end": [flag, "other-end"], "closed-reused": [flag, "first-fit"]}.get(flag, [flag])
                    self.assertTrue(any(differs(algorithm, mistake) for mistake in variants for algorithm in ONLINE
                                        if algorithm in MISTAKES[flag] + ["first-fit"] * (flag == "color-limit")))

    def test_correct_programs_pass_on_several_seeds(self):
        for seed, algorithm in enumerate(ONLINE):
            self.conform(algorithm, "--seed", seed, "--", *PLANTED, algorithm, "none")
        self.conform("harmonic", "--problem", "packing", "--weights", "decimal", "--cases", 50, "--",
                     *PLANTED, "harmonic", "none", "packing")
        self.conform("harmonic", "--types", 20, "--cases", 80, "--", *PYTHON, ADAPTERS / "online.py", 20)
        self.conform("next-fit", "--offline", "--", BUILD / "tests/example-next-fit")
        self.conform("first-fit", "--cases", 60, "--jobs", 2, "--", "node", ADAPTERS / "first_fit.js")

    def test_the_reference_passes_as_itself(self):
        for algorithm in ONLINE + OFFLINE:
            self.conform(algorithm, "--cases", 70, "--", WEC, "serve", "-a", algorithm, "--time-limit", 1)
        for options in (["optimal", "--problem", "packing"], ["compact", "--first-color", 0]):
            self.conform(*options, "--cases", 40, "--", WEC, "serve", "-a", *options)
        self.conform("simple", "--weights", "unit", "--cases", 40, "--", WEC, "serve", "-a", "simple")

    def test_other_valid_colors_pass_only_under_the_bound(self):
        other = ["--", WEC, "serve", "-a", "first-fit"]
        self.conform("next-fit", *other, code=1)
        self.conform("next-fit", "--expect", "bound", *other)
        self.conform("harmonic", "--expect", "bound", "--problem", "packing", "--cases", 40,
                     *other, "--problem", "packing")
        self.conform("tree-harmonic", "--expect", "exact", *other, code=1)

    def test_improper_and_wasteful_offline_programs_are_caught(self):
        for algorithm in OFFLINE:
            failure = self.conform(algorithm, "--", "awk", "{print 1}", code=1)["failure"]
            self.assertEqual((failure["reason"], len(failure["edges"])), ("improper", 2))
            if algorithm != "best":
                failure = self.conform(algorithm, "--", "awk", "{print NR}", code=1)["failure"]
                self.assertEqual(failure["reason"], "over-bound")
        for claimed, actual in (("simple", "first-fit"), ("optimal", "first-fit"),
                                ("tree-compact", "tree-harmonic"), ("tree-packed", "tree-next-fit")):
            result = self.conform(claimed, "--", WEC, "serve", "-a", actual, code=1)
            self.assertEqual(result["failure"]["reason"], "over-bound")

    def test_a_report_explains_and_its_command_replays(self):
        for options, program in ((["--problem", "packing"], [ADAPTERS / "wrong.py"]),
                                 (["--weights", "decimal"], [PLANTED[-1], "next-fit", "floating-point"])):
            failure = self.conform("next-fit", *options, "--", *PYTHON, *program, code=1)["failure"]
            self.assertIn("--weights dyadic", failure["hints"][0])
            self.assertRegex(failure["rule"], "a load of exactly 1 fits")
            self.assertIn(failure["summary"], self.wec(*shlex.split(failure["replay"])[1:], code=1).stdout)

    def test_a_known_failure_can_be_skipped(self):
        program = ["--", *PLANTED, "next-fit", "ordered-pair"]
        known = self.conform("next-fit", "--jobs", 4, *program, code=1)["failure"]["case"]
        result = self.conform("next-fit", "--cases", 20, "--skip", known, *program)
        self.assertEqual((result["cases"], result["skipped"]), (19, [known]))


if __name__ == "__main__":
    unittest.main()
