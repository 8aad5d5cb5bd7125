"""Hostile sizes, a full disk, Ctrl-C and the terminal."""

import json
import os
import pty
import resource
import signal
import subprocess
import unittest

from common import WEC, Case


def capped(kind, amount):
    return {"preexec_fn": lambda: resource.setrlimit(kind, (amount, amount))}


class Limits(Case):
    def test_each_limit_holds_under_one_gibibyte(self):
        for cause, text in (
            ("exponent", "a b 1e-999999999\n"),
            ("more digits", "a b 0." + "1" * 500_000),
            ("longer than the limit", "a" * 20_000_000 + " b 1\n"),
            ("longer than the limit", "a," * 10_000_000),
            ("above the limit", "p edge 1000000000000 1\ne 1 2\n"),
            ("cut short", "p edge 2000000000 2000000000\ne 1 2\n"),
            ("above the limit", "%%MatrixMarket matrix array real general\n1000000000000 1\n"),
            ("nesting", "[" * 5_000_000),
            ("nesting", "<graphml>" + "<graph>" * 200_000 + "</graph>" * 200_000 + "</graphml>"),
            ("common denominator", "".join(f"a b 1/{10**9 + i}\n" for i in range(100_000))),
        ):
            self.refused(cause, "color", self.file("input", text), **capped(resource.RLIMIT_AS, 2**30))
        self.refused("binary data", "color", "/dev/zero", **capped(resource.RLIMIT_AS, 2**30))

    def test_a_full_disk_is_an_error_and_keeps_the_old_file(self):
        graph = "a b 1\n" * 1000
        self.refused("No space left", "color", "-", "-o", "/dev/full", input=graph)
        old = self.file("out", "old")
        self.refused("cannot be written", "color", "-", "-o", old, input=graph,
                     **capped(resource.RLIMIT_FSIZE, 100))
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["old"])
        with open("/dev/full", "w") as full:
            self.assertEqual(subprocess.run([WEC, "claims"], stdout=full, stderr=subprocess.DEVNULL).returncode, 2)

    def test_a_terminal_shows_progress_and_ctrl_c_gives_the_best_so_far(self):
        ours, theirs = pty.openpty()
        with subprocess.Popen([WEC, "search", "lemma-2.1", "--time-limit", "200", "--json"], stderr=theirs,
                              stdout=subprocess.PIPE, env=os.environ | {"TERM": "xterm"}) as process:
            os.close(theirs)
            self.assertIn(b"closest so far", os.read(ours, 1000))
            process.send_signal(signal.SIGINT)
            self.assertEqual(json.load(process.stdout)["verdict"], "holds")
        os.close(ours)
        self.assertEqual(process.returncode, 0)

    def test_a_second_ctrl_c_ends_a_command_that_is_stuck(self):
        graph = self.file("graph", "a b 1\n" * 100_000)
        with subprocess.Popen([WEC, "color", graph], stdout=subprocess.PIPE) as process:
            process.stdout.read(1)  # It now waits for a reader of the rest.
            process.send_signal(signal.SIGINT)
            with self.assertRaises(subprocess.TimeoutExpired):
                process.wait(0.3)
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(60), -signal.SIGINT)

    def test_colors_appear_only_on_a_terminal_that_wants_them(self):
        for no_color, expected in (("", True), ("1", False)):
            ours, theirs = pty.openpty()
            subprocess.run([WEC, "claims", "--claim", "proper"], stdout=theirs, check=True,
                           env=os.environ | {"TERM": "xterm", "NO_COLOR": no_color})
            self.assertEqual(b"\x1b[" in os.read(ours, 4000), expected)
            os.close(ours)
            os.close(theirs)
        self.assertNotIn("\x1b", self.wec("claims").stdout)


if __name__ == "__main__":
    unittest.main()
