// Cheap lower bounds on the number of bins.
#pragma once

#include <cstdint>

#include "wec/core/certificate.hpp"
#include "wec/packing/items.hpp"

namespace wec {

/// The largest of the total size rounded up, the number of items above 1/2, and 1 if there is an
/// item. Kept up to date in O(1) for each item.
class SimpleBound {
 public:
  void add(const Weight& size) {
    total_ += size;
    if (size > Weight(1, 2)) ++heavy_;
    bins_ = std::max({bins_, heavy_, std::int64_t{1}});
    if (total_ > bins_) ++bins_;
  }
  std::int64_t bins() const { return bins_; }
  const Weight& total() const { return total_; }

 private:
  Weight total_;
  std::int64_t heavy_ = 0;
  std::int64_t bins_ = 0;
};

namespace detail {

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

}  // namespace detail
}  // namespace wec
