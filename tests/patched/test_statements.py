"""Each of the paper's properties and fuzz targets finds a mistake in the fast version, whose assertions are off."""

import random
import unittest

from common import BUILD, ROOT, Case
from statement_mistakes import TARGET_MISTAKES, counterexample, mistakes_for, property_names

PATCHED = BUILD / "tests/patched"


class Statements(Case):
    def test_each_property_finds_its_mistake_and_shrinks_the_graph(self):
        self.assertGreater(len(property_names(ROOT)), 20)
        for name in property_names(ROOT):
            with self.subTest(name):
                edges = counterexample([PATCHED / "planted-paper-tests", f"--gtest_filter={name}"], self.folder,
                                       WEC_PLANTED=mistakes_for(name)[0])
                self.assertIn(len(edges or []), range(1, 60))

    def test_each_fuzz_target_finds_its_mistake_among_random_inputs(self):
        self.assertEqual(set(TARGET_MISTAKES), {path.stem for path in ROOT.glob("tests/fuzz/*.cpp")})
        draws = random.Random(1)
        for number in range(60):
            (self.folder / str(number)).write_bytes(bytes([number % 4]) + draws.randbytes(300))
        for target, (mistake, _) in TARGET_MISTAKES.items():
            with self.subTest(target):
                replay = [PATCHED / "planted-fuzz-replay", target, self.folder]
                self.assertIsNone(counterexample(replay, self.folder, WEC_PLANTED="none"))
                self.assertIn(len(counterexample(replay, self.folder, WEC_PLANTED=mistake) or []), range(1, 60))


if __name__ == "__main__":
    unittest.main()
