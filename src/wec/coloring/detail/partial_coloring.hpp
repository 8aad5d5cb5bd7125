#pragma once

#include <map>
#include <optional>
#include <set>
#include <unordered_map>
#include <vector>

#include "wec/coloring/detail/common_rooms.hpp"
#include "wec/core/graph.hpp"

namespace wec::detail {

/// Colors for some edges of a graph, which can be given and taken back. It answers each question
/// about the loads in about logarithmic time. The graph must outlive it.
class PartialColoring {
 public:
  explicit PartialColoring(const Graph& graph)
      : graph_(graph), colors_(graph.edge_count(), no_color), rooms_(graph.vertex_count()) {}

  /// An edge that has no color yet has `no_color`.
  const Coloring& colors() const { return colors_; }
  Weight load(Vertex vertex, Color color) const { return 1 - rooms_[vertex].room(color); }
  bool has_room(const Edge& edge, Color color) const;
  /// The least color with room at both ends.
  Color first_with_room(const Edge& edge);
  /// The least of the colors up to `last` that have the lowest load at the vertex.
  Color lightest(Vertex vertex, Color last) { return rooms_[vertex].roomiest(last); }
  const std::set<EdgeId>& edges_at(Vertex vertex, Color color);

  void paint(EdgeId id, Color color);
  void erase(EdgeId id);

 private:
  using EdgesByColor = std::map<Color, std::set<EdgeId>>;

  const Graph& graph_;
  Coloring colors_;
  std::vector<Rooms> rooms_;
  CommonRooms common_;
  /// Few vertices are ever asked for their edges by color, so only those have them sorted.
  std::unordered_map<Vertex, EdgesByColor> sorted_;
  std::optional<Incidence> incidence_;
};

}  // namespace wec::detail
