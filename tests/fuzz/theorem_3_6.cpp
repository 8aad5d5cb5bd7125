// Theorem 3.6: at every instant, Algorithm 1 is within 4m + 2t colors, and Algorithm 2 is within
// 3.386m + 24t. Run it with `scripts/fuzz theorem_3_6`.
// `paper::` is the plain version in src/wec/paper/online.hpp, and `fast::` is the library's.
//
// `check_a_graph` makes a graph from the fuzzer's bytes, whatever they are, and calls the check on
// it. A prefix of an input is an input too, so the end of a run stands for any instant. `expect`
// reports a finding if its condition is false, and the graph is then shrunk. `feed_back` makes the
// fuzzer keep an input that is the first to reach the numbers that it is given, of which the first
// says which algorithm it is about.
#include "fuzz/support/statements.hpp"

namespace wec::fuzz {
namespace {

void check_theorem_3_6(const paper::Graph& graph) {
  // This is the exact m, or 0 if the solver cannot prove it.
  const int m = fast::m(graph);
  const int t = paper::t(graph);
  if (m == 0) return;
  for (const paper::Colors& colors : {paper::algorithm_1(graph), fast::algorithm_1(graph)}) {
    const int highest = std::ranges::max(colors);
    expect(highest <= 4 * m + 2 * t, "Theorem 3.6 is violated for Algorithm 1");
    feed_back({1, m, highest - 2 * t});
  }
  for (const paper::Colors& colors : {paper::algorithm_2(graph), fast::algorithm_2(graph)}) {
    const int highest = std::ranges::max(colors);
    expect(highest <= 3386 * m / 1000 + 24 * t, "Theorem 3.6 is violated for Algorithm 2");
    feed_back({2, t, highest - 3386 * m / 1000});
  }
}

void fuzz_theorem_3_6(Decoder& input) { check_a_graph(input, GraphClass::any, check_theorem_3_6); }

/// This enters the target under the name by which `scripts/fuzz` knows it.
const bool has_theorem_3_6 = add_targets({{"theorem_3_6", fuzz_theorem_3_6}});

}  // namespace
}  // namespace wec::fuzz
