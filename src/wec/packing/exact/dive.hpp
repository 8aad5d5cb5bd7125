#pragma once

#include "wec/core/budget.hpp"
#include "wec/core/random.hpp"
#include "wec/packing/exact/pattern_lp.hpp"

namespace wec::detail {

/// Looks for a packing of `counts` in `goal` bins by fixing bins that the LP uses and solving it
/// again. A path may depart from the LP's first choice `detours` times. Replaces `best` with any
/// smaller packing that it meets.
void dive(const Items& items, const Counts& counts, PatternLp& lp, std::int64_t goal, int detours,
          Bins& best, Random& random, Budget& budget);

}  // namespace wec::detail
