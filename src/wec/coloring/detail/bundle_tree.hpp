#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "wec/coloring/detail/breadth_first.hpp"
#include "wec/core/coloring.hpp"
#include "wec/core/detail/buckets.hpp"

namespace wec::detail {

/// A multigraph forest as Section 4.2 sees it: rooted trees, with a bundle of parallel edges from
/// each vertex to its parent. A bundle's edges are copied side by side, because in the graph they
/// lie scattered, and waiting for each in turn would dominate the time.
class BundleTree : public BreadthFirst {
 public:
  /// Edges in arrival order.
  struct Bundle {
    std::span<const Weight> weights;
    std::span<Color> colors;
  };

  /// On a cycle, throws InputError saying that `user` needs a forest. The graph must outlive this.
  BundleTree(const Graph& graph, std::string_view user);

  /// The edges to the vertex's parent.
  Bundle bundle(Vertex vertex) {
    const std::span<const Weight> weights = weights_.at(vertex);
    return {weights, std::span(colors_).subspan(weights_.start(vertex), weights.size())};
  }
  /// Which edge of the graph has this place in the vertex's bundle. The first call takes O(edges).
  EdgeId edge_id(Vertex vertex, std::size_t place);
  /// The bundles' colors, in the graph's order.
  Coloring colors() const;

 private:
  Vertex lower_end(const Edge& edge) const { return parent(edge.v) == edge.u ? edge.v : edge.u; }

  const Graph& graph_;
  Buckets<Weight> weights_;
  Coloring colors_;
  std::optional<Buckets<EdgeId>> ids_;
};

}  // namespace wec::detail
