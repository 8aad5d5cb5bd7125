"""What conform, search, worst and route share: one subject, one run and one report, on graphs, lists and traces."""

import re
import signal
import subprocess
import time
import unittest
from xml.etree import ElementTree

from common import PYTHON, ROOT, WEC, Case

ADAPTERS = ROOT / "examples/adapters"
ROUTER = [*PYTHON, ADAPTERS / "route.py"]
DYNAMIC = ["--problem", "dynamic"]
PROBLEMS = ["coloring", "packing", "dynamic"]

FIRST_FIT_RULE = """
import sys
getattr(sys, "set_int_max_str_digits", int)(0)
for line in sys.stdin:
    (K, w), at_u, at_v = ([int(word) for word in part.split()] for part in line.split(";"))
    full = {c for loads in (at_u, at_v) for c, load in enumerate(loads, 1) if load + w > K}
    print(next(c for c in range(1, len(full) + 2) if c not in full), flush=True)
"""
# It gives each edge, item or call a color of its own, after it has done what is put in front.
WASTEFUL = """
import os, random, sys, time
colors = 0
for number, line in enumerate(sys.stdin, 1):
    {}
    if not line.startswith("-"):
        colors += 1
        print(colors, flush=True)
"""


class Engine(Case):
    def program(self, text):
        return ["--", *PYTHON, self.file("program.py", text)]

    def router_that(self, statement):
        """First-Fit, which runs the statement before each line."""
        loop = "for line in sys.stdin:\n"
        return self.program((ADAPTERS / "route.py").read_text().replace(
            loop, f"import os, time\nfor number, line in enumerate(sys.stdin, 1):\n    {statement}\n"))


class BadValues(Engine):
    def test_each_option_refuses_a_value_that_makes_no_sense(self):
        self.file("calls", "+ a x y 1\n")
        jobs = [["worst", "--m", 2, "--grid", 2], ["route", "calls"]]
        jobs += [[job, "--problem", problem, "--bound", "0"] for job in ("conform", "search") for problem in PROBLEMS]
        for job in jobs:
            flags = re.findall(r"^ +(?:-\w, *)?(--[a-z-]+) [A-Z0a-z]", self.wec(job[0], "--help").stdout, re.MULTILINE)
            self.assertGreater(len(flags), 10)
            # The options that are left out are read only if a table needs them.
            for flag in set(flags) - set(job) - {"--ends", "--weight-column", "--times", "--missing-weight"}:
                with self.subTest(job=job, flag=flag):
                    self.wec(*job, flag, "/dev/null/?", "--", "true", code=2)

    def test_a_released_option_that_can_have_no_effect_gets_a_note(self):
        decided = self.wec("worst", "--m", 2, "--grid", 2, "--timeout", 1, "--certificate", "c.json")
        self.assertIn("--timeout has no effect", decided.stderr)
        self.assertIn("--seed has no effect", self.wec("verify", "c.json", "--seed", 2).stderr)


