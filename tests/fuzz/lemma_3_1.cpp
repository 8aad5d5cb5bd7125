// Lemma 3.1 and Corollary 3.3: the closed bins when t groups of items may not share a bin.
// `paper::` is the plain version in src/wec/paper/bin_packing.hpp, and `fast::` is the library's.
// Run it with `scripts/fuzz lemma_3_1`.
//
// The items are the edges of a star, and each leaf is a group. A prefix of an input is an input
// too, so the end of a run stands for any instant. `expect` reports a finding if its condition is
// false. `feed_back` makes the fuzzer keep an input that is the first to reach the numbers that it
// is given, of which the first says which algorithm it is about.
#include "fuzz/support/statements.hpp"

namespace wec::fuzz {
namespace {

/// Packs the items, and counts the closed bins from the packer's answers alone. The latest bin of
/// each group and type is open, and every other bin that has an item is closed.
template <class Packer>
int closed_bins(const paper::Graph& star, const paper::Scheme& scheme) {
  Packer packer(scheme);
  std::map<std::pair<paper::Vertex, int>, int> latest;
  std::set<int> closed;
  for (const auto& [hub, group, size] : star) {
    const int bin = packer.pack(size, group);
    latest[{group, paper::type_of(size, scheme)}] = bin;
    closed.insert(bin);
  }
  for (const auto& [group_and_type, open] : latest) closed.erase(open);
  return static_cast<int>(closed.size());
}

void check_lemma_3_1(const paper::Graph& star) {
  // This is the exact m, or 0 if the solver cannot prove it.
  const int m = fast::m(star);
  if (m == 0) return;
  for (const int closed : {closed_bins<paper::TypedPacker>(star, paper::next_fit_scheme()),
                           closed_bins<fast::TypedPacker>(star, paper::next_fit_scheme())}) {
    expect(closed <= 2 * m - 1, "Lemma 3.1 is violated");
    feed_back({1, m, closed});
  }
  for (const int closed : {closed_bins<paper::TypedPacker>(star, paper::harmonic_scheme()),
                           closed_bins<fast::TypedPacker>(star, paper::harmonic_scheme())}) {
    expect(closed <= 1693 * m / 1000, "Corollary 3.3 is violated");
    feed_back({2, m, closed});
  }
}

void fuzz_lemma_3_1(Decoder& input) { check_a_star(input, check_lemma_3_1); }

/// This enters the target under the name by which `scripts/fuzz` knows it.
const bool has_lemma_3_1 = add_targets({{"lemma_3_1", fuzz_lemma_3_1}});

}  // namespace
}  // namespace wec::fuzz
