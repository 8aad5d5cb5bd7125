// Algorithms 1 and 2 (Section 3.1). An online colorer takes one edge and answers at once, knowing
// neither m nor t. Vertex numbers index an array, so count them from 0.
#pragma once

#include <span>
#include <vector>

#include "wec/coloring/detail/color_set.hpp"
#include "wec/coloring/detail/feed.hpp"
#include "wec/coloring/first_fit.hpp"
#include "wec/coloring/step.hpp"
#include "wec/core/graph.hpp"
#include "wec/packing/typed_next_fit.hpp"

namespace wec {

/// Algorithm 1 with `Scheme::next_fit()`, and Algorithm 2 with `Scheme::harmonic()`.
class OnlineColorer {
 public:
  explicit OnlineColorer(Scheme scheme) : pairs_(std::move(scheme)) {}

  /// Throws InputError, and changes nothing, on a self-loop or a weight outside [0, 1].
  Step step(Vertex u, Vertex v, const Weight& weight);
  Color color(Vertex u, Vertex v, const Weight& weight) { return step(u, v, weight).placed.bin; }

  /// The open and closed colors at a vertex.
  BinCount count(Vertex vertex) const;

  /// Asserts the invariants of the whole state. For tests: it takes O(open colors).
  void audit() const;
  /// A hint for the cache, with no effect on any color.
  void prefetch(std::span<const Edge> edges) const;

 private:
  struct End {
    /// The open and closed colors.
    detail::ColorSet not_empty;
    detail::Tally tally;
  };

  static Color open_color(End& at_u, End& at_v, Color closed);

  TypedNextFit pairs_;
  detail::GroupSet neighbors_;
  std::vector<End> ends_;
};

/// Presents the edges to a colorer in arrival order.
template <class Colorer>
Coloring color_online(const Graph& graph, Colorer colorer) {
  Coloring colors;
  colors.reserve(graph.edge_count());
  detail::feed(graph.edges(), colorer, [&](const Edge& edge) {
    colors.push_back(colorer.color(edge.u, edge.v, edge.weight));
  });
  return colors;
}

}  // namespace wec
