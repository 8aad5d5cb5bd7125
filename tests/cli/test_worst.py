"""wec worst, its certificates, and the lower bounds that play against a program."""

import json
import unittest
from fractions import Fraction
from xml.etree import ElementTree

from common import ONLINE, OVERRUN, PYTHON, ROOT, Case

BEST_FIT = ["--", *PYTHON, ROOT / "examples/rules/best_fit.py"]
# For each m, the worst case of First-Fit by the grid. They were first computed by a separate program.
FIRST_FIT = {2: {2: 4, 3: 5, 8: 5, 9: 6, 12: 6}, 3: {2: 6, 3: 7, 4: 8, 5: 9, 6: 9}, 4: {2: 9, 3: 11, 4: 11}, 5: {2: 11}}
RULE = """
import sys
for number, line in enumerate(sys.stdin):
    (grid, weight), u, v = ([int(word) for word in part.split()] for part in line.split(";"))
    free = [c for c in range(1, len(u + v) + 3) if max(u[c - 1:c] + v[c - 1:c] + [0]) + weight <= grid]
    print(ANSWER, flush=FLUSH)
"""


def lines(edges):
    return "".join(" ".join(edge) + "\n" for edge in edges)


class Worst(Case):
    def rule(self, answer, flush=True):
        return ["--", *PYTHON, self.file("rule.py", RULE.replace("ANSWER", answer).replace("FLUSH", str(flush)))]

    def test_the_known_values_come_with_witnesses_that_other_commands_confirm(self):
        for m, values in FIRST_FIT.items():
            for grid, colors in values.items():
                worst = self.json("worst", "--m", m, "--grid", grid)
                self.assertEqual((worst["lower_bound"], worst["upper_bound"]), (colors, colors), (m, grid))
                witness = lines(worst["edges"])
                self.assertEqual(self.json("measure", "-", input=witness)["m"], {"lower": m, "upper": m})
                self.assertEqual(self.json("color", "-", "-a", "first-fit", input=witness)["highest_color"], colors)

    def test_limits_on_the_weights_include_both_ends(self):
        worst = self.json("worst", "--m", 3, "--grid", 6, "--min-weight", "0.3", "--max-weight", "1/2")
        self.assertEqual({weight for _, _, weight in worst["edges"]} - {"1/3", "1/2"}, set())
        self.assertEqual((worst["min_weight"], worst["max_weight"]), ("1/3", "1/2"))
        # Edges above 1/2 never share a color, so this is the greedy coloring of a graph of degree 3.
        self.assertEqual(self.json("worst", "--m", 3, "--grid", 6, "--min-weight", "0.51")["upper_bound"], 5)

    def test_a_program_gets_its_theorem_and_a_certificate_with_its_answers(self):
        for m, grid, colors in ((2, 3, 5), (3, 2, 7)):
            worst = self.json("worst", "--m", m, "--grid", grid, "--certificate", "proof", *BEST_FIT)
            self.assertEqual((worst["lower_bound"], worst["upper_bound"]), (colors, colors))
            self.assertEqual(self.json("verify", "proof")["shown"], {"lower": colors, "upper": colors})

    def test_the_witness_keeps_the_order_of_the_ends(self):
        rule = self.rule("free[1] if sum(u) < sum(v) else free[0]")
        worst = self.json("worst", "--m", 2, "--grid", 2, *rule)
        loads = {}
        for u, v, weight in worst["edges"]:
            ends = [loads.setdefault(end, [0] * 20) for end in (u, v)]
            free = [c for c in range(20) if max(end[c] for end in ends) + Fraction(weight) <= 1]
            color = free[1] if sum(ends[0]) < sum(ends[1]) else free[0]
            for end in ends:
                end[color] += Fraction(weight)
        self.assertEqual(max(c + 1 for end in loads.values() for c in range(20) if end[c]), worst["upper_bound"])

    def test_a_changed_certificate_is_rejected_and_a_malformed_one_refused(self):
        for rule in ([], BEST_FIT):
            self.wec("worst", "--m", 2, "--grid", 3, "--certificate", "proof", *rule)
            text = (self.folder / "proof").read_text()
            changes = [lambda c: c["closed_set"].pop(5), lambda c: c["recipe"].pop(),
                       lambda c: c.update(upper_bound=6), lambda c: c.update(lower_bound=4, upper_bound=4),
                       lambda c: c["recipe"][0].update(color=2), lambda c: c["recipe"][1].update(u=7),
                       lambda c: c["answers"].append("1"), lambda c: c.update(grid=0)]
            for change in changes:
                certificate = json.loads(text)
                change(certificate)
                self.assertEqual(self.json("verify", "-", input=json.dumps(certificate), code=1)["outcome"], "rejected")
        self.refused("expected whole numbers", "verify", "-", input=text.replace('"; 3 3"', '"; 3 x"'))
        self.refused('"recipe" is missing', "verify", "-", input=text.replace('"recipe"', '"steps"'))

    def test_answers_without_a_closed_set_are_rejected(self):
        for rule in ([], BEST_FIT):
            self.wec("worst", "--m", 2, "--grid", 3, "--certificate", "proof", *rule)
            certificate = json.loads((self.folder / "proof").read_text()) | {"closed_set": [], "upper_bound": None}
            self.wec("verify", "-", input=json.dumps(certificate | {"answers": []}))
            self.assertIn("there are answers, but no closed set",
                          self.wec("verify", "-", input=json.dumps(certificate | {"answers": ["1"]}), code=1).stdout)

    def test_a_certificate_is_tied_to_the_program_that_gives_its_answers(self):
        self.wec("worst", "--m", 2, "--grid", 3, "--certificate", "proof", *BEST_FIT)
        whole = json.loads((self.folder / "proof").read_text())
        self.file("recipe", json.dumps(whole | {"closed_set": [], "upper_bound": None, "answers": []}))
        answers = sum(len(row.split()) for row in whole["answers"])
        self.assertIn(f"the program gives all {answers} answers", self.wec("verify", "proof", *BEST_FIT).stdout)
        self.assertIn("no program was given", self.wec("verify", "--", "proof").stdout)
        for name in ("proof", "recipe"):
            self.assertEqual([self.json("verify", name, *rule)["matched"] for rule in ([], BEST_FIT)], [None, "rule"])
            other = self.wec("verify", name, *self.rule("free[-1]"), code=1)
            self.assertIn("and the certificate records", other.stdout)
        # This one differs from best fit on a single question, which is the last that is asked.
        differs_late = self.file("late.py",
                                 "import subprocess, sys\nrule = subprocess.Popen(sys.argv[1:], stdout=-1)\n"
                                 "for number, line in enumerate(rule.stdout, 1):\n"
                                 f"    print(int(line) + (number == {answers}), flush=True)")
        self.wec("verify", "proof", "--", *PYTHON, differs_late, *BEST_FIT[1:], code=1)
        self.assertIn("ended without an answer", self.wec("verify", "proof", "--", "false", code=1).stdout)
        self.wec("worst", "--m", 2, "--grid", 3, "--certificate", "ours")
        self.refused("records no answers", "verify", "ours", *BEST_FIT)

    def test_verify_says_whether_it_matched_an_input(self):
        self.wec("color", self.file("graph", "a b 0.6\nb c 0.6\n"), "--certificate", "proof")
        self.assertIn("no input was given", self.wec("verify", "proof").stdout)
        for words in (["graph"], ["--", "graph"]):
            self.assertIn("and it is about graph", self.wec("verify", "proof", *words).stdout)
        matched = [self.json("verify", "proof", *words)["matched"] for words in ([], ["graph"])]
        self.assertEqual(matched, [None, "input"])
        self.refused("only the certificate of a worst case", "verify", "proof", *BEST_FIT)

    def test_a_closed_set_that_there_is_no_room_to_check_is_named(self):
        words = ["worst", "--m", 3, "--grid", 8]
        self.assertEqual(self.json(*words)["rests_on"], [])
        cramped = self.json(*words, "--memory-limit", 8)
        self.assertEqual((cramped["upper_bound"], cramped["rests_on"]),
                         (9, ["the search that closed the set of states"]))
        self.assertIn("which no checker has confirmed", self.wec(*words, "--memory-limit", 8).stdout)

    def test_what_cannot_be_closed_is_an_interval(self):
        for limit in (["--time-limit", 0.3], ["--memory-limit", 1]):
            worst = self.json("worst", "--m", 6, "--grid", 12, *limit, "--certificate", "proof", code=3)
            self.assertEqual((worst["upper_bound"], worst["closed"]), (26, False))
            self.assertEqual(self.json("verify", "proof")["shown"], {"lower": worst["lower_bound"], "upper": None})
        growing = self.json("worst", "--m", 2, "--grid", 2, "--time-limit", 1, *self.rule("max(len(u), len(v)) + 1"),
                            code=3)
        self.assertIsNone(growing["upper_bound"])

    def test_a_faulty_rule_is_reported_with_the_line(self):
        for answer, line, cause in (("1", r"2 \d; [\d ]*; [\d ]*", "is improper"), ("0", "2 1; ; ", "start at 1"),
                                    ("'red'", "2 1; ; ", "not a color"), ("1 // 0", "2 1; ; ", "ended without"),
                                    ("free[number % 2]", "2 .*", "may keep no state")):
            failure = self.json("worst", "--m", 2, "--grid", 2, *self.rule(answer), code=1)["failure"]
            self.assertRegex(failure["line"], f"^{line}$")
            self.assertIn(cause, failure["cause"])
        hung = self.wec("worst", "--m", 1, "--grid", 1, "--timeout", 0.3, *self.rule("free[0]", flush=False), code=1)
        self.assertIn("flush", hung.stdout)

    def test_bad_usage_names_the_way_out(self):
        self.refused("give --m and --grid", "worst")
        self.refused("use wec search", "worst", "--m", 2, "--grid", 2, "-a", "harmonic")
        self.refused("no positive multiple of 1/2", "worst", "--m", 2, "--grid", 2, "--max-weight", 0.4)
        self.refused("a weight from 0 to 1", "worst", "--m", 2, "--grid", 2, "--min-weight", 2)


