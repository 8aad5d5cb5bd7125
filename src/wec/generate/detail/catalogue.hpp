// The families of hard graphs, each with its class, its range of m and the colors that it forces.
// The search tries their members, and `conform` holds a bound against those that bind every
// program.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>

#include "wec/coloring/algorithms.hpp"

namespace wec::detail {

struct HardFamily {
  using Whole = std::int64_t;
  using Allows = std::function<bool(const Weight&)>;

  /// As `wec generate` knows it, and as a sentence names it.
  std::string_view name;
  std::string_view title;
  /// The id of the claim that states it; empty if it has none.
  std::string_view claim;
  /// The one algorithm on which it forces its colors. If this is empty, it forces them on all.
  std::string_view algorithm;
  /// It is an adversary, which makes its graph as it sees the colors. So it binds only what is
  /// online.
  bool is_game = false;
  GraphClass graph_class = GraphClass::any;
  /// The largest m at which a search makes a member.
  Whole most_m = 0;
  /// The colors that it forces, or 0 at an m at which it has no member. If that depends on t too,
  /// it is their number at t = 1.
  Whole (*colors)(Whole m) = nullptr;
  Graph (*make)(Whole m, const Algorithm::Stepper& colorer) = nullptr;
  /// Whether all the weights of a member are allowed. Only those that `conform` holds a bound
  /// against, m by m, have it.
  bool (*is_admitted)(const Allows& allows, Whole m) = nullptr;
  /// The largest load of a vertex, if that is less than m.
  Weight (*n)(Whole m) = nullptr;
  /// The t of a member. Without it, the family says nothing against a bound in t.
  Whole (*t)(Whole m) = nullptr;
  /// A member has about m * m edges, and not about m.
  bool is_quadratic = false;
};

/// Where two of them rule out a bound at the same m, the earlier is named.
std::span<const HardFamily> hard_families();

}  // namespace wec::detail
