"""A tool that only checks our output is optional for a user, and required under WEC_REQUIRE_TOOLS."""

import os
import shutil
import subprocess
import sys
import unittest

from common import ROOT, Case

# A system that has every package but those in ABSENT, and whose apt does not know those in UNKNOWN.
MOCKS = {
    "dpkg-query": 'case " $ABSENT " in *" $3 "*) exit 1;; esac; printf installed',
    "apt-get": """for word; do case " $UNKNOWN " in *" $word "*) exit 100;; esac; done
                  case $* in *--simulate*) exit 0;; esac
                  echo "$*" >> calls; exit "${APT_STATUS:-0}" """,
    "sudo": 'exec "$@"',
    "cmake": "",
    # It runs two real tests, and keeps their output where CTest does.
    "ctest": """mkdir -p build/Testing/Temporary; log=build/Testing/Temporary/LastTest.log
                "$PYTHON" -B -S "$TESTS/test_conform.py" -k javascript > $log 2>&1; status=$?
                "$PYTHON" -B -S "$TESTS/test_files.py" -k sparse6_agrees >> $log 2>&1 || status=$?
                echo The summary; exit $status""",
}
INSTALL = "install -y --no-install-recommends "
UBUNTU = {"UNKNOWN": "chromium-sandbox"}


class Scripts(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "scripts", self.folder / "scripts")
        (self.folder / "bin").mkdir()
        for name in "bash dirname env getconf grep mkdir mktemp rm tail".split():
            (self.folder / "bin" / name).symlink_to(shutil.which(name))
        for name, text in MOCKS.items():
            self.file(f"bin/{name}", f"#!/bin/sh\n{text}\n").chmod(0o755)

    def script(self, command, code=0, **variables):
        variables |= {"PATH": str(self.folder / "bin"), "PYTHON": sys.executable, "TESTS": str(ROOT / "tests/cli")}
        result = subprocess.run(f"scripts/{command}".split(), cwd=self.folder, env=variables, text=True,
                                capture_output=True)
        self.assertEqual(result.returncode, code, result.stdout + result.stderr)
        return result

    def test_setup_installs_the_tools_that_the_system_offers(self):
        self.script("setup test", ABSENT="cmake nauty chromium chromium-sandbox", **UBUNTU)
        self.assertEqual((self.folder / "calls").read_text(), f"update\n{INSTALL}cmake\n{INSTALL}nauty\n")

    def test_setup_does_nothing_for_a_tool_that_is_not_offered(self):
        self.script("setup test", ABSENT="chromium chromium-sandbox", **UBUNTU)
        self.assertFalse((self.folder / "calls").exists())

    def test_a_failed_install_stops_setup_only_if_the_package_is_required(self):
        self.assertIn("Going on", self.script("setup test", ABSENT="nauty", APT_STATUS="100").stderr)
        self.script("setup test", code=2, ABSENT="cmake", APT_STATUS="100")
        self.script("setup test", code=2, ABSENT="chromium", WEC_REQUIRE_TOOLS="1", **UBUNTU)

    def test_without_apt_setup_lists_both_kinds(self):
        os.remove(self.folder / "bin/apt-get")
        self.assertRegex(self.script("setup test").stderr, "libgmp-dev.* the tests that need them: .*graphviz")
        self.assertNotIn("tests", self.script("setup run").stderr)

    def test_the_skipped_tests_are_named_at_the_end(self):
        self.assertEqual(self.script("test").stdout.splitlines(), [
            "The summary",
            "Skipped for lack of node: test_conform.Conform.test_the_adapter_in_javascript_passes",
            "Skipped for lack of networkx: test_files.Files.test_sparse6_agrees_with_networkx"])

    def test_in_ci_a_missing_tool_is_a_failure(self):
        self.assertIn("\nexport WEC_REQUIRE_TOOLS=1\n", (ROOT / ".ci/run").read_text())
        self.assertNotIn("Skipped", self.script("test", code=1, WEC_REQUIRE_TOOLS="1").stdout)
        log = (self.folder / "build/Testing/Temporary/LastTest.log").read_text()
        self.assertRegex(log, "(?s)node is missing.*networkx is missing")

    def test_newest_says_how_to_get_micromamba(self):
        self.assertIn("needs micromamba on the PATH", self.script("newest", code=2).stderr)


if __name__ == "__main__":
    unittest.main()