class Departures(Engine):
    BOUND = [*DYNAMIC, "--bound", "6*m-4", "--cases", 3]

    def test_an_interrupt_during_the_search_is_no_pass(self):
        counts_its_runs = self.router_that("number == 1 and open('runs', 'a').write('x')")
        command = [WEC, "conform", *self.BOUND, "--search-time", 60, *counts_its_runs]
        with subprocess.Popen(list(map(str, command)), cwd=self.folder, text=True, stdout=subprocess.PIPE) as process:
            runs = self.folder / "runs"
            while process.poll() is None and not (runs.exists() and len(runs.read_text()) > 5):
                time.sleep(0.02)
            process.send_signal(signal.SIGINT)
            self.assertRegex(process.communicate()[0], "^UNDECIDED: 3 cases")
        self.assertEqual(process.returncode, 3)

    def test_the_search_can_be_skipped_and_an_unknown_case_cannot(self):
        self.assertIn("search", self.json("conform", *self.BOUND, "--search-time", 0.3, "--", *ROUTER))
        result = self.json("conform", *self.BOUND, "--skip", "search", "--", *ROUTER)
        self.assertNotIn("search", result)
        self.refused("serach", "conform", *self.BOUND, "--skip", "serach", "--", *ROUTER)

    def test_the_search_keeps_to_the_small_scale(self):
        small = self.router_that("assert number <= 300")
        result = self.json("conform", *self.BOUND, "--scale", "small", "--search-time", 2, *small)
        self.assertLessEqual(result["search"]["most_edges"], 300)
        result = self.json("conform", *self.BOUND, "--search-time", 20, "--no-shrink", *small, code=1)
        self.assertEqual(result["failure"]["reason"], "crash")

    def test_cases_run_side_by_side(self):
        # Each run waits until another has started.
        waits = self.router_that("open(f'{os.getpid()}.run', 'w')\n"
                                 "    while sum(name.endswith('.run') for name in os.listdir()) < 2: time.sleep(0.01)")
        self.wec("conform", *DYNAMIC, "-a", "first-fit", "--cases", 4, "--jobs", 2, *waits)

    def test_names_that_read_as_one_number_are_kept_apart(self):
        for one, other in (("7", "07"), ("0", "00"), (str(2**64), "0")):
            case = self.file("case.events", f"+ 1 {one} 1 0.6\n+ 2 {other} 2 0.6\n")
            self.wec("conform", *DYNAMIC, "-a", "first-fit", "--case", case, "--cases", 1, "--", *ROUTER)

    def test_names_that_print_alike_are_written_apart(self):
        routed = self.wec("route", "-", input="+ a x\x01 y 0.6\n+ c x\\x01 z 0.6\n").stdout
        self.assertTrue(self.json("check", "-", input=routed)["proper"])

    def test_junit_has_lines_and_times(self):
        self.wec("conform", *DYNAMIC, "-a", "split-first-fit", "--junit", "report.xml", "--", *ROUTER, code=1)
        suite = ElementTree.parse(self.folder / "report.xml").getroot()
        self.assertGreater(float(suite.get("time")), 0)
        self.assertTrue(all("time" in case.attrib for case in suite))
        self.assertRegex(suite.find("testcase/failure").text, r"^FAIL \(wrong-color\)[^\\]*\n")

    def test_a_search_at_a_large_m_begins_with_a_short_trace(self):
        counts = self.program("import sys; print(len(list(sys.stdin)), file=open('lengths', 'a'))")
        self.wec("search", *DYNAMIC, "--bound", "6*m", "--min-m", 1000, "--time-limit", 1, "--offline", *counts, code=3)
        self.assertLess(int((self.folder / "lengths").read_text().split()[0]), 1000)


class LocalRules(Engine):
    def test_one_program_serves_every_job(self):
        rule = self.program(FIRST_FIT_RULE)
        self.assertEqual(self.json("worst", "--m", 2, "--grid", 3, *rule)["upper_bound"], 5)
        for problem in PROBLEMS:
            with self.subTest(problem):
                options = ["--local", "--problem", problem]
                self.wec("conform", *options, "-a", "first-fit", "--scale", "small", "--cases", 25, *rule)
                self.assertTrue(self.json("search", *options, "--bound", "m", "--min-m", 2, *rule, code=1)["found"])
        events = self.wec("search", *DYNAMIC, "-a", "first-fit", "--bound", "2*m", code=1).stdout
        self.assertEqual(self.wec("route", "-", "--local", *rule, input=events).stdout,
                         self.wec("route", "-", input=events).stdout)

    def test_a_wrong_rule_fails_with_a_replay_that_fails(self):
        rule = self.program(FIRST_FIT_RULE.replace("> K", ">= K"))
        failure = self.json("conform", "--local", "-a", "first-fit", *rule, code=1)["failure"]
        self.assertEqual(failure["reason"], "wrong-color")
        self.assertEqual(subprocess.run(failure["replay"], shell=True, capture_output=True).returncode, 1)


