#pragma once

#include <algorithm>
#include <cstdint>

#include "wec/core/description.hpp"
#include "wec/oracle/protocol.hpp"

namespace wec::detail {

/// A search adds up whole numbers of 1/capacity, which must not overflow.
inline constexpr std::int64_t most_search_capacity = Description::default_capacity * 1000;

/// A search against a program uses the multiples of one over this number.
inline std::int64_t search_capacity(const Contract& contract) {
  if (contract.capacity) return *contract.capacity;
  switch (contract.weights) {
    case WeightForm::unit:
      return 1;
    case WeightForm::decimal:
      return 1'000'000;
    case WeightForm::dyadic:
      return std::int64_t{1} << 24;
    default:
      return Description::default_capacity;
  }
}

/// The weights that a program can be sent, for building cases from the nearest of them.
class Grid {
 public:
  /// Where the contract leaves a choice, neighbors are about 10^-digits apart.
  explicit Grid(const Contract& contract, int digits = 6) : contract_(&contract) {
    if (contract.capacity || contract.weights == WeightForm::unit) {
      step_ = {1, contract.capacity.value_or(1)};
    } else if (contract.weights == WeightForm::dyadic) {
      step_ = {1, std::int64_t{1} << std::min(4 * digits, 44)};
    } else {
      step_ = Weight::parse("1e-" + std::to_string(digits));
    }
  }

  const Weight& step() const { return step_; }
  /// The weight itself if it may be sent, and otherwise its neighbor on that side.
  Weight at_most(const Weight& weight) const {
    return within(contract_->allows(weight) ? weight : (weight / step_).floor() * step_);
  }
  Weight at_least(const Weight& weight) const {
    return within(contract_->allows(weight) ? weight : (weight / step_).ceil() * step_);
  }
  Weight above(const Weight& weight) const { return at_most(weight + step_); }

 private:
  Weight within(const Weight& weight) const {
    return std::clamp<Weight>(weight, contract_->allows(0) ? 0 : step_, 1);
  }

  const Contract* contract_;
  Weight step_;
};

}  // namespace wec::detail
