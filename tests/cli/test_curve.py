"""wec route --colors A..B: how blocking falls as colors are added."""

import math
import random
import unittest
from fractions import Fraction
from itertools import accumulate
from xml.etree import ElementTree

from common import PYTHON, ROOT, Case

CALLS = [ROOT / "examples/calls.csv", "--capacity", 100]


def erlang_b(servers, load):
    return load**servers / math.factorial(servers) / sum(load**k / math.factorial(k) for k in range(servers + 1))


class Curve(Case):
    def test_poisson_calls_on_one_pair_are_blocked_as_erlang_says(self):
        draws, calls, load = random.Random(1917), 40_000, 5
        starts = accumulate(draws.expovariate(load) for _ in range(calls))
        rows = [f"a,b,{start:.6f},{draws.expovariate(1):.6f}\n" for start in starts]
        curve = self.json("route", "-", "--times", "start", "--duration", "duration", "--colors", "1..10",
                          input="source,target,start,duration\n" + "".join(rows))["curve"]
        self.assertEqual([point["colors"] for point in curve], list(range(1, 11)))
        for point in curve:
            expected = erlang_b(point["colors"], load)
            # Calls are blocked in runs, so the error is up to twice that of independent draws. We allow three such.
            error = 2 * math.sqrt(expected * (1 - expected) / calls)
            self.assertAlmostEqual(float(Fraction(point["blocked_fraction"])), expected, delta=3 * error)

    def test_each_point_is_a_route_with_that_many_colors(self):
        draws = random.Random(2)
        weights = [Fraction(draws.randint(0, 6), 6) for _ in range(60)]
        events = "".join(f"+ {i % 12} {' '.join(draws.sample('abcde', 2))} {weight}\n" +
                         (f"- {(i + 1) % 12}\n" if i >= 11 else "") for i, weight in enumerate(weights))
        for router in ([], ["-a", "split-first-fit"], ["--", *PYTHON, ROOT / "examples/adapters/route.py"]):
            curve = self.json("route", "-", "--colors", "1..3", *router, input=events)["curve"]
            self.assertEqual(len(curve), 3)
            for count, point in enumerate(curve, 1):
                colors = self.json("route", "-", "--colors", count, *router, input=events, code=1)["colors"]
                blocked = [weight for weight, color in zip(weights, colors) if color is None]
                self.assertEqual(point, {"colors": count, "blocked": len(blocked), "blocked_weight": str(sum(blocked)),
                                         "blocked_fraction": str(Fraction(len(blocked), 60))})

    def test_the_table_and_the_picture(self):
        table = self.wec("route", *CALLS, "--colors", "2..3", "--picture", "curve.svg").stdout
        self.assertEqual(table, "colors,blocked,blocked_fraction,blocked_weight\n2,2,0.181818,145\n3,0,0,0\n")
        two, three = ElementTree.parse(self.folder / "curve.svg").iterfind("{*}circle")
        self.assertLess(float(two.get("cy")), float(three.get("cy")))

    def test_bad_ranges(self):
        for colors in ("0..3", "3..2", "..3", "2..", "1...3", "1..x", "1..1001"):
            self.refused("--colors", "route", *CALLS, "--colors", colors)
        self.refused("--keep-columns", "route", *CALLS, "--colors", "1..2", "--keep-columns")
        self.refused("not as events", "route", *CALLS, "--colors", "1..2", "-o", "curve.events")


if __name__ == "__main__":
    unittest.main()
