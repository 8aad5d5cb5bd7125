"""Each command's output, exit codes and errors."""

import csv
import io
import json
import unittest
from xml.etree import ElementTree

from common import NAMES, OVERRUN, ROOT, Case, awkward_graph

COMMANDS = ("claims color check measure pack verify draw generate search enumerate conform serve "
            "vectors").split()
TRIANGLE = "a b 6\nb c 6\nc a 6\n"
PETERSEN = "IheA@GUAo\n"
AWKWARD_SIZES = ".4\n.4\n.3\n.3\n.3\n.3\n"


class Commands(Case):
    def test_every_help_has_an_example(self):
        for command in COMMANDS:
            self.assertIn(f"wec {command}", self.wec(command, "--help").stdout.split("Example")[1])
            self.assertIn(command, self.wec("--help").stdout)

    def test_color_prints_the_inputs_units_and_check_reads_them_back(self):
        output = self.wec("color", "-", "--capacity", 10, "-a", "first-fit", input=TRIANGLE).stdout
        self.assertEqual(output, "a b 6 1\nb c 6 2\nc a 6 3\n")
        self.assertTrue(self.json("check", "-", "--capacity", 10, input=output)["proper"])

    def test_a_trace_has_a_line_for_each_edge_in_the_order_of_coloring(self):
        def trace(algorithm):
            lines = self.wec("color", "-", "-a", algorithm, "--trace", "--json", input=tree).stdout.splitlines()
            return [json.loads(line) for line in lines]

        tree = "r a .6\nc a .5\nr a .6\nr a .1\n"
        self.assertEqual(
            [[step[key] for key in ("edge", "tried", "load", "fit", "closed", "opened", "color")]
             for step in trace("next-fit")],
            [[1, None, None, False, None, 1, 1], [2, None, None, False, None, 2, 2],
             [3, 1, "3/5", False, 1, 3, 3], [4, 3, "3/5", True, None, None, 3]])
        self.assertEqual(trace("next-fit")[2]["at_v"], {"open": 2, "closed": 1, "most_open": 2, "most_closed": 2,
                                                        "most_in_all": 4, "least_m": 2})
        self.assertEqual([step["type"] for step in trace("harmonic")], [1, 2, 1, 10])
        steps = trace("tree-next-fit")
        self.assertEqual([step["edge"] for step in steps], [1, 3, 4, 2])
        self.assertEqual([steps[-1][key] for key in ("u", "color", "palette")] + [steps[-1]["at_v"]["closed"]],
                         ["c", 3, 4, 2])
        self.refused("best has no steps to trace; use one of next-fit", "color", "-", "--trace", input=tree)

    def test_optimal_is_true_only_if_proved(self):
        online = self.json("color", "-", "--capacity", "max", "-a", "next-fit", input=TRIANGLE)
        self.assertEqual((online["colors"], online["lower_bound"], online["optimal"]),
                         ([1, 2, 3], 2, False))
        self.assertTrue(self.json("color", "-", input=PETERSEN)["optimal"])
        rushed = self.json("color", "-", "-a", "optimal", "--time-limit", 0, input=PETERSEN, code=3)
        self.assertEqual((rushed["optimal"], rushed["cut_short"]), (False, True))

    def test_an_empty_graph_takes_no_colors(self):
        self.assertEqual(self.json("color", "-", input="# nothing\n")["highest_color"], 0)
        self.assertEqual(self.json("measure", "-")["m"], {"lower": 0, "upper": 0})
        self.assertEqual(self.json("pack", "-")["bins"], 0)
        for command in (["check"], ["draw"], ["claims", "--html", "report.html"]):
            self.wec(*command, "-")

    def test_check_names_the_violation(self):
        arguments = ["-", self.file("colors", "1\n1\n2\n"), "--capacity", 10]
        self.assertEqual(self.json("check", *arguments, input=TRIANGLE, code=1)["violations"],
                         [{"vertex": "b", "color": 1, "load": "6/5", "edges": [1, 2]}])
        self.assertIn("at vertex 'b', color 1 has load 12, above 10",
                      self.wec("check", *arguments, input=TRIANGLE, code=1).stdout)
        self.refused("3 colors for 1 edge", "check", "-", "colors", input="a b 1")
        self.refused(":1: the edge has no color", "check", "-", input="a b 1")

    def test_measure(self):
        result = self.json("measure", "-", "--capacity", 10, input=TRIANGLE)
        self.assertEqual([result[key] for key in ("vertices", "edges", "m", "n", "t", "classes")],
                         [3, 3, {"lower": 2, "upper": 2}, "6/5", 2, ["simple", "cactus"]])
        bundle = AWKWARD_SIZES.replace(".", "a b .")
        self.assertIn("2..3", self.wec("measure", "-", "--time-limit", 0, input=bundle, code=3).stdout)

    def test_pack(self):
        self.assertEqual(self.json("pack", "-", input=AWKWARD_SIZES)["bins"], 2)
        self.assertEqual(self.json("pack", "-", "--time-limit", 0, input=AWKWARD_SIZES, code=3)["bins"], 3)
        self.assertEqual(self.wec("pack", "-", "-a", "harmonic", "--types", 2, "--format", "bpplib",
                                  input="3\n10\n6\n4\n1\n").stdout, "6 1\n4 2\n1 2\n")

    def test_certificates_verify_and_tampering_does_not(self):
        for command, text in (("pack", ".4\n" * 5), ("measure", "a b .4\n" * 5)):
            self.wec(command, self.file("input", text), "--certificate", "proof")
            self.assertEqual(self.json("verify", "proof", "input")["shown"], {"lower": 3, "upper": 3})
            self.wec("verify", "proof", self.file("other", text.replace(".4", ".35")), code=1)
            proof = (self.folder / "proof").read_text()
            self.wec("verify", "-", input=json.dumps(json.loads(proof) | {"bin_value": "1"}), code=1)
            self.refused("not valid JSON", "verify", "-", input=proof[:-10])

    def test_a_coloring_comes_with_the_evidence_for_its_lower_bound(self):
        self.wec("generate", "five-fourths", "--m", 8, "-o", "tree")
        for text, reason, fewest in (("a b .4\n" * 5, "m", 3), ("a b\nb c\nc a\n", "odd set", 3),
                                     ((self.folder / "tree").read_text(), "LP", 10), ("", "m", 0)):
            result = self.json("color", self.file("input", text), "--certificate", "proof")
            self.assertEqual(result["lower_bound_from"], reason)
            self.assertEqual(self.json("verify", "proof", "input")["shown"], {"lower": fewest, "upper": fewest})
            self.wec("verify", "proof", self.file("other", "x y 1\n"), code=1)
        self.assertIn("Only a finished search", self.wec("color", "-", "--certificate", "proof", input=PETERSEN).stderr)
        self.assertEqual(self.json("verify", "proof", code=3)["shown"], {"lower": 3, "upper": 4})

    def test_refuted_claims_fail_without_failing_the_command(self):
        rows = {row["id"]: row for row in self.json("claims", OVERRUN)["claims"]}
        for name, expected in (("harmonic", ["refuted", "violated", 37, "8079/250"]),
                               ("compact", ["proved", "holds", 27, "31"])):
            row = rows["theorem-4.3-" + name]
            self.assertEqual([row[key] for key in ("status", "verdict", "observed", "bound")], expected)
        self.assertEqual(rows["section-3.3"]["verdict"], "not-applicable")
        self.assertEqual(len(self.json("claims")["claims"]), len(rows))

    def test_a_claim_that_time_leaves_open_is_exit_3(self):
        star = "".join(f"hub {i} {size}\n" for i, size in enumerate(AWKWARD_SIZES.split()))
        self.wec("claims", "-", "--claim", "theorem-4.1-forest", "--time-limit", 0, input=star, code=3)

    def test_several_graphs_get_a_line_each(self):
        for command in ("color", "measure", "claims"):
            lines = self.wec(command, "-", input="Bw\nA_\nA?\n").stdout.splitlines()
            self.assertEqual([json.loads(line)["edges"] for line in lines], [3, 1, 0])
        self.refused("graph 2", "color", "-", "-a", "tree-packed", input="A_\nBw\n")
        self.refused("takes one", "draw", "-", input="A_\nBw\n")

    def test_a_search_prints_what_claims_replays(self):
        found = self.wec("search", "lemma-2.3", code=1).stdout
        self.assertEqual(len(found.splitlines()), 2)
        replay = self.json("claims", "-", "--claim", "lemma-2.3", input=found)
        self.assertEqual(replay["claims"][0]["verdict"], "violated")
        self.assertTrue(self.json("search", "-a", "next-fit", "--bound", "2*m", code=1)["found"])
        self.assertFalse(self.json("search", "lemma-2.1", "--time-limit", 1)["found"])
        self.wec("search", "lemma-2.1", "--time-limit", 0, code=3)

    def test_shards_add_up(self):
        counts = [self.json("enumerate", "--edges", 3, "--shard", shard)["instances"]
                  for shard in ("1/1", "1/2", "2/2")]
        self.assertEqual(counts[0], counts[1] + counts[2])
        self.wec("enumerate", "--edges", 2, "--claim", "lemma-2.3", code=1)
        self.assertIn("INCOMPLETE", self.wec("enumerate", "--time-limit", 0, code=3).stdout)

    def test_the_seed_decides_a_generated_graph(self):
        texts = [self.wec("generate", "clos", "--seed", seed).stdout for seed in (1, 1, 2)]
        self.assertEqual(texts[0], texts[1])
        self.assertNotEqual(texts[0], texts[2])
        for family in ("cycle", "complete", "next-fit-worst-case", "section-3.3", "algorithm-4-overrun"):
            self.assertTrue(self.json("generate", family)["edges"])

    def test_names_come_through_every_output_as_text(self):
        def output(form):
            return self.wec("color", "-", "--output-format", form, input=awkward_graph()).stdout

        for form in ("edges", "csv", "graphml"):
            self.assertEqual(self.json("check", "-", input=output(form))["vertices"], len(NAMES))
        self.assertEqual([row["source"] for row in csv.DictReader(io.StringIO(output("csv")))],
                         [name.replace("=", "'=") for name in NAMES])
        nodes = ElementTree.fromstring(output("graphml")).findall(".//{*}node")
        self.assertEqual([node.get("id") for node in nodes], NAMES)
        self.assertIn(r'"a\"b" -- "x#1"', output("dot"))
        violations = self.json("check", "-", self.file("ones", "1\n" * len(NAMES)),
                               input=awkward_graph(), code=1)["violations"]
        self.assertEqual([each["vertex"] for each in violations], NAMES)
        for command in (["color"], ["measure"], ["measure", "--json"], ["draw"]):
            self.assertNotIn("\x1b", self.wec(*command, "-", input="\x1b[2J b 1").stdout)

    def test_bad_input_and_usage_name_the_cause_and_print_nothing(self):
        self.refused("bad:2: the weight '7' is above 1", "color", self.file("bad", "a b 1\nb c 7\n"))
        self.refused("missing: cannot be read", "color", "missing")
        self.refused("'a' - 'b' - 'c' - 'a'; --algorithm best", "color", "-", "--capacity", "max",
                     "-a", "tree-compact", input=TRIANGLE)
        for cause, *arguments in (
            ("Example:\n  wec claims",), ("see wec --help", "paint"), ("see wec color --help", "color"),
            ("not an algorithm", "color", "-", "-a", "x"),
            ("--capacity takes", "color", "-", "--capacity", 0),
            ("--types takes", "color", "-", "-a", "harmonic", "--types", 0),
            ("--time-limit takes", "color", "-", "--time-limit", "nan"),
            ("--seed takes", "color", "-", "--seed", -1),
            ("yes or no", "color", "-", "--header", "maybe"),
            ("only one of the two", "check", "-", "-"),
            ("not a claim", "search", "lemma-9"), ("either", "search"),
            ("K/N", "enumerate", "--shard", 3),
        ):
            self.refused(cause, *arguments)

    def test_a_flag_reads_its_value_and_an_option_never_takes_the_next_one_for_its_own(self):
        loop = {"input": "a a 1\na b 1\n"}
        self.assertEqual(self.json("color", "-", "--drop-loops=true", **loop)["highest_color"], 1)
        for no in ("false", "0", "No"):
            self.refused("self-loop", "color", "-", f"--drop-loops={no}", **loop)
        self.refused("true or false", "color", "-", "--drop-loops=maybe", **loop)
        self.assertEqual(self.wec("color", "-", "--json=false", input="a b 1").stdout, "a b 1 1\n")
        for words in ("--output= --json", "--output --json", "-o --json", "--certificate -a best"):
            self.refused("lacks its value", "color", "-", *words.split(), input="a b 1")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_the_vectors_are_current_and_match_their_schema(self):
        text = (ROOT / "spec/vectors/vectors.json").read_text()
        self.assertEqual(self.wec("vectors").stdout, text)
        vectors = json.loads(text)
        self.assertEqual(len({case["id"] for case in vectors["cases"]}), vectors["case_count"])
        self.assertEqual({flag for case in vectors["cases"] for flag in case["flags"]}, set(vectors["flags"]))
        with self.subTest("schema"):
            self.module("jsonschema").validate(vectors, json.loads((ROOT / "spec/vectors/schema.json").read_text()))


if __name__ == "__main__":
    unittest.main()
