// Theorem 3.6: at every instant, Algorithm 1 is within 4m + 2t colors, and Algorithm 2 is within
// 3.386m + 24t. `paper::` is the plain version in src/wec/paper/online.hpp, and `fast::` is the
// library's.
//
// RapidCheck runs each property many times. `*graphs_for(name)` draws a random graph, which is
// often one that is hard for the algorithm of that name. Some graphs are cut off at a random edge,
// so the end of a run stands for any instant. `fast::m` is the exact m, by the library's bin
// packing solver. It is 0 in the rare case that the solver cannot prove m, which RC_PRE then
// discards.
#include "property/cases.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(Theorem_3_6, Algorithm1TakesAtMost4mPlus2tColors, ()) {
  const paper::Graph graph = *graphs_for("next-fit");
  const int m = fast::m(graph);
  const int t = paper::t(graph);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::algorithm_1(graph), fast::algorithm_1(graph)}) {
    RC_ASSERT(std::ranges::max(colors) <= 4 * m + 2 * t);
  }
}

RC_GTEST_PROP(Theorem_3_6, Algorithm2TakesAtMost3_386mPlus24tColors, ()) {
  const paper::Graph graph = *graphs_for("harmonic");
  const int m = fast::m(graph);
  const int t = paper::t(graph);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::algorithm_2(graph), fast::algorithm_2(graph)}) {
    RC_ASSERT(std::ranges::max(colors) <= 3386 * m / 1000 + 24 * t);
  }
}

}  // namespace
}  // namespace wec::test
