// The definitions of Sections 1 and 2.3. The bounds are for graphs with an edge, and are in:
//
//   m  is the most unit bins that the edges of any one vertex need, if they are packed optimally;
//   t  is the most neighbors of any one vertex.
#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include <gmpxx.h>

namespace wec::paper {

/// An exact fraction. The weight of an edge, or the size of an item, lies in [0, 1]. Write a
/// tenth as `Weight(1, 10)`, since `0.1` is already rounded and `1 / 10` is 0.
using Weight = mpq_class;
using Vertex = std::size_t;

struct Edge {
  Vertex u;
  Vertex v;
  Weight weight;
};

/// A multigraph (Definition 2.4), as its edges in the order of their arrival.
using Graph = std::vector<Edge>;
/// The color of each edge, or the bin of each item, in the order of the input. They count from 1.
using Colors = std::vector<int>;

/// The caller's mistake, such as a weight above 1.
struct InputError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

/// A statement of the paper has failed, which is a bug or a discovery.
struct AssertionFailure : std::logic_error {
  using std::logic_error::logic_error;
};

namespace detail {

inline void require(bool condition, const std::string& complaint) {
  if (!condition) throw InputError(complaint);
}

inline void assert_that(bool condition, const std::string& statement) {
  if (!condition) throw AssertionFailure("this does not hold: " + statement);
}

template <class Container>
int size_of(const Container& container) {
  return static_cast<int>(container.size());
}

/// Refuses a weight outside [0, 1]. It returns the weight in lowest terms, since GMP's arithmetic
/// is right only on those. `owner` names the edge or the item, for the message.
inline Weight checked(Weight weight, const std::string& owner) {
  require(weight.get_den() != 0, owner + " has a weight with the denominator 0");
  weight.canonicalize();
  require(0 <= weight && weight <= 1,
          owner + " has the weight " + weight.get_str() + ", which is not between 0 and 1");
  return weight;
}

inline Edge checked(const Edge& edge, int number) {
  const std::string name = "edge " + std::to_string(number);
  require(edge.u != edge.v, name + " is a loop at vertex " + std::to_string(edge.u));
  return {edge.u, edge.v, checked(edge.weight, name)};
}

inline Graph checked(const Graph& graph) {
  Graph edges;
  for (const Edge& edge : graph) edges.push_back(checked(edge, size_of(edges) + 1));
  return edges;
}

}  // namespace detail

/// A coloring is proper if, at each vertex, the weights of each color sum to at most 1.
inline bool is_proper(const Graph& graph, const Colors& colors) {
  const Graph edges = detail::checked(graph);
  if (colors.size() != edges.size()) return false;
  std::map<Vertex, std::map<int, Weight>> load;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    for (const Vertex end : {edges[i].u, edges[i].v}) {
      load[end][colors[i]] += edges[i].weight;
      if (colors[i] < 1 || load[end][colors[i]] > 1) return false;
    }
  }
  return true;
}

/// A palette of k colors is the colors from 1 to k, so it is the highest color that a bound limits.
inline int highest(const Colors& colors) {
  return colors.empty() ? 0 : *std::max_element(colors.begin(), colors.end());
}

inline int t(const Graph& graph) {
  std::map<Vertex, std::set<Vertex>> neighbors;
  for (const Edge& edge : detail::checked(graph)) {
    neighbors[edge.u].insert(edge.v);
    neighbors[edge.v].insert(edge.u);
  }
  int most = 0;
  for (const auto& [vertex, its] : neighbors) most = std::max(most, detail::size_of(its));
  return most;
}

/// A scheme sorts the weights into types (Section 2.2). It lists each k for which 1/k is a boundary
/// between two types. The types count from 1, which is the heaviest. The lemmas are about the three
/// schemes below, with M = 12, and are not asserted of any other.
using Scheme = std::vector<int>;

/// NEXT-FIT has only one type.
inline Scheme next_fit_scheme() { return {}; }

/// HARMONIC has the boundaries 1/2, 1/3, ..., 1/M. The paper takes M = 12.
inline Scheme harmonic_scheme(int types = 12) {
  detail::require(types >= 1, "HARMONIC needs at least one type");
  Scheme scheme;
  for (int k = 2; k <= types; ++k) scheme.push_back(k);
  return scheme;
}

