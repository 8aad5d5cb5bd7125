// Theorem 4.1: a simple graph takes m colors if it has no cycle, m + 1 if its cycles share no edge,
// and m + y if no edge is on more than y cycles. `paper::` is the plain version in
// src/wec/paper/simple_graphs.hpp, and `fast::` is the library's.
#include "property/cases.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(Theorem_4_1, AForestTakesAtMostMColors, ()) {
  const paper::Graph graph = *small_graphs(GraphClass::simple_forest);
  const int m = paper::m(graph);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::theorem_4_1(graph), fast::theorem_4_1(graph)}) {
    RC_ASSERT(std::ranges::max(colors) <= m);
  }
}

RC_GTEST_PROP(Theorem_4_1, EdgeDisjointCyclesTakeAtMostMPlus1Colors, ()) {
  const paper::Graph graph = *small_graphs(GraphClass::cactus);
  const int m = paper::m(graph);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::theorem_4_1(graph), fast::theorem_4_1(graph)}) {
    RC_ASSERT(std::ranges::max(colors) <= m + 1);
  }
}

RC_GTEST_PROP(Theorem_4_1, ASimpleGraphTakesAtMostMPlusYColors, ()) {
  const paper::Graph graph = *small_graphs(GraphClass::simple);
  const int m = paper::m(graph);
  RC_PRE(m >= 1);
  // If there are too many cycles to count, this is less than y, and the check is only stricter.
  const int y = fast::y(graph);
  for (const paper::Colors& colors : {paper::theorem_4_1(graph), fast::theorem_4_1(graph)}) {
    RC_ASSERT(std::ranges::max(colors) <= m + y);
  }
}

}  // namespace
}  // namespace wec::test
