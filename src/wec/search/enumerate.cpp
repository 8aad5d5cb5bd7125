#include "wec/search/enumerate.hpp"

#include <set>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

struct Walk {
  const Scope& scope;
  const std::function<bool(const Graph&)>& visit;
  std::vector<Edge> edges{};
  std::int64_t number = 0;

  /// Vertices are numbered as they appear, so an edge may bring in only the next one or two.
  bool extend(Vertex seen) {
    if (!edges.empty() && number++ % scope.shards == scope.shard - 1 &&
        !visit(Graph::from_edges(edges))) {
      return false;
    }
    if (edges.size() == scope.edges) return true;
    for (Vertex v = 1; v <= seen && v < scope.vertices; ++v) {
      for (Vertex u = 0; u < v; ++u) {
        if (!extend_by(u, v, std::max(seen, v + 1))) return false;
      }
    }
    return seen + 2 > scope.vertices || extend_by(seen, seen + 1, seen + 2);
  }

  bool extend_by(Vertex u, Vertex v, Vertex seen) {
    return std::ranges::all_of(scope.weights, [&](const Weight& weight) {
      edges.push_back({u, v, weight});
      const bool goes_on = extend(seen);
      edges.pop_back();
      return goes_on;
    });
  }
};

void count(Tally& tally, Verdict verdict, const Graph& graph) {
  if (verdict == Verdict::holds) ++tally.holds;
  if (verdict == Verdict::undecided) ++tally.undecided;
  if (verdict == Verdict::violated &&
      (tally.violated++ == 0 || graph.edge_count() < tally.counterexample.edge_count())) {
    tally.counterexample = graph;
  }
}

}  // namespace

bool for_each_instance(const Scope& scope, const std::function<bool(const Graph&)>& visit) {
  constexpr std::size_t most_edges = 64;
  WEC_REQUIRE(scope.vertices >= 2 && 1 <= scope.edges && scope.edges <= most_edges &&
                  !scope.weights.empty(),
              "a scope needs at least 2 vertices, from 1 to 64 edges, and a weight");
  WEC_REQUIRE(1 <= scope.shard && scope.shard <= scope.shards, "a shard K/N needs 1 <= K <= N");
  WEC_REQUIRE(std::set(scope.weights.begin(), scope.weights.end()).size() == scope.weights.size(),
              "a weight is listed twice, so instances would be counted twice");
  for (const Weight& weight : scope.weights) require_unit_interval(weight);
  return Walk{scope, visit}.extend(0);
}

Enumeration enumerate(std::span<const Claim> claims, const Scope& scope, Budget& budget) {
  Enumeration result;
  for (const Claim& claim : claims) {
    if (!claim.inequalities.empty()) result.tallies.push_back({&claim});
  }
  result.is_complete = for_each_instance(scope, [&](const Graph& graph) {
    if (budget.exhausted()) return false;
    budget.spend();
    Instance instance(graph, budget);
    for (Tally& tally : result.tallies) count(tally, judge(*tally.claim, instance).verdict, graph);
    if (++result.instances % 1024 == 0) {
      budget.report(detail::count_of(static_cast<std::size_t>(result.instances), "instance"));
    }
    return true;
  });
  return result;
}

}  // namespace wec
