// Lemmas 2.1 and 2.3: the bins that NEXT-FIT and HARMONIC take on items that fit m bins.
// `paper::` is the plain version in src/wec/paper/bin_packing.hpp, and `fast::` is the library's.
// Run it with `scripts/fuzz lemma_2_1`.
//
// The items are the weights of a star's edges. `expect` reports a finding if its condition is
// false. `feed_back` makes the fuzzer keep an input that is the first to reach the numbers that it
// is given, of which the first says which algorithm it is about.
#include "fuzz/support/statements.hpp"

namespace wec::fuzz {
namespace {

void check_lemma_2_1(const paper::Graph& star) {
  // This is the exact m, or 0 if the solver cannot prove it.
  const int m = fast::m(star);
  if (m == 0) return;
  const std::vector<paper::Weight> items = test::weights_of(star);
  for (const paper::Colors& bins : {paper::next_fit(items), fast::next_fit(items)}) {
    expect(std::ranges::max(bins) <= 2 * m - 1, "Lemma 2.1 is violated");
    feed_back({1, m, std::ranges::max(bins)});
  }
  for (const paper::Colors& bins : {paper::harmonic(items), fast::harmonic(items)}) {
    expect(std::ranges::max(bins) <= 391 * m / 231 + 11, "Lemma 2.3, as repaired, is violated");
    feed_back({2, m, std::ranges::max(bins)});
  }
}

void fuzz_lemma_2_1(Decoder& input) { check_a_star(input, check_lemma_2_1); }

/// This enters the target under the name by which `scripts/fuzz` knows it.
const bool has_lemma_2_1 = add_targets({{"lemma_2_1", fuzz_lemma_2_1}});

}  // namespace
}  // namespace wec::fuzz
