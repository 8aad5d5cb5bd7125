// The stages of exact bin packing after the first, as docs/solvers.md lists them.
#pragma once

#include "wec/packing/optimal.hpp"

namespace wec::detail {

/// Improves both ends of `result`, until they meet or the upper is at most `enough`.
void narrow_packing(std::span<const Weight> sizes, OptimalPacking& result, std::int64_t enough,
                    Budget& budget);

/// The values of the rounding bound, or of the LP if it shows more and `wanted` is not reached.
ValueBound best_values(std::span<const Weight> sizes, std::int64_t wanted, Budget& budget);

}  // namespace wec::detail
