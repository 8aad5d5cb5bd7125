#pragma once

#include <vector>

#include "wec/search/detail/scout.hpp"

namespace wec::detail {

/// As `search_counterexample`.
SearchResult hunt(const Quarry& quarry, const SearchOptions& options, Budget& budget);

struct WorstCases {
  std::vector<WorstCase> cases;
  /// Its verdict is violated if a program failed, which ends the search.
  SearchResult search;
};

/// As `search_worst_cases`. The claim's bound is the scale, or else `steering_bound`.
WorstCases hunt_worst_cases(const Quarry& quarry, const SearchOptions& options, Budget& budget);

/// No bound to refute, but a scale on which different m compare.
inline constexpr std::string_view steering_bound = "5m + 5";

}  // namespace wec::detail
