// Offline coloring of multigraph forests: Algorithms 3 and 4, and Theorem 4.3 (Section 4.2).
// The proof asks for the least color that "does not create any violations". We take the least empty
// one, since a closed color is never used again. The proof also says that the colors between two
// vertices form a range. They need not, and nothing depends on it. spec/errata.md has both points.
#pragma once

#include "breadth_first.hpp"

namespace wec::paper {

/// Theorem 4.3. A palette of 2m colors is enough for Algorithm 3.
inline bool theorem_4_3_next_fit(int color, int m) { return color <= 2 * m; }

/// Theorem 4.3, which is FALSE of Algorithm 4 as printed. A palette of 1.693m + 12 colors is enough
/// for it. The proof allows each type one color that is not full. But a parent can close a color
/// that is nearly empty at its child, and the child then has two. On the smallest such tree that
/// we know, m is 4, and Algorithm 4 takes 19 colors where this allows 18.772.
inline bool theorem_4_3_harmonic_as_printed(int color, int m) {
  return color <= Weight(1693) / 1000 * m + 12;
}

/// Theorem 4.3, repaired by a larger palette. For Algorithm 4, rho m + 19 colors are enough.
inline bool theorem_4_3_harmonic_corrected(int color, int m) { return color <= rho() * m + 19; }

/// Theorem 4.3, repaired by fewer types. For Algorithm 4 on the compact scheme, rho m + 11 colors
/// are enough. That is within 1.693m + 12, so what the theorem says of forests is true.
inline bool theorem_4_3_compact(int color, int m) { return color <= rho() * m + 11; }

namespace detail {

class ForestColorer {
 public:
  ForestColorer(const Graph& graph, Scheme scheme)
      : graph_(checked(graph)), scheme_(std::move(scheme)), tree_(graph_), colors_(graph_.size()) {
    for (const Edge& edge : graph_) {
      require(tree_.is_in_tree(edge), "Algorithms 3 and 4 need a forest, but the edge between " +
                                          std::to_string(edge.u) + " and " +
                                          std::to_string(edge.v) + " is on a cycle");
    }
  }

  Colors run() {
    for (const Vertex u : tree_.order) {
      // Step 1: at a root, the open colors of the types are 1, 2, and so on.
      if (!tree_.parent.contains(u)) {
        for (int type = 1; type <= size_of(scheme_) + 1; ++type) open_color_[u][type] = type;
      }
      // Step 2: any other vertex starts with the open colors that its parent handed down. The other
      // colors of the edges to its parent are closed.
      for (const auto& [type, color] : open_color_[u]) at_[u].open.insert(color);
      for (const auto& [color, load] : at_[u].load) {
        if (!at_[u].open.contains(color)) at_[u].closed.insert(color);
      }

      // In both steps, the edges to the children are then colored, one child at a time.
      for (const Vertex child : tree_.children[u]) {
        for (const std::size_t i : tree_.edges_at[child]) {
          if (other_end(graph_[i], child) == u) colors_[i] = color_edge(u, child, graph_[i].weight);
        }
        open_color_[child] = open_color_[u];
      }
    }
    return colors_;
  }

 private:
  /// This is NEXT-FIT within the edge's type. The child's load in each color is at most that of u,
  /// so an edge that fits at u fits at the child.
  int color_edge(Vertex u, Vertex child, const Weight& weight) {
    int& color = open_color_[u][type_of(weight, scheme_)];
    if (!at_[u].fits(color, weight)) {
      at_[u].close(color);
      color = least_empty_color(at_[u]);
      at_[u].open.insert(color);
    }
    at_[u].add(color, weight);
    at_[child].add(color, weight);

    // The color may have been opened further up the tree, so every vertex so far counts towards m.
    least_m_ = std::max(least_m_, at_[u].least_m.bins());
    if (scheme_ == next_fit_scheme()) {
      assert_that(theorem_4_3_next_fit(color, least_m_), "Theorem 4.3 for Algorithm 3");
    }
    if (scheme_ == harmonic_scheme()) {
      assert_that(theorem_4_3_harmonic_corrected(color, least_m_), "Theorem 4.3, repaired");
    }
    if (scheme_ == compact_scheme()) {
      assert_that(theorem_4_3_compact(color, least_m_), "Theorem 4.3 on the compact scheme");
    }
    return color;
  }

  Graph graph_;
  Scheme scheme_;
  BreadthFirst tree_;
  Colors colors_;
  std::map<Vertex, ColorsAtVertex> at_;
  /// The open color of each type, at each vertex.
  std::map<Vertex, std::map<int, int>> open_color_;
  int least_m_ = 0;
};

}  // namespace detail

/// Algorithm 3 with the scheme of NEXT-FIT, Algorithm 4 with that of HARMONIC, and its repair with
/// the compact scheme. Throws InputError if the graph has a cycle on three or more vertices.
inline Colors color_forest(const Graph& graph, const Scheme& scheme) {
  return detail::ForestColorer(graph, scheme).run();
}

inline Colors algorithm_3(const Graph& graph) { return color_forest(graph, next_fit_scheme()); }
inline Colors algorithm_4(const Graph& graph) { return color_forest(graph, harmonic_scheme()); }

}  // namespace wec::paper
