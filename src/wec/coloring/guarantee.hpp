#pragma once

#include <cstdint>
#include <string_view>

#include "wec/coloring/graph_class.hpp"

namespace wec {

/// What is known of a claim in general.
enum class Status : std::uint8_t { proved, refuted, overstated, open };

/// A claim that an algorithm's highest color is within a bound on a class of graphs. For an online
/// algorithm, a bound in m and t alone is claimed at every instant.
struct Guarantee {
  std::string_view id;
  std::string_view statement;
  Status status = Status::open;
  GraphClass graph_class = GraphClass::any;
  /// A formula, as wec/claims/formula.hpp reads it.
  std::string_view bound;
};

}  // namespace wec