class LowerBounds(Case):
    def test_the_adversary_forces_our_algorithms_and_a_program(self):
        program = [*PYTHON, ROOT / "examples/adapters/best_fit.py"]
        for m, colors in ((2, 5), (3, 8)):
            for name in ONLINE:
                forest = self.wec("generate", "online-adversary-sharp", "--m", m, "-a", name).stdout
                self.assertEqual(len(set(self.json("color", "-", "-a", name, input=forest)["colors"])), colors)
            found = self.json("search", "--bound", colors - 1, "--min-m", m, "--max-m", m, "--", *program, code=1)
            self.assertGreaterEqual(found["observed"], colors)
            forest = self.wec("generate", "online-adversary-sharp", "--m", m, "--", *program).stdout
            self.assertEqual(self.json("measure", "-", input=forest)["m"]["upper"], m)
        self.refused("on the line", "generate", "online-adversary-sharp", "--", "true")

    def test_the_family_is_listed_while_it_is_small_and_described_at_any_size(self):
        forest = self.wec("generate", "first-fit-lower-bound", "--m", 8).stdout
        self.assertEqual(self.json("color", "-", "-a", "first-fit", input=forest)["highest_color"], 29)
        self.assertEqual(self.json("measure", "-", input=forest)["m"], {"lower": 8, "upper": 8})
        self.refused("add --recipe", "generate", "first-fit-lower-bound", "--m", 100)
        self.assertEqual(self.json("generate", "first-fit-lower-bound", "--m", 100, "--recipe")["highest_color"], 415)

    def test_large_cases_read_on_one_screen_and_are_drawn(self):
        self.wec("generate", "first-fit-lower-bound", "-o", "family")
        for graph, name, top in (("family", "first-fit", "[22-29]"), (OVERRUN, "tree-harmonic", "24-37]")):
            recipe = self.wec("color", graph, "-a", name, "--recipe").stdout.splitlines()
            self.assertLessEqual(len(recipe), 24)
            self.assertLessEqual(max(map(len, recipe)), 100)
            self.assertTrue(recipe[-1].endswith(top))
            for picture in ("p.svg", "p.tex"):
                self.wec("draw", graph, "-a", name, "--gadgets", "-o", picture)
                self.assertIn(top, (self.folder / picture).read_text())
            ElementTree.parse(self.folder / "p.svg")
            self.assertTrue((self.folder / "p.tex").read_text().isascii())
        self.refused("has a cycle", "color", "-", "--recipe", input="a b\nb c\nc a\n")


if __name__ == "__main__":
    unittest.main()