class OwnRouter(Engine):
    def test_it_routes_and_blocks_as_the_same_algorithm_of_ours(self):
        events = self.wec("search", *DYNAMIC, "-a", "first-fit", "--bound", "2*m", code=1).stdout
        table = "source,target,weight,start,end\nx,y,0.6,3,5\nx,z,0.6,1,4\ny,z,0.5,2,\nx,y,0.7,4,9\n"
        for text in (events, table):
            for limit, code in (([], 0), (["--colors", 1], 1)):
                ours = self.json("route", "-", *limit, input=text, code=code)
                self.assertEqual(self.json("route", "-", *limit, "--", *ROUTER, input=text, code=code),
                                 ours | {"algorithm": "custom", "guarantee": None})

    def test_a_fault_is_told_with_its_place(self):
        for statement, cause in (("colors = 0", "improper"), ("assert number < 2", "AssertionError")):
            router = self.program(WASTEFUL.format(statement))
            result = self.wec("route", "-", *router, input="+ a x y 1\n+ b x z 1\n", code=1)
            self.assertRegex(result.stderr, f"FAIL at line 2: .*{cause}")

    def test_dashes_may_still_come_before_the_file(self):
        self.file("-calls", "+ a x y 1\n")
        self.assertEqual(self.json("route", "--colors", 3, "--", "-calls")["colors"], [1])
        self.refused("is for a program", "route", "--timeout", 3, "./-calls")


class Searches(Engine):
    def test_the_adversaries_play_against_an_online_program(self):
        best_fit = [*PYTHON, ADAPTERS / "best_fit.py"]
        result = self.json("search", "--bound", "3*m-2", "--min-m", 4, "--time-limit", 10, "--", *best_fit, code=1)
        self.assertGreater(result["observed"], 3 * result["m"]["upper"] - 2)

    def test_a_failure_that_does_not_repeat_is_called_so(self):
        for problem in PROBLEMS:
            for command in ("conform", "search"):
                for statement, tosses_coins in (("colors += random.randrange(10**6)", True), ("colors += 50", False)):
                    with self.subTest(problem=problem, command=command, statement=statement):
                        program = self.program(WASTEFUL.format(statement))
                        result = self.wec(command, "--problem", problem, "--bound", "6*m", *program, code=1)
                        self.assertEqual("not deterministic" in result.stdout + result.stderr, tosses_coins)

    def test_a_slow_program_gets_short_cases_and_the_rest_is_named(self):
        slow = self.program(WASTEFUL.format("time.sleep(0.002); number > 2000 and open('long', 'w')"))
        result = self.json("search", "--bound", "100000*m", "--time-limit", 2, *slow)
        self.assertFalse((self.folder / "long").exists())
        self.assertTrue(result["untried"])
        self.assertIn("There was no time for", result["notes"][0])

    def test_a_packer_is_searched(self):
        result = self.json("conform", "--problem", "packing", "--bound", "2*m", "--search-time", 1,
                           "--", WEC, "serve", "--problem", "packing", "-a", "first-fit")
        self.assertGreater(result["search"]["graphs"], 0)

    def test_the_closest_case_is_not_trivial(self):
        for bound in (["first-fit"], ["-a", "first-fit", "--bound", "5*m-4"]):
            result = self.json("search", *bound, "--time-limit", 0.5)
            self.assertGreater(result["observed"], 1)
            self.assertGreater(result["m"]["lower"], 1)

    def test_the_wait_grows_with_the_case_and_a_timeout_names_its_option(self):
        options = ["conform", "--bound", "100000*m", "--offline", "--cases", 1, "--search-time", 0,
                   "--timeout", 0.5, "--no-shrink"]
        case = self.file("long.edges", "".join(f"{i} {i + 1} 1\n" for i in range(6000)))
        self.wec(*options, "--case", case, *self.program(WASTEFUL.format("number == 5000 and time.sleep(1.5)")))
        self.assertIn("--timeout", self.wec(*options, *self.program(WASTEFUL.format("time.sleep(60)")), code=1).stdout)


if __name__ == "__main__":
    unittest.main()
