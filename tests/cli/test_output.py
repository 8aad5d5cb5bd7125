"""-o loses nothing, and the help has a man page and a completion beside it."""

import os
import re
import signal
import subprocess
import time
import unittest
from pathlib import Path

from common import BUILD, ROOT, WEC, Case

EDGE = "a b 1\n"
COLORED = "a b 1 1\n"


class Output(Case):
    def test_a_descriptor_is_appended_to(self):
        (self.folder / "link").symlink_to("/dev/stdout")
        for target, number in (("/dev/fd/1", 1), ("/dev/stderr", 2), ("/proc/self/fd/5", 5), ("link", 1)):
            log = self.file("log", "old\n")
            self.run_ok("sh", "-c", f'echo "a b 1" | "$0" color - -o {target} {number}>> log', WEC)
            self.assertTrue(log.read_text().startswith("old\n" + COLORED), target)

    def test_links_long_names_modes_and_owners_stay(self):
        (self.folder / "link").symlink_to("new")
        old = self.file("x" * 255, "old")
        old.chmod(0o640)
        owner = (123, 456) if os.geteuid() == 0 else (os.getuid(), os.getgid())
        os.chown(old, *owner)
        for target in ("link", old):
            self.wec("color", "-", "-o", target, input=EDGE)
        self.assertEqual([(self.folder / "new").read_text(), old.read_text()], [COLORED] * 2)
        self.assertEqual((old.stat().st_mode & 0o777, old.stat().st_uid, old.stat().st_gid), (0o640, *owner))
        self.assertTrue((self.folder / "link").is_symlink())

    def test_a_run_that_is_ended_midway_leaves_the_old_file_and_no_other(self):
        self.file("many.g6", "IheA@GUAo\n" * 500_000)
        old = self.file("out", "old")
        for ending in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL):
            with subprocess.Popen([WEC, "color", "many.g6", "-o", "out"], cwd=self.folder,
                                  stderr=subprocess.DEVNULL) as process:
                while not re.search(r"wchar: \d{4}", Path(f"/proc/{process.pid}/io").read_text()):
                    time.sleep(0.01)
                process.send_signal(ending)
            self.assertNotEqual(process.returncode, 0)
            self.assertEqual((old.read_text(), sorted(os.listdir(self.folder))), ("old", ["many.g6", "out"]))

    def test_gmp_without_memory_is_exit_2(self):
        self.file("long", "a b 1e-999\n" * 2_000_000)
        result = subprocess.run(["sh", "-c", 'ulimit -v 500000; exec "$0" color long', WEC], cwd=self.folder,
                                text=True, capture_output=True)
        self.assertEqual((result.returncode, "not enough memory" in result.stderr), (2, True), result.stderr)

    def test_the_claims_table_fits_and_starts_with_the_paper(self):
        for arguments in ([], [ROOT / "examples/traffic.csv", "--capacity", 100]):
            lines = self.wec("claims", *arguments).stdout.splitlines()
            self.assertLessEqual(max(map(len, lines)), 100)
            ids = [line.split()[0] for line in lines if line]
            order = ["lemma-2.1", "lemma-2.3", "section-3.3", "theorem-4.3-harmonic", "lemma-2.3-corrected", "proper"]
            self.assertEqual(sorted(order, key=ids.index), order)

    def test_the_man_page_has_every_option(self):
        page = (BUILD / "wec.1").read_text().replace("\\-", "-")
        for command in re.findall(r"^  ([a-z]+)  ", self.wec("--help").stdout, re.M):
            section = page.split(f".SS wec {command}\n")[1].split("\n.S")[0]
            for option in set(re.findall(r"--[a-z-]+", self.wec(command, "--help").stdout)) - {"--help"}:
                self.assertIn(option, section)

    def test_completion(self):
        for typed, offered in (("wec co", "color conform completion"), ("wec color --alg", "--algorithm"),
                               ("wec color -a tree-p", "tree-packed"), ("wec search chu", "chung-ross"),
                               ("wec conform --scale s", "small"), ("wec pack --format bp", "bpplib")):
            script = (f'source "$0"; COMP_WORDS=({typed}); COMP_CWORD={len(typed.split()) - 1}; _wec; '
                      'echo "${COMPREPLY[@]}"')
            self.assertEqual(self.run_ok("bash", "-c", script, BUILD / "wec.bash").strip(), offered)


if __name__ == "__main__":
    unittest.main()
