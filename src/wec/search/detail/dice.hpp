#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "wec/core/random.hpp"

namespace wec::detail {

/// The draws that the searches need. Floating point here only steers.
class Dice : public Random {
 public:
  using Random::Random;

  /// Each factor of two in [low, high) is as likely as any other. Requires low > 0.
  double log_uniform(double low, double high) { return low * std::pow(high / low, unit()); }
  /// The same for whole numbers from 1 to `high`; 1 if `high` is less.
  std::int64_t up_to(std::int64_t high) {
    if (high <= 1) return 1;
    return std::min(high, static_cast<std::int64_t>(log_uniform(1, static_cast<double>(high + 1))));
  }
  /// count times factor, rounded up or down at random, and at least 1.
  std::int64_t scale(std::int64_t count, double factor) {
    return std::max<std::int64_t>(
        1, static_cast<std::int64_t>(static_cast<double>(count) * factor + unit()));
  }
  /// Whether annealing takes a step that changes the score by this much.
  bool accepts(double change, double heat) { return change >= heat * std::log(1 - unit()); }

  template <class Items>
  auto& any_of(Items& items) {
    return items[below(items.size())];
  }
  template <class Items, class Item>
  void insert_anywhere(Items& items, Item item) {
    items.insert(items.begin() + between(0, std::ssize(items)), std::move(item));
  }
};

inline double ratio(std::int64_t above, std::int64_t below) {
  return static_cast<double>(above) / static_cast<double>(below);
}

}  // namespace wec::detail
