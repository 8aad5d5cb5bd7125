#pragma once

#include <optional>
#include <span>

#include "wec/core/budget.hpp"
#include "wec/core/graph.hpp"

namespace wec {

/// Whether some set of edges is proper in one color and is worth more than `limit`; nothing if the
/// budget or the room for its tables runs out first. Requires one value, at least 0, for each edge.
/// Exact, and written apart from the solver whose bounds it checks.
std::optional<bool> some_color_exceeds(const Graph& graph, std::span<const Weight> values,
                                       const Weight& limit, Budget& budget);

}  // namespace wec
