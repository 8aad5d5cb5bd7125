// The ids that a program is sent are the names of the vertices.
#pragma once

#include "wec/core/graph.hpp"
#include "wec/core/random.hpp"

namespace wec::detail {

/// The graph itself if each name is a whole number below 10^9, and otherwise with its vertices
/// named 0, 1, ... in order of appearance.
Graph with_ids(const Graph& graph);
/// The edges, with ids for ends. Requires a graph from `with_ids`.
std::vector<Edge> edges_by_id(const Graph& graph);
bool has_ids_in_order(const Graph& graph);
/// The same graph on other ids: in no order, and for most draws with gaps, up to about 2^17.
Graph with_shuffled_ids(const Graph& graph, Random& random);

}  // namespace wec::detail
