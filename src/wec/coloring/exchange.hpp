// Two algorithms for multigraph forests that need no packing solver. Both insert an edge by
// exchanging two colors on one side of it. spec/better-bounds.md has the proofs.
//
// Each throws InputError on a cycle. An exchange may reach far, so E edges can take O(E^2) steps.
// If the budget's time runs out, the remaining edges get their colors without exchanges. The
// coloring is then still proper, but it is not settled, and may exceed the bound.
#pragma once

#include "wec/coloring/algorithms.hpp"

namespace wec {

/// At most ceil(8m/5) + 3 colors.
Solution color_tree_exchange(const Graph& graph, Budget& budget);

/// At most floor((4m + 1)/3) colors if all weights exceed 1/3, and some tree needs that many at
/// every m. It takes any weights.
Solution color_tree_decreasing(const Graph& graph, Budget& budget);

}  // namespace wec
