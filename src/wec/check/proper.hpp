#pragma once

#include <span>
#include <string>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec {

/// A color whose edges weigh more than 1 at a vertex.
struct Violation {
  Vertex vertex = 0;
  Color color = no_color;
  Weight load;
  std::vector<EdgeId> edges;
};

/// Every violation, by vertex and then by first edge. The coloring is proper if there is none.
/// Requires one color, from 1, for each edge. O(edges).
std::vector<Violation> find_violations(const Graph& graph, std::span<const Color> colors);

/// Whether there is one color, from 1, for each edge, and no violation.
bool is_proper(const Graph& graph, std::span<const Color> colors);

/// Whether there is one bin, from 1, for each size, and no bin holds more than 1.
bool is_packing(std::span<const Weight> sizes, std::span<const Color> bins);

/// One sentence that names the vertex, the color, the load and the edges (counted from 1), with
/// weights in units of which a bin holds `capacity`.
std::string describe(const Graph& graph, const Violation& violation, const Weight& capacity = 1);

}  // namespace wec
