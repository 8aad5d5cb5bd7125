"""`wec conform` passes correct programs, holds offline ones to their bounds, and explains."""

import shlex
import unittest

from common import BUILD, ONLINE, PLANTED, PYTHON, ROOT, WEC, Case

ADAPTERS = ROOT / "examples/adapters"
OFFLINE = ["simple", "tree-next-fit", "tree-harmonic", "tree-compact", "tree-packed", "tree-exchange",
           "tree-decreasing", "skeleton", "optimal", "best"]


class Conform(Case):
    def test_correct_programs_pass_on_several_seeds(self):
        for seed, algorithm in enumerate(ONLINE):
            self.conform(algorithm, "--seed", seed, "--", *PLANTED, algorithm, "none")
        self.conform("harmonic", "--problem", "packing", "--weights", "decimal", "--cases", 50, "--",
                     *PLANTED, "harmonic", "none", "packing")
        self.conform("harmonic", "--types", 20, "--cases", 80, "--", *PYTHON, ADAPTERS / "online.py", 20)
        self.conform("next-fit", "--offline", "--", BUILD / "tests/example-next-fit")

    def test_the_adapter_in_javascript_passes(self):
        self.conform("first-fit", "--cases", 60, "--jobs", 2, "--", self.program("node"), ADAPTERS / "first_fit.js")

    def test_the_reference_passes_as_itself(self):
        for algorithm in ONLINE + OFFLINE:
            self.conform(algorithm, "--cases", 90, "--search-time", 0.5, "--", WEC, "serve", "-a", algorithm,
                         "--time-limit", 1)
        for options in (["optimal", "--problem", "packing"], ["compact", "--first-color", 0]):
            self.conform(*options, "--cases", 40, "--", WEC, "serve", "-a", *options)
        self.conform("simple", "--weights", "unit", "--cases", 40, "--", WEC, "serve", "-a", "simple")

    def test_other_valid_colors_pass_only_under_the_bound(self):
        other = ["--", WEC, "serve", "-a", "first-fit"]
        self.conform("next-fit", *other, code=1)
        self.conform("next-fit", "--expect", "bound", "--cases", 100, "--search-time", 1, *other)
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
            self.assertRegex(failure["rule"], "a load of exactly 1 fits")
            self.assertIn(failure["summary"], self.wec(*shlex.split(failure["replay"])[1:], code=1).stdout)

    def test_a_known_failure_can_be_skipped(self):
        program = ["--", *PLANTED, "next-fit", "ordered-pair"]
        known = self.conform("next-fit", "--jobs", 4, *program, code=1)["failure"]["case"]
        result = self.conform("next-fit", "--cases", 20, "--skip", known, *program)
        self.assertEqual((result["cases"], result["skipped"]), (19, [known]))


if __name__ == "__main__":
    unittest.main()
