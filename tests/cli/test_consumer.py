"""The example project builds against the installed package, and its programs run."""

import re
import shutil
import unittest

from common import BUILD, ROOT, Case


class Consumer(Case):
    def test_find_package(self):
        self.run_ok("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        self.assertIn("lemma-2.1", self.run_ok("prefix/bin/wec", "claims"))
        self.run_ok("cmake", "-S", ROOT / "examples/consumer", "-B", "build",
                    f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        self.run_ok("cmake", "--build", "build")
        self.assertEqual(self.run_ok("build/color-online"), "1 2\n3\n")
        self.assertIn("PASSED  ] 1 test", self.run_ok("build/my-test"))

    def test_a_subproject_needs_no_test_packages(self):
        self.file("CMakeLists.txt", f"""cmake_minimum_required(VERSION 3.25)
            project(outer CXX)
            include(FetchContent)
            FetchContent_Declare(wec SOURCE_DIR "{ROOT}")
            FetchContent_MakeAvailable(wec)
            add_executable(outer "{ROOT}/examples/consumer/main.cpp")
            target_link_libraries(outer PRIVATE wec::wec)""")
        self.run_ok("cmake", "-S", ".", "-B", "build", *(f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
                                                         for name in ("GTest", "rapidcheck", "CLI11", "Boost")))


class PaperAlone(Case):
    """src/wec/paper needs nothing of the project, and no library but GMP."""

    EXAMPLE = ROOT / "examples/paper"
    PRINTS = "m = 2, t = 2\nAlgorithm 1: 1 2 3 3 1\n"
    # Looking for any of these packages is then an error.
    HIDDEN = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
              for name in ("PkgConfig", "Threads", "ZLIB", "fmt", "pugixml", "nlohmann_json", "CLI11")]

    def build_and_run(self, source, *options):
        self.run_ok("cmake", "-S", source, "-B", "build", *self.HIDDEN, *options)
        self.assertEqual(re.findall("CADICAL|CLP", (self.folder / "build/CMakeCache.txt").read_text()), [])
        self.run_ok("cmake", "--build", "build")
        self.assertEqual(self.run_ok("build/color-plainly"), self.PRINTS)

    def test_a_copy_of_the_folder_is_short_and_compiles(self):
        shutil.copytree(ROOT / "src/wec/paper", self.folder / "wec/paper")
        self.assertLessEqual(sum(path.read_text().count("\n") for path in self.folder.glob("wec/paper/*")), 900)
        self.run_ok("c++", "-std=c++20", "-I.", self.EXAMPLE / "main.cpp", "-lgmpxx", "-lgmp")
        self.assertEqual(self.run_ok("./a.out"), self.PRINTS)

    def test_the_component_of_the_installed_package(self):
        self.run_ok("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        self.build_and_run(self.EXAMPLE, f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")

    def test_a_subproject(self):
        self.file("CMakeLists.txt", f"""cmake_minimum_required(VERSION 3.25)
            project(outer CXX)
            set(WEC_PAPER_ONLY ON)
            add_subdirectory("{ROOT}" wec)
            add_executable(color-plainly "{self.EXAMPLE}/main.cpp")
            target_link_libraries(color-plainly PRIVATE wec::paper)""")
        self.build_and_run(".")

    def test_an_installation_of_the_paper_alone(self):
        self.run_ok("cmake", "-S", ROOT, "-B", "wec", "-DWEC_PAPER_ONLY=ON", *self.HIDDEN)
        self.run_ok("cmake", "--install", "wec", "--prefix", self.folder / "prefix")
        self.build_and_run(self.EXAMPLE, f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")


if __name__ == "__main__":
    unittest.main()
