#pragma once

#include <gmpxx.h>

#include "wec/core/weight.hpp"

namespace wec {

/// The same number in GMP's type, in lowest terms.
mpq_class to_gmp(const Weight& weight);
/// Requires a denominator other than 0.
Weight from_gmp(mpq_class number);

namespace detail {

struct BigWeight {
  mpq_class value;
};

/// The representation of Weight, for the files that implement it.
struct WeightAccess {
  static bool is_small(const Weight& weight) { return !weight.is_big(); }
  static std::int64_t numerator(const Weight& weight) { return weight.numerator_; }
  static std::int64_t denominator(const Weight& weight) { return weight.denominator_; }
  static BigWeight* big(const Weight& weight);
  /// Requires lowest terms.
  static Weight make(mpq_class number);
};

}  // namespace detail
}  // namespace wec
