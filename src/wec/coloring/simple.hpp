#pragma once

#include "wec/coloring/packed.hpp"

namespace wec {

/// Theorem 4.1 and the remark after it: m colors on a forest, m + 1 on a cactus, and m + y on any
/// simple graph. The paper gives no algorithm; spec/proofs.md has this one and its proof.
/// Throws InputError on parallel edges. On a large, dense graph it may run out of time; it then
/// returns decreasing First-Fit's colors, with their number as the largest packing.
PackedColoring color_simple(const Graph& graph, Budget& budget);

namespace detail {
/// The same, but it throws OutOfTime.
PackedColoring color_simple_in_time(const Graph& graph, Budget& budget);
}  // namespace detail

}  // namespace wec
