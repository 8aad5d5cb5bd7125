// Colors the README's example with the plain Algorithm 1.
#include <iostream>

#include <wec/paper/paper.hpp>

int main() {
  using wec::paper::Weight;
  const wec::paper::Graph graph = {{0, 1, Weight(6, 10)},
                                   {0, 1, Weight(5, 10)},
                                   {1, 2, Weight(4, 10)},
                                   {1, 2, Weight(3, 10)},
                                   {2, 3, Weight(1)}};
  std::cout << "m = " << wec::paper::m(graph) << ", t = " << wec::paper::t(graph) << '\n';
  std::cout << "Algorithm 1:";
  for (const int color : wec::paper::algorithm_1(graph)) std::cout << ' ' << color;
  std::cout << '\n';
}
