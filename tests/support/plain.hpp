// Calls src/wec/paper with the types of the library, for the tests that take it as their reference.
#pragma once

#include <string>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec::plain {

/// The denominators of the boundaries between the types.
using Scheme = std::vector<int>;
Scheme scheme_of(std::string_view algorithm);

Packing pack_online(const std::vector<Weight>& sizes, const Scheme& scheme);

struct OnlineRun {
  Coloring colors;
  /// After each edge, at its first and at its second end.
  std::vector<std::pair<std::size_t, std::size_t>> open;
  std::vector<std::pair<std::size_t, std::size_t>> closed;
};
/// Algorithms 1 and 2.
OnlineRun color_online(const Graph& graph, const Scheme& scheme);

/// The algorithms whose colors the input fixes. First-Fit is not in the paper, so `color` takes it
/// from naive.hpp.
std::vector<std::string> transcribed();
/// It takes those names, and "simple".
Coloring color(const Graph& graph, std::string_view algorithm);

bool is_proper(const Graph& graph, const Coloring& colors);
Color fewest_bins(const std::vector<Weight>& sizes);
Color m(const Graph& graph);
/// The packing that Theorem 4.1 takes of these sizes; empty if they do not fit.
Packing pack_into(Color bins, const std::vector<Weight>& sizes);

}  // namespace wec::plain
