// Online weighted edge coloring: Algorithms 1 and 2 (Section 3.1), and their analysis (Section
// 3.2). Each statement holds at every instant, with the m and t of the edges that have arrived.
#pragma once

#include "definitions.hpp"

namespace wec::paper {

/// Lemma 3.4. Under Algorithm 1, each vertex has at most 2m - 1 closed colors.
inline bool lemma_3_4(int closed, int m) { return closed <= 2 * m - 1; }

/// Lemma 3.4 for Algorithm 2, as the proof of Theorem 3.6 uses it. Each vertex has at most 1.693m
/// closed colors.
inline bool lemma_3_4_harmonic(int closed, int m) { return closed <= Weight(1693) / 1000 * m; }

/// Theorem 3.6. A palette of 4m + 2t colors is enough for Algorithm 1.
inline bool theorem_3_6_next_fit(int color, int m, int t) { return color <= 4 * m + 2 * t; }

/// Theorem 3.6. A palette of 2 * 1.693m + 24t = 3.386m + 24t colors is enough for Algorithm 2.
inline bool theorem_3_6_harmonic(int color, int m, int t) {
  return color <= Weight(3386) / 1000 * m + 24 * t;
}

/// Algorithm 1 with the scheme of NEXT-FIT, and Algorithm 2 with that of HARMONIC. The paper prints
/// them apart, but they differ only in the number of types. Neither needs to know m or t.
class OnlineColorer {
 public:
  explicit OnlineColorer(Scheme scheme) : scheme_(std::move(scheme)) {}

  /// Colors the edge that has just arrived.
  int color(const Edge& arrival) {
    const auto [u, v, weight] = detail::checked(arrival, edges_ + 1);
    ++edges_;
    neighbors_[u].insert(v);
    neighbors_[v].insert(u);

    // The first edge of its type between u and v opens a color for that pair and type.
    const PairAndType key({u, v}, type_of(weight, scheme_));
    if (!open_color_.contains(key)) open_color_[key] = open_new_color(u, v);

    // Step 1: if the edge can be colored with the open color, it takes that color.
    int color = open_color_[key];
    if (!at_[u].fits(color, weight) || !at_[v].fits(color, weight)) {
      // Step 2: otherwise that color is closed, and a new one is opened in its place.
      at_[u].close(color);
      at_[v].close(color);
      color = open_color_[key] = open_new_color(u, v);
    }
    at_[u].add(color, weight);
    at_[v].add(color, weight);

    assert_lemma_3_4(u);
    assert_lemma_3_4(v);
    assert_theorem_3_6(u, v, color);
    return color;
  }

  /// The colors at each vertex that has an edge so far.
  const std::map<Vertex, ColorsAtVertex>& vertices() const { return at_; }

 private:
  /// The pair is a set, since the order of an edge's ends does not matter.
  using PairAndType = std::pair<std::set<Vertex>, int>;

  /// A new color is the least numbered one that is empty for both u and v.
  int open_new_color(Vertex u, Vertex v) {
    const int color = least_empty_color(at_[u], at_[v]);
    at_[u].open.insert(color);
    at_[v].open.insert(color);
    return color;
  }

  /// Only the ends of the new edge have changed. `least_m` is at most m, which makes this stricter.
  void assert_lemma_3_4(Vertex end) const {
    const int closed = at_.at(end).closed_count();
    const int m = at_.at(end).least_m.bins();
    if (scheme_ == next_fit_scheme()) detail::assert_that(lemma_3_4(closed, m), "Lemma 3.4");
    if (scheme_ == harmonic_scheme()) {
      detail::assert_that(lemma_3_4_harmonic(closed, m), "Lemma 3.4 for Algorithm 2");
    }

    const int types = detail::size_of(scheme_) + 1;
    detail::assert_that(at_.at(end).open_count() <= types * detail::size_of(neighbors_.at(end)),
                        "Definition 2.5: one color is open for each neighbor and type");
  }

  /// The proof counts only the colors at u and v, so it needs only their m and t.
  void assert_theorem_3_6(Vertex u, Vertex v, int color) const {
    const int m = std::max(at_.at(u).least_m.bins(), at_.at(v).least_m.bins());
    const int t = std::max(detail::size_of(neighbors_.at(u)), detail::size_of(neighbors_.at(v)));
    if (scheme_ == next_fit_scheme()) {
      detail::assert_that(theorem_3_6_next_fit(color, m, t), "Theorem 3.6 for Algorithm 1");
    }
    if (scheme_ == harmonic_scheme()) {
      detail::assert_that(theorem_3_6_harmonic(color, m, t), "Theorem 3.6 for Algorithm 2");
    }
  }

  Scheme scheme_;
  int edges_ = 0;
  std::map<Vertex, std::set<Vertex>> neighbors_;
  std::map<PairAndType, int> open_color_;
  std::map<Vertex, ColorsAtVertex> at_;
};

/// Presents the edges of a graph to a new colorer, one at a time.
inline Colors color_online(const Graph& graph, const Scheme& scheme) {
  OnlineColorer colorer(scheme);
  Colors colors;
  for (const Edge& edge : graph) colors.push_back(colorer.color(edge));
  return colors;
}

inline Colors algorithm_1(const Graph& graph) { return color_online(graph, next_fit_scheme()); }
inline Colors algorithm_2(const Graph& graph) { return color_online(graph, harmonic_scheme()); }

}  // namespace wec::paper
