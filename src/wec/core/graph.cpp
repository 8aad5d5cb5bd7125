#include "wec/core/graph.hpp"

#include <algorithm>
#include <array>
#include <ostream>
#include <ranges>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

template <class Ids>
detail::Buckets<EdgeId> by_end(const Graph& graph, const Ids& ids) {
  return {graph.vertex_count(), [&](const auto& put) {
            for (const EdgeId id : ids) {
              put(graph.edge(id).u, id);
              put(graph.edge(id).v, id);
            }
          }};
}

}  // namespace

Graph::Graph(std::initializer_list<NamedEdge> edges) {
  for (const NamedEdge& edge : edges) add_edge(edge.u, edge.v, edge.weight);
}

Graph Graph::from_edges(std::span<const Edge> edges) {
  Graph graph;
  graph.reserve(edges.size());
  // Searches build millions of graphs on a few low numbers, so those skip the look-up by name.
  constexpr Vertex unseen = UINT32_MAX;
  std::array<Vertex, 64> low{};
  low.fill(unseen);
  const auto vertex_numbered = [&](Vertex number) {
    if (number < low.size() && low[number] != unseen) return low[number];
    const Vertex vertex = graph.vertex_named(std::to_string(number));
    if (number < low.size()) low[number] = vertex;
    return vertex;
  };
  for (const Edge& edge : edges) {
    WEC_REQUIRE(edge.u != edge.v, "the edge at " + std::to_string(edge.u) + " is a self-loop");
    require_unit_interval(edge.weight);
    graph.edges_.push_back({vertex_numbered(edge.u), vertex_numbered(edge.v), edge.weight});
  }
  return graph;
}

Vertex Graph::vertex_named(std::string_view name) {
  // A name of up to seven bytes is its own key, so that comparing keys is enough.
  constexpr std::size_t short_name = 7;
  std::uint64_t key = name.size();
  for (const char letter : name.substr(0, short_name)) {
    key = key << 8U | static_cast<unsigned char>(letter);
  }
  const bool is_long = name.size() > short_name;
  if (is_long) key = std::hash<std::string_view>()(name) | std::uint64_t{1} << 63U;
  const auto [vertex, is_new] =
      index_.find_or_add(key, [&](Vertex known) { return !is_long || names_[known] == name; });
  if (is_new) names_.emplace_back(name);
  return vertex;
}

void Graph::add_edge(std::string_view u, std::string_view v, Weight weight) {
  WEC_REQUIRE(u != v, "the edge at " + detail::quote(u) + " is a self-loop");
  require_unit_interval(weight);
  append(u, v, std::move(weight));
}

void Graph::append(std::string_view u, std::string_view v, Weight weight) {
  WEC_REQUIRE(edges_.size() < INT32_MAX, "a graph holds at most 2147483647 edges");
  // A new name may move the stored ones, and `v` may be a view of one of them.
  std::string kept;
  if (names_.size() == names_.capacity()) v = kept = v;
  const Vertex first = vertex_named(u);
  const Vertex second = vertex_named(v);
  Edge& edge = edges_.emplace_back();
  edge.u = first;
  edge.v = second;
  edge.weight = std::move(weight);
}

Graph Graph::prefix(std::size_t count) const {
  WEC_REQUIRE(count <= edges_.size(), "a prefix cannot be longer than its graph");
  Graph start;
  for (const Edge& edge : std::span(edges_).first(count)) {
    start.add_edge(name(edge.u), name(edge.v), edge.weight);
  }
  return start;
}

std::vector<Weight> Graph::weights(std::span<const EdgeId> ids) const {
  std::vector<Weight> found;
  found.reserve(ids.size());
  for (const EdgeId id : ids) found.push_back(edges_[id].weight);
  return found;
}

std::vector<Weight> Graph::weights() const {
  std::vector<Weight> found(edges_.size());
  std::ranges::transform(edges_, found.begin(), &Edge::weight);
  return found;
}

std::ostream& operator<<(std::ostream& out, const Graph& graph) {
  for (const Edge& edge : graph.edges()) {
    out << '\n' << graph.name(edge.u) << ' ' << graph.name(edge.v) << ' ' << edge.weight;
  }
  return out << '\n';
}

Incidence::Incidence(const Graph& graph)
    : edges_(by_end(graph, std::views::iota(EdgeId{0}, static_cast<EdgeId>(graph.edge_count())))) {}

Incidence::Incidence(const Graph& graph, std::span<const EdgeId> ids)
    : edges_(by_end(graph, ids)) {}

}  // namespace wec
