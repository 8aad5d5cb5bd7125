#pragma once

#include <optional>

#include "wec/core/budget.hpp"
#include "wec/packing/exact/pattern_lp.hpp"

namespace wec::detail {

/// A complete search, one whole bin at a time, for a packing of `counts` in at most `bins` bins.
/// If it returns nothing and the budget is not exhausted, there is none. The LP may be null; with
/// it, a node costs far more and far fewer are needed. Recursion is as deep as there are items.
std::optional<Bins> complete_search(const Items& items, const Counts& counts, std::int64_t bins,
                                    PatternLp* lp, Budget& budget);

}  // namespace wec::detail
