// Every algorithm of the paper gives a proper coloring: at each vertex, the weights of one color
// sum to at most 1. `paper::` is the plain version in src/wec/paper, and `fast::` is the library's.
#include "property/cases.hpp"

namespace wec::test {
namespace {

void assert_proper(const paper::Graph& graph, const paper::Colors& colors) {
  RC_ASSERT(colors.size() == graph.size());
  std::map<paper::Vertex, std::map<int, paper::Weight>> load;
  for (std::size_t i = 0; i < graph.size(); ++i) {
    RC_ASSERT(colors[i] >= 1);
    for (const paper::Vertex end : {graph[i].u, graph[i].v}) {
      load[end][colors[i]] += graph[i].weight;
      RC_ASSERT(load[end][colors[i]] <= 1);
    }
  }
}

RC_GTEST_PROP(Proper, Algorithm1, ()) {
  const paper::Graph graph = *graphs_for("next-fit");
  assert_proper(graph, paper::algorithm_1(graph));
  assert_proper(graph, fast::algorithm_1(graph));
}

RC_GTEST_PROP(Proper, Algorithm2, ()) {
  const paper::Graph graph = *graphs_for("harmonic");
  assert_proper(graph, paper::algorithm_2(graph));
  assert_proper(graph, fast::algorithm_2(graph));
}

RC_GTEST_PROP(Proper, Theorem_4_1, ()) {
  const paper::Graph graph = *small_graphs(GraphClass::simple);
  assert_proper(graph, paper::theorem_4_1(graph));
  assert_proper(graph, fast::theorem_4_1(graph));
}

RC_GTEST_PROP(Proper, Algorithm3, ()) {
  const paper::Graph forest = *graphs_for("tree-next-fit");
  assert_proper(forest, paper::algorithm_3(forest));
  assert_proper(forest, fast::algorithm_3(forest));
}

RC_GTEST_PROP(Proper, Algorithm4, ()) {
  const paper::Graph forest = *graphs_for("tree-harmonic");
  assert_proper(forest, paper::algorithm_4(forest));
  assert_proper(forest, fast::algorithm_4(forest));
}

}  // namespace
}  // namespace wec::test
