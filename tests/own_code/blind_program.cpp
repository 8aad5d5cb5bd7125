// The subject as a program for `wec conform --offline`. With an argument, it prints the options
// that it needs instead.
#include <iostream>

#include "own_code/blind.hpp"

int main(int count, char** /*words*/) {
  const own_code::Subject& subject = blind::subject();
  if (count > 1) {
    std::cout << "--algorithm " << subject.algorithm << " --capacity " << subject.capacity
              << " --problem " << (subject.packs ? "packing" : "coloring") << '\n';
    return 0;
  }
  wec::Graph graph;
  std::string u = "0";
  std::string v = "1";
  for (std::int64_t weight = 0; (subject.packs || std::cin >> u >> v) && std::cin >> weight;) {
    graph.add_edge(u, v, {weight, subject.capacity});
  }
  for (const int color : blind::color(graph)) std::cout << color << '\n';
}
