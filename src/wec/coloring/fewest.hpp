// The fewest colors. docs/solvers.md describes the method.
#pragma once

#include <cstdint>
#include <string_view>

#include "wec/core/budget.hpp"
#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"
#include "wec/core/interval.hpp"

namespace wec {

struct FewestColors {
  /// Proper, and uses exactly the colors from 1 to `count.upper`.
  Coloring colors;
  /// Holds the fewest colors. Both ends are proved.
  Interval count;
  /// What proves the lower end: "m", "odd set", "LP" or "search".
  std::string_view lower_bound_from = "m";
};

/// Spends the budget on finding a better coloring; only a graph of at most 200 edges gets the
/// complete search too. Stops at the lower bound, or at `enough` colors. It keeps the guarantees of
/// `color_skeleton`.
FewestColors color_best(const Graph& graph, Budget& budget, std::int64_t enough = 0);

/// Divides the budget between finding a better coloring and proving that there is none.
FewestColors color_optimal(const Graph& graph, Budget& budget, std::int64_t enough = 0);

}  // namespace wec
