// Runs a target on each file of a folder, with any compiler. Usage: fuzz-replay TARGET FOLDER
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

#include "fuzz/support/fuzz.hpp"

int main(int argc, char** argv) try {
  if (argc != 3) return 2;
  int count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(argv[2])) {
    std::cout << entry.path().string() << '\n';
    std::ostringstream bytes;
    bytes << std::ifstream(entry.path(), std::ios::binary).rdbuf();
    wec::fuzz::Decoder decoder(bytes.view());
    wec::fuzz::target_named(argv[1]).run(decoder);
    ++count;
  }
  return count > 0 ? 0 : 2;
} catch (const std::exception& finding) {
  std::cerr << finding.what() << '\n';
  return 1;
}
