#pragma once

#include "wec/coloring/packed.hpp"

namespace wec {

/// Theorem 4.1 and the remark after it: m colors on a forest, m + 1 on a cactus, and m + y on any
/// simple graph. The paper gives no algorithm; spec/proofs.md has this one and its proof.
/// Throws InputError on parallel edges.
PackedColoring color_simple(const Graph& graph, Budget& budget);

}  // namespace wec
