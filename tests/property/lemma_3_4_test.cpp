// Lemma 3.4: at every instant, a vertex has at most 2m - 1 closed colors under Algorithm 1, and at
// most 1.693m under Algorithm 2.
// `paper::` is the plain version in src/wec/paper/online.hpp, and `fast::` is the library's.
//
// RapidCheck runs each property many times. `*graphs_for(name)` draws a random graph, which is
// often one that is hard for the algorithm of that name. Some graphs are cut off at a random edge,
// so the end of a run stands for any instant. `fast::m` is the exact m, by the library's bin
// packing solver. It is 0 in the rare case that the solver cannot prove m, which RC_PRE then
// discards.
#include "property/cases.hpp"

namespace wec::test {
namespace {

/// The most closed colors at any one vertex, counted from the colors alone. The latest color of
/// each neighbor and type is open, and every other color that the vertex has used is closed.
int most_closed_colors(const paper::Graph& graph, const paper::Colors& colors,
                       const paper::Scheme& scheme) {
  std::map<paper::Vertex, std::map<std::pair<paper::Vertex, int>, int>> latest;
  std::map<paper::Vertex, std::set<int>> used;
  for (std::size_t i = 0; i < graph.size(); ++i) {
    const auto& [u, v, weight] = graph[i];
    const int type = paper::type_of(weight, scheme);
    latest[u][{v, type}] = latest[v][{u, type}] = colors[i];
    used[u].insert(colors[i]);
    used[v].insert(colors[i]);
  }
  int most = 0;
  for (const auto& [vertex, its_colors] : used) {
    std::set<int> closed = its_colors;
    for (const auto& [neighbor_and_type, open] : latest[vertex]) closed.erase(open);
    most = std::max(most, static_cast<int>(closed.size()));
  }
  return most;
}

RC_GTEST_PROP(Lemma_3_4, Algorithm1HasAtMost2mMinus1ClosedColorsAtAVertex, ()) {
  const paper::Graph graph = *graphs_for("next-fit");
  const int m = fast::m(graph);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::algorithm_1(graph), fast::algorithm_1(graph)}) {
    RC_ASSERT(most_closed_colors(graph, colors, paper::next_fit_scheme()) <= 2 * m - 1);
  }
}

RC_GTEST_PROP(Lemma_3_4, Algorithm2HasAtMost1_693mClosedColorsAtAVertex, ()) {
  const paper::Graph graph = *graphs_for("harmonic");
  const int m = fast::m(graph);
  RC_PRE(m >= 1);
  for (const paper::Colors& colors : {paper::algorithm_2(graph), fast::algorithm_2(graph)}) {
    RC_ASSERT(most_closed_colors(graph, colors, paper::harmonic_scheme()) <= 1693 * m / 1000);
  }
}

}  // namespace
}  // namespace wec::test
