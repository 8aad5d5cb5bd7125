#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "wec/core/contract.hpp"
#include "wec/core/graph.hpp"
#include "wec/packing/open_bins.hpp"

namespace wec::detail {

inline constexpr unsigned vertex_bits = 32;

/// The same for (u, v) and (v, u).
inline Group pair_of(Vertex u, Vertex v) {
  return Group{std::min(u, v)} << vertex_bits | std::max(u, v);
}
inline std::array<Vertex, 2> ends_of(Group pair) {
  return {static_cast<Vertex>(pair >> vertex_bits), static_cast<Vertex>(pair)};
}

/// Refuses a self-loop or a weight outside [0, 1]; otherwise gives both ends a state.
template <class State>
void admit(Vertex u, Vertex v, const Weight& weight, std::vector<State>& states) {
  WEC_REQUIRE(u != v, "the edge at vertex " + std::to_string(u) + " is a self-loop");
  require_unit_interval(weight);
  if (std::max(u, v) >= states.size()) states.resize(std::size_t{std::max(u, v)} + 1);
}

}  // namespace wec::detail
