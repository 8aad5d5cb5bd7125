// The cheapest lower bound on the number of bins.
#pragma once

#include <algorithm>
#include <cstdint>

#include "wec/core/certificate.hpp"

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

}  // namespace wec
