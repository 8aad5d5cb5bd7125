#include "wec/coloring/forest.hpp"

#include <map>

#include "wec/coloring/breadth_first.hpp"
#include "wec/coloring/color_set.hpp"
#include "wec/coloring/graph_class.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/core/prefetch.hpp"
#include "wec/packing/rooms.hpp"
#include "wec/packing/typed_next_fit.hpp"

namespace wec {
namespace {

using detail::BreadthFirst;
using detail::ColorSet;

/// For each vertex, the edges to its parent in input order. Refuses a graph with any other edge.
std::vector<std::vector<EdgeId>> parent_bundles(const Graph& graph, const BreadthFirst& tree,
                                                std::string_view user) {
  std::vector<std::vector<EdgeId>> bundles(graph.vertex_count());
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const Edge& edge = graph.edge(id);
    const Vertex child = tree.parent(edge.v) == edge.u ? edge.v : edge.u;
    if (tree.parent(child) != edge.other_end(child)) require_class(graph, GraphClass::forest, user);
    bundles[child].push_back(id);
  }
  return bundles;
}

Weight load_of(const Graph& graph, const std::vector<EdgeId>& edges) {
  Weight load;
  for (const EdgeId id : edges) load += graph.edge(id).weight;
  return load;
}

/// The colors that one vertex has so far, with the room left in each.
class PresentColors {
 public:
  void add(Color color, const Weight& weight) {
    const auto [place, is_new] = places_.try_emplace(color, static_cast<Color>(colors_.size() + 1));
    if (is_new) colors_.push_back(color);
    set_.insert(color);
    rooms_.add(place->second, weight);
  }
  /// A color that is present and has room, else the least absent one.
  Color choose(const Weight& weight) const {
    const Color place = rooms_.first_with_room(weight);
    return place <= colors_.size() ? colors_[place - 1] : set_.least_absent();
  }
  std::int64_t count() const { return std::ssize(colors_); }

 private:
  Coloring colors_;
  std::map<Color, Color> places_;
  ColorSet set_;
  detail::Rooms rooms_;
};

}  // namespace

Coloring color_forest(const Graph& graph, const Scheme& scheme) {
  const BreadthFirst tree(graph);
  const auto bundles = parent_bundles(graph, tree, "Theorem 4.3");
  Coloring colors(graph.edge_count());
  const auto for_each_edge = [&](const std::vector<EdgeId>& bundle, const auto& visit) {
    detail::for_each_id(bundle, visit, graph.edges(), colors);
  };
  // The open color of each type when a vertex's bundle ended.
  std::vector<Coloring> inherited(graph.vertex_count());

  for (const Vertex u : tree.order()) {
    if (tree.children(u).empty()) continue;
    TypedNextFit engine(scheme);
    ColorSet not_empty;
    // Step 1: at a root, type k starts on color k. Step 2: elsewhere, on the inherited color.
    for (Type type = 1; type <= scheme.type_count(); ++type) {
      const Color color = tree.is_root(u) ? type : inherited[u][type - 1];
      engine.open_bin(0, type).bin = color;
      WEC_ASSERT(not_empty.insert(color), "Algorithm 4: each type has its own open color");
    }
    inherited[u] = Coloring();
    // An inherited color has the load that u sees, which may be less than its parent saw.
    for_each_edge(bundles[u], [&](EdgeId id) {
      not_empty.insert(colors[id]);
      OpenBin& open = engine.open_bin(0, scheme.type_of(graph.edge(id).weight));
      if (open.bin == colors[id]) open.load += graph.edge(id).weight;
    });

    const auto least_empty = [&] {
      const Color color = not_empty.least_absent();
      not_empty.insert(color);
      WEC_ASSERT(color <= not_empty.size(), "Theorem 4.3: a new color is within the count at u");
      return color;
    };
    for (const Vertex child : tree.children(u)) {
      for_each_edge(bundles[child], [&](EdgeId id) {
        colors[id] = engine.place(0, graph.edge(id).weight, least_empty);
      });
      if (tree.children(child).empty()) continue;
      for (Type type = 1; type <= scheme.type_count(); ++type)
        inherited[child].push_back(engine.open_bin(0, type).bin);
    }
  }
  return colors;
}

PackedColoring color_forest_packed(const Graph& graph, Budget& budget) {
  const BreadthFirst tree(graph);
  const auto bundles = parent_bundles(graph, tree, "the 2m - 1 algorithm");
  PackedColoring result{Coloring(graph.edge_count()), simple_bound_on_m(graph)};

  for (const Vertex u : tree.order()) {
    if (tree.children(u).empty()) continue;
    PresentColors present;
    for (const EdgeId id : bundles[u]) present.add(result.colors[id], graph.edge(id).weight);
    WEC_ASSERT(present.count() <= result.largest_packing, "a bundle has at most m colors");

    std::vector<EdgeId> downward;
    for (const Vertex child : tree.children(u)) {
      downward.insert(downward.end(), bundles[child].begin(), bundles[child].end());
    }
    std::vector<std::pair<Weight, std::vector<EdgeId>>> lightest_first;
    for (std::vector<EdgeId>& bin : detail::pack_edges(graph, downward, result, budget)) {
      const Weight load = load_of(graph, bin);
      lightest_first.emplace_back(load, std::move(bin));
    }
    std::ranges::sort(lightest_first);

    for (const auto& [load, bin] : lightest_first) {
      const Color color = present.choose(load);
      present.add(color, load);
      for (const EdgeId id : bin) result.colors[id] = color;
    }
    WEC_ASSERT(present.count() < 2 * std::max(result.largest_packing, result.lower_bound),
               "of m colors and m bins, the lightest two merge");
  }
  return result;
}

}  // namespace wec
