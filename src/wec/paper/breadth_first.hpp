// The breadth-first traversal that all the algorithms of Section 4 share. The paper leaves the root
// and the order of the children open. Here a root is the first vertex of its component in the
// input, and the children of a vertex are in the order of their first edges.
#pragma once

#include <queue>

#include "definitions.hpp"

namespace wec::paper::detail {

inline Vertex other_end(const Edge& edge, Vertex end) { return end == edge.u ? edge.v : edge.u; }

struct BreadthFirst {
  /// The places in the graph of the edges at each vertex.
  std::map<Vertex, std::vector<std::size_t>> edges_at;
  /// The vertices in the order in which they are visited.
  std::vector<Vertex> order;
  /// A root has no parent.
  std::map<Vertex, Vertex> parent;
  std::map<Vertex, std::vector<Vertex>> children;
  std::map<Vertex, int> depth;

  explicit BreadthFirst(const Graph& graph) {
    for (std::size_t i = 0; i < graph.size(); ++i) {
      edges_at[graph[i].u].push_back(i);
      edges_at[graph[i].v].push_back(i);
    }
    for (const Edge& edge : graph) {
      if (!depth.contains(edge.u)) visit_component(graph, edge.u);
    }
  }

  /// Whether the edge joins a parent to its child. Any other edge closes a cycle.
  bool is_in_tree(const Edge& edge) const {
    return (parent.contains(edge.u) && parent.at(edge.u) == edge.v) ||
           (parent.contains(edge.v) && parent.at(edge.v) == edge.u);
  }

 private:
  /// This is the queue Q of Algorithms 3 and 4, and the inner loop is their step 3.
  void visit_component(const Graph& graph, Vertex root) {
    depth[root] = 0;
    for (std::queue<Vertex> queue({root}); !queue.empty(); queue.pop()) {
      const Vertex u = queue.front();
      order.push_back(u);
      for (const std::size_t i : edges_at[u]) {
        const Vertex v = other_end(graph[i], u);
        if (depth.contains(v)) continue;
        depth[v] = depth[u] + 1;
        parent[v] = u;
        children[u].push_back(v);
        queue.push(v);
      }
    }
  }
};

}  // namespace wec::paper::detail
