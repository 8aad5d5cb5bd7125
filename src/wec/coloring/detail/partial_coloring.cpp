#include "wec/coloring/detail/partial_coloring.hpp"

#include "wec/coloring/detail/pairs.hpp"

namespace wec::detail {

bool PartialColoring::has_room(const Edge& edge, Color color) const {
  const GradedWeight weight(edge.weight);
  return rooms_[edge.u].has_room(color, weight) && rooms_[edge.v].has_room(color, weight);
}

Color PartialColoring::first_with_room(const Edge& edge) {
  return common_.first_with_room(pair_of(edge.u, edge.v), rooms_[edge.u], rooms_[edge.v],
                                 edge.weight);
}

const std::set<EdgeId>& PartialColoring::edges_at(Vertex vertex, Color color) {
  if (!incidence_) incidence_.emplace(graph_);
  const auto [entry, is_new] = sorted_.try_emplace(vertex);
  if (is_new) {
    for (const EdgeId id : incidence_->at(vertex)) {
      if (colors_[id] != no_color) entry->second[colors_[id]].insert(id);
    }
  }
  return entry->second[color];
}

void PartialColoring::paint(EdgeId id, Color color) {
  const auto& [u, v, weight] = graph_.edge(id);
  colors_[id] = color;
  for (const Vertex end : {u, v}) {
    rooms_[end].add(color, weight);
    if (const auto entry = sorted_.find(end); entry != sorted_.end())
      entry->second[color].insert(id);
  }
}

void PartialColoring::erase(EdgeId id) {
  const auto& [u, v, weight] = graph_.edge(id);
  const Color color = std::exchange(colors_[id], no_color);
  for (const Vertex end : {u, v}) {
    rooms_[end].remove(color, weight);
    common_.reopen(end, color);
    if (const auto entry = sorted_.find(end); entry != sorted_.end())
      entry->second[color].erase(id);
  }
}

}  // namespace wec::detail
