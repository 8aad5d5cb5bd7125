// The parameter y: the most cycles through one edge of a simple graph. Counting is #P-hard.
#pragma once

#include <cstdint>

#include "wec/core/budget.hpp"
#include "wec/core/graph.hpp"
#include "wec/core/interval.hpp"

namespace wec {

/// A lower bound on y: the most cycles that one breadth-first search exhibits through a tree edge.
/// It recounts the edges "in the way" of spec/proofs.md from the graph alone. O(edges).
std::int64_t cycles_exhibited(const Graph& graph);

/// y itself if the graph has at most 1000 vertices and the budget lets every cycle be listed;
/// otherwise a lower bound and `Interval::unbounded`.
Interval most_cycles_through_an_edge(const Graph& graph, Budget& budget);

}  // namespace wec
