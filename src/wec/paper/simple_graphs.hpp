// Offline coloring of simple graphs (Section 4.1). The paper says that one extra color overcomes a
// clash, but not which edges take it. The four steps here are ours, and spec/proofs.md proves them.
#pragma once

#include "breadth_first.hpp"
#include "brute_force.hpp"

namespace wec::paper {

/// The first half of the proof of Theorem 4.1. A simple forest takes at most m colors.
inline bool theorem_4_1_forest(int color, int m) { return color <= m; }

/// Theorem 4.1. A simple graph whose cycles share no edge, a cactus, takes at most m + 1 colors.
inline bool theorem_4_1_cactus(int color, int m) { return color <= m + 1; }

/// The remark after Theorem 4.1. If no edge of a simple graph is on more than y cycles, the graph
/// takes at most m + y colors.
inline bool remark_4_1(int color, int m, int y) { return color <= m + y; }

namespace detail {

/// Each edge outside the tree closes one cycle with the tree. This is the most of those cycles that
/// pass through one edge. It is 0 exactly in a forest, and at most 1 exactly in a cactus.
inline int most_tree_cycles_through_an_edge(const Graph& graph, const BreadthFirst& tree) {
  std::map<Vertex, int> cycles_through_parent_edge;
  int most = 0;
  for (const Edge& edge : graph) {
    if (tree.is_in_tree(edge)) continue;
    // The cycle climbs from both ends until they meet.
    for (Vertex u = edge.u, v = edge.v; u != v; u = tree.parent.at(u)) {
      if (tree.depth.at(u) < tree.depth.at(v)) std::swap(u, v);
      most = std::max(most, ++cycles_through_parent_edge[u]);
    }
  }
  return most;
}

/// Colors the edges of u that have no color yet. The color 0 stands for none.
inline void color_edges_at(Vertex u, const Graph& graph, const BreadthFirst& tree, int m,
                           Colors& colors) {
  // Step 1: a colored edge is in the way if it is at u and is not the edge to u's parent, or if it
  // is at the far end of an uncolored edge of u.
  std::vector<std::size_t> to_pack;
  std::multiset<int> in_the_way;
  int parent_color = 0;
  for (const std::size_t i : tree.edges_at.at(u)) {
    if (colors[i] == 0) {
      to_pack.push_back(i);
      for (const std::size_t far : tree.edges_at.at(other_end(graph[i], u))) {
        if (colors[far] != 0) in_the_way.insert(colors[far]);
      }
    } else if (tree.is_in_tree(graph[i])) {
      to_pack.insert(to_pack.begin(), i);
      parent_color = colors[i];
    } else {
      in_the_way.insert(colors[i]);
    }
  }

  // Step 2: the parent edge and the uncolored edges are packed into at most m bins. The parent edge
  // comes first, so it is in bin 1.
  std::vector<Weight> sizes(to_pack.size());
  for (std::size_t item = 0; item < sizes.size(); ++item) sizes[item] = graph[to_pack[item]].weight;
  const Colors bins = pack_into(m, sizes).value_or(Colors());
  assert_that(bins.size() == sizes.size(), "the definition of m: a vertex's edges fit m bins");
  std::map<int, std::vector<std::size_t>> uncolored_in_bin;
  for (std::size_t item = 0; item < sizes.size(); ++item) {
    if (colors[to_pack[item]] == 0) uncolored_in_bin[bins[item]].push_back(to_pack[item]);
  }

  // Step 3: the rest of that bin takes the parent edge's color, unless that color is in the way.
  if (parent_color != 0 && !in_the_way.contains(parent_color)) {
    for (const std::size_t i : uncolored_in_bin[1]) colors[i] = parent_color;
    uncolored_in_bin.erase(1);
  }

  // Step 4: each other bin takes the next color that is not the parent edge's, nor in the way.
  int color = 0;
  for (const auto& [bin, edges] : uncolored_in_bin) {
    ++color;
    while (color == parent_color || in_the_way.contains(color)) ++color;
    for (const std::size_t i : edges) colors[i] = color;
  }

  // Each edge in the way closes another cycle through the parent edge, so there are at most y of
  // them. With their number in place of y, the assertion is only stricter.
  assert_that(remark_4_1(color, m, size_of(in_the_way)), "the remark after Theorem 4.1");
}

}  // namespace detail

/// The algorithm. Throws InputError on parallel edges, and where the function `m` does.
inline Colors theorem_4_1(const Graph& input) {
  const Graph graph = detail::checked(input);
  std::set<std::set<Vertex>> pairs;
  for (const auto& [u, v, weight] : graph) {
    const bool is_first = pairs.insert({u, v}).second;
    detail::require(is_first, "Theorem 4.1 needs a simple graph, but more than one edge joins " +
                                  std::to_string(u) + " and " + std::to_string(v));
  }

  const int bins = m(graph);
  const detail::BreadthFirst tree(graph);
  Colors colors(graph.size(), 0);
  for (const Vertex u : tree.order) detail::color_edges_at(u, graph, tree, bins, colors);

  detail::assert_that(is_proper(graph, colors), "Theorem 4.1: the coloring is proper");
  const int cycles = detail::most_tree_cycles_through_an_edge(graph, tree);
  if (cycles == 0) {
    detail::assert_that(theorem_4_1_forest(highest(colors), bins), "Theorem 4.1 for a forest");
  }
  if (cycles == 1) {
    detail::assert_that(theorem_4_1_cactus(highest(colors), bins), "Theorem 4.1 for a cactus");
  }
  return colors;
}

}  // namespace wec::paper
