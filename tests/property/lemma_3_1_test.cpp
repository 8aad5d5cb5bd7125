// Lemma 3.1 and Corollary 3.3: the open and closed bins when t groups of items may not share a bin.
// `paper::` is the plain version in src/wec/paper/bin_packing.hpp, and `fast::` is the library's.
//
// The items are the edges of a star, and each leaf is a group. Some stars are cut off at a random
// edge, so the end of a run stands for any instant. `fast::m` is the exact m, or 0 if the solver
// cannot prove it, and RC_PRE then discards the case.
#include "property/cases.hpp"

namespace wec::test {
namespace {

/// Packs the items, and counts the open and the closed bins from the packer's answers alone. The
/// latest bin of each group and type is open, and every other bin that has an item is closed.
template <class Packer>
std::pair<int, int> open_and_closed_bins(const paper::Graph& star, const paper::Scheme& scheme) {
  Packer packer(scheme);
  std::map<std::pair<paper::Vertex, int>, int> latest;
  std::set<int> closed;
  for (const auto& [hub, group, size] : star) {
    const int bin = packer.pack(size, group);
    latest[{group, paper::type_of(size, scheme)}] = bin;
    closed.insert(bin);
  }
  for (const auto& [group_and_type, bin] : latest) closed.erase(bin);
  return {static_cast<int>(latest.size()), static_cast<int>(closed.size())};
}

RC_GTEST_PROP(Lemma_3_1, NextFitHasAtMost2mMinus1ClosedBins, ()) {
  const paper::Graph star = *stars_for("next-fit");
  const int m = fast::m(star);
  RC_PRE(m >= 1);
  for (const auto& [open, closed] :
       {open_and_closed_bins<paper::TypedPacker>(star, paper::next_fit_scheme()),
        open_and_closed_bins<fast::TypedPacker>(star, paper::next_fit_scheme())}) {
    RC_ASSERT(closed <= 2 * m - 1);
    RC_ASSERT(open + closed <= 2 * m - 1 + paper::t(star));
  }
}

RC_GTEST_PROP(Corollary_3_3, HarmonicHasAtMost1_693mClosedBins, ()) {
  const paper::Graph star = *stars_for("harmonic");
  const int m = fast::m(star);
  RC_PRE(m >= 1);
  for (const auto& [open, closed] :
       {open_and_closed_bins<paper::TypedPacker>(star, paper::harmonic_scheme()),
        open_and_closed_bins<fast::TypedPacker>(star, paper::harmonic_scheme())}) {
    RC_ASSERT(closed <= 1693 * m / 1000);
    RC_ASSERT(open + closed <= 1693 * m / 1000 + 12 * paper::t(star));
  }
}

}  // namespace
}  // namespace wec::test
