// Forests that force many colors online although no vertex has many neighbors. Each has m = qd, and
// its t grows only with q. spec/better-bounds.md has the proofs. Each function requires q >= 2 and
// d >= 1, and throws InputError beyond 5 million edges.
#pragma once

#include <cstdint>
#include <functional>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec {

/// Plays against an online colorer until it has used at least 8m/3 - 2d different colors, and
/// returns the edges that it sent. They have t = 2q - 1, and decimal weights above 1/3. Against a
/// colorer that gives equal trees different colors, the game may be too long. Throws InputError on
/// an improper answer too.
Graph few_neighbors_adversary(std::int64_t q, std::int64_t d,
                              const std::function<Color(Vertex, Vertex, const Weight&)>& colorer);

/// It has t = 4q. If no two bundles share a color at a vertex, and equal trees get equal colors, as
/// under Algorithms 1 and 2, it takes at least (71/42)(2m - d) colors.
Graph unshared_few_neighbors_family(std::int64_t q, std::int64_t d);

/// It has t = 2q, and First-Fit takes 7m/2 - 5d/2 colors on it. Requires an even d.
Graph first_fit_few_neighbors_family(std::int64_t q, std::int64_t d);

}  // namespace wec
