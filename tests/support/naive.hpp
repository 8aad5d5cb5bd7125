// The paper transcribed as literally as possible, and brute force. It uses GMP and the standard
// containers, and nothing of wec but the input and output types.
#pragma once

#include <string>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec::naive {

/// The denominators of the boundaries between the types.
using Boundaries = std::vector<int>;
Boundaries boundaries_of(std::string_view algorithm);

/// Sections 2.1 and 2.2.
Packing pack_typed(const std::vector<Weight>& sizes, const Boundaries& boundaries);

struct OnlineRun {
  Coloring colors;
  /// After each edge, at its first and at its second end.
  std::vector<std::pair<std::size_t, std::size_t>> open;
  std::vector<std::pair<std::size_t, std::size_t>> closed;
};
/// Algorithms 1 and 2.
OnlineRun color_online(const Graph& graph, const Boundaries& boundaries);
Coloring color_first_fit(const Graph& graph);
/// Algorithms 3 and 4.
Coloring color_forest(const Graph& graph, const Boundaries& boundaries);
/// The names that `color` takes.
std::vector<std::string> transcribed();
Coloring color(const Graph& graph, std::string_view algorithm);

bool is_proper(const Graph& graph, const Coloring& colors);
Color fewest_colors(const Graph& graph);
Color fewest_bins(const std::vector<Weight>& sizes);
Color m(const Graph& graph);

/// Every set of edges that forms one cycle, as a bit mask. Two parallel edges are a cycle.
std::vector<unsigned> cycles(const Graph& graph);
/// The most of them through one edge.
int y(const Graph& graph);

Graph bundle(const std::vector<Weight>& sizes);

}  // namespace wec::naive
