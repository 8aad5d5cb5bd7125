"""Runs each `$ command` in a console block of the docs, and compares what it prints.

A line of "..." stands for any lines. Other blocks show commands that install, build or run long.
"""

import os
import re
import subprocess
import sys
import unittest
from pathlib import Path

from common import BUILD, ROOT, Case

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("spec/*.md"))]


class Docs(Case):
    def test_the_commands_print_what_is_shown(self):
        for name in ("examples", "spec"):
            (self.folder / name).symlink_to(ROOT / name)
        path = os.pathsep.join([str(BUILD), str(Path(sys.executable).parent), os.environ["PATH"]])
        commands = [(page.name, *step.partition("\n")[::2]) for page in PAGES
                    for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.S | re.M)
                    for step in re.split(r"^\$ ", block, flags=re.M)[1:]]
        self.assertGreater(len(commands), 20)
        for page, command, shown in commands:
            with self.subTest(page=page, command=command):
                printed = subprocess.run(["bash", "-c", command], cwd=self.folder, encoding="utf-8", timeout=300,
                                         stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                         env=os.environ | {"PATH": path}).stdout
                pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + r"\n"
                                  for line in shown.splitlines())
                self.assertTrue(re.fullmatch(pattern, printed), f"shown:\n{shown}\nprinted:\n{printed}")

    def test_links_and_named_files_exist(self):
        for page in PAGES:
            for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
                self.assertTrue((page.parent / link).exists(), f"{page.name}: {link}")
            for name in re.findall(r"`([a-z]+/[\w/]+\.[ch]pp)`", page.read_text()):
                self.assertTrue((ROOT / name).exists() or (ROOT / "src/wec" / name).exists(), name)

    def test_the_table_of_statements_has_each_property_and_fuzz_target_and_names_real_theorems(self):
        table = re.search(r"^\| Statement \|.*?\n\n", (ROOT / "README.md").read_text(), re.S | re.M)[0]
        files = [*ROOT.glob("tests/property/*.cpp"), *ROOT.glob("tests/fuzz/*.cpp")]
        self.assertEqual({ROOT / link for link in re.findall(r"\((tests/.*?)\)", table)}, set(files))
        theorems = re.findall(r"^Theorem (\w+)", (ROOT / "spec/coq/Theorems.v").read_text(), re.M)
        self.assertLessEqual(set(re.findall(r" `(\w+)`", table)), set(theorems))

    def test_the_architecture_page_says_what_each_file_of_the_search_is_for(self):
        listed = re.findall(r"^\| `(\w+)` \|", (ROOT / "docs/architecture.md").read_text().split("## Which")[0], re.M)
        self.assertEqual(set(listed), {path.stem for path in (ROOT / "src/wec/search").rglob("*.?pp")})


if __name__ == "__main__":
    unittest.main()
