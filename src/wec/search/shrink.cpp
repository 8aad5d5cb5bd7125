#include "wec/search/shrink.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <set>

namespace wec {
namespace {

using Edges = std::vector<Edge>;

/// Nearby weights with a smaller denominator, simplest first.
std::vector<Weight> simpler_than(const Weight& weight) {
  // clang-format off
  constexpr std::array<std::int64_t, 24> denominators = {
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 16, 20, 64, 100, 1000, 1024, 10'000,
      1'000'000, 1U << 20U, 1'000'000'000'000, 1'000'000'000'000'000'000};
  // clang-format on
  std::vector<Weight> simpler;
  for (const std::int64_t denominator : denominators) {
    if (denominator >= weight.denominator()) break;
    for (const Weight& numerator :
         {(weight * denominator).floor(), (weight * denominator).ceil()}) {
      if (std::ranges::count(simpler, numerator / denominator) == 0) {
        simpler.push_back(numerator / denominator);
      }
    }
  }
  return simpler;
}

/// Every accepted step lowers the edges, else the vertices, else the denominators, so it ends.
struct Shrinker {
  Edges edges;
  const std::function<bool(const Graph&)>& still_fails;
  const std::function<bool(const Weight&)>& is_allowed;
  Budget& budget;
  /// The ends are ids, which stay as they are.
  bool keeps_ids = false;

  bool attempt(const Edges& smaller) {
    if (smaller.empty() || budget.exhausted()) return false;
    budget.spend();
    // Once through a graph, the vertices are numbered in order of appearance.
    Edges next = keeps_ids ? smaller : Graph::from_edges(smaller).edges();
    if (!still_fails(Graph::from_edges(next))) return false;
    edges = std::move(next);
    return true;
  }
  bool allows(const Weight& weight) const { return !is_allowed || is_allowed(weight); }

  bool drop_edges() {
    const std::size_t before = edges.size();
    for (std::size_t run = edges.size() / 2; run > 0; run /= 2) {
      for (std::size_t end = edges.size(); end >= run && !budget.exhausted(); end -= run) {
        Edges rest = edges;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(end - run),
                   rest.begin() + static_cast<std::ptrdiff_t>(end));
        attempt(rest);
      }
    }
    return edges.size() < before;
  }

  /// Gives an edge's weight to the next edge between the same ends.
  bool join_edges() {
    for (std::size_t i = 0; i < edges.size() && !budget.exhausted(); ++i) {
      Edges rest = edges;
      const auto after = rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
      const auto next = std::find_if(after, rest.end(), [&](const Edge& edge) {
        return std::minmax(edge.u, edge.v) == std::minmax(edges[i].u, edges[i].v);
      });
      if (next == rest.end()) continue;
      next->weight += edges[i].weight;
      if (next->weight <= 1 && allows(next->weight) && attempt(rest)) return true;
    }
    return false;
  }

  /// Makes two vertices one, and drops the edges between them.
  bool merge_vertices() {
    constexpr Vertex most_targets = 6;
    for (auto gone = static_cast<Vertex>(Graph::from_edges(edges).vertex_count()); gone-- > 1;) {
      for (Vertex kept = 0; kept < std::min(gone, most_targets) && !budget.exhausted(); ++kept) {
        Edges merged = edges;
        for (Edge& edge : merged) {
          if (edge.u == gone) edge.u = kept;
          if (edge.v == gone) edge.v = kept;
        }
        std::erase_if(merged, [](const Edge& edge) { return edge.u == edge.v; });
        if (attempt(merged)) return true;
      }
    }
    return false;
  }

  /// Gives a vertex the least free id, or one at or near a round number below its own.
  bool lower_ids() {
    std::set<Vertex> ids;
    for (const Edge& edge : edges) ids.insert({edge.u, edge.v});
    Vertex least = 0;
    while (ids.contains(least)) ++least;
    for (const Vertex old : ids) {
      for (const Vertex id :
           {least, std::bit_floor(old) / 16, std::bit_floor(old) / 2, std::bit_floor(old)}) {
        if (id >= old || ids.contains(id) || budget.exhausted()) continue;
        Edges changed = edges;
        for (Edge& edge : changed) {
          edge = {edge.u == old ? id : edge.u, edge.v == old ? id : edge.v, edge.weight};
        }
        if (attempt(changed)) return true;
      }
    }
    return false;
  }

  /// Replaces one edge's weight, or that weight wherever it occurs.
  bool simplify_weight(std::size_t index, bool everywhere) {
    const Weight old = edges[index].weight;
    for (const Weight& simpler : simpler_than(old)) {
      if (!allows(simpler)) continue;
      Edges changed = edges;
      for (std::size_t i = 0; i < changed.size(); ++i) {
        if (i == index || (everywhere && changed[i].weight == old)) changed[i].weight = simpler;
      }
      if (attempt(changed)) return true;
    }
    return false;
  }

  bool simplify_weights() {
    bool changed = false;
    for (std::size_t i = 0; i < edges.size() && !budget.exhausted(); ++i) {
      const auto first = std::ranges::find(edges, edges[i].weight, &Edge::weight);
      const bool leads_several = first == edges.begin() + static_cast<std::ptrdiff_t>(i) &&
                                 std::ranges::count(edges, edges[i].weight, &Edge::weight) > 1;
      if ((leads_several && simplify_weight(i, true)) || simplify_weight(i, false)) changed = true;
    }
    return changed;
  }
};

}  // namespace

Graph shrink(const Graph& graph, const std::function<bool(const Graph&)>& still_fails,
             Budget& budget, const std::function<bool(const Weight&)>& is_allowed) {
  Shrinker shrinker{graph.edges(), still_fails, is_allowed, budget};
  while (shrinker.drop_edges() || shrinker.merge_vertices() || shrinker.join_edges() ||
         shrinker.simplify_weights()) {
  }
  return Graph::from_edges(shrinker.edges);
}

Graph detail::shrink_with_ids(std::vector<Edge> edges,
                              const std::function<bool(const Graph&)>& still_fails, Budget& budget,
                              const std::function<bool(const Weight&)>& is_allowed) {
  Shrinker shrinker{std::move(edges), still_fails, is_allowed, budget, true};
  while (shrinker.drop_edges() || shrinker.lower_ids() || shrinker.join_edges() ||
         shrinker.simplify_weights()) {
  }
  return Graph::from_edges(shrinker.edges);
}

}  // namespace wec
