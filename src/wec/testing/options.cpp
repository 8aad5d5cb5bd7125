#include "wec/testing/options.hpp"

#include <cmath>

#include <fmt/format.h>

#include "wec/core/contract.hpp"

namespace wec::testing {

std::int64_t whole_number(const Weight& weight, std::int64_t capacity) {
  WEC_REQUIRE(capacity >= 1, fmt::format("a capacity is at least 1, and not {}", capacity));
  const Weight units = weight * capacity;
  WEC_REQUIRE(units.is_whole(),
              fmt::format("{0} is no whole number of 1/{1}; give the option .capacity = {1}",
                          weight.text(), capacity));
  return units.to_integer();
}

double exact_double(const Weight& weight) {
  constexpr int bits = 53;
  require_unit_interval(weight);
  const Weight units = weight * (std::int64_t{1} << bits);
  WEC_REQUIRE(units.is_whole(),
              weight.text() + " is no multiple of 2^-53; give the option .weights = \"dyadic\"");
  return std::ldexp(static_cast<double>(units.to_integer()), -bits);
}

}  // namespace wec::testing
