#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "wec/core/weight.hpp"

namespace wec {

/// Types count from 1, the heaviest.
using Type = std::uint32_t;

/// A division of [0, 1] into types (Section 2.2). A boundary belongs to the lighter type.
class Scheme {
 public:
  /// The paper's M.
  static constexpr Type default_types = 12;
  static constexpr Type max_types = 1'000'000;

  /// Requires boundaries that lie strictly between 0 and 1 and strictly decrease.
  explicit Scheme(std::vector<Weight> boundaries);

  /// One type.
  static Scheme next_fit();
  /// Type k < M is (1/(k+1), 1/k], and type M is [0, 1/M]. Requires 1 <= M <= max_types.
  static Scheme harmonic(Type types = default_types);
  /// Boundaries 1/2, 1/3, 1/4, 1/6, 1/7 and 1/12: the ratio of HARMONIC_12 with seven types.
  static Scheme compact();

  Type type_count() const { return static_cast<Type>(boundaries_.size()) + 1; }
  std::span<const Weight> boundaries() const { return boundaries_; }
  /// O(log types).
  Type type_of(const Weight& weight) const;

 private:
  std::vector<Weight> boundaries_;
};

/// 391/231 = 1.69264...: the most value that one bin holds under HARMONIC_12 and under the compact
/// scheme (spec/proofs.md).
inline Weight rho() { return {391, 231}; }

}  // namespace wec
