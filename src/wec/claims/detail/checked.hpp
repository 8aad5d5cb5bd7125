// Solvers propose, and the checkers decide. These functions take a solver's bound, have the solver
// find evidence for it, and return what check/ makes of that evidence.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>

#include "wec/coloring/algorithms.hpp"
#include "wec/core/interval.hpp"

namespace wec::detail {

// What a verdict says that it rests on, if the evidence shows less than the verdict needs.
inline constexpr std::string_view packing_search = "the bin packing search's lower bound on m";
inline constexpr std::string_view coloring_search =
    "the coloring search's lower bound on the fewest colors";
inline constexpr std::string_view case_as_made = "the m that the case was made to have";
inline constexpr std::string_view unexpanded_run =
    "the colors and the m of a tree that is too large to list";
inline constexpr std::string_view closure_search = "the search that closed the set of states";

/// A sentence that says which of those a verdict rests on.
std::string trust_text(const std::set<std::string_view>& rests_on);

struct CheckedM {
  /// The checkers have confirmed both ends.
  Interval checked;
  /// The solver's lower end, which is at least the checked one. A finished search leaves no
  /// evidence.
  std::int64_t least_by_search = 0;

  Interval with_search() const { return {least_by_search, checked.upper}; }
};

/// From counting and First-Fit-Decreasing.
CheckedM quick_checked_m(const Graph& graph);
/// From the solver, which gets half of what is left of the budget.
CheckedM solved_checked_m(const Graph& graph, Budget& budget);

/// The most that the checkers confirm of the solution's lower bound on the fewest colors.
std::int64_t checked_fewest_colors(const Graph& graph, const Solution& solution,
                                   const Budget& budget);

}  // namespace wec::detail
