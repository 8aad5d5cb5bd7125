#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "wec/core/graph.hpp"

namespace wec::detail {

/// Equal parallel edges, with a whole weight out of some capacity.
struct Strand {
  Vertex u = 0;
  Vertex v = 0;
  std::int64_t weight = 0;
  std::int64_t copies = 1;
};

/// The optimum of the LP over color classes, in floating point and far faster than the
/// solver's. It only steers a search. Nothing if there are more than 24 strands, or too many ways
/// to fill a color. It adds its work, in steps, to `steps`.
std::optional<double> fractional_colors(std::span<const Strand> strands, std::int64_t capacity,
                                        std::int64_t& steps);

}  // namespace wec::detail
