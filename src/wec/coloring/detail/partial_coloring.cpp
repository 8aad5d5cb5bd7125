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

std::vector<EdgeId> PartialColoring::edges_at(Vertex vertex, Color color) {
  if (!incidence_) {
    incidence_.emplace(graph_);
    links_.resize(graph_.edge_count());
  }
  const auto [entry, is_new] = chains_.try_emplace(vertex);
  Chains& chains = entry->second;
  if (is_new) {
    for (const EdgeId id : incidence_->at(vertex)) {
      if (colors_[id] != no_color) chain(chains, id, vertex);
    }
  }
  std::vector<EdgeId> edges;
  const EdgeId first = chains.try_emplace(color, none).first->second;
  for (EdgeId id = first; id != none; id = link_of(id, vertex).after) edges.push_back(id);
  return edges;
}

void PartialColoring::chain(Chains& chains, EdgeId id, Vertex end) {
  EdgeId& first = chains.try_emplace(colors_[id], none).first->second;
  link_of(id, end) = {none, first};
  if (first != none) link_of(first, end).before = id;
  first = id;
}

void PartialColoring::paint(EdgeId id, Color color) {
  const auto& [u, v, weight] = graph_.edge(id);
  colors_[id] = color;
  for (const Vertex end : {u, v}) {
    rooms_[end].add(color, weight);
    if (const auto entry = chains_.find(end); entry != chains_.end()) chain(entry->second, id, end);
  }
}

void PartialColoring::erase(EdgeId id) {
  const auto& [u, v, weight] = graph_.edge(id);
  const Color color = std::exchange(colors_[id], no_color);
  for (const Vertex end : {u, v}) {
    rooms_[end].remove(color, weight);
    common_.reopen(end, color);
    const auto entry = chains_.find(end);
    if (entry == chains_.end()) continue;
    const auto [before, after] = link_of(id, end);
    (before == none ? entry->second.at(color) : link_of(before, end).after) = after;
    if (after != none) link_of(after, end).before = before;
  }
}

}  // namespace wec::detail
