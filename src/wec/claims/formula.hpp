#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "wec/core/interval.hpp"
#include "wec/core/weight.hpp"

namespace wec {

/// What is known of a graph's parameters.
struct Parameters {
  Interval m;
  std::int64_t t = 0;
  Interval y{};
  Weight n{};
};

/// A number that is known to lie in [lower, upper].
struct Range {
  Weight lower;
  Weight upper;
};

/// A bound as the paper writes it, such as "2floor(rho m) + 18t - 1" or "2*m+t": exact numbers;
/// m, n, t, y, beta and rho; + - * / and brackets; floor, ceil, min and max.
class Formula {
 public:
  static constexpr std::size_t max_length = 500;

  /// Throws InputError with the column and the cause.
  explicit Formula(std::string_view text);

  const std::string& text() const { return text_; }
  /// Whether it mentions 'm', 'n', 't', 'y', or 'b' for beta.
  bool uses(char parameter) const;
  /// Holds the value for all parameters within their intervals. Throws InputError if a divisor
  /// may be 0.
  Range evaluate(const Parameters& parameters, Interval beta) const;
  /// With beta anywhere from 0 to y.
  Range evaluate(const Parameters& parameters) const {
    return evaluate(parameters, {0, parameters.y.upper});
  }

 private:
  /// In postfix order. The symbol is a parameter, an operator, '#' for a number, 'f' and 'c' for
  /// floor and ceil, or '<' and '>' for min and max.
  struct Step {
    char symbol = '#';
    Weight number{};
  };
  class Parser;

  std::string text_;
  std::vector<Step> steps_;
};

}  // namespace wec
