#include "wec/coloring/detail/breadth_first.hpp"

#include "wec/core/detail/prefetch.hpp"

namespace wec::detail {

BreadthFirst::BreadthFirst(const Graph& graph, Incidence incidence)
    : incidence_(std::move(incidence)), nodes_(graph.vertex_count()) {
  const auto is_reached = [&](Vertex vertex) { return nodes_[vertex].depth != Node().depth; };
  order_.reserve(graph.vertex_count());
  std::size_t head = 0;
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (is_reached(root)) continue;
    nodes_[root] = {.parent = root, .depth = 0};
    for (order_.push_back(root); head < order_.size(); ++head) {
      const Vertex u = order_[head];
      nodes_[u].first_child = static_cast<std::uint32_t>(order_.size());
      const auto follow = [&](EdgeId id) {
        const Vertex v = graph.edge(id).other_end(u);
        if (is_reached(v)) return;
        nodes_[v] = {.parent = u, .parent_edge = id, .depth = nodes_[u].depth + 1};
        order_.push_back(v);
        ++nodes_[u].child_count;
      };
      for_each_id(incidence_.at(u), follow, graph.edges());
    }
  }
}

}  // namespace wec::detail
