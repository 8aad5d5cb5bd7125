// First-Fit, with which the paper compares itself.
#pragma once

#include <cstdint>
#include <vector>

#include "wec/coloring/detail/color_set.hpp"
#include "wec/coloring/detail/common_rooms.hpp"
#include "wec/coloring/step.hpp"
#include "wec/core/graph.hpp"
#include "wec/packing/detail/rooms.hpp"

namespace wec {

/// The least color with room at both ends. It takes at most 5m - 4 colors (spec/proofs.md).
class FirstFitColorer {
 public:
  /// Throws InputError, and changes nothing, on a self-loop or a weight outside [0, 1].
  Step step(Vertex u, Vertex v, const Weight& weight);
  Color color(Vertex u, Vertex v, const Weight& weight) { return step(u, v, weight).placed.bin; }

  /// Every color that a vertex has stays open.
  BinCount count(Vertex vertex) const;

 private:
  struct End {
    detail::Rooms rooms;
    detail::ColorSet not_empty;
    SimpleBound bound;
  };

  std::vector<End> ends_;
  detail::CommonRooms common_;
  /// The largest bound of a vertex.
  std::int64_t least_m_ = 0;
};

/// First-Fit on the edges from the heaviest down.
Coloring color_first_fit_decreasing(const Graph& graph);

}  // namespace wec
