"""Every tool picks up an algorithm that has only its own file and its entry. Its claim is false."""

import subprocess
import unittest

import common
from common import BUILD, ROOT, Case

PATCHED = BUILD / "tests/patched"
common.WEC = str(PATCHED / "toy-wec")


class Toy(Case):
    def test_the_commands(self):
        self.assertEqual(self.json("color", "-", "-a", "toy", input="a b 0\nb c 0")["colors"], [1, 2])
        self.assertEqual(self.json("pack", "-", "-a", "toy", input="0\n0")["bins"], 2)
        rows = {row["id"]: row["verdict"] for row in self.json("claims", code=1)["claims"]}
        self.assertEqual(rows["toy-bound"], "violated")
        self.assertEqual(len(self.json("search", "toy-bound", code=1)["edges"]), 2)
        self.wec("enumerate", "--edges", 2, code=1)

    def test_the_oracle(self):
        def serve(name):
            return ["--cases", 20, "--", common.WEC, "serve", "-a", name]

        self.conform("toy", *serve("toy"))
        self.conform("toy", *serve("first-fit"), code=1)
        self.assertIn("toy-bound", self.wec("conform", "-a", "toy", "--expect", "bound", *serve("toy"), code=1).stdout)

    def test_the_properties_and_the_fuzzers(self):
        for command in ([PATCHED / "toy-property-tests", "--gtest_filter=*/toy_bound"],
                        [PATCHED / "toy-fuzz-replay", "online", ROOT / "tests/fuzz/corpus/online"]):
            result = subprocess.run(command, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            self.assertEqual(result.returncode, 1)
            self.assertIn("toy-bound is violated", result.stdout)


if __name__ == "__main__":
    unittest.main()
