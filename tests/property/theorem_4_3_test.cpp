// Theorem 4.3: the palettes of Algorithms 3 and 4 on a multigraph forest. `paper::` is the plain
// version in src/wec/paper/forests.hpp, and `fast::` is the library's.
//
// `graphs_for` draws random forests, some of which come near the algorithm's bounds. `fast::m` is
// the exact m, or 0 if the solver cannot prove it, and RC_PRE then discards the case.
#include "property/cases.hpp"
#include "wec/io/read.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(Theorem_4_3, Algorithm3TakesAtMost2mColors, ()) {
  const paper::Graph forest = *graphs_for("tree-next-fit");
  const int m = fast::m(forest);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::algorithm_3(forest), fast::algorithm_3(forest)}) {
    RC_ASSERT(std::ranges::max(colors) <= 2 * m);
  }
}

RC_GTEST_PROP(Theorem_4_3, AsRepairedAlgorithm4TakesAtMostRhoMPlus19Colors, ()) {
  const paper::Graph forest = *graphs_for("tree-harmonic");
  const int m = fast::m(forest);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::algorithm_4(forest), fast::algorithm_4(forest)}) {
    RC_ASSERT(std::ranges::max(colors) <= 391 * m / 231 + 19);
  }
}

RC_GTEST_PROP(Theorem_4_3, OnTheCompactSchemeAlgorithm4TakesAtMostRhoMPlus11Colors, ()) {
  const paper::Graph forest = *graphs_for("tree-compact");
  const int m = fast::m(forest);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::color_forest(forest, paper::compact_scheme()),
                                      fast::color_forest(forest, paper::compact_scheme())}) {
    RC_ASSERT(std::ranges::max(colors) <= 391 * m / 231 + 11);
  }
}

TEST(Theorem_4_3, AsPrintedIsFalseOfAlgorithm4) {
  const paper::Graph tree = to_paper(read_graph(WEC_ROOT "/spec/cases/algorithm-4-smallest.edges"));
  for (const paper::Colors& colors : {paper::algorithm_4(tree), fast::algorithm_4(tree)}) {
    EXPECT_GT(std::ranges::max(colors), paper::Weight(1693) / 1000 * paper::m(tree) + 12);
  }
}

}  // namespace
}  // namespace wec::test
