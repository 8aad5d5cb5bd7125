#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "wec/core/detail/hash_index.hpp"

namespace wec {

/// SplitMix64. The standard distributions differ between libraries; this gives the same numbers
/// everywhere. Draw at most once per expression: C++ leaves the order of arguments open.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(detail::mix(seed)) {}

  std::uint64_t next() { return detail::mix(state_ += 0x9e3779b97f4a7c15); }
  /// In [0, bound). Requires a positive bound.
  template <class Integer>
  Integer below(Integer bound) {
    return static_cast<Integer>(next() % static_cast<std::uint64_t>(bound));
  }
  /// In [low, high].
  std::int64_t between(std::int64_t low, std::int64_t high) { return low + below(high - low + 1); }
  bool one_in(int odds) { return below(odds) == 0; }
  /// In [0, 1).
  double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

  /// Requires at least one item.
  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }
  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t left = items.size(); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace wec
