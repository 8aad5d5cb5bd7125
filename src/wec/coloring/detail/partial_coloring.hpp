#pragma once

#include <array>
#include <optional>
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
  std::vector<EdgeId> edges_at(Vertex vertex, Color color);

  void paint(EdgeId id, Color color);
  void erase(EdgeId id);

 private:
  /// For each color, the first of a chain of the vertex's edges. A color without edges has `none`.
  using Chains = std::unordered_map<Color, EdgeId>;
  struct Link {
    EdgeId before = none;
    EdgeId after = none;
  };
  static constexpr EdgeId none = UINT32_MAX;

  Link& link_of(EdgeId id, Vertex end) { return links_[id][graph_.edge(id).u == end ? 0 : 1]; }
  void chain(Chains& chains, EdgeId id, Vertex end);

  const Graph& graph_;
  Coloring colors_;
  std::vector<Rooms> rooms_;
  CommonRooms common_;
  /// Few vertices are ever asked for their edges by color, so only those have chains.
  std::unordered_map<Vertex, Chains> chains_;
  /// An edge is in one chain at each end.
  std::vector<std::array<Link, 2>> links_;
  std::optional<Incidence> incidence_;
};

}  // namespace wec::detail
