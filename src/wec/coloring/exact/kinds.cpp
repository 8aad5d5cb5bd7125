#include "wec/coloring/exact/kinds.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "wec/coloring/detail/breadth_first.hpp"

namespace wec::detail {

std::vector<EdgeKind> kinds_of(const Graph& graph, std::size_t most) {
  std::map<std::tuple<Vertex, Vertex, Weight>, std::vector<EdgeId>> groups;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const auto& [u, v, weight] = graph.edge(id);
    groups[{std::min(u, v), std::max(u, v), weight}].push_back(id);
    if (groups.size() > most) return {};
  }
  std::vector<EdgeKind> kinds;
  kinds.reserve(groups.size());
  for (auto& [key, ids] : groups) {
    kinds.push_back({{std::get<0>(key), std::get<1>(key), std::get<2>(key)}, std::move(ids)});
  }
  return kinds;
}

std::vector<std::vector<EdgeId>> components_of(const Graph& graph) {
  const BreadthFirst tree(graph);
  std::vector<std::vector<EdgeId>> components;
  std::vector<std::size_t> component_of(graph.vertex_count());
  for (const Vertex vertex : tree.order()) {
    if (tree.is_root(vertex)) components.emplace_back();
    component_of[vertex] = components.size() - 1;
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    components[component_of[graph.edge(id).u]].push_back(id);
  }
  return components;
}

Graph subgraph(const Graph& graph, const std::vector<EdgeId>& ids) {
  if (ids.size() == graph.edge_count()) return graph;
  std::vector<Edge> edges;
  edges.reserve(ids.size());
  for (const EdgeId id : ids) edges.push_back(graph.edge(id));
  return Graph::from_edges(edges);
}

}  // namespace wec::detail
