// A graph's edges, with equal parallel edges as one kind.
#pragma once

#include <cstdint>
#include <vector>

#include "wec/core/graph.hpp"

namespace wec::detail {

struct EdgeKind {
  /// With u < v.
  Edge edge;
  /// In arrival order.
  std::vector<EdgeId> ids;
};

/// Ordered by pair, so that a bundle's kinds are neighbors. Empty if there are more than `most`.
std::vector<EdgeKind> kinds_of(const Graph& graph, std::size_t most = SIZE_MAX);

/// A number for each kind: its edges in one color, or those that are left, or the value of one.
using PerKind = std::vector<std::int64_t>;

/// The edges of each component, in arrival order.
std::vector<std::vector<EdgeId>> components_of(const Graph& graph);

/// The graph of these edges, in this order.
Graph subgraph(const Graph& graph, const std::vector<EdgeId>& ids);

}  // namespace wec::detail
