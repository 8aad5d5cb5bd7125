// The online algorithms. Each takes one edge and answers at once, knowing neither m nor t.
// Vertex numbers index an array, so count them from 0.
#pragma once

#include <span>
#include <vector>

#include "wec/coloring/detail/color_set.hpp"
#include "wec/core/detail/prefetch.hpp"
#include "wec/core/graph.hpp"
#include "wec/packing/detail/rooms.hpp"
#include "wec/packing/typed_next_fit.hpp"

namespace wec {

/// Algorithm 1 with `Scheme::next_fit()`, and Algorithm 2 with `Scheme::harmonic()`.
class OnlineColorer {
 public:
  explicit OnlineColorer(Scheme scheme) : pairs_(std::move(scheme)) {}

  /// Throws InputError, and changes nothing, on a self-loop or a weight outside [0, 1].
  Color color(Vertex u, Vertex v, const Weight& weight);

  /// Warms the cache for edges to come. It has no effect on any color.
  void prefetch(std::span<const Edge> edges) const;

  /// Asserts the invariants of the whole state. For tests: it takes O(open colors).
  void audit() const;

 private:
  TypedNextFit pairs_;
  /// The open and closed colors of each vertex.
  std::vector<detail::ColorSet> not_empty_;
};

/// The least color with room at both ends.
class FirstFitColorer {
 public:
  /// Throws InputError, and changes nothing, on a self-loop or a weight outside [0, 1].
  Color color(Vertex u, Vertex v, const Weight& weight);

 private:
  std::vector<detail::Rooms> rooms_;
};

/// Presents the edges to a colorer in arrival order.
template <class Colorer>
Coloring color_online(const Graph& graph, Colorer colorer) {
  Coloring colors;
  colors.reserve(graph.edge_count());
  for (std::span<const Edge> rest = graph.edges(); !rest.empty();) {
    const std::span<const Edge> batch = rest.first(std::min(rest.size(), detail::prefetch_batch));
    if constexpr (requires { colorer.prefetch(batch); }) colorer.prefetch(batch);
    for (const Edge& edge : batch) colors.push_back(colorer.color(edge.u, edge.v, edge.weight));
    rest = rest.subspan(batch.size());
  }
  return colors;
}

/// First-Fit on the edges from the heaviest down.
Coloring color_first_fit_decreasing(const Graph& graph);

}  // namespace wec
