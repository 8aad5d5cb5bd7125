// Classical edge coloring, which the skeleton algorithm needs: edges that share a vertex differ,
// whatever their weights. Each function takes O(edges (vertices + degree)) at worst, and throws
// OutOfTime if the allowance does.
#pragma once

#include <span>

#include "wec/core/coloring.hpp"
#include "wec/core/detail/deadline.hpp"
#include "wec/core/graph.hpp"

namespace wec::detail {

/// König: a bipartite multigraph with degrees of at most k takes k colors.
Coloring color_konig(std::span<const Edge> edges, Color k, Allowance& allowance);

/// Vizing: a simple graph with degrees of at most k takes k + 1 colors.
Coloring color_vizing(std::span<const Edge> edges, Color k, Allowance& allowance);

/// Shannon: a multigraph with degrees of at most 2k takes 3k colors.
Coloring color_shannon(std::span<const Edge> edges, Color k, Allowance& allowance);

}  // namespace wec::detail
