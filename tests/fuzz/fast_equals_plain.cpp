// The library's fast versions, `fast::`, give the very colors of the plain ones, `paper::`. The
// command and the oracle run the fast versions, so this is what ties them to src/wec/paper.
// Run it with `scripts/fuzz fast_equals_plain`.
#include "fuzz/support/statements.hpp"

namespace wec::fuzz {
namespace {

std::vector<paper::Scheme> proved_schemes() {
  return {paper::next_fit_scheme(), paper::harmonic_scheme(), paper::compact_scheme()};
}

void compare_online(const paper::Graph& graph) {
  for (const paper::Scheme& scheme : proved_schemes()) {
    expect(fast::color_online(graph, scheme) == paper::color_online(graph, scheme),
           "the two versions of Algorithm 1 or 2 differ");
    paper::TypedPacker plain(scheme);
    fast::TypedPacker fast(scheme);
    for (const auto& [u, group, size] : graph) {
      expect(fast.pack(size, group) == plain.pack(size, group),
             "the two versions of a packer differ");
    }
  }
}

/// Theorem 4.1 allows any packing into m bins, so the colors must agree only if the packings do.
void compare_on_a_simple_graph(const paper::Graph& graph) {
  if (!fast::packs_like_the_brute_force(graph)) return;
  expect(fast::theorem_4_1(graph) == paper::theorem_4_1(graph),
         "the two versions of Theorem 4.1 differ");
}

void compare_on_a_forest(const paper::Graph& forest) {
  for (const paper::Scheme& scheme : proved_schemes()) {
    expect(fast::color_forest(forest, scheme) == paper::color_forest(forest, scheme),
           "the two versions of Algorithm 3 or 4 differ");
  }
}

void fuzz_fast_equals_plain(Decoder& input) {
  check_a_graph(input, GraphClass::any, compare_online);
  check_a_small_graph(input, GraphClass::simple, compare_on_a_simple_graph);
  check_a_graph(input, GraphClass::forest, compare_on_a_forest);
}

/// This enters the target under the name by which `scripts/fuzz` knows it.
const bool has_fast_equals_plain = add_targets({{"fast_equals_plain", fuzz_fast_equals_plain}});

}  // namespace
}  // namespace wec::fuzz
