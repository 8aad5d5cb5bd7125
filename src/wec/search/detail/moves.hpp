#pragma once

#include <cstddef>
#include <vector>

#include "wec/core/graph.hpp"
#include "wec/core/random.hpp"

namespace wec::detail {

struct MoveLimits {
  /// At least 2.
  Vertex vertices = 4;
  std::size_t edges = 200;
  /// Whether parallel edges are worth proposing.
  bool bundles = true;
  /// Whether most weights lie just above a boundary, where an item wastes the most of a bin.
  bool favors_waste = false;
};

/// One random change: insert a run of equal edges, or delete, copy, move, reweigh or reconnect
/// one edge. It knows no claim. The result may be outside the class that the caller wants.
void make_random_move(std::vector<Edge>& edges, const MoveLimits& limits, Random& random);

}  // namespace wec::detail
