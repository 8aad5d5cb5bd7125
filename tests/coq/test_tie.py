"""Ties wec to the Coq proofs. scripts/prove builds what this needs, and runs it."""

import itertools
import json
import math
import random
import re
import subprocess
from fractions import Fraction

from common import BUILD, ONLINE, ROOT, Case, evaluate
from test_theorems import code

WORK = BUILD / "coq"
REFERENCE = WORK / "reference"
VECTORS = json.loads((ROOT / "spec/vectors/vectors.json").read_text())["cases"]


def reference(*arguments, input=""):
    return subprocess.run([REFERENCE, *arguments], input=input, text=True, capture_output=True, check=True).stdout


def lines(edges, colors=()):
    return "".join(" ".join(map(str, [*edge, *color])) + "\n"
                   for edge, color in itertools.zip_longest(edges, zip(colors), fillvalue=()))


class Tie(Case):
    def test_the_bounds_are_the_registrys(self):
        claims = {claim["id"]: claim for claim in self.json("claims")["claims"]}
        grid = [dict(m=m, t=t, y=t - 1, beta=t // 2, n=m * share) for m in [*range(1, 61), 231, 999, 10007, 123457]
                for t in (1, 2, 3, 7, 50) for share in (Fraction(0), Fraction(4, 7), Fraction(99, 100), Fraction(1))]
        answers = reference("bounds", input="".join(" ".join(map(str, point.values())) + "\n" for point in grid))
        for point, answer in zip(grid, answers.splitlines(), strict=True):
            proved = json.loads(answer)
            for claim in claims.values():
                if claim["proof"] == "coq" and claim["formulas"]:
                    # What is bounded is a whole number, so only the floor matters.
                    self.assertEqual(proved[claim["id"]],
                                     [math.floor(evaluate(each, **point)) for each in claim["formulas"]],
                                     f"{claim['id']} at {point}")
        # The other claims have no formula, and show their bound on one graph.
        for name, m, part in (("online-lower-bound", 4, 0), ("online-lower-bound-sharp", 6, 0),
                              ("first-fit-lower-bound", 100, 0), ("offline-lower-bound", 9, 1),
                              ("first-fit-dynamic", 2, 0), ("dynamic-lower-bound", 6, 0),
                              ("nonblocking-light", 2, 0), ("nonblocking-heavy", 2, 0)):
            proved = json.loads(reference("bounds", input=f"{m} 1 0 0 1\n"))
            self.assertEqual(str(proved[name][part]), claims[name]["bound"])
        with_few = claims["few-neighbors-lower-bound"]
        proved = json.loads(reference("bounds", input="8 7 0 0 1\n"))
        self.assertEqual(str(proved[with_few["id"]][0]), with_few["bound"])
        statements = code("statements/Online.v")
        for name in ("corollary-3.8", "section-3.3"):
            ratio = Fraction(claims[name]["bound"]) / 672
            self.assertIn(ratio, map(Fraction, re.findall(r"\((\d\.\d+) [+-] ", statements)), name)

    def test_the_extracted_packers_conform(self):
        # The algorithms that color graphs are compared by test_fuzz.py.
        small = ["--scale", "small", "--jobs", 2, "--timeout", 60]
        for algorithm in ONLINE:
            with self.subTest(algorithm):
                self.conform(algorithm, "--problem", "packing", *small, "--", REFERENCE, "pack", algorithm)

    def test_the_extracted_routers_conform_and_have_the_same_bounds(self):
        for router in ("first-fit", "split-first-fit"):
            self.conform(router, "--problem", "dynamic", "--timeout", 60, "--skip", "three-hundred-colors",
                         "--", REFERENCE, "route", router)
            for m in (1, 2, 5, 9, 51, 300):
                proved = json.loads(reference("bounds", input=f"{m} 1 0 0 1\n"))
                result = self.json("route", "-", "-a", router, input="".join(f"+ {i} a b 1\n" for i in range(m)))
                self.assertEqual(result["guarantee"], min(proved.get(f"{router}-dynamic", proved.get(router))))

    def test_the_vectors_are_what_the_extracted_algorithms_give(self):
        for case in VECTORS:
            for algorithm, colors in case["colors"].items():
                found = reference("color", algorithm, input=lines(case["edges"])).split()
                self.assertEqual(list(map(int, found)), colors, (case["id"], algorithm))

    def test_the_checkers_agree(self):
        draws = random.Random(1)
        verdicts = []
        for case, _ in itertools.product(VECTORS, range(3)):
            colors = list(case["colors"]["first-fit"])
            colors[draws.randrange(len(colors))] = draws.randint(1, max(colors) + 1)
            text = lines(case["edges"], colors)
            verdicts.append(reference("check", input=text).strip() == "proper")
            self.wec("check", "-", input=text, code=0 if verdicts[-1] else 1)
        self.assertGreater(min(verdicts.count(True), verdicts.count(False)), 30)
