#include "wec/coloring/detail/insertion.hpp"

#include <set>

#include "wec/coloring/measure.hpp"
#include "wec/core/contract.hpp"

namespace wec::detail {

Insertion::Insertion(const Graph& forest, Budget& budget)
    : graph_(forest),
      coloring_(forest),
      n_(measure_n(forest)),
      allowance_(forest.edge_count(), budget) {}

void Insertion::paint(EdgeId id, Color color) {
  WEC_ASSERT(coloring_.has_room(graph_.edge(id), color), "Insertion: the coloring stays proper");
  coloring_.paint(id, color);
  palette_ = std::max(palette_, color);
}

void Insertion::insert(EdgeId id) {
  const Edge& edge = graph_.edge(id);
  // Step 1: the least color with room at both ends. It is the next new one if the palette has none.
  Color color = coloring_.first_with_room(edge);
  if (color > palette_ && makes_exchanges_) {
    try {
      color = color_after_an_exchange(edge);
    } catch (const OutOfTime&) {
      makes_exchanges_ = false;
    }
  }
  paint(id, color);
}

Color Insertion::color_after_an_exchange(const Edge& edge) {
  const auto& [u, v, w] = edge;
  // Step 2: a new color, unless the lightest colors of the two ends can hold the edge together.
  const Color i = coloring_.lightest(u, palette_);
  const Color j = coloring_.lightest(v, palette_);
  if (coloring_.load(u, i) + coloring_.load(v, j) + w > 1) {
    WEC_ASSERT(3 * std::int64_t{palette_} * (1 - w) < 4 * n_,
               "Insertion: a color is added to K only if 3K(1 - w) < 4n");
    return palette_ + 1;
  }
  // Step 3: the bundle keeps its colors, and the two are exchanged on one side of it.
  if (load_of_bundle(edge, i) >= load_of_bundle(edge, j)) {
    exchange(i, j, v, u);
    return i;
  }
  exchange(i, j, u, v);
  return j;
}

Weight Insertion::load_of_bundle(const Edge& edge, Color color) {
  Weight load;
  for (const EdgeId id : coloring_.edges_at(edge.u, color)) {
    allowance_.spend(1);
    if (graph_.edge(id).other_end(edge.u) == edge.v) load += graph_.edge(id).weight;
  }
  return load;
}

/// Exchanges i and j on the edges of those colors that are reached from `start` without `barred`.
/// If the time runs out, it has changed nothing.
void Insertion::exchange(Color i, Color j, Vertex start, Vertex barred) {
  std::vector<std::pair<EdgeId, Color>> changes;
  // Each vertex comes with the neighbor that it was reached from, since a forest has no other way
  // back.
  std::set<std::pair<Vertex, Vertex>> waiting{{start, barred}};
  while (!waiting.empty()) {
    const auto [vertex, from] = waiting.extract(waiting.begin()).value();
    for (const auto& [color, other] : {std::pair(i, j), {j, i}}) {
      for (const EdgeId id : coloring_.edges_at(vertex, color)) {
        allowance_.spend(1);
        const Vertex next = graph_.edge(id).other_end(vertex);
        if (next == from) continue;
        changes.emplace_back(id, other);
        waiting.emplace(next, vertex);
      }
    }
  }
  for (const auto& [id, color] : changes) coloring_.erase(id);
  for (const auto& [id, color] : changes) paint(id, color);
}

}  // namespace wec::detail
