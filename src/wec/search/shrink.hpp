#pragma once

#include <functional>

#include "wec/core/budget.hpp"
#include "wec/core/graph.hpp"

namespace wec {

/// Makes a graph smaller for as long as `still_fails` accepts it: fewer edges, then fewer
/// vertices, then simpler weights among those that `is_allowed` accepts (all, if it is empty).
/// Each try costs the budget one step. The result is a local minimum, with at least one edge if
/// the graph has any, and its vertices are named 0, 1, ... in order of appearance.
Graph shrink(const Graph& graph, const std::function<bool(const Graph&)>& still_fails,
             Budget& budget, const std::function<bool(const Weight&)>& is_allowed = {});

namespace detail {
/// The same for a failure that depends on the ids at the edges' ends. They are kept, and lowered.
Graph shrink_with_ids(std::vector<Edge> edges, const std::function<bool(const Graph&)>& still_fails,
                      Budget& budget, const std::function<bool(const Weight&)>& is_allowed);
}  // namespace detail
}  // namespace wec
