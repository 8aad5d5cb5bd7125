#include "support/naive.hpp"

#include <deque>
#include <map>
#include <numeric>
#include <set>

#include "wec/core/weight_gmp.hpp"

namespace wec::naive {
namespace {

std::size_t type_of(const Weight& weight, const Boundaries& boundaries) {
  std::size_t type = 1;
  for (const int k : boundaries) {
    if (to_gmp(weight) * k <= 1) ++type;
  }
  return type;
}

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

bool joins(const Edge& edge, Vertex u, Vertex v) {
  return (edge.u == u && edge.v == v) || (edge.u == v && edge.v == u);
}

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

struct ForestRun {
  const Graph& graph;
  const Boundaries& boundaries;
  Coloring colors = Coloring(graph.edge_count());
  Loads loads{};
  std::map<Vertex, std::map<std::size_t, Color>> open{};
  std::map<Vertex, std::set<Color>> used{};

  Color least_empty(Vertex u) {
    std::set<Color> taken = used[u];
    for (const auto& [type, color] : open[u]) taken.insert(color);
    Color color = 1;
    while (taken.contains(color)) ++color;
    return color;
  }

  void color_bundle(Vertex u, Vertex child) {
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const Edge& edge = graph.edge(id);
      if (!joins(edge, u, child)) continue;
      const std::size_t type = type_of(edge.weight, boundaries);
      if (!loads.can_take(edge, open[u][type])) open[u][type] = least_empty(u);
      colors[id] = open[u][type];
      loads.add(edge, colors[id]);
      used[u].insert(colors[id]);
      used[child].insert(colors[id]);
    }
    open[child] = open[u];
  }

  void color_component(Vertex root) {
    for (Color type = 1; type <= boundaries.size() + 1; ++type) open[root][type] = type;
    for (std::deque<Vertex> queue{root}; !queue.empty(); queue.pop_front()) {
      for (EdgeId id = 0; id < graph.edge_count(); ++id) {
        const Edge& edge = graph.edge(id);
        if (colors[id] != no_color || (edge.u != queue.front() && edge.v != queue.front())) {
          continue;
        }
        queue.push_back(edge.u == queue.front() ? edge.v : edge.u);
        color_bundle(queue.front(), queue.back());
      }
    }
  }
};

}  // namespace

Boundaries boundaries_of(std::string_view algorithm) {
  if (algorithm.ends_with("harmonic")) return {2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
  if (algorithm.ends_with("compact")) return {2, 3, 4, 6, 7, 12};
  return {};
}

Packing pack_typed(const std::vector<Weight>& sizes, const Boundaries& boundaries) {
  std::vector<mpq_class> bins;
  std::map<std::size_t, Color> open;
  Packing packing;
  for (const Weight& size : sizes) {
    const std::size_t type = type_of(size, boundaries);
    if (!open.contains(type) || bins[open[type] - 1] + to_gmp(size) > 1) {
      bins.emplace_back(0);
      open[type] = static_cast<Color>(bins.size());
    }
    bins[open[type] - 1] += to_gmp(size);
    packing.push_back(open[type]);
  }
  return packing;
}

OnlineRun color_online(const Graph& graph, const Boundaries& boundaries) {
  std::map<std::pair<std::set<Vertex>, std::size_t>, Color> open_between;
  std::map<Vertex, std::set<Color>> open;
  std::map<Vertex, std::set<Color>> closed;
  Loads loads;
  OnlineRun run;
  for (const Edge& edge : graph.edges()) {
    const auto is_empty = [&](Vertex end, Color color) {
      return !open[end].contains(color) && !closed[end].contains(color);
    };
    Color& color = open_between[{{edge.u, edge.v}, type_of(edge.weight, boundaries)}];
    if (color != no_color && !loads.can_take(edge, color)) {
      for (const Vertex end : {edge.u, edge.v}) {
        open[end].erase(color);
        closed[end].insert(color);
      }
      color = no_color;
    }
    if (color == no_color) {
      color = 1;
      while (!is_empty(edge.u, color) || !is_empty(edge.v, color)) ++color;
      open[edge.u].insert(color);
      open[edge.v].insert(color);
    }
    loads.add(edge, color);
    run.colors.push_back(color);
    run.open.emplace_back(open[edge.u].size(), open[edge.v].size());
    run.closed.emplace_back(closed[edge.u].size(), closed[edge.v].size());
  }
  return run;
}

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

Coloring color_forest(const Graph& graph, const Boundaries& boundaries) {
  ForestRun run{graph, boundaries};
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    if (run.colors[id] == no_color) run.color_component(graph.edge(id).u);
  }
  return run.colors;
}

std::vector<std::string> transcribed() {
  return {"next-fit",      "harmonic",      "compact",     "first-fit",
          "tree-next-fit", "tree-harmonic", "tree-compact"};
}

Coloring color(const Graph& graph, std::string_view algorithm) {
  if (algorithm == "first-fit") return color_first_fit(graph);
  if (algorithm.starts_with("tree-")) return color_forest(graph, boundaries_of(algorithm));
  return color_online(graph, boundaries_of(algorithm)).colors;
}

bool is_proper(const Graph& graph, const Coloring& colors) {
  if (colors.size() != graph.edge_count()) return false;
  Loads loads;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    if (colors[id] == no_color || !loads.can_take(graph.edge(id), colors[id])) return false;
    loads.add(graph.edge(id), colors[id]);
  }
  return true;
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

/// For each subset, the fewest bins and then the least load in the last one.
Color fewest_bins(const std::vector<Weight>& sizes) {
  std::vector<mpq_class> exact(sizes.size());
  std::ranges::transform(sizes, exact.begin(), to_gmp);
  std::vector<std::pair<Color, mpq_class>> best(std::size_t{1} << sizes.size(), {UINT32_MAX, 0});
  best[0] = {0, 2};
  for (std::size_t set = 1; set < best.size(); ++set) {
    for (std::size_t last = 0; last < sizes.size(); ++last) {
      if ((set >> last & 1U) == 0) continue;
      auto next = best[set ^ (std::size_t{1} << last)];
      next.second += exact[last];
      if (next.second > 1) next = {next.first + 1, exact[last]};
      if (next < best[set]) best[set] = next;
    }
  }
  return best.back().first;
}

Color m(const Graph& graph) {
  std::map<Vertex, std::vector<Weight>> sizes;
  for (const Edge& edge : graph.edges()) {
    sizes[edge.u].push_back(edge.weight);
    sizes[edge.v].push_back(edge.weight);
  }
  Color most = 0;
  for (const auto& [vertex, here] : sizes) most = std::max(most, fewest_bins(here));
  return most;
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
