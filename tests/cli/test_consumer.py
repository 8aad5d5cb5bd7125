"""The example project builds against the installed package, and its programs run."""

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


if __name__ == "__main__":
    unittest.main()
