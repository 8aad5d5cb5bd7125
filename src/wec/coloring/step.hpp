#pragma once

#include <cstdint>
#include <functional>

#include "wec/core/graph.hpp"
#include "wec/packing/typed_next_fit.hpp"

namespace wec {

/// What one edge did, and how its ends stand just after. The algorithm has asserted every bound.
///
/// First-Fit has one type and closes nothing. For it, an edge "fits" if it joins a color that one
/// of its ends has, and `tried` holds the larger of that color's two loads.
struct Step {
  Placement placed;
  Standing at_u;
  Standing at_v;
  /// The highest color that the algorithm's theorem allows for this edge.
  std::int64_t palette = 0;

  /// Under Shared HARMONIC, a side color is neither open nor closed, and serves no one type.
  static constexpr Type side_type = 0;
  bool takes_a_side_color() const { return placed.type == side_type; }
};

/// Hears of the edges in the order in which they are colored.
using Observer = std::function<void(EdgeId, const Step&)>;

}  // namespace wec
