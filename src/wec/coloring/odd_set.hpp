#pragma once

#include <cstdint>
#include <vector>

#include "wec/core/budget.hpp"
#include "wec/core/graph.hpp"

namespace wec {

/// Among k vertices a color holds at most floor(k/2) edges heavier than 1/2, so `heavy_edges` such
/// edges among `vertices` need `colors` colors.
struct OddSetBound {
  std::int64_t colors = 0;
  std::vector<Vertex> vertices;
  std::int64_t heavy_edges = 0;
};

/// The best such set in each component of the heavy edges that has at most 14 vertices, and the
/// best that peeling off vertices of least degree meets in a larger one. O(edges log edges).
OddSetBound find_odd_set_bound(const Graph& graph);
/// The same, but once the time is up on a large graph, it only peels.
OddSetBound find_odd_set_bound(const Graph& graph, Budget& budget);

}  // namespace wec
