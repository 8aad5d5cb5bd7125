#include "wec/generate/tight.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

#include "wec/core/contract.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/lower_bounds.hpp"

namespace wec {
namespace {

/// Builds a tree from the leaves up, on vertices that are numbered as they are made.
class Builder {
 public:
  Vertex vertex() { return count_++; }
  void add(Vertex u, Vertex v, const Weight& weight, std::int64_t copies = 1) {
    edges_.insert(edges_.end(), static_cast<std::size_t>(copies), {u, v, weight});
  }
  Graph graph() const { return Graph::from_edges(edges_); }

 private:
  std::vector<Edge> edges_;
  Vertex count_ = 0;
};

/// A weight just above the lower end of each type below 1/2, with `lightest` for the last.
std::vector<Weight> light_ends(const Scheme& scheme, const Weight& lightest) {
  WEC_REQUIRE(scheme.has_values(), "this family is for HARMONIC_12 and the compact scheme");
  std::vector<Weight> weights(scheme.boundaries().begin() + 1, scheme.boundaries().end());
  weights.push_back(lightest);
  for (Weight& weight : weights) weight += Weight(1, 10'000);
  return weights;
}

}  // namespace

Graph algorithm_1_tight_family(std::int64_t m) {
  WEC_REQUIRE(m >= 1, "Algorithm 1's tight family needs m of at least 1");
  std::int64_t t = 2;
  const auto h = [&] { return std::min(m - 1, (t - 2) / 2); };
  while (h() * (t - 1) < m - 1) ++t;

  Builder tree;
  // Adds light edges and edges of weight 1 in turn. No two in a row fit together, so NEXT-FIT gives
  // each of the 2 * `ones` + 1 edges a color of its own.
  const auto bundle = [&](Vertex u, Vertex v, std::int64_t ones) {
    for (std::int64_t i = 0; i <= 2 * ones; ++i) tree.add(u, v, i % 2 == 0 ? Weight(1, m + t) : 1);
  };
  const auto star = [&](std::int64_t ones, std::int64_t single_edges) {
    const Vertex center = tree.vertex();
    for (std::int64_t i = 0; i <= single_edges; ++i) {
      bundle(center, tree.vertex(), i == 0 ? ones : 0);
    }
    return center;
  };
  const Vertex u = star(m - 1, t - 2 - 2 * h());
  for (std::int64_t copy = 0; copy <= 2 * h(); ++copy) {
    const Vertex v = tree.vertex();
    for (std::int64_t i = 0; i < t - 1; ++i) {
      bundle(v, star(m - 1 - h(), t - 2), std::clamp<std::int64_t>(m - 1 - i * h(), 0, h()));
    }
    bundle(u, v, 0);
  }
  return tree.graph();
}

Graph algorithm_3_tight_family(std::int64_t m) {
  WEC_REQUIRE(m >= 2, "Algorithm 3's tight family needs m of at least 2");
  const Weight light(1, m + 1);
  Graph graph{{"r", "a", 1 - light}, {"r", "b", light}, {"r", "b", light}};
  for (std::int64_t i = 1; i < m; ++i) {
    graph.add_edge("b", "c", 1);
    graph.add_edge("b", "c", light);
  }
  return graph;
}

Graph algorithm_2_near_tight_family(const Scheme& scheme, std::int64_t t) {
  WEC_REQUIRE(t >= 1, "Algorithm 2's family needs t of at least 1");
  const std::vector<Weight> weights = light_ends(scheme, 0);
  Builder tree;
  const Vertex hub = tree.vertex();
  for (std::int64_t star = 0; star < t; ++star) {
    const Vertex center = tree.vertex();
    for (std::int64_t neighbor = 1; neighbor <= t; ++neighbor) {
      const Vertex end = neighbor == t ? hub : tree.vertex();
      for (const Weight& weight : weights) tree.add(center, end, weight);
    }
  }
  return tree.graph();
}

Graph algorithm_4_near_tight_case(bool is_compact) {
  const std::vector<Weight> weights =
      light_ends(is_compact ? Scheme::compact() : Scheme::harmonic(), {1, 13});
  enum : std::uint8_t { r, a, b, c };
  Builder tree;
  // The edges from r to a leave each type's open color with room for one more edge. The two edges
  // of that type from r to b then take two colors, which are both nearly empty at b.
  for (const Weight& weight : weights) {
    tree.add(r, a, weight, (1 / weight).floor().to_integer() - 1);
  }
  for (const Weight& weight : weights) tree.add(r, b, weight, 2);
  tree.add(b, c, {5001, 10'000}, is_compact ? 6 : 12);
  tree.add(b, c, weights[0], is_compact ? 4 : 10);
  tree.add(b, c, Weight(1, 7) + Weight(1, 10'000), is_compact ? 0 : 6);
  return tree.graph();
}

Graph first_fit_trap() {
  return {
      {"xu", "xa", {1, 10}}, {"xb", "xc", {1, 1}},  {"xu", "xb", {1, 10}}, {"xd", "xe", {1, 2}},
      {"xf", "xg", {1, 1}},  {"xd", "xf", {1, 2}},  {"xu", "xd", {3, 5}},  {"yu", "ya", {1, 10}},
      {"yb", "yc", {1, 1}},  {"yu", "yb", {1, 10}}, {"yd", "ye", {1, 2}},  {"yf", "yg", {1, 1}},
      {"yd", "yf", {1, 2}},  {"yu", "yd", {3, 5}},  {"xu", "v", {1, 1}},   {"yu", "v", {1, 1}}};
}

Graph shared_harmonic_near_tight_family(std::int64_t t) {
  WEC_REQUIRE(t >= 1, "this family needs t of at least 1");
  Builder tree;
  // Each edge of this bundle takes a color of its own. The first takes a side color.
  const auto join = [&](Vertex u, Vertex v) {
    for (const int k : {3, 3, 4, 5, 6, 7, 12}) tree.add(u, v, Weight(1, k) + Weight(1, 10'000), 1);
    tree.add(u, v, {1, 10'000}, 1);
  };
  const auto count = static_cast<Vertex>(t);
  for (Vertex center = 1; center <= count; ++center) {
    for (Vertex leaf = 1; leaf < count; ++leaf) join(center, leaf * count + center);
  }
  for (Vertex center = 1; center <= count; ++center) join(0, center);
  return tree.graph();
}

Graph tree_exchange_near_tight_family(std::int64_t m) {
  WEC_REQUIRE(m >= 1, "this family needs m of at least 1");
  // One of each fits a bin, and stage 1 puts only 1, 3 or 4 of one in a color.
  Builder bundle;
  for (const int k : {2, 4, 6}) bundle.add(0, 1, Weight(1, k) + Weight(1, 1'024), m);
  return bundle.graph();
}

std::vector<Graph> tight_cases(std::string_view algorithm) {
  std::vector<Graph> cases;
  const auto add = [&](std::string_view name, std::initializer_list<std::int64_t> sizes,
                       const auto& make) {
    if (name == algorithm) std::ranges::transform(sizes, std::back_inserter(cases), make);
  };
  const auto hub = [](const Scheme& scheme) {
    return [=](std::int64_t t) { return algorithm_2_near_tight_family(scheme, t); };
  };
  const auto fixed = [](Graph (*make)()) { return [=](std::int64_t) { return make(); }; };
  add("next-fit", {2, 5, 20}, next_fit_worst_case);
  add("next-fit", {2, 3, 4, 6}, algorithm_1_tight_family);
  add("harmonic", {2, 5, 10}, hub(Scheme::harmonic()));
  add("harmonic", {2}, [](std::int64_t q) { return section_3_3_family(1, q); });
  add("compact", {2, 5, 10}, hub(Scheme::compact()));
  add("compact", {2}, [](std::int64_t q) { return section_3_3_family(1, q); });
  add("shared-harmonic", {2, 5, 10}, shared_harmonic_near_tight_family);
  add("shared-harmonic", {2}, [](std::int64_t q) { return section_3_3_family(1, q); });
  add("first-fit", {2}, fixed(first_fit_trap));
  add("simple", {3, 5}, cycle_graph);
  add("simple", {5}, complete_graph);
  add("tree-next-fit", {2, 3, 10, 30}, algorithm_3_tight_family);
  add("tree-harmonic", {12}, fixed(algorithm_4_counterexample));
  add("tree-harmonic", {14}, [](std::int64_t) { return algorithm_4_near_tight_case(false); });
  add("tree-compact", {7}, [](std::int64_t) { return algorithm_4_near_tight_case(true); });
  add("tree-packed", {2, 10, 80}, [](std::int64_t m) {
    // The packing at vertex 0 puts one light edge in the color of each heavy edge. The edges of
    // weight 1 at vertex 2 can use none of those colors, and so need new ones.
    Builder tree;
    tree.add(0, 1, 1 - Weight(1, 256), m - 1);
    tree.add(0, 2, {1, 256}, m + 1);
    tree.add(2, 3, 1, m - 1);
    return tree.graph();
  });
  add("tree-exchange", {13, 61}, tree_exchange_near_tight_family);
  add("tree-decreasing", {2, 5, 9, 14}, four_thirds_exact_tree);
  add("skeleton", {1, 2, 10}, [](std::int64_t copies) {
    Builder triangle;
    for (Vertex u = 0; u < 3; ++u) triangle.add(u, (u + 1) % 3, {501, 1000}, copies);
    return triangle.graph();
  });
  add("skeleton", {2}, [](std::int64_t edges) {
    Builder bundle;
    bundle.add(0, 1, {501, 1000}, edges);
    return bundle.graph();
  });
  add("optimal", {2, 4, 8}, five_fourths_tree);
  add("optimal", {3, 6}, four_thirds_tree);
  return cases;
}

}  // namespace wec
