// Lemmas 2.1 and 2.3: the bins that NEXT-FIT and HARMONIC take on items that fit m bins.
// `paper::` is the plain version in src/wec/paper/bin_packing.hpp, and `fast::` is the library's.
//
// The items are the weights of a star's edges. `fast::m` is the exact m, or 0 if the solver cannot
// prove it, and RC_PRE then discards the case.
#include "property/cases.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(Lemma_2_1, NextFitTakesAtMost2mMinus1Bins, ()) {
  const paper::Graph star = *stars_for("next-fit");
  const int m = fast::m(star);
  RC_PRE(m >= 1);
  const std::vector<paper::Weight> items = weights_of(star);
  for (const paper::Colors& bins : {paper::next_fit(items), fast::next_fit(items)}) {
    RC_ASSERT(std::ranges::max(bins) <= 2 * m - 1);
  }
}

RC_GTEST_PROP(Lemma_2_3, AsRepairedHarmonicTakesAtMostRhoMPlus11Bins, ()) {
  const paper::Graph star = *stars_for("harmonic");
  const int m = fast::m(star);
  RC_PRE(m >= 1);
  const std::vector<paper::Weight> items = weights_of(star);
  for (const paper::Colors& bins : {paper::harmonic(items), fast::harmonic(items)}) {
    RC_ASSERT(std::ranges::max(bins) <= 391 * m / 231 + 11);
  }
}

TEST(Lemma_2_3, AsPrintedIsFalse) {
  const paper::Graph star = {{0, 1, paper::Weight(1, 2)}, {0, 1, paper::Weight(1, 3)}};
  const std::vector<paper::Weight> items = weights_of(star);
  for (const paper::Colors& bins : {paper::harmonic(items), fast::harmonic(items)}) {
    EXPECT_GT(std::ranges::max(bins), paper::Weight(16926) / 10000 * paper::m(star));
  }
}

}  // namespace
}  // namespace wec::test
