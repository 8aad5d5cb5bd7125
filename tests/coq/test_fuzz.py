"""A short run of fuzz-tie, which compares each algorithm with its proved version, color for color."""

import re
import subprocess

from common import BUILD, Case

FUZZER = BUILD / "tests/coq/fuzz-tie"
REFERENCE = BUILD / "coq/reference"
DRAWS = 1000


def run(*command, **options):
    return subprocess.run(list(map(str, command)), text=True, capture_output=True, timeout=600, **options)


class Fuzz(Case):
    def test_the_thirteen_algorithms_agree_with_the_proved_code(self):
        output = self.run_ok(FUZZER, REFERENCE, "--count", DRAWS, "--seed", 1)
        known = dict(re.findall(rf"# (\S+): agrees on (\d+) known and {DRAWS} drawn graphs", output))
        self.assertEqual(len(known), 13, output)
        self.assertGreater(min(map(int, known.values())), 70)

    def test_the_proved_side_objects_to_steps_that_are_not_its_own(self):
        # spec/coq/extraction/reference.ml describes these requests. Each graph has two edges at vertex 0.
        graph = "2  0 1 2/3  0 2 1/2"
        answers = {
            f"simple {graph}  1  0  2 2/3 1/2  2 1 2": "1 2",
            f"tree-packed {graph}  1  0  2 2/3 1/2  2 1 2": "2 1",
            f"simple {graph}  1  0  2 1/2 2/3  2 1 2": "the C++ packed other sizes at vertex 0",
            f"simple {graph}  1  0  2 2/3 1/2  2 1 1": "the C++'s bins are not a packing at vertex 0",
            f"simple {graph}  1  1  2 2/3 1/2  2 1 2": "the C++'s next packing is not at vertex 0",
            f"simple {graph}  2  0  2 2/3 1/2  2 1 2  1  1 2/3  1 1": "the C++ packed more vertices",
            f"skeleton {graph}  bipartite 2  {graph}  2 2 1": "2 1",
            f"skeleton {graph}  bipartite 1  1 0 1 2/3  1 1": "fails",
            f"skeleton {graph}  bipartite 1  1 0 2 1/2  1 1": "the C++ has another skeleton",
            **{f"skeleton {graph}  bipartite 2  {graph}  2 {colors}":
               "the C++'s step 2 is not a classical coloring within the palette" for colors in ("1 1", "1 3")},
        }
        result = run(REFERENCE, "serve", input="".join(request + "\n" for request in answers))
        self.assertEqual(dict(zip(answers, result.stdout.splitlines())), answers, result.stderr)

    def test_a_run_that_compares_nothing_is_an_error(self):
        triangle = self.file("triangle.edges", "a b 1\nb c 1\nc a 1\n")
        for cause, words in {
            "Usage": [REFERENCE, "--count"],
            "not a whole number": [REFERENCE, "--count", "many"],
            "not one of next-fit": [REFERENCE, "--algorithm", "best"],
            "needs a forest": [REFERENCE, "--algorithm", "tree-packed", "--replay", triangle],
            "cannot start": [self.folder / "missing"],
            "ended without an answer": ["true"],
        }.items():
            result = run(FUZZER, *words)
            self.assertEqual((result.returncode, result.stdout), (2, ""), cause)
            self.assertIn(cause, result.stderr)
