#pragma once

#include <cstdint>

#include "wec/claims/claim.hpp"

namespace wec {

struct SearchOptions {
  /// Only graphs with at least this m count.
  std::int64_t min_m = 1;
  std::size_t max_edges = 200;
  /// 0 leaves it to the search, which varies it between restarts.
  Vertex max_vertices = 0;
};

struct SearchResult {
  /// A counterexample if `finding` is violated, and otherwise the closest case; shrunk in both
  /// cases. Empty, with `finding` not applicable, if no graph within the options was met.
  Graph graph;
  Finding finding;
  Interval m;
  /// The scope that was searched.
  std::int64_t graphs_judged = 0;
  std::size_t most_vertices = 0;
  std::size_t most_edges = 0;
  std::int64_t largest_m = 0;
};

/// Simulated annealing on observed - bound, from the empty graph, until a counterexample is
/// confirmed exactly or the budget runs out. It knows nothing of any one claim. Shrinking has a
/// limit of its own. Requires a claim about single graphs.
SearchResult search_counterexample(const Claim& claim, const SearchOptions& options,
                                   Budget& budget);

}  // namespace wec
