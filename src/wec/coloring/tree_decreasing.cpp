// The edges are inserted from the heaviest down.
#include <algorithm>

#include "wec/coloring/detail/insertion.hpp"
#include "wec/coloring/exchange.hpp"
#include "wec/core/contract.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec {
namespace {

/// A lower bound on m, from a vertex's edges in falling order, for a weight w above 1/3. An edge
/// scores 1 if it weighs at least w, and 2 if it also exceeds 1 - w. A bin scores at most 2.
std::int64_t bins_by_score(const Graph& graph, std::span<const EdgeId> edges, const Weight& w) {
  const auto count_while = [&](const auto& holds) {
    const auto is_counted = [&](EdgeId id) { return holds(graph.edge(id).weight); };
    return std::ranges::partition_point(edges, is_counted) - edges.begin();
  };
  const std::int64_t score =
      count_while([&](const Weight& each) { return each >= w; }) +
      count_while([&](const Weight& each) { return each >= w && each + w > 1; });
  return (score + 1) / 2;
}

}  // namespace

Solution color_tree_decreasing(const Graph& graph, Budget& budget) {
  require_class(graph, GraphClass::forest, "tree-decreasing");
  const auto order = heaviest_first(graph.weights());
  const Incidence falling(graph, order);
  detail::Insertion coloring(graph, budget);
  for (const EdgeId id : order) {
    const auto& [u, v, w] = graph.edge(id);
    const std::int64_t before = coloring.palette();
    coloring.insert(id);
    if (coloring.palette() == before || w <= Weight(1, 3) || !coloring.makes_exchanges()) continue;
    const std::int64_t m =
        std::max(bins_by_score(graph, falling.at(u), w), bins_by_score(graph, falling.at(v), w));
    WEC_ASSERT(3 * before <= 4 * m - 2,
               "Tree decreasing: an edge above 1/3 adds a color only to at most (4m - 2)/3");
  }
  return coloring.solution();
}

}  // namespace wec
