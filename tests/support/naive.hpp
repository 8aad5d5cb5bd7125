// Plain references for what src/wec/paper does not have: First-Fit, and brute force for the fewest
// colors and for the cycles. They use nothing of wec but the input and output types.
#pragma once

#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec::naive {

Coloring color_first_fit(const Graph& graph);
Color fewest_colors(const Graph& graph);

/// Every set of edges that forms one cycle, as a bit mask. Two parallel edges are a cycle.
std::vector<unsigned> cycles(const Graph& graph);
/// The most of them through one edge.
int y(const Graph& graph);

Graph bundle(const std::vector<Weight>& sizes);

}  // namespace wec::naive
