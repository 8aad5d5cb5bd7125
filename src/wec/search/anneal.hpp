// The search for counterexamples and worst cases. docs/hunt.md describes the method.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "wec/claims/claim.hpp"
#include "wec/core/description.hpp"

namespace wec {

struct SearchOptions {
  /// Only graphs with at least this m count.
  std::int64_t min_m = 1;
  std::size_t max_edges = 20'000;
  /// 0 leaves it to the search.
  Vertex max_vertices = 0;
  /// Threads, each with its own seed. With more than one, the result may differ between runs.
  std::size_t jobs = 1;
  /// Only lists of sizes, as parallel edges.
  bool is_packing = false;

  std::int64_t max_m = Interval::unbounded;
  Weight min_weight = 0;
  Weight max_weight = 1;
  /// Whether the known families, the adversaries and short closures are tried first.
  bool uses_what_is_known = false;
  /// If so, whether a counterexample may have more than `max_edges`, and be given as a description.
  bool may_describe = false;
  /// The caller's own graphs. They are tried first of all, and the search may go on from them.
  std::vector<Graph> cases{};

  bool allows(const Weight& weight) const { return min_weight <= weight && weight <= max_weight; }
};

struct SearchResult {
  /// A counterexample if `finding` is violated, and otherwise the closest case; shrunk in both
  /// cases. Empty, with `finding` not applicable, if no graph within the options was met.
  Graph graph;
  Finding finding;
  Interval m;

  /// The scope that was searched. The largest m is First-Fit-Decreasing's or, under a bound in n
  /// alone, may be just n.
  std::int64_t graphs_judged = 0;
  std::size_t most_vertices = 0;
  std::size_t most_edges = 0;
  std::int64_t largest_m = 0;

  /// Where the graph came from, such as "the family four-thirds at m = 9". It is empty if the
  /// search made it.
  std::string source{};
  /// A counterexample that is too large to list. `graph` is then empty.
  std::optional<Description> unlisted{};
  /// If nothing was found: the known cases for which there was no time, named as `source` would be.
  std::vector<std::string> untried{};
};

/// Searches until a counterexample is confirmed exactly or the budget runs out. By default it is
/// given no graph to start from, but its moves are informed by how known worst cases look.
/// Confirming and shrinking may exceed a limit in seconds by a quarter, or by one second if that is
/// more. Requires a claim about single graphs.
SearchResult search_counterexample(const Claim& claim, const SearchOptions& options,
                                   Budget& budget);

struct WorstCase {
  Graph graph;
  std::int64_t m = 0;
  /// The quantity is proved to be at least this.
  std::int64_t value = 0;
};

/// For rising m, each graph of the classes that drove the quantity higher than any with a smaller
/// m. A quantity that grows with t would only be driven to a large t. Give its bound in m and t as
/// the `scale`, and each m gets the graph that took the largest share of that.
std::vector<WorstCase> search_worst_cases(const Quantity& quantity, std::vector<GraphClass> classes,
                                          const SearchOptions& options, Budget& budget,
                                          const std::optional<Formula>& scale = {});

}  // namespace wec
