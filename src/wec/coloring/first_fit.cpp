#include "wec/coloring/first_fit.hpp"

#include "wec/coloring/detail/pairs.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec {

Step FirstFitColorer::step(Vertex u, Vertex v, const Weight& weight) {
  detail::admit(u, v, weight, ends_);
  const Group pair = detail::pair_of(u, v);
  const Color color = common_.first_with_room(pair, ends_[u].rooms, ends_[v].rooms, weight);

  Placement placed{.tried = {}, .bin = color};
  for (End* end : {&ends_[u], &ends_[v]}) {
    if (!end->not_empty.insert(color)) {
      placed.tried = {std::max(placed.tried.load, 1 - end->rooms.room(color)), color};
    }
    end->rooms.add(color, weight);
    end->bound.add(weight);
    least_m_ = std::max(least_m_, end->bound.bins());
  }

  const std::int64_t palette = 5 * least_m_ - 4;
  WEC_ASSERT(weight > Weight(1, 2) || color <= 4 * least_m_ - 3,
             "First-Fit: an edge of at most 1/2 is within 4m - 3 colors");
  WEC_ASSERT(color <= palette, "First-Fit: the color is within the palette of 5m - 4");
  const auto standing = [&](Vertex end) {
    return Standing{count(end), least_m_, palette, 0, palette};
  };
  return {std::move(placed), standing(u), standing(v), palette};
}

BinCount FirstFitColorer::count(Vertex vertex) const {
  if (vertex >= ends_.size()) return {};
  return {.open = static_cast<std::uint32_t>(ends_[vertex].not_empty.size())};
}

Coloring color_first_fit_decreasing(const Graph& graph) {
  FirstFitColorer colorer;
  Coloring colors(graph.edge_count());
  for (const EdgeId id : heaviest_first(graph.weights())) {
    const Edge& edge = graph.edge(id);
    colors[id] = colorer.color(edge.u, edge.v, edge.weight);
  }
  return colors;
}

}  // namespace wec
