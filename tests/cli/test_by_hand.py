"""A verdict shows every number that a reader needs to work it out again."""

import json
import unittest
from fractions import Fraction

from common import OVERRUN, ROOT, Case, evaluate

SMALLEST = ROOT / "spec/cases/algorithm-4-smallest.edges"


class ByHand(Case):
    def test_each_bound_follows_from_the_parameters_in_its_row(self):
        cycles = self.file("cycles.edges", "a b .6\nb c .5\nc a .7\nc d .4\nd a .9\n")
        for graph in ([], [OVERRUN], [cycles]):
            rows = [row for row in self.json("claims", *graph)["claims"] if row["formulas"] and row["bound"]]
            self.assertGreater(len(rows), 15)
            for row in rows:
                values = {name: Fraction(row[name]["lower"] if name in "my" else row[name])
                          for name in ("m", "t", "n", "y", "beta") if name in row}
                self.assertLessEqual({"m", "t"}, values.keys())
                self.assertEqual(Fraction(row["bound"]), evaluate(row["formulas"][0], **values), row)

    def test_the_table_shows_them(self):
        table = self.wec("claims").stdout
        self.assertRegex(table, r"claim of the paper +m +t +observed +bound +verdict")
        self.assertRegex(table, r"corollary-3.3 .* 672 +4 +1128 +1137.696 +holds")
        self.assertIn("at n=1.3", table)

    def last_step(self, algorithm, *options):
        lines = self.wec("color", SMALLEST, "-a", algorithm, "--trace", *options).stdout.splitlines()
        return json.loads(lines[-1]) if "--json" in options else lines[-3].rpartition("; ")[2]

    def test_a_trace_compares_each_color_with_the_papers_palette(self):
        self.assertEqual(self.last_step("tree-harmonic"),
                         "19 is outside the paper's palette, 1.693m + 12 = 18.772 at m = 4")
        self.assertEqual(self.last_step("tree-harmonic", "--json")["paper_palette"],
                         {"lower": "4693/250", "upper": "4693/250", "verdict": "violated"})
        self.assertEqual(self.last_step("next-fit"), "within the palette of 20")

    def test_a_trace_gives_no_palette_of_the_paper_to_an_algorithm_that_is_not_in_it(self):
        for other in (["tree-compact"], ["first-fit"], ["tree-harmonic", "--types", 5]):
            self.assertRegex(self.last_step(*other), r"^palette \d+$")
            self.assertIsNone(self.last_step(*other, "--json")["paper_palette"])

    def test_a_trace_tells_a_side_color_from_a_main_one(self):
        words, edges = ["color", "-", "-a", "shared-harmonic", "--trace"], "a b 0.6\nb a 0.6\na c 0.35\n"
        steps = [json.loads(line) for line in self.wec(*words, "--json", input=edges).stdout.splitlines()]
        self.assertEqual([(step["side"], step["type"], step["opened"], step["color"]) for step in steps],
                         [(True, None, None, 1), (False, 1, 2, 2), (True, None, None, 1)])
        self.assertIn("weight 0.35: takes the side color 1", self.wec(*words, input=edges).stdout)

    def test_a_trace_does_not_say_more_of_a_palette_than_is_known_of_m(self):
        # Without time for the solver, m is only known to be 3 or 4.
        weights = ".4 .4 .3 .3 .3 .3 1".split()
        lines = self.wec("color", "-", "-a", "tree-next-fit", "--trace", "--time-limit", 0,
                         input="".join(f"a b {weight}\n" for weight in weights))
        self.assertIn("2m = 6..8 at m = 3..4", lines.stderr)
        self.assertIn("within the palette of 6..8\n", lines.stdout)

    def test_gadgets_spell_each_weight_as_the_edge_list_does(self):
        star = "a b 0.34\na c 0.5\na d 0.125\na e 1/3\n"
        for command in (["color", "--recipe"], ["draw", "--gadgets"]):
            shown = self.wec(*command, "-", input=star).stdout
            for weight in ("0.34", "0.5", "0.125", "1/3"):
                self.assertRegex(shown, f"[ >]{weight}[ <]")


if __name__ == "__main__":
    unittest.main()
