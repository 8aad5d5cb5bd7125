"""Under a bound, `wec conform` passes only what it has shown, and attacks the program itself."""

import shlex
import sys
import unittest
from collections import defaultdict
from fractions import Fraction
from xml.etree import ElementTree

from common import PYTHON, ROOT, WEC, Case, slow

sys.path.append(str(ROOT / "tests/mutation/bounds"))
from mistake import Mistake, right_program  # noqa: E402

BEST_FIT = ["--", *PYTHON, ROOT / "examples/adapters/best_fit.py"]
FIRST_FIT = ["--", WEC, "serve", "-a", "first-fit"]
CUBES = ["--", "awk", "{print NR * NR * NR}"]
QUICK = ["--cases", 5]

DECREASING = """
def decreasing(edges, vertex):
    loads = []
    for size in sorted((edge[2] for edge in edges if vertex in edge[:2]), reverse=True):
        place = next((i for i, load in enumerate(loads) if load + size <= 1), len(loads))
        loads[place:place + 1] = [sum(loads[place:place + 1]) + size]
    return len(loads)


def main("""
# Each of these keeps its bound on most graphs.
MISTAKES = [
    Mistake("tree-next-fit", "A child closes the inherited color.", [
        ("        for v in [child", "        if u != root:\n"
         "            open_colors = [min(set(range(1, len(not_empty) + 2)) - not_empty)]\n"
         "            not_empty.update(open_colors)\n        for v in [child")], []),
    Mistake("tree-harmonic", "A boundary has the heavier type.", [("1 // weight", "max(1, -(-1 // weight) - 1)")], []),
    Mistake("simple", "The parent's edge is added by First-Fit.", [
        ("pack([parent] + uncolored, edges)", "pack(uncolored, edges) + [[]]\n"
         "            next(b for b in bins if sum(edges[e][2] for e in b + [parent]) <= 1).append(parent)")], []),
    Mistake("skeleton", "Only the first component is tested for being bipartite.", [
        ("    for root in around:\n", "    for root in list(around)[:1]:\n"),
        ("for u, v, _ in edges)\n\n\ndef is_simple", "for u, v, _ in edges if u in side)\n\n\ndef is_simple")], []),
    Mistake("skeleton", "m is taken from First-Fit-Decreasing.", [
        ("def main(", DECREASING),
        ("*heavy.values()", "*(decreasing(edges, u) for u in totals if totals[u] > n / 2)")], []),
]


def grid(rows, columns):
    return "".join(f"{r * columns + c} {(r + down) * columns + c + 1 - down} 1\n"
                   for r in range(rows) for c in range(columns) for down in (0, 1)
                   if r + down < rows and c + 1 - down < columns)


