"""Ctrl-C ends each long command with a documented exit code, and with each file whole or not there."""

import json
import random
import signal
import subprocess
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

from common import PYTHON, ROOT, WEC, Case, slow

RULE = ["--", *PYTHON, ROOT / "examples/rules/best_fit.py"]
COLORER = ["--", WEC, "serve", "--algorithm", "first-fit"]
ROUTER = ["--", *PYTHON, ROOT / "examples/adapters/route.py"]
LONG = ["--time-limit", 600]
# Each command with the exit codes that it may give once it is interrupted. None ends by itself within seconds.
COMMANDS = [
    (["worst", "--m", 5, "--grid", 12, "--json", "--certificate", "a.json", "--picture", "a.svg"], {3}),
    (["worst", "--m", 3, "--grid", 14, "--json", "--certificate", "a.json"], {0, 3}),
    (["worst", "--m", 3, "--grid", 6, "--json", "--certificate", "a.json", *RULE], {3}),
    (["search", "first-fit", "--json", *LONG], {0}),
    (["search", "chung-ross", "--json", "--jobs", 2, *LONG], {0}),
    (["search", "split-first-fit", "--json", *LONG], {0}),
    (["search", "--online", "--bound", "5*m", "--json", *LONG, *COLORER], {0, 3}),
    (["conform", "--online", "--bound", "5*m", "--json", "--cases", 100_000, "--junit", "a.xml", *COLORER], {3}),
    (["conform", "--problem", "dynamic", "--bound", "6*m", "--json", "--search-time", 600, *ROUTER], {3}),
    (["color", "../hard.edges", "-a", "optimal", "--json", "--certificate", "a.json", *LONG], {3}),
    (["pack", "../hard.txt", "--json", "--certificate", "a.json", *LONG], {3}),
    (["measure", "../star.edges", "--json", "--certificate", "a.json", *LONG], {0, 3}),
    (["claims", "../star.edges", "--json", "--html", "a.html", *LONG], {0, 3}),
    (["draw", "../hard.edges", "-a", "optimal", "-o", "a.svg", *LONG], {0, 3}),
    (["enumerate", "--vertices", 5, "--edges", 7, "--json", *LONG], {3}),
    (["route", "../calls.events", "--json", "--picture", "a.svg", *ROUTER], {3}),
    (["generate", "online-adversary-sharp", "--m", 60, "-o", "a.edges", *COLORER], {3}),
    (["verify", "../rule.json", "--json", "--timeout", 600, "--", "sleep", 600], {3}),
]


class Interrupts(Case):
    def setUp(self):
        super().setUp()
        draws = random.Random(1)
        # Threes of these fill a bin exactly, and a search takes long to find them.
        sizes = []
        for _ in range(300):
            first, second = draws.randint(250_001, 370_000), draws.randint(250_001, 370_000)
            sizes += [f"{size}/1000000" for size in (first, second, 1_000_000 - first - second)]
        draws.shuffle(sizes)
        self.file("hard.txt", "\n".join(sizes))
        self.file("star.edges", "".join(f"hub {leaf} {size}\n" for leaf, size in enumerate(sizes)))
        self.file("hard.edges", "".join(f"a {place % 3} {size}\n" for place, size in enumerate(sizes)))
        self.file("calls.events", "".join(f"+ {call} 0 1 1/2\n- {call}\n" for call in range(300_000)))
        self.wec("worst", "--m", 2, "--grid", 2, "--certificate", "rule.json", *RULE)

    def interrupt(self, number, seconds):
        """Returns the folder that the command ran in, its exit code and what it printed."""
        folder = self.folder / f"{number}-{seconds}"
        folder.mkdir()
        with subprocess.Popen([WEC, *map(str, COMMANDS[number][0])], cwd=folder, text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE) as process:
            time.sleep(seconds)
            process.send_signal(signal.SIGINT)
            try:
                output, errors = process.communicate(timeout=120)
            finally:
                process.kill()
        return folder, process.returncode, output, errors

    def check_at(self, *moments):
        runs = [(number, seconds) for number in range(len(COMMANDS)) for seconds in moments]
        with ThreadPoolExecutor(2) as pool:
            for (number, seconds), ended in zip(runs, pool.map(lambda run: self.interrupt(*run), runs)):
                with self.subTest(command=COMMANDS[number][0], seconds=seconds):
                    self.check(*COMMANDS[number], *ended)

    def check(self, words, codes, folder, code, output, errors):
        files = sorted(folder.iterdir())
        if code == -signal.SIGINT:
            # It had not yet begun its work, or it has no partial result to give.
            self.assertEqual((output, files), ("", []))
            return
        self.assertIn(code, codes, errors)
        if output:
            self.assertIn("version", json.loads(output))
        for path in files:
            self.assertIn(path.name, words)
            if path.suffix == ".json":
                outcome = subprocess.run([WEC, "verify", path, "--time-limit", "1"], capture_output=True, text=True)
                self.assertIn(outcome.returncode, (0, 3), outcome.stdout + outcome.stderr)
            elif path.suffix == ".html":
                self.assertTrue(path.read_text().rstrip().endswith("</html>"))
            else:
                ElementTree.parse(path)

    def test_soon_after_the_start(self):
        self.check_at(0.4)

    @slow
    def test_at_other_moments(self):
        self.check_at(0.02, 0.15, 1, 2)


if __name__ == "__main__":
    unittest.main()
