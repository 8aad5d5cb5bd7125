#include "wec/packing/optimal.hpp"

#include "wec/check/proper.hpp"
#include "wec/core/contract.hpp"
#include "wec/packing/bounds.hpp"
#include "wec/packing/exact/solver.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec {

OptimalPacking pack_optimal(std::span<const Weight> sizes, Budget& budget, std::int64_t enough) {
  OptimalPacking result{{}, pack_first_fit_decreasing(sizes)};
  SimpleBound bound;
  for (const Weight& size : sizes) bound.add(size);
  result.bins = {bound.bins(), highest_color(result.packing)};
  if (result.bins.upper > std::max(result.bins.lower, enough)) {
    detail::narrow_packing(sizes, result, enough, budget);
  }
  result.packing = renumbered(result.packing);
  WEC_ASSERT(result.bins.lower <= result.bins.upper, "no packing beats a lower bound");
  WEC_ASSERT(
      is_packing(sizes, result.packing) && highest_color(result.packing) == result.bins.upper,
      "the packing witnesses the upper end");
  return result;
}

ValueBound find_value_bound(std::span<const Weight> sizes, std::int64_t wanted, Budget& budget) {
  if (wanted <= 1) return {std::vector<Weight>(sizes.size(), 1), std::max(std::ssize(sizes), 1L)};
  return detail::best_values(sizes, wanted, budget);
}

PackingCertificate certify_packing(std::span<const Weight> sizes, Budget& budget) {
  Budget solving = budget.share(75);
  auto [bins, packing] = pack_optimal(sizes, solving);
  ValueBound bound = find_value_bound(sizes, bins.lower, budget);
  bins.lower = std::max(bins.lower, bound.bins());
  const bool by_search = bound.bins() < bins.lower;
  return {{sizes.begin(), sizes.end()}, bins, std::move(packing), std::move(bound), by_search};
}

}  // namespace wec
