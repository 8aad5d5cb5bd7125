#include "wec/coloring/packed.hpp"

#include "wec/packing/optimal.hpp"

namespace wec::detail {

std::vector<std::vector<EdgeId>> pack_edges(const Graph& graph, std::span<const EdgeId> edges,
                                            PackedColoring& result, Budget& budget) {
  const OptimalPacking optimal = pack_optimal(graph.weights(edges), budget, result.lower_bound);
  result.lower_bound = std::max(result.lower_bound, optimal.bins.lower);
  result.largest_packing = std::max(result.largest_packing, optimal.bins.upper);
  std::vector<std::vector<EdgeId>> bins(highest_color(optimal.packing));
  for (std::size_t i = 0; i < edges.size(); ++i) bins[optimal.packing[i] - 1].push_back(edges[i]);
  return bins;
}

}  // namespace wec::detail
