// A block is a largest set of edges in which every two lie on a common cycle, or a lone bridge. Its
// rank is edges - vertices + 1: how many independent cycles it has.
#pragma once

#include <cstdint>
#include <vector>

#include "wec/core/graph.hpp"

namespace wec {

/// For each edge, the rank of its block. In a simple graph, the edge lies on at least that many
/// cycles. O(vertices + edges).
std::vector<std::int64_t> block_ranks(const Graph& graph);

}  // namespace wec
