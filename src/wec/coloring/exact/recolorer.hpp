// Searches for a proper coloring with a given number of colors.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "wec/core/budget.hpp"
#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec::detail {

/// A search that can be paused: each `run` goes on where the last one stopped. The graph must
/// outlive it.
class Recolorer {
 public:
  Recolorer() = default;
  Recolorer(const Recolorer&) = delete;
  Recolorer& operator=(const Recolorer&) = delete;
  virtual ~Recolorer() = default;

  /// A proper coloring within the palette, or nothing.
  virtual std::optional<Coloring> run(Budget& budget) = 0;
  /// Whether it has been proved that there is none.
  virtual bool has_refuted() const { return false; }
};

// The local searches start from a proper coloring, and keep a table of vertices by colors.

/// Moves and swaps edges out of overfull colors, under growing penalties.
std::unique_ptr<Recolorer> make_penalty_search(const Graph& graph, const Coloring& start,
                                               Color palette, std::uint64_t seed);
/// Swaps two colors along a path. Requires every weight to be above 1/2, as in classical edge
/// coloring. On a bipartite graph it never fails with m colors.
std::unique_ptr<Recolorer> make_kempe_search(const Graph& graph, const Coloring& start,
                                             Color palette, std::uint64_t seed);

/// A complete search on CaDiCaL, with one variable for each edge and color.
std::unique_ptr<Recolorer> make_sat_search(const Graph& graph, Color palette);

}  // namespace wec::detail
