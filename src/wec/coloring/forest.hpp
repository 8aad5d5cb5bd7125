// Multigraph forests (Section 4.2). Each function throws InputError on a cycle.
#pragma once

#include "wec/coloring/packed.hpp"
#include "wec/coloring/step.hpp"
#include "wec/packing/scheme.hpp"

namespace wec {

/// Algorithm 3 with `Scheme::next_fit()`, Algorithm 4 as printed with `Scheme::harmonic()`, and
/// its repair with `Scheme::compact()`. O(edges log types + vertices types).
Coloring color_forest(const Graph& graph, const Scheme& scheme);
/// The same, telling the observer of each step.
Coloring trace_forest(const Graph& graph, const Scheme& scheme, const Observer& observer);

/// At most 2m - 1 colors, at the price of optimal packings (spec/proofs.md).
PackedColoring color_forest_packed(const Graph& graph, Budget& budget);

}  // namespace wec
