#pragma once

#include <cstdint>
#include <string>

namespace wec {

/// A count that is known to lie in [lower, upper].
struct Interval {
  /// The upper end of a count about which nothing more is known.
  static constexpr std::int64_t unbounded = INT32_MAX;

  std::int64_t lower = 0;
  std::int64_t upper = 0;

  bool is_exact() const { return lower == upper; }
  /// "7", "7..8" or "7 or more".
  std::string text() const {
    if (is_exact()) return std::to_string(lower);
    return std::to_string(lower) + (upper == unbounded ? " or more" : ".." + std::to_string(upper));
  }
  bool operator==(const Interval&) const = default;
};

}  // namespace wec
