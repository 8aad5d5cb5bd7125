"""The checkers in src/wec/check share only value types with the code that they check."""

import re
import unittest

from common import ROOT

SOURCE = ROOT / "src/wec"
# Types that hold values, the contracts, and the helpers that spell a message.
MAY_INCLUDE = {f"core/{name}.hpp" for name in (
    "weight", "graph", "event", "coloring", "interval", "certificate", "worst_case", "budget", "contract",
    "detail/text")}
# Those headers also declare these, which the algorithms compute with.
MAY_NOT_USE = r"\b(Incidence|Buckets|HashIndex|renumbered|distinct_colors|for_each_id|\w*prefetch\w*)\b"
ALGORITHMS = ("core", "io", "packing", "coloring", "dynamic", "worst", "generate")


def files_in(*folders):
    return [path for folder in folders for path in sorted((SOURCE / folder).rglob("*.?pp"))]


def includes(path):
    return set(re.findall(r'#include "wec/(.*)"', path.read_text()))


class Core(unittest.TestCase):
    def test_the_checkers_use_no_code_of_the_algorithms(self):
        self.assertGreater(len(files_in("check")), 10)
        for path in files_in("check"):
            outside = {name for name in includes(path) if not name.startswith("check/")}
            self.assertEqual(outside - MAY_INCLUDE, set(), path)
            self.assertEqual(re.findall(MAY_NOT_USE, path.read_text()), [], path)

    def test_the_algorithms_compute_with_no_code_of_the_checkers(self):
        # They may hand in a result of theirs to be checked, and nothing more.
        verdicts = {"check/proper.hpp", "check/worst_case.hpp"}
        for path in files_in(*ALGORITHMS):
            self.assertLessEqual({name for name in includes(path) if name.startswith("check/")}, verdicts, path)

    def test_the_plain_version_of_the_paper_shares_no_code_with_the_library(self):
        for path in ROOT.glob("src/**/*.?pp"):
            uses = {name for name in includes(path) if name.startswith("paper/") or path.parent.name == "paper"}
            self.assertEqual(uses, set(), path)

    def test_no_fuzz_target_reads_a_clock(self):
        for path in ROOT.glob("tests/fuzz/**/*.?pp"):
            self.assertEqual(re.findall(r"chrono|Budget::seconds|\btime\(", path.read_text()), [], path)

    def test_the_page_on_trust_counts_the_lines_of_each_part(self):
        parts = re.findall(r"^\| ([A-Z]) \|.*\| (`.*`) \| ([\d,]+) \|$", (ROOT / "docs/trust.md").read_text(), re.M)
        self.assertGreaterEqual(len(parts), 10)
        listed = set()
        for part, patterns, stated in parts:
            files = [sorted(ROOT.glob(pattern)) for pattern in re.findall("`(.*?)`", patterns)]
            self.assertNotIn([], files, part)
            listed.update(*files)
            lines, most = sum(path.read_text().count("\n") for path in sum(files, [])), int(stated.replace(",", ""))
            with self.subTest(part=part, lines=lines):
                self.assertTrue(0.8 * most <= lines <= most)
        self.assertEqual(set(files_in("check", "claims")) - listed, set())
        # Whatever makes a failure of a program, or ends one, decides a verdict.
        decides = r"Failure\{|Impossibility\{|RouterError\(|Ending::(crashed|timed_out)|waitid\("
        deciding = {path for path in SOURCE.rglob("*.cpp") if re.search(decides, path.read_text())}
        self.assertEqual(deciding - listed, set())

    def test_the_page_on_trust_has_a_row_for_each_command_that_gives_an_answer(self):
        table = (ROOT / "docs/trust.md").read_text().split("| Part |")[0]
        answers = "".join(re.findall(r"^\| ([^|]*) \|", table, re.M))
        sources = "".join(path.read_text() for path in ROOT.glob("src/cli/*.cpp"))
        commands = set(re.findall(r'return \{\s*"([a-z]+)",', sources))
        self.assertGreater(len(commands), 12)
        self.assertEqual(commands - set(re.findall(r"`wec (\w+)`", answers)),
                         {"completion", "draw", "generate", "manual", "serve", "vectors"})


if __name__ == "__main__":
    unittest.main()
