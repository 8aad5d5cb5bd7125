#include "wec/coloring/detail/classical.hpp"

#include <algorithm>
#include <vector>

#include "wec/coloring/detail/matchings.hpp"
#include "wec/core/contract.hpp"

namespace wec::detail {
namespace {

/// Colors one more edge of a simple graph, by the fans of Misra and Gries. Returns the work done.
/// `in_fan` is false for every edge, before and after.
std::int64_t add_by_fan(std::span<const Edge> edges, EdgeId id, Matchings& colored,
                        std::vector<bool>& in_fan) {
  const Vertex u = edges[id].u;
  const auto far_end = [&](EdgeId each) { return edges[each].other_end(u); };

  // Each next edge of the fan has a color that is free at the far end of the one before.
  std::vector<EdgeId> fan{id};
  Color wanted = no_color;
  std::optional<EdgeId> holder;
  for (;;) {
    wanted = colored.free_color(far_end(fan.back()));
    WEC_ASSERT(wanted != no_color, "Vizing: each vertex lacks one of the k + 1 colors");
    holder = colored.edge_with(u, wanted);
    if (!holder || in_fan[*holder]) break;
    in_fan[*holder] = true;
    fan.push_back(*holder);
  }
  for (const EdgeId each : fan) in_fan[each] = false;
  std::int64_t work = std::ssize(fan);

  // The wanted color is free at two far ends, and the path that frees it at u spoils at most one.
  if (holder) {
    work += colored.swap_along_path(u, wanted, colored.free_color(u));
    const auto place = std::ranges::find(fan, *holder);
    if (colored.is_free(far_end(*(place - 1)), wanted)) fan.erase(place, fan.end());
  }
  WEC_ASSERT(colored.is_free(u, wanted) && colored.is_free(far_end(fan.back()), wanted),
             "Vizing: a color is free at both ends of the fan's last edge");
  for (std::size_t i = 0; i + 1 < fan.size(); ++i) colored.paint(fan[i], colored.erase(fan[i + 1]));
  colored.paint(fan.back(), wanted);
  return work;
}

/// The same edges, each from its tail u to its head v, such that the edges into and out of a vertex
/// differ in number by at most one. They are walked along trails, first from odd vertices.
std::vector<Edge> orient(std::span<const Edge> edges) {
  std::vector<std::vector<EdgeId>> at(vertex_count_of(edges));
  for (EdgeId id = 0; id < edges.size(); ++id) {
    at[edges[id].u].push_back(id);
    at[edges[id].v].push_back(id);
  }
  std::vector<bool> is_odd(at.size());
  for (Vertex vertex = 0; vertex < at.size(); ++vertex) is_odd[vertex] = at[vertex].size() % 2 == 1;

  std::vector<Edge> arcs(edges.size());
  std::vector<bool> is_walked(edges.size());
  const auto walk_from = [&](Vertex vertex) {
    while (!at[vertex].empty()) {
      const EdgeId id = at[vertex].back();
      at[vertex].pop_back();
      if (is_walked[id]) continue;
      is_walked[id] = true;
      arcs[id] = {vertex, edges[id].other_end(vertex), 0};
      vertex = arcs[id].v;
    }
    return vertex;
  };
  for (Vertex start = 0; start < at.size(); ++start) {
    if (!is_odd[start]) continue;
    const Vertex end = walk_from(start);
    WEC_ASSERT(end != start && is_odd[end], "Shannon: a trail from an odd vertex ends at another");
    is_odd[start] = is_odd[end] = false;
  }
  for (Vertex start = 0; start < at.size(); ++start) {
    const Vertex end = walk_from(start);
    WEC_ASSERT(end == start, "Shannon: where every degree is even, a trail closes");
  }
  return arcs;
}

}  // namespace

Coloring color_konig(std::span<const Edge> edges, Color k, Allowance& allowance) {
  Matchings colored(edges, k);
  for (EdgeId id = 0; id < edges.size(); ++id) {
    const Vertex u = edges[id].u;
    const Vertex v = edges[id].v;
    const Color free_at_u = colored.free_color(u);
    const Color free_at_v = colored.free_color(v);
    WEC_ASSERT(free_at_u != no_color && free_at_v != no_color,
               "König: each end of an uncolored edge lacks one of the k colors");
    if (colored.is_free(u, free_at_v)) {
      colored.paint(id, free_at_v);
      continue;
    }
    allowance.spend(colored.swap_along_path(v, free_at_u, free_at_v));
    WEC_ASSERT(colored.is_free(u, free_at_u),
               "König: in a bipartite graph, the alternating path from one end misses the other");
    colored.paint(id, free_at_u);
  }
  return colored.colors();
}

Coloring color_vizing(std::span<const Edge> edges, Color k, Allowance& allowance) {
  Matchings colored(edges, k + 1);
  std::vector<bool> in_fan(edges.size());
  for (EdgeId id = 0; id < edges.size(); ++id) {
    allowance.spend(add_by_fan(edges, id, colored, in_fan));
  }
  return colored.colors();
}

Coloring color_shannon(std::span<const Edge> edges, Color k, Allowance& allowance) {
  // Tails against heads form a bipartite multigraph with degrees of at most k.
  std::vector<Edge> arcs = orient(edges);
  for (Edge& arc : arcs) arc = {2 * arc.u, 2 * arc.v + 1, 0};
  const Coloring classes = color_konig(arcs, k, allowance);

  Matchings colored(edges, 3 * k);
  for (EdgeId id = 0; id < edges.size(); ++id) {
    Color color = 3 * classes[id] - 2;
    while (!colored.is_free(edges[id].u, color) || !colored.is_free(edges[id].v, color)) ++color;
    WEC_ASSERT(color <= 3 * classes[id],
               "Shannon: an edge meets at most two others of its class, so three colors suffice");
    colored.paint(id, color);
  }
  return colored.colors();
}

}  // namespace wec::detail
