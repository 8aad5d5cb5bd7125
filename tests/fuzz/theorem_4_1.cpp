// Theorem 4.1: a simple graph takes m colors if it has no cycle, m + 1 if its cycles share no edge,
// and m + y if no edge is on more than y cycles. Run it with `scripts/fuzz theorem_4_1`.
// `paper::` is the plain version in src/wec/paper/simple_graphs.hpp, and `fast::` is the library's.
//
// Any bytes decode to a graph of each class. `expect` reports a finding if its condition is false,
// and the graph is then shrunk. `feed_back` makes the fuzzer keep an input that is the first to
// reach the numbers that it is given.
#include "fuzz/support/statements.hpp"

namespace wec::fuzz {
namespace {

/// A forest has y = 0, and cycles that share no edge have y = 1. So one bound covers all three.
void check_theorem_4_1(const paper::Graph& graph) {
  const int m = paper::m(graph);
  // If there are too many cycles to count, this is less than y, and the check is only stricter.
  const int y = fast::y(graph);
  for (const paper::Colors& colors : {paper::theorem_4_1(graph), fast::theorem_4_1(graph)}) {
    expect(std::ranges::max(colors) <= m + y, "Theorem 4.1 is violated");
    feed_back({m, std::min(y, 3), std::ranges::max(colors)});
  }
}

void fuzz_theorem_4_1(Decoder& input) {
  check_a_small_graph(input, GraphClass::simple_forest, check_theorem_4_1);
  check_a_small_graph(input, GraphClass::cactus, check_theorem_4_1);
  check_a_small_graph(input, GraphClass::simple, check_theorem_4_1);
}

/// This enters the target under the name by which `scripts/fuzz` knows it.
const bool has_theorem_4_1 = add_targets({{"theorem_4_1", fuzz_theorem_4_1}});

}  // namespace
}  // namespace wec::fuzz
