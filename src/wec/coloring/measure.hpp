// The paper's parameters m, n and t.
#pragma once

#include <cstdint>
#include <map>

#include "wec/core/budget.hpp"
#include "wec/core/certificate.hpp"

namespace wec {

struct MeasuredM {
  /// The largest, over the vertices, of the fewest bins that hold a vertex's edges.
  Interval m;
  /// A vertex that needs `m.lower` bins.
  Vertex vertex = 0;
  /// The packings that beat First-Fit-Decreasing, which witnesses `m.upper` everywhere else.
  std::map<Vertex, Packing> packings;
};

/// Solves only the vertices that can still raise m. With an exhausted budget it still takes the
/// cheap bounds and First-Fit-Decreasing.
MeasuredM measure_m(const Graph& graph, Budget& budget);

/// `measure_m` with the evidence for both ends.
MeasureCertificate certify_m(const Graph& graph, Budget& budget);

/// The largest SimpleBound of a vertex: at most m, in O(edges).
std::int64_t simple_bound_on_m(const Graph& graph);

/// The largest weight sum at a vertex. O(edges).
Weight measure_n(const Graph& graph);

/// The most neighbors of a vertex. O(edges).
std::int64_t measure_t(const Graph& graph);

/// For each edge, t of the graph up to and including that edge.
std::vector<std::int64_t> t_at_each_instant(const Graph& graph);

}  // namespace wec
