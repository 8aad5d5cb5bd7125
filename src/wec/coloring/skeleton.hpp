// The skeleton algorithm, with which the paper compares itself. spec/proofs.md has the proof and
// the credit.
#pragma once

#include <cstdint>
#include <optional>

#include "wec/coloring/algorithms.hpp"

namespace wec {

/// At most min(ceil(9n/4), ceil(20m/9)) colors on a bipartite multigraph, one more on a simple
/// graph, and 3 ceil(n) on any; and one color if every weight is 0. It spends the budget on trying
/// smaller palettes. If the time runs out on a large graph before any is found, the colors are
/// decreasing First-Fit's, and the solution is not settled.
Solution color_skeleton(const Graph& graph, Budget& budget);

namespace detail {

/// The least palette that the skeleton algorithm's guarantee can allow on this graph.
std::int64_t least_skeleton_guarantee(const Graph& graph);

/// One run with parameter k, for a graph that is `bipartite`, `simple` or `any`.
std::optional<Coloring> try_skeleton(const Graph& graph, GraphClass graph_class, Color k);

}  // namespace detail
}  // namespace wec
