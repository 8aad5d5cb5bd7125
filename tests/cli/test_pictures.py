"""The SVG, and the HTML report as a browser lays it out."""

import html
import json
import os
import re
import subprocess
import unittest
from xml.etree import ElementTree

from common import NAMES, OVERRUN, ROOT, Case, awkward_graph

# The report allows no script, so a page of ours loads it in a frame and measures it.
PROBE = """<iframe src="report.html" width="1200" height="900" onload="probe(this)"></iframe><pre></pre>
<script>function probe(frame) {
  const page = frame.contentDocument, all = (query) => [...page.querySelectorAll(query)];
  const box = (node) => node.getBoundingClientRect();
  const isClipped = (text) => box(text).right > box(text.ownerSVGElement).right
    || box(text).left < box(text.ownerSVGElement).left;
  document.querySelector("pre").textContent = JSON.stringify({
    rows: all("tbody tr:not(.evidence)").length,
    paper: [...all("table")[0].querySelectorAll("tbody th")].map((cell) => cell.textContent),
    evidence: all("tr.violated + tr.evidence").map((row) => [row.querySelectorAll("svg").length,
      ...[...row.querySelectorAll("code")].map((repair) => repair.textContent)]),
    violated: all("tr.violated th").map((cell) => cell.textContent),
    barsOverBound: all(".bar div").filter((bar) => box(bar).width > 100).length,
    series: all(".series").filter((line) => box(line).width > 500).length,
    pictures: all("svg").filter((svg) => box(svg).height > 100).length,
    clipped: all("svg text").filter(isClipped).map((text) => text.textContent),
    scrollsSideways: all("html, .wide").some((node) => node.scrollWidth > node.clientWidth),
    foreign: all("script, link, img, [src], [href]").length,
    text: page.body.textContent});
}</script>"""


class Pictures(Case):
    def draw(self, *arguments, **options):
        return ElementTree.fromstring(self.wec("draw", *arguments, **options).stdout)

    def marks(self, svg, name):
        """Less the one in the legend."""
        return len(svg.findall(f".//*[@class='{name}']")) - 1

    def test_open_and_closed_bins_are_told_apart(self):
        svg = self.draw("-", "-a", "next-fit", "--rows", 1, input="a b 1\n" * 3 + "a c 1\n")
        self.assertEqual((self.marks(svg, "open"), self.marks(svg, "closed")), (2, 2))
        svg = self.draw("-", "-a", "tree-next-fit", "--rows", 1, input="a b 1\n" * 3 + "a c 1\n")
        self.assertEqual((self.marks(svg, "open"), self.marks(svg, "closed")), (1, 3))

    def test_violations_are_marked(self):
        self.assertEqual(self.marks(self.draw(OVERRUN, "-a", "tree-harmonic", "--rows", 1), "violation"), 5)
        self.assertEqual(self.marks(self.draw(OVERRUN, "-a", "tree-compact"), "violation"), -1)
        many = "".join(f"hub {i} 1 {i}\n" for i in range(1, 5000)) + "hub x 0.1 2500\n"
        svg = self.draw("-", input=many, code=1)
        self.assertEqual(self.marks(svg, "violation"), 1)
        self.assertLess(int(svg.get("width")), 1600)

    def test_names_stay_text(self):
        text = "".join(self.draw("-", "--rows", 20, input=awkward_graph()).itertext())
        for name in NAMES:
            self.assertIn(name, text)

    def test_the_picture_in_the_readme_is_current(self):
        self.assertEqual(self.wec("draw", OVERRUN, "-a", "tree-harmonic", "--rows", 1).stdout,
                         (ROOT / "docs/algorithm-4.svg").read_text())

    def in_browser(self, *arguments):
        self.wec("claims", *arguments, "--html", "report.html")
        browser = self.program("chromium", "chromium-browser", "google-chrome")
        flags = ("--headless --disable-gpu --disable-quic --no-first-run --disable-sync --dump-dom "
                 "--disable-background-networking --disable-component-update --allow-file-access-from-files").split()
        run = subprocess.run([browser, *flags, *["--no-sandbox"] * (os.geteuid() == 0),
                              f"--user-data-dir={self.folder}/profile", self.file("probe.html", PROBE).as_uri()],
                             encoding="utf-8", capture_output=True, timeout=200)
        self.assertEqual(run.returncode, 0, run.stderr)
        page = json.loads(html.unescape(re.search("<pre>(.*)</pre>", run.stdout, re.S)[1]))
        self.assertEqual((page["foreign"], page["clipped"], page["scrollsSideways"], page["series"]), (0, [], False, 6))
        return page

    def test_the_built_in_report_in_a_browser(self):
        page = self.in_browser()
        self.assertEqual(page["violated"], ["lemma-2.3", "section-3.3", "theorem-4.3-harmonic"])
        self.assertEqual((page["rows"], page["barsOverBound"], page["pictures"]), (46, 2, 3))
        self.assertEqual((len(page["paper"]), page["paper"][-1]), (14, "theorem-4.3-harmonic"))
        # Directly under each red row are the picture of its counterexample, if it has one, and its repairs.
        self.assertEqual(page["evidence"], [[1, "lemma-2.3-corrected"], [0, "theorem-3.6-harmonic-sharp"],
                                            [1, "theorem-4.3-harmonic-corrected", "theorem-4.3-compact"]])
        self.assertIn("5 at K = 3; 6 at K = 9", page["text"])

    def test_a_name_is_text_in_a_browser(self):
        page = self.in_browser(self.file("<img src=x>", f"{NAMES[0]} b 1/2\n{NAMES[0]} b 1/3\n"))
        self.assertIn(NAMES[0], page["text"])
        self.assertIn("<img src=x>", page["text"])


if __name__ == "__main__":
    unittest.main()
