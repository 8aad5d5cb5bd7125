// Your code as a program for `wec conform`. It reads "u v weight" lines, and prints a color for
// each.
#include <iostream>

#include "colorer.hpp"

int main() {
  Colorer colorer;
  std::uint32_t u = 0;
  std::uint32_t v = 0;
  std::int64_t weight = 0;
  // The next edge is sent only after this answer, so each one is flushed.
  while (std::cin >> u >> v >> weight) {
    std::cout << colorer.color(u, v, weight) << '\n' << std::flush;
  }
}
