// The knapsack problem of column generation: which bins are worth the most?
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "wec/core/budget.hpp"
#include "wec/packing/exact/items.hpp"

namespace wec::detail {

/// A whole value for each kind, and a number that no bin's value exceeds.
struct KindValues {
  std::vector<std::int32_t> values;
  std::int64_t bin_value = 1;

  std::int64_t total(const Counts& counts) const;
  /// The bins that these items need, at least.
  std::int64_t bins(const Counts& counts) const {
    return (total(counts) + bin_value - 1) / bin_value;
  }
};

struct Pricing {
  /// Some bins worth more than the threshold, a best one among them.
  Bins bins;
  /// The most that a bin is worth, or the threshold if that is more. Exact.
  std::int64_t most = 0;
};

/// Nothing if the budget runs out. Requires values of at least 0, such that no set of items whose
/// sizes sum to at most 1 is worth 2^30 or more.
std::optional<Pricing> price(const Items& items, const Counts& counts,
                             const std::vector<std::int32_t>& values, std::int64_t threshold,
                             Budget& budget);

}  // namespace wec::detail
