// Exact bin packing. docs/solvers.md describes the method.
#pragma once

#include <cstdint>
#include <span>

#include "wec/core/budget.hpp"
#include "wec/core/certificate.hpp"

namespace wec {

struct OptimalPacking {
  /// Holds the fewest bins. Both ends are proved.
  Interval bins;
  /// Takes `bins.upper` bins, numbered in order of first use.
  Packing packing;
};

/// Narrows the fewest bins until they are known, the upper end is at most `enough`, or the budget
/// runs out. With more than 5000 distinct sizes, only bounds and heuristics are tried. Requires
/// sizes in [0, 1].
OptimalPacking pack_optimal(std::span<const Weight> sizes, Budget& budget, std::int64_t enough = 0);

/// Values that show as many of `wanted` bins as the budget and the LP allow. Requires that the
/// sizes need at least `wanted` bins.
ValueBound find_value_bound(std::span<const Weight> sizes, std::int64_t wanted, Budget& budget);

/// `pack_optimal` with the evidence for both ends.
PackingCertificate certify_packing(std::span<const Weight> sizes, Budget& budget);

}  // namespace wec
