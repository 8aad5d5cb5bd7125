#include <iostream>

#include <wec/coloring/algorithms.hpp>
#include <wec/coloring/online.hpp>
#include <wec/io/read.hpp>

int main() {
  // One edge at a time.
  wec::OnlineColorer colorer(wec::Scheme::harmonic());
  std::cout << colorer.color(0, 1, {1, 2}) << ' ';
  std::cout << colorer.color(0, 1, wec::Weight::parse("0.3")) << '\n';

  // A whole graph, with the fewest colors.
  const wec::Graph triangle = wec::parse_graph("a b 0.6\nb c 0.6\nc a 0.6");
  std::cout << wec::highest_color(wec::color(triangle, "optimal")) << '\n';
}
