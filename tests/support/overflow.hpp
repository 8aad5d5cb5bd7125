#pragma once

#include <array>
#include <set>
#include <vector>

#include "wec/coloring/graph_class.hpp"
#include "wec/generate/random_graphs.hpp"

namespace wec::test {

/// A `bipartite`, `simple` or `any` graph whose vertices are filled to a weight of about n. Every
/// weight is above 1/10 and most are at most 1/3, so that not all edges fit in the skeleton. Each
/// vertex favors one weight, since an edge fails only where its ends block different colors.
inline Graph overflowing_graph(GraphClass graph_class, std::int64_t n, Random& random) {
  constexpr std::array<std::int64_t, 12> menu = {61,  100, 121, 151, 181, 199,
                                                 200, 200, 201, 241, 301, 401};
  const auto vertices =
      static_cast<Vertex>(graph_class == GraphClass::simple ? random.between(3 * n + 2, 5 * n + 2)
                                                            : random.between(3, 8));
  std::vector<std::int64_t> favorites(vertices);
  for (std::int64_t& favorite : favorites) favorite = random.pick(menu);

  std::vector<std::int64_t> loads(vertices);
  std::set<std::pair<Vertex, Vertex>> pairs;
  std::vector<Edge> edges;
  for (std::int64_t attempt = 0; attempt < 8 * n * vertices; ++attempt) {
    const auto [u, v] = random_pair(vertices, random);
    const std::int64_t weight = random.one_in(4) ? random.pick(menu) : favorites[std::min(u, v)];
    if (std::max(loads[u], loads[v]) + weight > 600 * n) continue;
    if (graph_class == GraphClass::bipartite && u % 2 == v % 2) continue;
    if (graph_class == GraphClass::simple && !pairs.insert(std::minmax(u, v)).second) continue;
    loads[u] += weight;
    loads[v] += weight;
    edges.push_back({u, v, {weight, 600}});
  }
  return edges.empty() ? Graph{{"0", "1", 1}} : Graph::from_edges(edges);
}

}  // namespace wec::test
