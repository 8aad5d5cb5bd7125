#pragma once

#include <cstdint>

#include "wec/core/certificate.hpp"
#include "wec/packing/exact/items.hpp"

namespace wec::detail {

/// The best bound from a family of functions under which no bin is worth more than 1. A size
/// below `threshold` is worth 0, and one above 1 - `threshold` is worth 1. Any other size x is
/// worth x if `steps` = 0 or (steps + 1) x is whole, and floor((steps + 1) x) / steps otherwise.
struct RoundingBound {
  std::int64_t bins = 0;
  std::int64_t steps = 0;
  Weight threshold;

  /// O(kinds).
  static RoundingBound best(const Items& items);
  /// The bound in whole values.
  ValueBound evidence(const Items& items) const;
};

}  // namespace wec::detail
