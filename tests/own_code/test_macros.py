"""Each check of WEC_PROPERTIES and WEC_FUZZ fails on a function that breaks its rule, and says so usefully."""

import re
import shutil
import tempfile
import unittest
from pathlib import Path

from project import ROOT, build, install, must, run


def setUpModule():
    global BUILT, WEC
    folder = tempfile.TemporaryDirectory()
    unittest.addModuleCleanup(folder.cleanup)
    prefix = install(Path(folder.name) / "prefix")
    WEC = prefix / "bin/wec"
    BUILT = build(ROOT / "tests/own_code", Path(folder.name) / "build", f"-DCMAKE_PREFIX_PATH={prefix}",
                  targets=("known-properties", "known-fuzz"))


class Findings(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def finding(self, result, reason, edges, **variables):
        """It has this reason and at most this many edges, and its command replays it. Returns the saved file."""
        self.assertNotEqual(result.returncode, 0)
        self.assertIn(f"FAIL ({reason})", result.stdout)
        saved = self.folder / re.search(r"^Saved:  (.*)", result.stdout, re.M)[1]
        self.assertIn(len(re.findall(r"^\d", saved.read_text(), re.M)), range(1, edges + 1), result.stdout)
        again = run("bash", "-c", re.search(r"^Replay: (.*)", result.stdout, re.M)[1], folder=self.folder,
                    variables=variables)
        self.assertNotEqual(again.returncode, 0)
        self.assertIn(f"FAIL ({reason})", again.stdout)
        return saved


class Properties(Findings):
    def properties(self, tests, **variables):
        return run(BUILT / "known-properties", f"--gtest_filter={tests}", folder=self.folder, variables=variables)

    def verdicts(self, tests):
        output = self.properties(tests).stdout
        return {name: verdict for verdict, name in re.findall(r"^\[ +(OK|FAILED) +\] (\S+) \(", output, re.M)}

    def test_a_suite_has_the_properties_that_apply(self):
        listed = must(BUILT / "known-properties", "--gtest_list_tests", folder=self.folder)
        suites = {suite: names.split() for suite, names in re.findall(r"^(\w+)\.\n((?:  .*\n)+)", listed, re.M)}
        exact = "Proper WithinTheBound ClosedBins ReferenceColors Online Vectors TightFamilies".split()
        self.assertEqual((suites["Right"], suites["RightPacker"]), (exact, exact))
        self.assertEqual(suites["RightBound"], "Proper WithinTheBound Online Vectors TightFamilies Attack".split())
        self.assertEqual(suites["RightOffline"], ["Proper", "Vectors"])

    def test_right_functions_pass(self):
        verdicts = self.verdicts("Right*:-RightPacker.Online:RightBound.Attack")
        self.assertEqual((len(verdicts), set(verdicts.values())), (34, {"OK"}), verdicts)

    def test_each_property_fails_on_its_own_mistake(self):
        # Seven edges can break the bound, but shrinking stops at a graph from which no one step leads down.
        for test, reason, edges in (("Improper.Proper", "improper", 2), ("OverBound.WithinTheBound", "over-bound", 13),
                                    ("ClosesEarly.ClosedBins", "closed-bins", 3),
                                    ("OverBoundPacker.ClosedBins", "closed-bins", 3),
                                    ("OtherAlgorithm.ReferenceColors", "wrong-color", 2),
                                    ("LooksAhead.Online", "not-online", 2), ("Improper.Vectors", "wrong-color", 2),
                                    ("OverBound.TightFamilies", "over-bound", 13),
                                    ("OverBound.Attack", "over-bound", 13),
                                    ("Throws.Proper", "crash", 3), ("OneShort.Proper", "early-exit", 3)):
            with self.subTest(test):
                self.finding(self.properties(test), reason, edges)

    def test_a_mistake_does_not_fail_the_other_properties(self):
        verdicts = self.verdicts("OverBound.Proper:LooksAhead.Proper:LooksAhead.WithinTheBound:OtherAlgorithm.Online")
        self.assertEqual(list(verdicts.values()), ["OK"] * 4)

    def test_the_commands_take_a_finding(self):
        for test, options in (("OverBound.WithinTheBound", []), ("OverBoundPacker.Vectors", ["--problem", "packing"])):
            saved = re.search(r"^Saved:  (.*)", self.properties(test).stdout, re.M)[1]
            self.assertIn("lemma-3.4", must(WEC, "claims", saved, folder=self.folder))
            options += ["--algorithm", "harmonic", "--capacity", "100"]
            self.assertIn("PASS: 2 cases", must(WEC, "conform", *options, "--case", saved, "--cases", "1", "--",
                                                WEC, "serve", *options, folder=self.folder))

    def test_a_seed_repeats_its_cases_and_another_draws_others(self):
        saved = [re.search(r"^Saved: .*", self.properties("Unshrunk.Proper", WEC_SEED=seed).stdout, re.M)[0]
                 for seed in (7, 7, 8)]
        self.assertEqual((saved[0] == saved[1], saved[0] == saved[2]), (True, False))
        self.assertIn("WEC_SEED takes a whole number", self.properties("Right.*", WEC_SEED="x").stdout)

    def test_after_a_crash_the_command_that_is_printed_shrinks_it(self):
        for test, edges, said in (("Signals.Proper", 3, "signal 6"), ("Overruns.Proper", 5, "heap-buffer-overflow")):
            with self.subTest(test):
                command = re.search(r"^  (WEC_ISOLATE=1 .*)", self.properties(test).stdout, re.M)[1]
                result = run("bash", "-c", command, folder=self.folder)
                self.finding(result, "crash", edges)
                self.assertIn(said, result.stdout)

    def test_a_hang_is_a_finding_in_a_process_of_its_own(self):
        self.assertIn("FAIL (timeout)", self.properties("Hangs.Proper", WEC_ISOLATE=1).stdout)

    def test_advice_names_the_members_of_the_options(self):
        self.assertIn("With .first_color = 0 it passes", self.properties("FromZero.Proper").stdout)
        self.assertIn('give the option .weights = "dyadic"', self.properties("NeedsDoubles.Proper").stdout)

    def test_an_option_that_does_not_apply_is_the_only_test_and_fails(self):
        for suite, cause in (("BadNothing", "give .algorithm"), ("BadName", "'next_fit' is not an algorithm"),
                             ("BadClass", ".graph is for a coloring"), ("BadProblem", "leave out .problem"),
                             ("BadWeights", "replaces .weights"), ("BadOnline", "is no online algorithm"),
                             ("BadSearch", ".search_time is for"), ("BadSkip", "no case has the id")):
            with self.subTest(suite):
                self.assertEqual(self.verdicts(f"{suite}.*"), {f"{suite}.Options": "FAILED"})
                self.assertIn(cause, self.properties(f"{suite}.*").stdout)

    def test_a_finding_that_cannot_be_saved_is_printed(self):
        (self.folder / "findings").write_text("")
        self.assertRegex(self.properties("Throws.Proper").stdout, r"could not be saved: .*\nHere it is:\n#listed\n0 1")


class Fuzz(Findings):
    def fuzz(self, subject, *words, runs=200_000):
        words = words or ("-seed=1", f"-runs={runs}")
        return run(BUILT / "known-fuzz", *words, folder=self.folder, variables={"SUBJECT": subject})

    def test_right_functions_pass(self):
        for subject in ("right", "right-bound", "right-simple", "right-shared", "right-decreasing"):
            result = self.fuzz(subject, runs=1_500)
            self.assertEqual(result.returncode, 0, result.stdout)

    def test_each_check_finds_its_mistake(self):
        for subject, reason, edges in (("other-algorithm", "wrong-color", 3), ("closes-early", "closed-bins", 3),
                                       ("looks-ahead", "not-online", 2), ("throws", "crash", 3),
                                       ("no-exchanges", "over-bound", 12)):
            with self.subTest(subject):
                self.finding(self.fuzz(subject), reason, edges, SUBJECT=subject)

    def test_it_follows_the_comparisons_of_the_function(self):
        saved = self.finding(self.fuzz("magic"), "wrong-color", 2, SUBJECT="magic")
        self.assertIn("0.731904217", saved.read_text())

    def test_one_command_turns_a_crash_into_an_edge_list(self):
        self.assertIn("heap-buffer-overflow", self.fuzz("overruns").stdout)
        [crash] = self.folder.glob("crash-*")
        (self.folder / "bytes").write_bytes(bytes(range(256)))
        for name in (crash, "bytes"):
            saved = self.finding(self.fuzz("overruns", "--explain", name), "crash", 5, SUBJECT="overruns")
            must(WEC, "claims", saved, folder=self.folder)
        shutil.rmtree(self.folder / "findings")
        self.assertEqual(self.fuzz("right", "--explain", "bytes").returncode, 0)
        self.assertEqual(len(list(self.folder.glob("findings/*.edges"))), 1)

    def test_a_bound_that_no_function_can_keep_fails_by_its_theorem(self):
        result = self.fuzz("impossible")
        self.assertEqual(result.returncode, 1)
        self.assertIn("no online program can keep 3*m+100000", result.stdout)

    def test_bad_options_and_words_are_refused(self):
        for subject, words, cause in (("bad-seed", (), "give the fuzzer -seed=N"),
                                      ("bad-bound", (), "in the bound '4*q', column 3"),
                                      ("right", ("--explain", "missing"), "cannot read 'missing'"),
                                      ("right", ("--explain",), "--explain FILE")):
            result = self.fuzz(subject, *words)
            self.assertEqual(result.returncode, 2, result.stdout)
            self.assertIn(cause, result.stdout)


if __name__ == "__main__":
    unittest.main()
