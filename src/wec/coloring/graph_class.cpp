#include "wec/coloring/graph_class.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/coloring/detail/breadth_first.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

using Cycle = std::vector<Vertex>;
using detail::BreadthFirst;

std::string spell(const Graph& graph, const Cycle& cycle) {
  constexpr std::size_t most_listed = 12;
  const auto name = [&](Vertex vertex) { return detail::quote(graph.name(vertex)); };
  const auto listed = std::span(cycle).first(std::min(cycle.size(), most_listed));
  return detail::join(listed, " - ", name) +
         (cycle.size() > most_listed ? fmt::format(" - ({} more)", cycle.size() - most_listed)
                                     : "") +
         " - " + name(cycle.front());
}

/// The cycle that an edge off the tree closes.
Cycle cycle_of(const BreadthFirst& tree, const Edge& edge) {
  Cycle from_u{edge.u};
  Cycle from_v{edge.v};
  while (from_u.back() != from_v.back()) {
    Cycle& deeper = tree.depth(from_u.back()) > tree.depth(from_v.back()) ? from_u : from_v;
    deeper.push_back(tree.parent(deeper.back()));
  }
  std::ranges::reverse(from_u);
  from_u.insert(from_u.end(), from_v.begin(), from_v.end() - 1);
  return from_u;
}

std::optional<Obstacle> find_parallel_pair(const Graph& graph, const BreadthFirst& tree) {
  std::vector<EdgeId> latest_to(graph.vertex_count(), UINT32_MAX);
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const EdgeId id : tree.edges_at(u)) {
      const Vertex v = graph.edge(id).other_end(u);
      if (v < u) continue;
      if (latest_to[v] != UINT32_MAX && graph.edge(latest_to[v]).other_end(v) == u) {
        return Obstacle{{{u, v}},
                        fmt::format("edges {} and {} both join {} and {}", latest_to[v] + 1, id + 1,
                                    detail::quote(graph.name(u)), detail::quote(graph.name(v)))};
      }
      latest_to[v] = id;
    }
  }
  return std::nullopt;
}

std::optional<Obstacle> find_cycle(const Graph& graph, const BreadthFirst& tree, bool only_odd) {
  for (const Edge& edge : graph.edges()) {
    if (only_odd ? tree.depth(edge.u) == tree.depth(edge.v) : tree.is_off_tree(edge)) {
      const Cycle cycle = cycle_of(tree, edge);
      return Obstacle{
          {cycle},
          fmt::format("it has the {}cycle {}", only_odd ? "odd " : "", spell(graph, cycle))};
    }
  }
  return std::nullopt;
}

/// If the cycles that the edges off the tree close share no edge, they are the only cycles.
std::optional<Obstacle> find_shared_edge(const Graph& graph, const BreadthFirst& tree) {
  std::vector<const Edge*> covers_parent_edge(graph.vertex_count());
  for (const Edge& edge : graph.edges()) {
    if (!tree.is_off_tree(edge)) continue;
    const Cycle cycle = cycle_of(tree, edge);
    for (const Vertex vertex : std::span(cycle).subspan(1)) {
      if (const Edge* earlier = std::exchange(covers_parent_edge[vertex], &edge)) {
        const Cycle other = cycle_of(tree, *earlier);
        return Obstacle{{other, cycle},
                        fmt::format("the cycles {} and {} share edge {}", spell(graph, other),
                                    spell(graph, cycle), tree.parent_edge(vertex) + 1)};
      }
    }
  }
  return std::nullopt;
}

std::optional<Obstacle> obstacle_on(const Graph& graph, const BreadthFirst& tree,
                                    GraphClass graph_class) {
  if (graph_class == GraphClass::bipartite) return find_cycle(graph, tree, true);
  if (graph_class == GraphClass::forest) return find_cycle(graph, tree, false);
  if (auto pair = find_parallel_pair(graph, tree)) return pair;
  if (graph_class == GraphClass::cactus) return find_shared_edge(graph, tree);
  if (graph_class == GraphClass::simple_forest) return find_cycle(graph, tree, false);
  if (graph_class == GraphClass::simple_bipartite) return find_cycle(graph, tree, true);
  return std::nullopt;
}

}  // namespace

std::string_view name_of(GraphClass graph_class) {
  constexpr std::array names = {"any",    "bipartite",     "forest",          "simple",
                                "cactus", "simple-forest", "simple-bipartite"};
  return names.at(static_cast<std::size_t>(graph_class));
}

GraphClass graph_class_named(std::string_view name) {
  for (const GraphClass graph_class : graph_classes) {
    if (name_of(graph_class) == name) return graph_class;
  }
  throw InputError(fmt::format("{} is not a class of graphs; use one of {}", detail::quote(name),
                               detail::join(graph_classes, ", ", name_of)));
}

std::optional<Obstacle> find_obstacle(const Graph& graph, GraphClass graph_class) {
  if (graph_class == GraphClass::any) return std::nullopt;
  return obstacle_on(graph, BreadthFirst(graph), graph_class);
}

std::vector<GraphClass> classes_of(const Graph& graph) {
  const BreadthFirst tree(graph);
  std::vector<GraphClass> found;
  for (const GraphClass each : graph_classes) {
    const bool is_implied = each == GraphClass::any || each == GraphClass::simple_bipartite;
    if (!is_implied && !obstacle_on(graph, tree, each)) found.push_back(each);
  }
  return found;
}

void require_class(const Graph& graph, GraphClass graph_class, std::string_view user) {
  constexpr std::array nouns = {
      "a graph",         "a bipartite graph",       "a forest", "a simple graph", "a cactus",
      "a simple forest", "a simple bipartite graph"};
  const std::optional<Obstacle> obstacle = find_obstacle(graph, graph_class);
  WEC_REQUIRE(!obstacle,
              fmt::format("{} needs {}, but {}", user,
                          nouns.at(static_cast<std::size_t>(graph_class)), obstacle->description));
}

}  // namespace wec
