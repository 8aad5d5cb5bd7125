// Every algorithm of the paper gives a proper coloring: at each vertex, the weights of one color
// sum to at most 1. `paper::` is the plain version in src/wec/paper, and `fast::` is the library's.
// Run it with `scripts/fuzz proper`.
#include "fuzz/support/statements.hpp"

namespace wec::fuzz {
namespace {

void expect_proper(const paper::Graph& graph, const paper::Colors& colors) {
  expect(colors.size() == graph.size() && std::ranges::min(colors) >= 1, "an edge has no color");
  std::map<paper::Vertex, std::map<int, paper::Weight>> load;
  for (std::size_t i = 0; i < graph.size(); ++i) {
    for (const paper::Vertex end : {graph[i].u, graph[i].v}) {
      load[end][colors[i]] += graph[i].weight;
      expect(load[end][colors[i]] <= 1, "a color weighs more than 1 at a vertex");
    }
  }
}

void check_proper_online(const paper::Graph& graph) {
  expect_proper(graph, paper::algorithm_1(graph));
  expect_proper(graph, fast::algorithm_1(graph));
  expect_proper(graph, paper::algorithm_2(graph));
  expect_proper(graph, fast::algorithm_2(graph));
}

void check_proper_on_a_simple_graph(const paper::Graph& graph) {
  expect_proper(graph, paper::theorem_4_1(graph));
  expect_proper(graph, fast::theorem_4_1(graph));
}

void check_proper_on_a_forest(const paper::Graph& forest) {
  expect_proper(forest, paper::algorithm_3(forest));
  expect_proper(forest, fast::algorithm_3(forest));
  expect_proper(forest, paper::algorithm_4(forest));
  expect_proper(forest, fast::algorithm_4(forest));
}

void fuzz_proper(Decoder& input) {
  check_a_graph(input, GraphClass::any, check_proper_online);
  check_a_small_graph(input, GraphClass::simple, check_proper_on_a_simple_graph);
  check_a_graph(input, GraphClass::forest, check_proper_on_a_forest);
}

/// This enters the target under the name by which `scripts/fuzz` knows it.
const bool has_proper = add_targets({{"proper", fuzz_proper}});

}  // namespace
}  // namespace wec::fuzz
