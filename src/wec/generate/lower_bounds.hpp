// Forests that need many colors. spec/proofs.md has the proofs and the credit.
#pragma once

#include <cstdint>
#include <functional>

#include "wec/core/coloring.hpp"
#include "wec/core/description.hpp"
#include "wec/core/graph.hpp"

namespace wec {

/// A path of three bundles that needs 5m/4 colors. Requires an even m >= 2.
Graph five_fourths_tree(std::int64_t m);

/// A caterpillar of bundles that needs 4m/3 colors. Requires m >= 3, a multiple of 3.
Graph four_thirds_tree(std::int64_t m);

/// A caterpillar of bundles with all weights above 1/3, which needs floor((4m + 1)/3) colors. No
/// such forest needs more. Requires m >= 1.
Graph four_thirds_exact_tree(std::int64_t m);
namespace detail {
/// The weights of that tree are multiples of this. It is one over a power of two, so they are exact
/// as decimals and as doubles.
Weight four_thirds_exact_step(std::int64_t m);
}  // namespace detail

/// Plays against an online colorer until it has used 3m - 2 different colors, and returns the edges
/// that it sent: a simple forest with exactly this m. Against the library's algorithms it takes a
/// few hundred edges, but against others it can take millions. Throws InputError unless
/// 1 <= m <= 6, on an improper answer, and beyond 5 million edges.
Graph online_adversary(std::int64_t m,
                       const std::function<Color(Vertex, Vertex, const Weight&)>& colorer);

/// The same for floor(10m/3) - 2 colors, or 5 at m = 2. Requires 2 <= m <= 100. Against a colorer
/// that does not prefer low colors, the game may be too long beyond m = 3.
Graph sharp_online_adversary(std::int64_t m,
                             const std::function<Color(Vertex, Vertex, const Weight&)>& colorer);

/// A simple forest with exactly this m, on which First-Fit takes at least floor(4.193(m - 1))
/// colors. It soon has too many edges to list. Requires 3 <= m <= 1,000.
Description first_fit_family(std::int64_t m);

}  // namespace wec
