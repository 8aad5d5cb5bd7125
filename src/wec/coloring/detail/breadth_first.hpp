#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "wec/core/graph.hpp"

namespace wec::detail {

/// The traversal of Section 4. A component's root is its first vertex in the input, and children
/// go in the order of their first edges. O(vertices + edges).
class BreadthFirst {
 public:
  explicit BreadthFirst(const Graph& graph) : BreadthFirst(graph, Incidence(graph)) {}
  /// Along the edges of `incidence` only.
  BreadthFirst(const Graph& graph, Incidence incidence);

  /// The vertices as they leave the queue.
  std::span<const Vertex> order() const { return order_; }
  std::span<const EdgeId> edges_at(Vertex vertex) const { return incidence_.at(vertex); }
  std::span<const Vertex> children(Vertex vertex) const {
    return order().subspan(nodes_[vertex].first_child, nodes_[vertex].child_count);
  }
  bool is_root(Vertex vertex) const { return depth(vertex) == 0; }
  std::uint32_t depth(Vertex vertex) const { return nodes_[vertex].depth; }
  /// A root is its own parent.
  Vertex parent(Vertex vertex) const { return nodes_[vertex].parent; }
  /// The first edge to the parent. Requires a vertex that is not a root.
  EdgeId parent_edge(Vertex vertex) const { return nodes_[vertex].parent_edge; }
  /// Whether neither end is the other's parent.
  bool is_off_tree(const Edge& edge) const {
    return parent(edge.u) != edge.v && parent(edge.v) != edge.u;
  }

 private:
  struct Node {
    Vertex parent = 0;
    EdgeId parent_edge = 0;
    std::uint32_t depth = UINT32_MAX;
    std::uint32_t first_child = 0;
    std::uint32_t child_count = 0;
  };

  Incidence incidence_;
  std::vector<Vertex> order_;
  std::vector<Node> nodes_;
};

}  // namespace wec::detail