/// This scheme is not in the paper. It has the ratio of HARMONIC with seven types in place of
/// twelve, and that repairs Algorithm 4.
inline Scheme compact_scheme() { return {2, 3, 4, 6, 7, 12}; }

/// A weight that is exactly on a boundary has the lighter type.
inline int type_of(const Weight& weight, const Scheme& scheme) {
  int type = 1;
  for (const int k : scheme) {
    if (weight * k <= 1) ++type;
  }
  return type;
}

/// The exact ratio of HARMONIC, 1.69264..., which the paper rounds to 1.6926 and to 1.693.
inline Weight rho() { return Weight(391) / 231; }

/// A lower bound on m, from the weights at one vertex. The true m is NP-hard to find, so the
/// algorithms assert each lemma with this in its place. That only makes an assertion stricter, and
/// the lemmas still hold, because their proofs use no other facts about m than these: one bin holds
/// a weight of at most 1, at most one item above 1/2, and a "value" of at most rho.
class LeastM {
 public:
  void add(const Weight& weight) {
    weight_ += weight;
    value_ += value_of(weight);
    if (2 * weight > 1) ++above_half_;
  }

  int bins() const { return std::max({1, ceil(weight_), above_half_, ceil(value_ / rho())}); }

 private:
  /// There is one case for each type of the compact scheme. The values are such that a bin which is
  /// closed under that scheme or under HARMONIC is worth at least 1. The best that any bin can do
  /// is items just above 1/2, 1/3 and 1/7, with light ones in the rest: 1 + 1/2 + 1/6 + 2/77 = rho.
  static Weight value_of(const Weight& weight) {
    if (2 * weight > 1) return 1;
    if (3 * weight > 1) return Weight(1) / 2;
    if (4 * weight > 1) return Weight(1) / 3;
    if (6 * weight > 1) return weight * 4 / 3;
    if (7 * weight > 1) return Weight(1) / 6;
    if (12 * weight > 1) return weight * 7 / 6;
    return weight * 12 / 11;
  }

  static int ceil(const Weight& number) {
    const mpz_class whole = (number.get_num() + number.get_den() - 1) / number.get_den();
    return static_cast<int>(whole.get_si());
  }

  Weight weight_;
  Weight value_;
  int above_half_ = 0;
};

/// Definition 2.5: the colors as one vertex sees them. The paper calls them colors and bins
/// interchangeably, so these are the bins of a packer too.
struct ColorsAtVertex {
  /// An open color may take further edges. A closed color is never used again.
  std::set<int> open;
  std::set<int> closed;
  /// The load of a color is the weight of the vertex's edges that have it.
  std::map<int, Weight> load;
  LeastM least_m;

  /// The colors of the palette that are neither open nor closed are empty.
  std::set<int> empty(int palette) const {
    std::set<int> colors;
    for (int color = 1; color <= palette; ++color) {
      if (!open.contains(color) && !closed.contains(color)) colors.insert(colors.end(), color);
    }
    return colors;
  }

  int open_count() const { return detail::size_of(open); }
  int closed_count() const { return detail::size_of(closed); }

  /// A load of exactly 1 fits.
  bool fits(int color, const Weight& weight) const {
    return !load.contains(color) || load.at(color) + weight <= 1;
  }

  void close(int color) {
    open.erase(color);
    closed.insert(color);
  }

  void add(int color, const Weight& weight) {
    detail::assert_that(!closed.contains(color), "Definition 2.5: a closed color is never used");
    load[color] += weight;
    least_m.add(weight);
    detail::assert_that(load[color] <= 1, "Section 1: no color weighs more than 1 at a vertex");
  }
};

/// The least color that is empty at both vertices. If k colors are open or closed at the two
/// together, then it is among the first k + 1.
inline int least_empty_color(const ColorsAtVertex& u, const ColorsAtVertex& v = {}) {
  const int palette = u.open_count() + u.closed_count() + v.open_count() + v.closed_count() + 1;
  const std::set<int> at_u = u.empty(palette);
  const std::set<int> at_v = v.empty(palette);
  return *std::find_if(at_u.begin(), at_u.end(), [&](int color) { return at_v.contains(color); });
}

}  // namespace wec::paper
