// The checkers' one container. The algorithms have a similar one of their own, so that a mistake in
// either cannot sit on both sides of a check.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "wec/core/graph.hpp"

namespace wec::detail {

/// The edges of a graph in numbered groups, each in the order of arrival.
class EdgeGroups {
 public:
  /// `groups_of(id)` lists the groups that an edge is in, each below `groups`.
  template <class GroupsOf>
  EdgeGroups(std::size_t edges, std::size_t groups, const GroupsOf& groups_of)
      : starts_(groups + 1) {
    for (EdgeId id = 0; id < edges; ++id) {
      for (const std::size_t group : groups_of(id)) ++starts_[group + 1];
    }
    for (std::size_t group = 0; group < groups; ++group) starts_[group + 1] += starts_[group];
    ids_.resize(starts_.back());
    std::vector<std::size_t> next_free = starts_;
    for (EdgeId id = 0; id < edges; ++id) {
      for (const std::size_t group : groups_of(id)) ids_[next_free[group]++] = id;
    }
  }

  /// A group for each vertex, with the edges at it.
  explicit EdgeGroups(const Graph& graph)
      : EdgeGroups(graph.edge_count(), graph.vertex_count(),
                   [&](EdgeId id) { return std::array{graph.edge(id).u, graph.edge(id).v}; }) {}

  std::span<const EdgeId> at(std::size_t group) const {
    return {ids_.data() + starts_[group], ids_.data() + starts_[group + 1]};
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<EdgeId> ids_;
};

}  // namespace wec::detail
