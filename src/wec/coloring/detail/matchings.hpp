#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec::detail {

/// A partial coloring in which edges that share a vertex differ. Its memory is in proportion to the
/// edges and vertices, however large the palette.
class Matchings {
 public:
  /// Nothing is colored yet. The edges must outlive this.
  Matchings(std::span<const Edge> edges, Color palette);

  const Coloring& colors() const { return colors_; }
  std::optional<EdgeId> edge_with(Vertex vertex, Color color) const;
  bool is_free(Vertex vertex, Color color) const { return !edge_with(vertex, color); }
  /// Some color of the palette that the vertex lacks, or `no_color`.
  Color free_color(Vertex vertex);

  /// Asserts that the color is in the palette and free at both ends.
  void paint(EdgeId id, Color color);
  /// Returns the color that the edge had.
  Color erase(EdgeId id);

  /// Swaps two colors along the path that leaves `start` by `first`. Requires that `second` is
  /// free there. Returns the path's length.
  std::int64_t swap_along_path(Vertex start, Color first, Color second);

 private:
  static constexpr EdgeId none = UINT32_MAX;
  struct End {
    /// The edge of each color up to the degree plus one. Some such color is always free.
    std::vector<EdgeId> low;
    /// Holds every free low color, and some that have been taken since.
    Coloring maybe_free;

    void restack();
  };

  std::span<const Edge> edges_;
  Color palette_;
  Coloring colors_;
  std::vector<End> ends_;
  std::unordered_map<std::uint64_t, EdgeId> high_;
};

/// One more than the highest vertex.
Vertex vertex_count_of(std::span<const Edge> edges);

}  // namespace wec::detail
