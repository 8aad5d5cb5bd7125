"""What each release wrote still opens, and what was written against it still runs.

Each folder of tests/release holds files that the release itself wrote. They are never rewritten.
tests/release/compare.py says how a stored answer is compared with today's.
"""

import json
import re
import shlex
import shutil
import subprocess
import sys
import unittest
from xml.etree import ElementTree

from common import BUILD, ROOT, WEC, Case

sys.path.append(str(ROOT / "tests/release"))
from compare import differences  # noqa: E402

RELEASES = ROOT / "tests/release"
UNITS = ["--capacity", 10]


def with_later_proofs(stored):
    """The release had only a pencil proof of dynamic-lower-bound, and its answers say so. Today's must say Coq."""
    stored = stored.replace('"proof": "pencil"', '"proof": "coq"')
    return stored.replace("which has a pencil proof", "which is proved in Coq")


def keys_of(value, path=""):
    if isinstance(value, dict):
        return {key for name, part in value.items() for key in {path + name} | keys_of(part, f"{path}{name}.")}
    return {key for part in value for key in keys_of(part, path)} if isinstance(value, list) else set()


def answer_to(command, folder):
    """Runs a stored command with --json, and returns its exit code and its answer."""
    name, *words = shlex.split(command)
    # An answer may quote the command, so the process is called wec wherever it was built.
    result = subprocess.run(["wec", name, "--json", *words], executable=WEC, cwd=folder, input="", encoding="utf-8",
                            capture_output=True, timeout=300)
    if not result.stdout:
        raise AssertionError(f"no answer, and exit code {result.returncode}: {result.stderr}")
    if "--trace" in words:
        return result.returncode, [json.loads(line) for line in result.stdout.splitlines()]
    return result.returncode, json.loads(result.stdout)


def tree_of(element):
    """Returns an XML element in the form of JSON, with its times as numbers."""
    attributes = {name: float(value) if name == "time" else value for name, value in element.items()}
    return {**attributes, "tag": element.tag, "text": (element.text or "").strip(),
            "children": [tree_of(child) for child in element]}


