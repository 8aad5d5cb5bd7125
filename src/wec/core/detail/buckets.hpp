#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "wec/core/detail/prefetch.hpp"

namespace wec::detail {

/// Values in numbered buckets, each in the order of arrival, all in one array. A counting sort.
template <class Value>
class Buckets {
 public:
  /// `deal(put)` must call `put(bucket, value)` for each value. It runs twice, and must do the
  /// same both times.
  template <class Deal>
  Buckets(std::size_t count, const Deal& deal) : starts_(count + 2) {
    deal([&](std::size_t bucket, const Value&) { ++starts_[bucket + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    values_.resize(starts_.back());
    // This advances starts_[bucket + 1] from the bucket's start to its end.
    deal([&](std::size_t bucket, Value value) {
      const std::size_t place = starts_[bucket + 1]++;
      values_[place] = std::move(value);
      prefetch_after(values_, place);
    });
  }

  std::span<const Value> at(std::size_t bucket) const {
    return {values_.data() + starts_[bucket], values_.data() + starts_[bucket + 1]};
  }
  /// How many values the earlier buckets hold.
  std::size_t start(std::size_t bucket) const { return starts_[bucket]; }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Value> values_;
};

}  // namespace wec::detail
