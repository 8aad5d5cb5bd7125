// Bins that are chosen without search.
#pragma once

#include "wec/core/budget.hpp"
#include "wec/packing/exact/items.hpp"

namespace wec::detail {

/// Removes from `counts`, and returns, bins that some optimal packing contains: an item with the
/// largest item that fits beside it, when that fills the bin or no two items fit beside it.
Bins take_dominant_bins(const Items& items, Counts& counts);

/// Packs the counts bin by bin: the largest item left, with the fullest completion among the
/// first `tries`. One try is First-Fit-Decreasing, and is all that is made once the budget is out.
Bins fill_bins(const Items& items, Counts counts, int tries, Budget& budget);

}  // namespace wec::detail
