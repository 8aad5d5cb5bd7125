// Lemma 3.4: at every instant, a vertex has at most 2m - 1 closed colors under Algorithm 1, and at
// most 1.693m under Algorithm 2. Run it with `scripts/fuzz lemma_3_4`.
// `paper::` is the plain version in src/wec/paper/online.hpp, and `fast::` is the library's.
//
// `check_a_graph` makes a graph from the fuzzer's bytes, whatever they are, and calls the check on
// it. A prefix of an input is an input too, so the end of a run stands for any instant. `expect`
// reports a finding if its condition is false, and the graph is then shrunk. `feed_back` makes the
// fuzzer keep an input that is the first to reach the numbers that it is given, of which the first
// says which algorithm it is about.
#include "fuzz/support/statements.hpp"

namespace wec::fuzz {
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

void check_lemma_3_4(const paper::Graph& graph) {
  // This is the exact m, or 0 if the solver cannot prove it.
  const int m = fast::m(graph);
  if (m == 0) return;
  for (const paper::Colors& colors : {paper::algorithm_1(graph), fast::algorithm_1(graph)}) {
    const int closed = most_closed_colors(graph, colors, paper::next_fit_scheme());
    expect(closed <= 2 * m - 1, "Lemma 3.4 is violated");
    feed_back({1, m, closed});
  }
  for (const paper::Colors& colors : {paper::algorithm_2(graph), fast::algorithm_2(graph)}) {
    const int closed = most_closed_colors(graph, colors, paper::harmonic_scheme());
    expect(closed <= 1693 * m / 1000, "Lemma 3.4 is violated for Algorithm 2");
    feed_back({2, m, closed});
  }
}

void fuzz_lemma_3_4(Decoder& input) { check_a_graph(input, GraphClass::any, check_lemma_3_4); }

/// This enters the target under the name by which `scripts/fuzz` knows it.
const bool has_lemma_3_4 = add_targets({{"lemma_3_4", fuzz_lemma_3_4}});

}  // namespace
}  // namespace wec::fuzz