class Bounds(Case):
    def judged(self, *arguments, code):
        return self.json("conform", *arguments, code=code)

    def test_every_proved_guarantee_applies(self):
        failure = self.conform("simple", "--case", self.file("grid.txt", grid(7, 7)), "--no-shrink", *CUBES,
                               code=1)["failure"]
        self.assertEqual(failure["actual"], ["1", "8", "27", "64"])
        self.assertIn("beta = 36", failure["state"][0])

    def test_a_bound_that_is_not_settled_is_never_a_pass(self):
        # The cycles through an edge are not counted in a graph of this size.
        ladder = ["--bound", "m+y", "--graph", "simple", "--case", self.file("ladder.txt", grid(600, 2)), *QUICK]
        wasteful = ["--", "sh", "-c", f"'{WEC}' serve -a first-fit | awk '{{print (NR == 1500 ? 5000 : $1)}}'"]
        result = self.judged(*ladder, "--junit", "report.xml", *wasteful, code=3)
        self.assertEqual((result["passed"], result["verdict"], result["cases"]), (False, "UNDECIDED", 6))
        self.assertRegex(result["undecided"][0]["case"], "ladder.txt")
        self.assertEqual(ElementTree.parse(self.folder / "report.xml").getroot().get("errors"), "1")
        self.assertRegex(self.wec("conform", *ladder, *wasteful, code=3).stdout, r"^UNDECIDED.*\nOpen: .*ladder.*5000")
        self.judged(*ladder, "--", WEC, "serve", "-a", "best", code=0)

    def test_a_false_bound_on_first_fit_fails_and_shows_a_coloring_that_fits(self):
        failure = self.judged("--bound", "3*m+1", "--no-shrink", *FIRST_FIT, code=1)["failure"]
        loads = defaultdict(Fraction)
        for (u, v, weight), color in zip(failure["edges"], failure["fitting"], strict=True):
            loads[u, color] += Fraction(weight)
            loads[v, color] += Fraction(weight)
        self.assertLessEqual(max(loads.values()), 1)
        self.assertLess(max(failure["fitting"]), int(failure["actual"][-1]))

    def test_the_search_finds_what_the_cases_miss(self):
        bound = ["--bound", "max(5*m-4-floor(m/2), 7*m-10)", "--no-shrink"]
        self.assertEqual(self.judged(*bound, "--search-time", 100, *FIRST_FIT, code=1)["failure"]["case"], "search")
        self.assertIn("No search", self.wec("conform", *bound, "--skip", "search", *FIRST_FIT).stdout)

    def test_the_adversary_plays_against_an_online_program(self):
        result = self.judged("--online", "--bound", "3*m-2", "--no-shrink", *BEST_FIT, code=1)
        self.assertEqual((result["theorem"]["claim"], result["theorem"]["m"]), ("online-lower-bound-sharp", 2))
        self.assertEqual(result["failure"]["actual"][-1], "5")
        self.assertIn(result["failure"]["summary"],
                      self.wec(*shlex.split(result["failure"]["replay"])[1:], code=1).stdout)
        self.refused("contradict", "conform", "--online", "--offline", "--bound", "5*m", *BEST_FIT)
        self.refused("needs a --bound", "conform", "--online", "-a", "simple", *BEST_FIT)
        reads_all = self.judged("--online", "--bound", "9*m", "--timeout", 1, "--", WEC, "serve", "-a", "best", code=1)
        self.assertIn("leave out --online", reads_all["failure"]["hints"][0])

    def test_a_theorem_fails_a_bound_at_the_least_m_that_the_options_admit(self):
        for name, m, bound, *options in (
            ("the sharp online adversary", 267, "13*m/4+20", "--online"),
            ("the sharp online adversary", 320, "13*m/4+20", "--online", "--weights", "decimal"),
            ("the sharp online adversary", 999_963, "max(13*m/4+83328, 5)", "--online"),
            ("the online adversary", 128, "2*n+100", "--online", "--weights", "dyadic"),
            ("the triangle", 202, "m+100"),
            ("the exact 4/3 tree", 302, "m+100", "--graph", "bipartite"),
            ("the exact 4/3 tree", 311, "m+100+t", "--graph", "forest", "--weights", "dyadic"),
            ("the adversary with few neighbors", 225_624, "5*m/2+400*t", "--online"),
            ("the 5/4 tree", 402, "m+100", "--graph", "forest", "--capacity", 5),
        ):
            with self.subTest(bound=bound, options=options):
                program = ["--", WEC, "serve", "-a", "first-fit", *(options[-2:] if "--capacity" in options else [])]
                result = self.judged("--bound", bound, *options, "--no-shrink", *program, code=1)
                self.assertEqual((result["theorem"]["name"], result["theorem"]["m"]), (name, m))
        self.refused("cannot start", "conform", "--online", "--bound", "13*m/4+20", "--", "./missing")

    def test_no_theorem_applies_beyond_its_terms(self):
        for bound, *options in (["13*m/4+20"], ["13*m/4+20+t", "--online"], ["m+100", "--graph", "simple"],
                                ["2*m-1", "--online", "--weights", "unit"], ["m+1000", "--scale", "small"],
                                ["13*m/4+20", "--online", "--skip", "theorem"]):
            with self.subTest(bound=bound, options=options):
                self.judged("--bound", bound, *options, *QUICK, *FIRST_FIT, code=0)

    def test_a_pass_says_what_it_covered(self):
        report = self.wec("conform", "--online", "--bound", "5*m-4", "--search-time", 2, *FIRST_FIT).stdout
        self.assertRegex(report, r"(?s)^PASS.*--online.*A search .* judged \d+.*sampled, and not proved.*wec worst")
        narrow = ["--graph simple-bipartite", "--no-zero", "--weights unit", "--scale small", "--skip one-edge"]
        report = self.wec("conform", "--bound", "2*m", *" ".join(narrow).split(), *QUICK, *FIRST_FIT).stdout
        for option in narrow:
            self.assertIn(option, report.splitlines()[0])

    def test_konigs_theorem_on_simple_graphs(self):
        konig = ["--bound", "m", "--graph", "simple-bipartite", "--weights", "unit", "--search-time", 1, "--no-shrink"]
        strict = (f"import sys; sys.path.append({str(ROOT / 'tests/mutation/bounds')!r}); import skeleton as s; "
                  "edges = [tuple(map(int, line.split())) for line in sys.stdin]; "
                  "assert s.is_simple(edges) and s.is_bipartite(edges); "
                  "print(*s.konig([edge[:2] for edge in edges]), sep='\\n')")
        self.judged(*konig, "--cases", 110, "--jobs", 2, "--", *PYTHON, "-B", "-c", strict, code=0)
        self.judged(*konig, *FIRST_FIT, code=1)

    @slow
    def test_a_program_that_packs_exactly_gets_no_packing_that_is_out_of_reach(self):
        for options, served in (("--bound 2*m-1 --graph forest", "tree-packed"),
                                ("--bound m+1 --graph cactus", "simple"),
                                ("--bound m --problem packing", "optimal --problem packing")):
            with self.subTest(options=options):
                self.judged(*options.split(), "--search-time", 0, "--", WEC, "serve", "-a", *served.split(), code=0)

    @slow
    def test_mistakes_that_only_loosen_a_bound_are_caught(self):
        for mistake in MISTAKES:
            with self.subTest(mistake=mistake.name):
                program = [self.file("wrong.py", mistake.text()), *right_program(mistake.algorithm)[1]]
                # One of these hangs on a long case, for which the wait is many times the timeout.
                result = self.conform(mistake.algorithm, "--no-shrink", "--timeout", 3, "--search-time", 60, "--",
                                      *PYTHON, *program, code=1)
                self.assertIn(result["failure"]["reason"], ("over-bound", "improper"))


if __name__ == "__main__":
    unittest.main()