class FirstRelease(Case):
    release = "5cbd1e6"

    def setUp(self):
        super().setUp()
        shutil.copytree(RELEASES / self.release, self.folder, dirs_exist_ok=True)

    def stored(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def test_colorings_open_whole_in_each_format(self):
        for files in (["coloring.edges"], ["coloring.csv"], ["coloring.graphml"], ["graph.edges", "coloring.json"]):
            with self.subTest(files):
                result = self.json("check", *files, *UNITS)
                self.assertEqual([result[key] for key in ("proper", "vertices", "edges", "highest_color")],
                                 [True, 5, 9, 5])
                # The names, weights and order come through, and so do the colors.
                self.assertEqual(self.wec("color", files[0], *UNITS, "-a", "harmonic").stdout,
                                 self.stored("coloring.edges"))
                self.assertEqual(self.wec("draw", *files, *UNITS).stdout.replace(files[0], ""),
                                 self.wec("draw", "coloring.edges", *UNITS).stdout.replace("coloring.edges", ""))

    def test_certificates_verify_against_their_inputs(self):
        for files in (["measure.json", "graph.edges"], ["packing.json", "sizes.txt"]):
            self.assertEqual(self.json("verify", *files, *UNITS)["shown"], {"lower": 3, "upper": 3})

    def test_each_vector_is_still_there_and_still_true(self):
        old, new = json.loads(self.stored("vectors.json")), self.json("vectors")
        self.assertEqual(old["version"], new["version"])
        self.assertLessEqual(old["flags"].keys(), new["flags"].keys())
        current = {case["id"]: case for case in new["cases"]}
        for case in old["cases"]:
            for key in ("edges", "m", "t", "fewest_colors"):
                self.assertEqual(case[key], current[case["id"]][key])
            self.assertLessEqual(case["colors"].items(), current[case["id"]]["colors"].items())

    def test_commands_flags_names_keys_and_exit_codes_stay(self):
        old = json.loads(self.stored("interface.json"))
        for command, flags in old["flags"].items():
            self.assertLessEqual(set(flags.split()), set(re.findall(r"-[a-z-]+", self.wec(command, "--help").stdout)))
        self.assertLessEqual(set(old["claims"].split()), {row["id"] for row in self.json("claims")["claims"]})
        for name in old["algorithms"].split():
            self.assertEqual(self.json("color", "-", "-a", name, input="a b 1")["highest_color"], 1)
        for name in old["families"].split():
            self.assertTrue(self.json("generate", name)["edges"])
        for run in old.get("runs", []):
            result = self.json(*run["command"].split(), code=run["exit"])
            self.assertLessEqual(set(run["keys"].split()), keys_of(result), run["command"])


class SecondRelease(FirstRelease):
    release = "11a2453"

    def test_certificates_of_colorings_verify_with_each_kind_of_evidence(self):
        for colors, files in ((3, ["colors-m.json", "graph.edges", *UNITS]),
                              (3, ["colors-odd-set.json", "cycle.edges"]),
                              (4, ["colors-edge-values.json", "tree.edges"])):
            self.assertEqual(self.json("verify", *files)["shown"], {"lower": colors, "upper": colors})


class ThirdRelease(SecondRelease):
    release = "a0e711d"

    def test_whole_answers_and_exit_codes_stay(self):
        for run in json.loads(with_later_proofs(self.stored("answers.json")))["runs"]:
            with self.subTest(run["command"]):
                code, answer = answer_to(run["command"], self.folder)
                self.assertEqual(list(differences(run["answer"], answer, run["by_type"].split())), [])
                self.assertEqual(code, run["exit"])

    def test_junit_reports_keep_their_elements_and_attributes(self):
        for run in json.loads(self.stored("answers.json"))["junit"]:
            with self.subTest(run["command"]):
                old = tree_of(ElementTree.fromstring(self.stored(run["file"])))
                # The command writes this file again, in the test's own copy of the folder.
                (self.folder / run["file"]).unlink()
                self.assertEqual(answer_to(run["command"], self.folder)[0], run["exit"])
                new = tree_of(ElementTree.fromstring(self.stored(run["file"])))
                # With departures, the release wrote one testcase for the whole run, which was a fault.
                renamed = ["children.*.name"] if "dynamic" in run["file"] else []
                self.assertEqual(list(differences(old, new, run["by_type"].split() + renamed)), [])

    def test_certificates_of_worst_cases_verify(self):
        for name, colors in (("worst-first-fit.json", 5), ("worst-rule.json", 4)):
            self.assertEqual(self.json("verify", name)["shown"], {"lower": colors, "upper": colors})
        self.assertEqual(self.json("color", "witness.edges", "-a", "first-fit")["highest_color"], 5)

    def test_traces_are_routed_to_the_same_files_and_those_open(self):
        for form, units in (("events", []), ("csv", ["--capacity", 100])):
            for name, limit, code in ((f"routed.{form}", [], 0), (f"blocked.{form}", ["--colors", 1], 1)):
                with self.subTest(name):
                    self.assertEqual(self.wec("route", f"calls.{form}", *units, *limit, code=code).stdout,
                                     self.stored(name))
                    result = self.json("check", name, *units)
                    self.assertEqual((result["proper"], result["blocked"]), (True, self.stored(name).count("blocked")))


class Programs(Case):
    def test_each_program_builds_on_the_installed_headers_and_prints_the_same(self):
        self.run_ok("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        self.run_ok("cmake", "-S", RELEASES, "-B", "build", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        self.run_ok("cmake", "--build", "build")
        for release in (FirstRelease.release, SecondRelease.release, ThirdRelease.release):
            self.assertEqual(self.run_ok(f"build/{release}"), (RELEASES / release / "program.txt").read_text("utf-8"))

        include = self.folder / "prefix/include"
        included = {name for header in include.rglob("*.hpp")
                    for name in re.findall(r'#include "(.*)"', header.read_text())}
        internal = {str(header.relative_to(include)) for header in include.glob("wec/*/*/*.hpp")}
        self.assertEqual(internal - included, set(), "installed, though no user needs them")


if __name__ == "__main__":
    unittest.main()
