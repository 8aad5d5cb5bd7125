// Theorem 4.3: the palettes of Algorithms 3 and 4 on a multigraph forest, the second as repaired.
// `paper::` is the plain version in src/wec/paper/forests.hpp, and `fast::` is the library's.
// Run it with `scripts/fuzz theorem_4_3`.
//
// Any bytes decode to a forest. `expect` reports a finding if its condition is false, and the
// forest is then shrunk. `feed_back` makes the fuzzer keep an input that is the first to reach the
// numbers that it is given, of which the first says which algorithm it is about.
#include "fuzz/support/statements.hpp"

namespace wec::fuzz {
namespace {

void check_theorem_4_3(const paper::Graph& forest) {
  // This is the exact m, or 0 if the solver cannot prove it.
  const int m = fast::m(forest);
  if (m == 0) return;
  for (const paper::Colors& colors : {paper::algorithm_3(forest), fast::algorithm_3(forest)}) {
    expect(std::ranges::max(colors) <= 2 * m, "Theorem 4.3 is violated for Algorithm 3");
    feed_back({1, m, std::ranges::max(colors)});
  }
  for (const paper::Colors& colors : {paper::algorithm_4(forest), fast::algorithm_4(forest)}) {
    expect(std::ranges::max(colors) <= 391 * m / 231 + 19, "Theorem 4.3, as repaired, is violated");
    feed_back({2, m, std::ranges::max(colors)});
  }
  for (const paper::Colors& colors : {paper::color_forest(forest, paper::compact_scheme()),
                                      fast::color_forest(forest, paper::compact_scheme())}) {
    expect(std::ranges::max(colors) <= 391 * m / 231 + 11,
           "Theorem 4.3 is violated on the compact scheme");
    feed_back({3, m, std::ranges::max(colors)});
  }
}

void fuzz_theorem_4_3(Decoder& input) {
  check_a_graph(input, GraphClass::forest, check_theorem_4_3);
}

/// This enters the target under the name by which `scripts/fuzz` knows it.
const bool has_theorem_4_3 = add_targets({{"theorem_4_3", fuzz_theorem_4_3}});

}  // namespace
}  // namespace wec::fuzz
