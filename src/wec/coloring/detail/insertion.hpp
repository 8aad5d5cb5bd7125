// Inserting an edge into a coloring of a forest, with at most one exchange of two colors.
#pragma once

#include "wec/coloring/algorithms.hpp"
#include "wec/coloring/detail/partial_coloring.hpp"
#include "wec/core/detail/deadline.hpp"

namespace wec::detail {

/// A proper coloring of some edges of a forest. The graph and the budget must outlive it.
class Insertion {
 public:
  Insertion(const Graph& forest, Budget& budget);

  /// Gives an uncolored edge this color, which must have room at both ends.
  void paint(EdgeId id, Color color);
  /// Gives an uncolored edge a color of the palette if one exchange can make room, and otherwise
  /// adds a color.
  void insert(EdgeId id);

  Color color_of(EdgeId id) const { return coloring_.colors()[id]; }
  /// The highest color so far, and at least 1.
  Color palette() const { return palette_; }
  const Weight& n() const { return n_; }
  /// It is false once the time has run out.
  bool makes_exchanges() const { return makes_exchanges_; }
  /// Requires that every edge has a color.
  Solution solution() const {
    return {.colors = coloring_.colors(), .is_settled = makes_exchanges_};
  }

 private:
  Color color_after_an_exchange(const Edge& edge);
  Weight load_of_bundle(const Edge& edge, Color color);
  void exchange(Color i, Color j, Vertex start, Vertex barred);

  const Graph& graph_;
  PartialColoring coloring_;
  Weight n_;
  Color palette_ = 1;
  Allowance allowance_;
  bool makes_exchanges_ = true;
};

}  // namespace wec::detail
