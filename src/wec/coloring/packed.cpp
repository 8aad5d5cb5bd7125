#include "wec/coloring/packed.hpp"

#include "wec/packing/optimal.hpp"

namespace wec::detail {

Packing pack_within_m(std::span<const Weight> weights, PackedColoring& result, Budget& budget) {
  OptimalPacking optimal = pack_optimal(weights, budget, result.lower_bound);
  result.lower_bound = std::max(result.lower_bound, optimal.bins.lower);
  result.largest_packing = std::max(result.largest_packing, optimal.bins.upper);
  return std::move(optimal.packing);
}

}  // namespace wec::detail
