#pragma once

#include <cstdint>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"
#include "wec/core/interval.hpp"

namespace wec {

/// Evidence that items need many bins. Each item has a whole value, and no set of items that fits
/// one bin is worth more than `bin_value`. So at least ceil(total value / bin_value) bins are
/// needed.
struct ValueBound {
  std::vector<Weight> values;
  Weight bin_value = 1;

  /// The bins that the values call for, if `bin_value` is honest.
  std::int64_t bins() const {
    Weight total;
    for (const Weight& value : values) total += value;
    return (total / bin_value).ceil().to_integer();
  }
};

/// The fewest bins that hold some items, with the evidence for both ends.
struct PackingCertificate {
  std::vector<Weight> sizes;
  Interval bins;
  /// Witnesses `bins.upper`.
  Packing packing;
  /// Witnesses `bins.lower`, unless `by_search`.
  ValueBound bound;
  /// Only a finished search shows `bins.lower`; the values show less.
  bool by_search = false;
};

/// The parameter m of a graph, with the evidence for both ends.
struct MeasureCertificate {
  Graph graph;
  Interval m;
  /// For each vertex, a packing of its edges in arrival order. They witness `m.upper`.
  std::vector<Packing> packings;
  /// Values for the edges at `vertex`. They witness `m.lower`, unless `by_search`.
  Vertex vertex = 0;
  ValueBound bound;
  bool by_search = false;
};

/// The fewest colors for a graph, with the evidence for both ends.
struct ColoringCertificate {
  enum class Evidence : std::uint8_t {
    /// `bound` has values for the edges at the one vertex in `vertices`.
    m,
    /// A color holds at most floor(k/2) edges above 1/2 among the k `vertices`.
    odd_set,
    /// `bound` has a value for every edge, and no proper color is worth more than its `bin_value`.
    edge_values,
  };

  Graph graph;
  Interval count;
  /// Witnesses `count.upper`.
  Coloring colors;
  /// Witnesses `count.lower`, unless `by_search`.
  Evidence evidence = Evidence::m;
  std::vector<Vertex> vertices;
  ValueBound bound;
  bool by_search = false;
};

}  // namespace wec
