#include "wec/coloring/online.hpp"

#include "wec/packing/first_fit.hpp"

namespace wec {
namespace {

constexpr unsigned vertex_bits = 32;

/// The same for (u, v) and (v, u).
Group pair_of(Vertex u, Vertex v) { return Group{std::min(u, v)} << vertex_bits | std::max(u, v); }

template <class State>
void admit(Vertex u, Vertex v, std::vector<State>& states) {
  WEC_REQUIRE(u != v, "the edge at vertex " + std::to_string(u) + " is a self-loop");
  if (std::max(u, v) >= states.size()) states.resize(std::size_t{std::max(u, v)} + 1);
}

}  // namespace

Color OnlineColorer::color(Vertex u, Vertex v, const Weight& weight) {
  admit(u, v, not_empty_);
  // Step 1: the open color of this pair and type, if the edge fits. No other edge at u or v has
  // that color, so the pair's load is the load at both ends.
  return pairs_.place(pair_of(u, v), weight, [&](Color closed) {
    // Step 2: the least color that is empty at both ends. The color that closes was the least in
    // its turn, and none becomes empty again, so the search starts above it.
    const Color color = least_in_neither(not_empty_[u], not_empty_[v], closed + 1);
    WEC_ASSERT(color <= not_empty_[u].size() + not_empty_[v].size() + 1,
               "Theorem 3.6: only colors that are open or closed at an end are passed over");
    const bool was_empty_at_u = not_empty_[u].insert(color);
    const bool was_empty_at_v = not_empty_[v].insert(color);
    WEC_ASSERT(was_empty_at_u && was_empty_at_v, "Definition 2.5: only an empty color is opened");
    return color;
  });
}

void OnlineColorer::prefetch(std::span<const Edge> edges) const {
  detail::prefetch_together(edges, [&](const Edge& edge) {
    return pairs_.address_for(pair_of(edge.u, edge.v), edge.weight);
  });
}

void OnlineColorer::audit() const {
  std::vector<detail::ColorSet> open_at(not_empty_.size());
  pairs_.for_each_open_bin([&](Group pair, const OpenBin& open) {
    WEC_ASSERT(0 <= open.load && open.load <= 1, "Section 2.1: no bin holds more than 1");
    for (const Vertex end : {static_cast<Vertex>(pair >> vertex_bits), static_cast<Vertex>(pair)}) {
      WEC_ASSERT(not_empty_[end].contains(open.bin), "Definition 2.5: an open color is not empty");
      WEC_ASSERT(open_at[end].insert(open.bin), "Definition 2.5: pairs and types share no color");
    }
  });
}

Color FirstFitColorer::color(Vertex u, Vertex v, const Weight& weight) {
  require_unit_interval(weight);
  admit(u, v, rooms_);
  Color color = rooms_[u].first_with_room(weight);
  for (Color at_v = no_color; at_v != color;) {
    at_v = rooms_[v].first_with_room(weight, color);
    if (at_v != color) color = rooms_[u].first_with_room(weight, at_v);
  }
  rooms_[u].add(color, weight);
  rooms_[v].add(color, weight);
  return color;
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
