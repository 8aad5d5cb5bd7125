"""Helpers for the tests that run wec as a process."""

import importlib
import json
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("WEC_BUILD", ROOT / "build"))
WEC = str(BUILD / "wec")
OVERRUN = ROOT / "spec/cases/algorithm-4-overrun.edges"
PYTHON = [sys.executable, "-S", "-E"]
PLANTED = [*PYTHON, str(ROOT / "tests/cli/planted.py")]
ONLINE = ["next-fit", "harmonic", "compact", "first-fit"]
NAMES = ["<script>alert(1)</script>", "=1+1", 'a"b', "x#1", "São Paulo", "#tag", "a,b", "b\\"]

# These whole runs of the oracle would take scripts/test past five minutes.
slow = unittest.skipUnless(os.environ.get("WEC_SLOW_TESTS"), "set WEC_SLOW_TESTS=1 to run it")


def awkward_graph():
    quoted = ['"' + name.replace('"', '""') + '"' for name in NAMES]
    return "".join(f"{u} {v} 0.6\n" for u, v in zip(quoted, quoted[1:] + quoted[:1]))


def evaluate(formula, **parameters):
    """The exact value of a bound as wec prints it, such as "2floor(rho m) + 18t - 1"."""
    text = re.sub(r"(?<=[\d)])(?=[a-z(])|(?<=rho) (?=m)", "*", formula)
    text = re.sub(r"[\d.]+", r"Fraction('\g<0>')", text)
    names = {"Fraction": Fraction, "floor": math.floor, "ceil": math.ceil, "rho": Fraction(391, 231)}
    return eval(text, names | parameters)


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def lacks(self, tool):
        """Skips the test or subtest, with a line that scripts/test repeats at its end. In CI it fails instead."""
        if os.environ.get("WEC_REQUIRE_TOOLS"):
            self.fail(f"{tool} is missing, and WEC_REQUIRE_TOOLS is set")
        name = self.id().replace("__main__", Path(sys.argv[0]).stem)
        print(f"\nSkipped for lack of {tool}: {name}", file=sys.stderr)
        self.skipTest(f"needs {tool}")

    def program(self, *names):
        """The path of an optional program, under the first of its names that is found."""
        return next(filter(None, map(shutil.which, names)), None) or self.lacks(names[0])

    def module(self, name):
        """An optional module of Python."""
        try:
            return importlib.import_module(name)
        except ModuleNotFoundError:
            self.lacks(name)

    def file(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def wec(self, *arguments, input="", code=0, **options):
        result = subprocess.run([WEC, *map(str, arguments)], input=input, encoding="utf-8",
                                capture_output=True, cwd=self.folder, timeout=300, **options)
        self.assertEqual(result.returncode, code, f"{arguments}\n{result.stdout}{result.stderr}")
        return result

    def run_ok(self, *command):
        result = subprocess.run(list(map(str, command)), cwd=self.folder, text=True, capture_output=True)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def json(self, command, *arguments, **options):
        return json.loads(self.wec(command, "--json", *arguments, **options).stdout)

    def conform(self, algorithm, *arguments, code=0):
        return self.json("conform", "--algorithm", algorithm, *arguments, code=code)

    def refused(self, cause, *arguments, **options):
        result = self.wec(*arguments, code=2, **options)
        self.assertIn(cause, result.stderr)
        self.assertEqual(result.stdout, "")
