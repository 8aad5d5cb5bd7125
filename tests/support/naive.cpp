#include "support/naive.hpp"

#include <map>
#include <numeric>

#include "wec/core/weight_gmp.hpp"

namespace wec::naive {
namespace {

/// The load of each color at each vertex.
class Loads {
 public:
  bool can_take(const Edge& edge, Color color) {
    return loads_[{edge.u, color}] + to_gmp(edge.weight) <= 1 &&
           loads_[{edge.v, color}] + to_gmp(edge.weight) <= 1;
  }
  void add(const Edge& edge, Color color, int sign = 1) {
    loads_[{edge.u, color}] += sign * to_gmp(edge.weight);
    loads_[{edge.v, color}] += sign * to_gmp(edge.weight);
  }

 private:
  std::map<std::pair<Vertex, Color>, mpq_class> loads_;
};

bool colors_within(const Graph& graph, EdgeId id, Color used, Color palette, Loads& loads) {
  if (id == graph.edge_count()) return true;
  for (Color color = 1; color <= std::min(used + 1, palette); ++color) {
    if (!loads.can_take(graph.edge(id), color)) continue;
    loads.add(graph.edge(id), color);
    if (colors_within(graph, id + 1, std::max(used, color), palette, loads)) return true;
    loads.add(graph.edge(id), color, -1);
  }
  return false;
}

}  // namespace

Coloring color_first_fit(const Graph& graph) {
  Loads loads;
  Coloring colors;
  for (const Edge& edge : graph.edges()) {
    Color color = 1;
    while (!loads.can_take(edge, color)) ++color;
    loads.add(edge, color);
    colors.push_back(color);
  }
  return colors;
}

Color fewest_colors(const Graph& graph) {
  Color palette = 0;
  for (Loads loads; !colors_within(graph, 0, 0, palette, loads);) ++palette;
  return palette;
}

Graph bundle(const std::vector<Weight>& sizes) {
  Graph graph;
  for (const Weight& size : sizes) graph.add_edge("u", "v", size);
  return graph;
}

std::vector<unsigned> cycles(const Graph& graph) {
  std::vector<unsigned> found;
  for (unsigned set = 1; set < 1U << graph.edge_count(); ++set) {
    std::vector<int> degree(graph.vertex_count());
    std::vector<Vertex> part(graph.vertex_count());
    std::iota(part.begin(), part.end(), 0);
    Vertex some = 0;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      if ((set >> id & 1U) == 0) continue;
      some = graph.edge(id).u;
      ++degree[some];
      ++degree[graph.edge(id).v];
      std::ranges::replace(part, Vertex{part[some]}, Vertex{part[graph.edge(id).v]});
    }
    bool is_cycle = true;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (degree[vertex] != (part[vertex] == part[some] ? 2 : 0)) is_cycle = false;
    }
    if (is_cycle) found.push_back(set);
  }
  return found;
}

int y(const Graph& graph) {
  const std::vector<unsigned> all = cycles(graph);
  std::ptrdiff_t most = 0;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    most = std::max(
        most, std::ranges::count_if(all, [&](unsigned set) { return (set >> id & 1U) != 0; }));
  }
  return static_cast<int>(most);
}

}  // namespace wec::naive
