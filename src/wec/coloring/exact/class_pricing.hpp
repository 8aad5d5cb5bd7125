#pragma once

#include <cstdint>
#include <span>

#include "wec/coloring/exact/kinds.hpp"
#include "wec/core/budget.hpp"

namespace wec::detail {

struct PricedClass {
  /// A set of edges that is proper in one color.
  PerKind counts;
  std::int64_t value = 0;
  /// Whether no such set is worth more. False if the budget ran out.
  bool is_best = false;
};

/// The most valuable color class from the edges that are left, in exact arithmetic. Trees are
/// solved by dynamic programming from the leaves, and what lies on or between cycles by branch and
/// bound. The values must be at least 0, and sum to less than 2^60 over all edges.
PricedClass best_class(std::span<const EdgeKind> kinds, const PerKind& left, const PerKind& values,
                       Budget& budget);

}  // namespace wec::detail
