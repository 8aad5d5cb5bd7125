"""`wec claims` on calls that depart."""

import unittest

from common import Case

# At most two calls are live at once, though the four together need four bins at a.
TABLE = "source,target,weight,start,end\na,b,0.6,0,2\na,c,0.6,1,3\na,b,0.6,2,4\na,c,0.6,3,\n"
EVENTS = "+ p a b 0.6\n+ q a c 0.6\n- p\n+ r a b 0.6\n- q\n+ s a c 0.6\n- r\n"


def judged(result):
    return {row["id"]: (row["verdict"], row["observed"], row["bound"])
            for row in result["claims"] if row["verdict"] != "not-applicable"}


class ClaimsOnCalls(Case):
    def test_only_the_bounds_of_the_routers_are_judged_at_the_peak_of_m(self):
        renamed = TABLE.replace("start,end", "up,down")
        for text, options in ((TABLE, []), (EVENTS, []), (renamed, ["--times", "up,down"])):
            result = self.json("claims", "-", *options, input=text)
            self.assertEqual(judged(result),
                             {"first-fit-dynamic": ("holds", 2, "8"), "split-first-fit": ("holds", 2, "8")})
            self.assertEqual([result[key] for key in ("vertices", "edges", "departures", "m", "t")],
                             [3, 4, 3, {"lower": 2, "upper": 2}, 2])

    def test_the_note_says_how_to_have_the_claims_about_graphs(self):
        self.assertRegex(self.wec("claims", "-", input=EVENTS).stderr, "calls depart.*as edges")
        self.assertRegex(self.wec("claims", "-", input=TABLE).stderr, "calls depart.*--format table")
        result = self.json("claims", "-", "--format", "table", input=TABLE)
        self.assertEqual((result["m"]["lower"], judged(result)["lemma-3.4"][0]), (4, "holds"))

    def test_the_reports_speak_of_the_trace(self):
        table = self.wec("claims", "-", "--html", "page.html", input=EVENTS).stdout
        for text in (table, (self.folder / "page.html").read_text("utf-8")):
            self.assertIn("4 calls, of which 3 depart. At their peaks, m = 2 and t = 2.", text)
            self.assertNotRegex(text, "built-in|Clos traffic")

    def test_the_smallest_traces(self):
        for text in ("+ p a b 0\n- p\n", "+ p a b 1\n", "source,target,weight,start,end\n"):
            self.assertEqual([row[0] for row in judged(self.json("claims", "-", input=text)).values()], ["holds"] * 2)

    def test_a_faulty_trace(self):
        self.refused(":8: no live call", "claims", "-", input=EVENTS + "- p\n")
        unreadable = TABLE.replace(",3,\n", ",noon,\n")
        self.refused("noon", "claims", "-", "--times", "start,end", input=unreadable)
        self.assertRegex(self.wec("claims", "-", input=unreadable).stderr, "judged as a graph.*noon")

    def test_an_option_of_reading_without_a_file_is_told(self):
        told = self.wec("claims", "--claim", "lemma-2.3", "--capacity", "2").stderr
        self.assertIn("--capacity has no effect without FILE", told)


if __name__ == "__main__":
    unittest.main()
