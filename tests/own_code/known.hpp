// Functions that each break one rule, written to show that the check for that rule fails.
#pragma once

#include <algorithm>
#include <array>
#include <csignal>
#include <map>
#include <numeric>
#include <stdexcept>
#include <vector>

#include <wec/coloring/algorithms.hpp>
#include <wec/testing/options.hpp>

namespace known {

using wec::Coloring;
using wec::Graph;
using wec::Weight;

inline Coloring first_fit(const Graph& graph) { return wec::color(graph, "first-fit"); }
inline Coloring next_fit(const Graph& graph) { return wec::color(graph, "next-fit"); }

inline Coloring shared(const Graph& graph) { return wec::color(graph, "shared-harmonic"); }
inline Coloring decreasing(const Graph& graph) { return wec::color(graph, "tree-decreasing"); }

inline Coloring all_in_one(const Graph& graph) { return Coloring(graph.edge_count(), 1); }

inline Coloring each_its_own(const Graph& graph) {
  Coloring colors(graph.edge_count());
  std::iota(colors.begin(), colors.end(), 1);
  return colors;
}

/// It takes an edge above 1/4 to weigh 1, and so closes colors that are far from full.
inline Coloring closes_early(const Graph& graph) {
  std::vector<wec::Edge> edges = graph.edges();
  for (wec::Edge& edge : edges) edge.weight = edge.weight > Weight(1, 4) ? 1 : edge.weight;
  return next_fit(Graph::from_edges(edges));
}

inline Coloring backwards(const Graph& graph) {
  std::vector<wec::Edge> edges = graph.edges();
  std::ranges::reverse(edges);
  Coloring colors = first_fit(Graph::from_edges(edges));
  std::ranges::reverse(colors);
  return colors;
}

inline Coloring from_zero(const Graph& graph) {
  Coloring colors = next_fit(graph);
  for (wec::Color& color : colors) --color;
  return colors;
}

inline std::vector<std::int64_t> negated(const Graph& graph) {
  std::vector<std::int64_t> labels;
  for (const wec::Color color : next_fit(graph)) labels.push_back(-std::int64_t{color});
  return labels;
}

inline Coloring one_short(const Graph& graph) {
  return next_fit(graph.prefix(std::min<std::size_t>(graph.edge_count(), 2)));
}

inline Coloring throws(const Graph& graph) {
  if (graph.edge_count() >= 3) throw std::runtime_error("the table is full");
  return next_fit(graph);
}

inline Coloring raises_a_signal(const Graph& graph) {
  if (graph.edge_count() >= 3) static_cast<void>(std::raise(SIGABRT));
  return next_fit(graph);
}

inline Coloring hangs(const Graph& graph) {
  for (volatile bool goes_on = graph.edge_count() >= 3; goes_on;) {
  }
  return next_fit(graph);
}

/// Its colors are right, and only a sanitizer sees that it writes past a table of five.
inline Coloring overruns(const Graph& graph) {
  std::vector<int> table(5);
  volatile int* const uses = table.data();
  const Coloring colors = next_fit(graph);
  uses[std::min<std::size_t>(wec::highest_color(colors), table.size())] = 1;
  return colors;
}

/// One weight in a billion takes the wrong branch, so only the function's own comparisons lead to
/// it.
inline Coloring has_a_magic_weight(const Graph& graph) {
  for (const Weight& weight : graph.weights()) {
    if (wec::testing::whole_number(weight, 1'000'000'000) == 731'904'217) return all_in_one(graph);
  }
  return next_fit(graph);
}

inline std::vector<int> pack_in_doubles(const std::vector<Weight>& sizes) {
  std::vector<int> bins;
  double load = 0;
  for (const Weight& size : sizes) {
    const double item = wec::testing::exact_double(size);
    const bool opens = bins.empty() || load + item > 1;
    load = opens ? item : load + item;
    bins.push_back((bins.empty() ? 0 : bins.back()) + (opens ? 1 : 0));
  }
  return bins;
}

inline Coloring pack_each_alone(const std::vector<Weight>& sizes) {
  Coloring bins(sizes.size());
  std::iota(bins.begin(), bins.end(), 1);
  return bins;
}

}  // namespace known
