#include "wec/generate/random_graphs.hpp"

#include <numeric>
#include <set>

#include "wec/core/contract.hpp"

namespace wec {
namespace {

using Pair = std::pair<std::int64_t, std::int64_t>;

void require_size(GraphSize size) {
  WEC_REQUIRE(size.vertices >= 2 && size.edges >= 0, "a random graph needs at least 2 vertices");
}

Graph weigh(std::vector<Pair> pairs, const WeightSource& weights, Random& random) {
  random.shuffle(pairs);
  Graph graph;
  for (auto [u, v] : pairs) {
    if (random.one_in(2)) std::swap(u, v);
    graph.add_edge(std::to_string(u), std::to_string(v), weights(random));
  }
  return graph;
}

void add_request(Graph& graph, Pair ends, const Weight& weight) {
  graph.add_edge("in" + std::to_string(ends.first), "out" + std::to_string(ends.second), weight);
}

}  // namespace

WeightSource uniform_weights(std::int64_t denominator, const Weight& most) {
  require_unit_interval(most);
  const std::int64_t choices = (most * denominator).floor().to_integer();
  WEC_REQUIRE(choices >= 1, "no positive weight with that denominator is small enough");
  return [=](Random& random) { return Weight(random.between(1, choices), denominator); };
}

Weight boundary_weight(Random& random) {
  constexpr std::int64_t one = boundary_denominator;
  const std::int64_t share = one / random.between(1, 13);
  const std::int64_t base = random.one_in(6) ? one - share : share;
  return {std::clamp<std::int64_t>(base + boundary_nudge * random.between(-1, 1), 0, one), one};
}

Graph random_multigraph(GraphSize size, const WeightSource& weights, Random& random) {
  require_size(size);
  std::vector<Pair> pairs;
  while (std::ssize(pairs) < size.edges) pairs.push_back(random_pair(size.vertices, random));
  return weigh(std::move(pairs), weights, random);
}

Graph random_forest(GraphSize size, const WeightSource& weights, Random& random) {
  require_size(size);
  std::vector<Pair> tree;
  for (std::int64_t child = 1; child < size.vertices; ++child) {
    tree.emplace_back(random.below(child), child);
  }
  random.shuffle(tree);
  std::vector<Pair> pairs(tree.begin(), tree.begin() + std::min(size.edges, size.vertices - 1));
  while (std::ssize(pairs) < size.edges) pairs.push_back(random.pick(tree));
  return weigh(std::move(pairs), weights, random);
}

Graph random_simple_graph(GraphSize size, const WeightSource& weights, Random& random) {
  require_size(size);
  WEC_REQUIRE(Weight(size.vertices) * (size.vertices - 1) >= Weight(size.edges) * 2,
              "a simple graph on " + std::to_string(size.vertices) + " vertices cannot have " +
                  std::to_string(size.edges) + " edges");
  std::set<Pair> pairs;
  while (std::ssize(pairs) < size.edges) {
    const auto [u, v] = random_pair(size.vertices, random);
    pairs.emplace(std::min(u, v), std::max(u, v));
  }
  return weigh({pairs.begin(), pairs.end()}, weights, random);
}

Graph random_cactus(std::int64_t vertices, const WeightSource& weights, Random& random) {
  require_size({vertices, 0});
  std::vector<Pair> pairs;
  // Hang an edge, or a cycle of up to six vertices, on a vertex that is already there.
  for (std::int64_t count = 1; count < vertices;) {
    const std::int64_t anchor = random.below(count);
    const std::int64_t added = std::min(random.between(1, 5), vertices - count);
    for (std::int64_t i = 0; i < added; ++i, ++count) {
      pairs.emplace_back(i == 0 ? anchor : count - 1, count);
    }
    if (added > 1) pairs.emplace_back(count - 1, anchor);
  }
  return weigh(std::move(pairs), weights, random);
}

Graph random_clos_traffic(GraphSize size, const WeightSource& weights, Random& random) {
  require_size(size);
  Graph graph;
  while (std::ssize(graph.edges()) < size.edges) {
    const std::int64_t input = random.below(size.vertices / 2);
    const std::int64_t output = random.below(size.vertices - size.vertices / 2);
    add_request(graph, {input, output}, weights(random));
  }
  return graph;
}

Graph planted_clos_traffic(std::int64_t switches, std::int64_t colors, std::int64_t matchings,
                           std::int64_t percent, Random& random) {
  WEC_REQUIRE(switches >= 1 && 1 <= matchings && matchings <= percent && percent <= 100,
              "planted traffic needs a switch on each side, and 1 <= matchings <= percent <= 100");
  std::vector<std::int64_t> outputs(static_cast<std::size_t>(switches));
  std::iota(outputs.begin(), outputs.end(), 0);
  std::vector<std::pair<Pair, Weight>> requests;
  for (std::int64_t color = 0; color < colors; ++color) {
    std::set<std::int64_t> cuts{percent};
    while (std::ssize(cuts) < matchings) cuts.insert(random.between(1, percent));
    std::int64_t below = 0;
    for (const std::int64_t cut : cuts) {
      const Weight weight(cut - below, 100);
      below = cut;
      random.shuffle(outputs);
      std::int64_t input = 0;
      for (const std::int64_t output : outputs) requests.push_back({{input++, output}, weight});
    }
  }
  random.shuffle(requests);
  Graph graph;
  for (const auto& [ends, weight] : requests) add_request(graph, ends, weight);
  return graph;
}

}  // namespace wec
