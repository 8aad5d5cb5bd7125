#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wec/core/detail/buckets.hpp"
#include "wec/core/detail/hash_index.hpp"
#include "wec/core/weight.hpp"

namespace wec {

/// Vertices count from 0 in order of first appearance; edges count from 0 in arrival order.
using Vertex = std::uint32_t;
using EdgeId = std::uint32_t;

namespace detail {
class GraphBuilder;
}  // namespace detail

struct Edge {
  Vertex u = 0;
  Vertex v = 0;
  Weight weight;

  Vertex other_end(Vertex end) const { return end == u ? v : u; }
  bool operator==(const Edge&) const = default;
};

/// A weighted multigraph with named vertices. It has no self-loop, every weight lies in [0, 1],
/// and every vertex has an edge.
class Graph {
 public:
  struct NamedEdge {
    std::string_view u;
    std::string_view v;
    Weight weight;
  };

  Graph() = default;
  Graph(std::initializer_list<NamedEdge> edges);
  /// Names each vertex after its number in `edges`, which need not be consecutive.
  static Graph from_edges(std::span<const Edge> edges);

  /// Throws InputError, and changes nothing, on a self-loop or a weight outside [0, 1].
  void add_edge(std::string_view u, std::string_view v, Weight weight);
  /// Makes room for this many edges in all.
  void reserve(std::size_t edges) { edges_.reserve(edges); }

  std::size_t vertex_count() const { return names_.size(); }
  std::size_t edge_count() const { return edges_.size(); }
  const std::vector<Edge>& edges() const { return edges_; }
  const Edge& edge(EdgeId id) const { return edges_[id]; }
  const std::string& name(Vertex vertex) const { return names_[vertex]; }

  /// The graph of the first `count` edges, with the same vertex numbers.
  Graph prefix(std::size_t count) const;
  /// The weights of the given edges, or of all.
  std::vector<Weight> weights(std::span<const EdgeId> ids) const;
  std::vector<Weight> weights() const;

  bool operator==(const Graph& other) const {
    return names_ == other.names_ && edges_ == other.edges_;
  }
  /// For test reports. Files are written by wec/io/write.hpp.
  friend std::ostream& operator<<(std::ostream& out, const Graph& graph);

 private:
  /// It holds weights above 1 here until it has found the capacity.
  friend class detail::GraphBuilder;

  Vertex vertex_named(std::string_view name);
  void append(std::string_view u, std::string_view v, Weight weight);

  std::vector<std::string> names_;
  detail::HashIndex index_;
  std::vector<Edge> edges_;
};

/// The edges at each vertex, in arrival order. Built in O(vertices + edges).
class Incidence {
 public:
  explicit Incidence(const Graph& graph);
  /// Of the given edges only, in their order.
  Incidence(const Graph& graph, std::span<const EdgeId> ids);

  std::span<const EdgeId> at(Vertex vertex) const { return edges_.at(vertex); }

 private:
  detail::Buckets<EdgeId> edges_;
};

}  // namespace wec
