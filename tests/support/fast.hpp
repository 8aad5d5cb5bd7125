// The library's fast versions, under the names and with the types of src/wec/paper. So a test can
// write paper::algorithm_1(graph) beside fast::algorithm_1(graph). No checker stands in between.
#pragma once

#include "wec/check/cycles.hpp"
#include "wec/coloring/algorithms.hpp"
#include "wec/coloring/detail/watcher.hpp"
#include "wec/coloring/forest.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/online.hpp"
#include "wec/core/weight_gmp.hpp"
#include "wec/paper/paper.hpp"

namespace wec {

inline std::vector<paper::Weight> to_paper(std::span<const Weight> sizes) {
  std::vector<paper::Weight> list;
  for (const Weight& size : sizes) list.push_back(to_gmp(size));
  return list;
}

inline paper::Graph to_paper(const Graph& graph) {
  paper::Graph edges;
  for (const auto& [u, v, weight] : graph.edges()) edges.push_back({u, v, to_gmp(weight)});
  return edges;
}

inline Graph from_paper(const paper::Graph& graph) {
  std::vector<Edge> edges;
  for (const auto& [u, v, weight] : graph) {
    edges.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v), from_gmp(weight)});
  }
  return Graph::from_edges(edges);
}

namespace fast {

inline paper::Colors color(const paper::Graph& graph, std::string_view algorithm) {
  Budget budget = Budget::unlimited();
  const Coloring colors =
      algorithm_named(algorithm).color_unchecked(from_paper(graph), budget).colors;
  return {colors.begin(), colors.end()};
}

inline paper::Colors algorithm_1(const paper::Graph& graph) { return color(graph, "next-fit"); }
inline paper::Colors algorithm_2(const paper::Graph& graph) { return color(graph, "harmonic"); }
inline paper::Colors theorem_4_1(const paper::Graph& graph) { return color(graph, "simple"); }
inline paper::Colors algorithm_3(const paper::Graph& tree) { return color(tree, "tree-next-fit"); }
inline paper::Colors algorithm_4(const paper::Graph& tree) { return color(tree, "tree-harmonic"); }

inline Scheme scheme_from(const paper::Scheme& scheme) {
  std::vector<Weight> boundaries;
  for (const int k : scheme) boundaries.emplace_back(1, k);
  return Scheme(boundaries);
}

inline paper::Colors color_forest(const paper::Graph& graph, const paper::Scheme& scheme) {
  const Coloring colors = wec::color_forest(from_paper(graph), scheme_from(scheme));
  return {colors.begin(), colors.end()};
}

inline paper::Colors color_online(const paper::Graph& graph, const paper::Scheme& scheme) {
  const Coloring colors = wec::color_online(from_paper(graph), OnlineColorer(scheme_from(scheme)));
  return {colors.begin(), colors.end()};
}

class TypedPacker {
 public:
  explicit TypedPacker(const paper::Scheme& scheme) : packer_(scheme_from(scheme)) {}

  int pack(const paper::Weight& size, std::size_t group = 0) {
    return static_cast<int>(packer_.pack(from_gmp(size), group));
  }

 private:
  OnlinePacker packer_;
};

inline paper::Colors pack_online(const std::vector<paper::Weight>& sizes,
                                 const paper::Scheme& scheme) {
  TypedPacker packer(scheme);
  paper::Colors bins;
  for (const paper::Weight& size : sizes) bins.push_back(packer.pack(size));
  return bins;
}

inline paper::Colors next_fit(const std::vector<paper::Weight>& sizes) {
  return pack_online(sizes, paper::next_fit_scheme());
}
inline paper::Colors harmonic(const std::vector<paper::Weight>& sizes) {
  return pack_online(sizes, paper::harmonic_scheme());
}

/// The exact m, by the solver, which takes far larger graphs than the brute force does. It is 0 if
/// there is no edge, or if the solver cannot prove m within its steps.
inline int m(const paper::Graph& graph) {
  Budget budget = Budget::steps(30'000);
  const Interval m = measure_m(from_paper(graph), budget).m;
  return m.is_exact() ? static_cast<int>(m.lower) : 0;
}

/// The most cycles through one edge of a simple graph, or a lower bound if there are too many.
inline int y(const paper::Graph& graph) {
  Budget budget = Budget::steps(3'000);
  return static_cast<int>(most_cycles_through_an_edge(from_paper(graph), budget).lower);
}

/// Theorem 4.1 lets each vertex take any packing into m bins. This tells whether the solver takes
/// the one that the brute force does, at every vertex.
inline bool packs_like_the_brute_force(const paper::Graph& graph) {
  struct Comparison : detail::Watcher {
    int m = 0;
    bool is_alike = true;

    void packed(Vertex, std::span<const Weight> weights, const Packing& packing) override {
      const paper::Colors bins(packing.begin(), packing.end());
      if (paper::detail::pack_into(m, to_paper(weights)) != bins) is_alike = false;
    }
    void colored_skeleton(std::span<const Edge>, const Coloring&) override {}
    ~Comparison() override { detail::watcher = nullptr; }
  } comparison;
  comparison.m = paper::m(graph);
  detail::watcher = &comparison;
  fast::theorem_4_1(graph);
  return comparison.is_alike;
}

}  // namespace fast

namespace test {

/// The edges at the vertex that has the most, each with that vertex as u and its neighbor as v. On
/// such a star, m is the fewest bins that hold all the weights.
inline Graph busiest_star(const Graph& graph) {
  const Incidence incidence(graph);
  std::vector<Edge> star;
  for (Vertex hub = 0; hub < graph.vertex_count(); ++hub) {
    if (incidence.at(hub).size() <= star.size()) continue;
    star.clear();
    for (const EdgeId id : incidence.at(hub)) {
      star.push_back({hub, graph.edge(id).other_end(hub), graph.edge(id).weight});
    }
  }
  return Graph::from_edges(star);
}

inline std::vector<paper::Weight> weights_of(const paper::Graph& graph) {
  std::vector<paper::Weight> weights;
  for (const paper::Edge& edge : graph) weights.push_back(edge.weight);
  return weights;
}

}  // namespace test
}  // namespace wec
