#include "wec/coloring/detail/bundle_tree.hpp"

#include <numeric>

#include "wec/coloring/graph_class.hpp"

namespace wec::detail {
namespace {

/// The edges that join two components as they arrive. In a forest: the first of each bundle.
std::vector<EdgeId> spanning_edges(const Graph& graph) {
  std::vector<Vertex> leader(graph.vertex_count());
  std::iota(leader.begin(), leader.end(), 0);
  const auto component_of = [&](Vertex vertex) {
    while (leader[vertex] != leader[leader[vertex]]) {
      vertex = leader[vertex] = leader[leader[vertex]];
    }
    return leader[vertex];
  };
  std::vector<EdgeId> spanning;
  for (EdgeId id = 0; id < graph.edge_count() && spanning.size() + 1 < leader.size(); ++id) {
    const Vertex of_u = component_of(graph.edge(id).u);
    const Vertex of_v = component_of(graph.edge(id).v);
    if (of_u == of_v) continue;
    leader[std::max(of_u, of_v)] = std::min(of_u, of_v);
    spanning.push_back(id);
  }
  return spanning;
}

}  // namespace

BundleTree::BundleTree(const Graph& graph, std::string_view user)
    : BreadthFirst(graph, Incidence(graph, spanning_edges(graph))),
      graph_(graph),
      weights_(graph.vertex_count(),
               [&](const auto& put) {
                 for (const Edge& edge : graph.edges()) {
                   if (is_off_tree(edge)) require_class(graph, GraphClass::forest, user);
                   put(lower_end(edge), edge.weight);
                 }
               }),
      colors_(graph.edge_count()) {}

EdgeId BundleTree::edge_id(Vertex vertex, std::size_t place) {
  if (!ids_) {
    ids_.emplace(graph_.vertex_count(), [&](const auto& put) {
      for (EdgeId id = 0; id < graph_.edge_count(); ++id) put(lower_end(graph_.edge(id)), id);
    });
  }
  return ids_->at(vertex)[place];
}

Coloring BundleTree::colors() const {
  // Reading each bundle in step is far faster than writing all over the result.
  std::vector<std::uint32_t> next(graph_.vertex_count());
  for (Vertex vertex = 0; vertex < next.size(); ++vertex) {
    next[vertex] = static_cast<std::uint32_t>(weights_.start(vertex));
  }
  Coloring colors;
  colors.reserve(graph_.edge_count());
  for (const Edge& edge : graph_.edges()) {
    const std::size_t place = next[lower_end(edge)]++;
    colors.push_back(colors_[place]);
    prefetch_after(colors_, place);
  }
  return colors;
}

}  // namespace wec::detail
