#include "wec/oracle/detail/ids.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "wec/core/detail/text.hpp"

namespace wec::detail {
namespace {

Graph renamed(const Graph& graph, const std::vector<Vertex>& ids) {
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {ids[edge.u], ids[edge.v], edge.weight};
  return Graph::from_edges(edges);
}

}  // namespace

Graph with_ids(const Graph& graph) {
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::string& name = graph.name(vertex);
    if (!all_digits(name) || name.size() > 9 || (name.size() > 1 && name[0] == '0')) {
      return Graph::from_edges(graph.edges());
    }
  }
  return graph;
}

std::vector<Edge> edges_by_id(const Graph& graph) {
  const auto id = [&](Vertex vertex) {
    return static_cast<Vertex>(std::stoul(graph.name(vertex)));
  };
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {id(edge.u), id(edge.v), edge.weight};
  return edges;
}

bool has_ids_in_order(const Graph& graph) { return graph == Graph::from_edges(graph.edges()); }

Graph with_shuffled_ids(const Graph& graph, Random& random) {
  constexpr std::array<Vertex, 5> gaps = {0, 0, 300, 2'000, 140'000};
  const Vertex range = static_cast<Vertex>(graph.vertex_count()) + random.pick(gaps);
  std::set<Vertex> taken;
  std::vector<Vertex> ids;
  while (ids.size() < graph.vertex_count()) {
    const Vertex id = random.below(range);
    if (taken.insert(id).second) ids.push_back(id);
  }
  return renamed(graph, ids);
}

}  // namespace wec::detail
