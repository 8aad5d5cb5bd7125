// The two forest algorithms that insert an edge with one exchange.
#include "wec/coloring/exchange.hpp"

#include <map>
#include <set>

#include "property/helpers.hpp"
#include "wec/check/proper.hpp"
#include "wec/generate/random_graphs.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec::test {
namespace {

/// Insertion from the heaviest edge down, with no data structure to get wrong.
class PlainInsertion {
 public:
  explicit PlainInsertion(const Graph& graph)
      : colors(graph.edge_count()), graph_(graph), at_(graph) {
    for (const EdgeId id : heaviest_first(graph.weights())) paint(id, color_for(graph.edge(id)));
  }

  Coloring colors;
  int exchanges = 0;

 private:
  Weight& load(Vertex vertex, Color color) {
    loads_[vertex].resize(palette_ + 2);
    return loads_[vertex][color];
  }
  void paint(EdgeId id, Color color) {
    const auto& [u, v, w] = graph_.edge(id);
    for (const Vertex end : {u, v}) {
      load(end, colors[id]) -= w;
      load(end, color) += w;
    }
    colors[id] = color;
    palette_ = std::max(palette_, color);
  }
  Color color_for(const Edge& edge) {
    const auto& [u, v, w] = edge;
    Color i = 1;
    Color j = 1;
    for (Color color = 1; color <= palette_; ++color) {
      if (fits(load(u, color), w) && fits(load(v, color), w)) return color;
      if (load(u, color) < load(u, i)) i = color;
      if (load(v, color) < load(v, j)) j = color;
    }
    if (load(u, i) + load(v, j) + w > 1) return palette_ + 1;
    std::map<Color, Weight> in_bundle;
    for (const EdgeId id : at_.at(u)) {
      if (graph_.edge(id).other_end(u) == v) in_bundle[colors[id]] += graph_.edge(id).weight;
    }
    ++exchanges;
    const bool takes_i = in_bundle[i] >= in_bundle[j];
    exchange(i, j, takes_i ? v : u, takes_i ? u : v);
    return takes_i ? i : j;
  }
  void exchange(Color i, Color j, Vertex vertex, Vertex from) {
    std::set<Vertex> onward;
    for (const EdgeId id : at_.at(vertex)) {
      const Vertex next = graph_.edge(id).other_end(vertex);
      if (next == from || (colors[id] != i && colors[id] != j)) continue;
      paint(id, i + j - colors[id]);
      onward.insert(next);
    }
    for (const Vertex next : onward) exchange(i, j, next, vertex);
  }

  const Graph& graph_;
  Incidence at_;
  std::map<Vertex, std::vector<Weight>> loads_;
  Color palette_ = 1;
};

/// A random tree in which each inner vertex fills m bins. A child packs its parent's bundle anew,
/// and gives what room is left to its own children. Weights are in 240ths, from `least` on.
Graph planted_forest(std::int64_t m, std::int64_t least, Vertex vertices, Random& random) {
  constexpr std::int64_t full = 240;
  std::vector<Edge> edges;
  std::vector<std::vector<std::int64_t>> from_parent(1);
  for (Vertex u = 0; u < std::min<std::size_t>(vertices, from_parent.size()); ++u) {
    std::vector<std::int64_t> rooms(static_cast<std::size_t>(m), full);
    bool has_fitted = true;
    for (const std::int64_t weight : from_parent[u]) {
      const auto bin =
          std::ranges::find_if(rooms, [&](std::int64_t room) { return room >= weight; });
      has_fitted = has_fitted && bin != rooms.end();
      if (has_fitted) *bin -= weight;
    }
    // It is then a leaf, and its edges fit the bins that they had at the parent.
    if (!has_fitted) continue;
    const auto first = static_cast<Vertex>(from_parent.size());
    const Vertex children = 1 + random.below(3U);
    from_parent.resize(first + children);
    for (std::int64_t room : rooms) {
      while (room >= least) {
        const std::int64_t weight =
            random.one_in(3) ? room : random.between(least, std::min(room, 3 * least + 40));
        const Vertex child = first + random.below(children);
        edges.push_back({u, child, {weight, full}});
        from_parent[child].push_back(weight);
        room -= weight;
      }
    }
  }
  random.shuffle(edges);
  return Graph::from_edges(edges);
}

RC_GTEST_PROP(Exchange, BothKeepTheirBoundsOnPlantedForests, ()) {
  Random random(*rc::gen::arbitrary<std::uint64_t>());
  const std::int64_t m = *testing::between(1, 30);
  const Graph any = planted_forest(m, *rc::gen::element(1, 20, 41, 61), 12, random);
  RC_ASSERT(highest_color(color(any, "tree-exchange")) <= (8 * m + 4) / 5 + 3);
  const Graph heavy = planted_forest(m, 81, 12, random);
  RC_ASSERT(highest_color(color(heavy, "tree-decreasing")) <= (4 * m + 1) / 3);
}

// The proved code is too slow for graphs on which a pair remembers what it was refused.
TEST(Exchange, GivesThePlainColorsOnForestsWithHundredsOfColors) {
  int exchanges = 0;
  for (std::uint64_t seed = 1; seed <= 8; ++seed) {
    Random random(seed);
    const Graph graph = planted_forest(200, seed % 2 == 0 ? 81 : 30, 5, random);
    const PlainInsertion plain(graph);
    EXPECT_EQ(color(graph, "tree-decreasing"), plain.colors) << seed;
    exchanges += plain.exchanges;
  }
  EXPECT_GT(exchanges, 100);
}

TEST(Exchange, WithoutTimeTheColoringIsProperAndNotSettled) {
  // Each of the last edges joins a short path to a long one, whose two colors must then be
  // exchanged.
  constexpr Vertex length = 4'000;
  std::vector<Edge> edges;
  for (Vertex i = 0; i < length; ++i) {
    edges.insert(edges.end(),
                 {{4 * i, 4 * i + 1, 1}, {4 * i + 2, 4 * i + 3, 1}, {4 * i + 1, 4 * i + 2, 1}});
  }
  for (Vertex i = 0; i < length; ++i) edges.insert(edges.end(), {{4 * length + i, 4 * i, 1}});
  for (Vertex i = 1; i < length; ++i) edges.push_back({4 * length + i, 4 * i - 1, 1});
  const Graph path = Graph::from_edges(edges);
  Budget none = Budget::seconds(0);
  const Solution hurried = color_tree_decreasing(path, none);
  EXPECT_FALSE(hurried.is_settled);
  EXPECT_TRUE(is_proper(path, hurried.colors));
  EXPECT_EQ(highest_color(hurried.colors), 3);
}

}  // namespace
}  // namespace wec::test
