"""A copy of examples/starter passes as it is, and each of its three tests finds the manual's mistake."""

import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from project import ROOT, build, install, must, run


class Starter(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.copy = shutil.copytree(ROOT / "examples/starter", self.folder / "mine")

    def build(self, *settings, **options):
        return build(self.copy, self.copy / "build", "-DFUZZ_SECONDS=5", *settings, **options)

    def verdicts(self):
        output = run("ctest", "--test-dir", "build", "--output-on-failure", folder=self.copy).stdout
        return dict(re.findall(r"Test +#\d: (\w+) \.+[ *]*(\w+)", output)), output

    def test_from_the_installed_package(self):
        self.build(f"-DCMAKE_PREFIX_PATH={install(self.folder / 'prefix')}")
        verdicts, output = self.verdicts()
        self.assertEqual(verdicts, dict.fromkeys(("properties", "fuzz", "conform"), "Passed"), output)

        page = (ROOT / "docs/test-your-own-code.md").read_text()
        must("bash", "-c", re.search(r"^sed -i .*", page, re.M)[0], folder=self.copy)
        self.build()
        verdicts, output = self.verdicts()
        self.assertEqual(verdicts, dict.fromkeys(("properties", "fuzz", "conform"), "Failed"), output)
        printed = run("build/properties", "--gtest_filter=*Colors", folder=self.copy).stdout
        self.assertIn(re.search(r"^```text\n(FAIL.*?)^Saved", page, re.M | re.S)[1], printed)

    def test_with_gcc_the_fuzzer_only_replays(self):
        self.build(f"-DCMAKE_PREFIX_PATH={install(self.folder / 'prefix')}", targets=("fuzz",),
                   variables={"CXX": "g++"})
        (self.copy / "input").write_text("#listed\na b 0.5\n")
        must("build/fuzz", "input", folder=self.copy)
        refusal = run("build/fuzz", folder=self.copy)
        self.assertEqual(refusal.returncode, 2)
        self.assertIn("build with clang", refusal.stdout)

    def test_another_engine(self):
        (self.folder / "engine.c").write_text("""
            #include <stdio.h>
            int LLVMFuzzerInitialize(int* count, char*** words);
            int LLVMFuzzerTestOneInput(const char* data, size_t size);
            int main(int count, char** words) {
              LLVMFuzzerInitialize(&count, &words);
              LLVMFuzzerTestOneInput("any bytes at all", 16);
              printf("the engine got %d word\\n", count);
            }""")
        must("cc", "-c", "engine.c", folder=self.folder)
        self.build(f"-DCMAKE_PREFIX_PATH={install(self.folder / 'prefix')}", targets=("fuzz",),
                   variables={"CXX": "g++", "LIB_FUZZING_ENGINE": self.folder / "engine.o"})
        self.assertEqual(must("build/fuzz", folder=self.copy), "the engine got 1 word\n")

    @unittest.skipUnless(os.environ.get("WEC_TRY_GIT"), "scripts/starter --git runs it")
    def test_from_a_git_url(self):
        must("git", "init", "--quiet", "--bare", "--initial-branch=main", "wec.git", folder=self.folder)
        must("git", "push", "--quiet", self.folder / "wec.git", "HEAD:refs/heads/main", folder=ROOT)
        self.build(f"-DWEC_GIT_URL=file://{self.folder}/wec.git")
        verdicts, output = self.verdicts()
        self.assertEqual(verdicts, dict.fromkeys(("properties", "fuzz", "conform"), "Passed"), output)


if __name__ == "__main__":
    unittest.main()
