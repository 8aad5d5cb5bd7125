#include "wec/coloring/detail/matchings.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "wec/core/contract.hpp"

namespace wec::detail {
namespace {

std::uint64_t key_of(Vertex vertex, Color color) { return std::uint64_t{vertex} << 32U | color; }

}  // namespace

Vertex vertex_count_of(std::span<const Edge> edges) {
  Vertex count = 0;
  for (const Edge& edge : edges) count = std::max({count, edge.u + 1, edge.v + 1});
  return count;
}

Matchings::Matchings(std::span<const Edge> edges, Color palette)
    : edges_(edges), palette_(palette), colors_(edges.size()), ends_(vertex_count_of(edges)) {
  std::vector<Color> degrees(ends_.size());
  for (const Edge& edge : edges) {
    ++degrees[edge.u];
    ++degrees[edge.v];
  }
  for (Vertex vertex = 0; vertex < ends_.size(); ++vertex) {
    ends_[vertex].low.assign(std::min(degrees[vertex] + 1, palette), none);
    ends_[vertex].restack();
  }
}

void Matchings::End::restack() {
  maybe_free.resize(low.size());
  std::iota(maybe_free.rbegin(), maybe_free.rend(), 1);
}

std::optional<EdgeId> Matchings::edge_with(Vertex vertex, Color color) const {
  const std::vector<EdgeId>& low = ends_[vertex].low;
  if (color <= low.size()) {
    return low[color - 1] == none ? std::nullopt : std::optional(low[color - 1]);
  }
  const auto found = high_.find(key_of(vertex, color));
  return found == high_.end() ? std::nullopt : std::optional(found->second);
}

Color Matchings::free_color(Vertex vertex) {
  Coloring& stack = ends_[vertex].maybe_free;
  while (!stack.empty() && !is_free(vertex, stack.back())) stack.pop_back();
  return stack.empty() ? no_color : stack.back();
}

void Matchings::paint(EdgeId id, Color color) {
  WEC_ASSERT(1 <= color && color <= palette_, "classical coloring: the color is in the palette");
  for (const Vertex end : {edges_[id].u, edges_[id].v}) {
    WEC_ASSERT(is_free(end, color), "classical coloring: edges that share a vertex differ");
    std::vector<EdgeId>& low = ends_[end].low;
    (color <= low.size() ? low[color - 1] : high_[key_of(end, color)]) = id;
  }
  colors_[id] = color;
}

Color Matchings::erase(EdgeId id) {
  const Color color = std::exchange(colors_[id], no_color);
  for (const Vertex end : {edges_[id].u, edges_[id].v}) {
    End& at = ends_[end];
    if (color > at.low.size()) {
      high_.erase(key_of(end, color));
      continue;
    }
    at.low[color - 1] = none;
    at.maybe_free.push_back(color);
    if (at.maybe_free.size() > 2 * at.low.size()) at.restack();
  }
  return color;
}

std::int64_t Matchings::swap_along_path(Vertex start, Color first, Color second) {
  std::vector<EdgeId> path;
  Color next = first;
  for (auto id = edge_with(start, next); id; id = edge_with(start, next)) {
    path.push_back(*id);
    erase(*id);
    start = edges_[*id].other_end(start);
    next = first + second - next;
  }
  for (std::size_t i = 0; i < path.size(); ++i) paint(path[i], i % 2 == 0 ? second : first);
  return std::ssize(path);
}

}  // namespace wec::detail
