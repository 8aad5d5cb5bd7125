// What the strategies of a search share: the black box, the bound, and the finds.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "wec/search/anneal.hpp"
#include "wec/search/detail/fit.hpp"

namespace wec::detail {

/// A quantity on one graph, unconfirmed.
struct Observation {
  std::int64_t value = 0;
  /// Empty unless the value is their highest.
  Coloring colors;
};

/// What a search attacks.
struct Quarry {
  Claim claim;
  /// Every weight is a multiple of 1/`capacity`.
  std::int64_t capacity = Description::default_capacity;
  /// Which weights shrinking may use; all, if it is empty.
  std::function<bool(const Weight&)> allows{};

  // For a program, which is slow to start. The claim's quantity runs it on one graph.
  /// Observes many graphs in one run. A graph on which the program fails has an unbounded value. If
  /// it fails only on all of them together, their union is put in the second argument.
  std::function<std::vector<Observation>(std::span<const Graph>, Graph&)> observe_together{};
  /// How many edges one such run should get.
  std::function<std::size_t()> batch_edges{};
  /// Graphs to try before any others.
  std::vector<WorstCase> leads{};
};

/// For the description, and again for the edges.
inline constexpr double seconds_to_shrink_for_a_program = 3;

/// A graph, judged exactly.
struct Confirmed {
  Graph graph;
  Finding finding;
  Interval m;
  /// The most that observed - bound is sure to be.
  Weight excess;
};

/// Nothing if the graph is outside the class or the options, or if the verdict stays undecided.
std::optional<Confirmed> confirm(const Claim& claim, const Graph& graph,
                                 const SearchOptions& options, std::int64_t steps);

/// One thread's view of a search.
class Scout {
 public:
  /// With `keeps_records`, the bound only steers, and the best graph for each m is kept.
  Scout(const Quarry& quarry, const SearchOptions& options, bool keeps_records, Budget& budget,
        std::atomic<bool>& is_found);

  const Quarry& quarry() const { return quarry_; }
  const SearchOptions& options() const { return options_; }
  bool needs(GraphClass graph_class) const;
  bool has_bundles() const;
  bool keeps_records() const { return keeps_records_; }

  /// What follows is about this inequality of the claim.
  void aim_at(std::size_t part);
  const Inequality& aim() const { return quarry_.claim.inequalities[part_]; }
  bool is_about_optimum() const;

  /// The bound on a tree of this size that has n = m.
  double bound(Size size);
  /// The bound on a graph that has this size.
  double bound(const Graph& graph, Size size);

  /// How many edges `observe` should get at once.
  std::size_t batch_edges() const { return quarry_.batch_edges ? quarry_.batch_edges() : 1; }
  std::vector<Observation> observe(std::span<const Graph> graphs);
  /// Whether a graph with this value could be worth `note`, for those who would have to build it.
  bool may_matter(Size size, std::int64_t value);
  /// Takes note of an observed graph. Returns whether it is a confirmed counterexample.
  bool note(const Graph& graph, Size size, std::int64_t value);

  void count(std::size_t vertices, std::size_t edges, Size size);
  void spend(std::int64_t steps);
  std::int64_t spent() const { return spent_; }
  bool is_over() const { return is_over_; }
  /// After a find: go on for this many steps whatever the budget, to find a smaller one.
  void extend(std::int64_t steps);

  /// The smallest counterexample, or else the closest case.
  const std::optional<Confirmed>& best() const { return best_; }
  bool has_found() const { return best_ && best_->finding.verdict == Verdict::violated; }
  const SearchResult& scope() const { return scope_; }

  struct Record {
    std::int64_t value = 0;
    Graph graph;
    double share_of_bound = 0;
  };
  /// By the bound on m that the search saw.
  const std::map<std::int64_t, Record>& records() const { return records_; }

 private:
  bool is_in_scope(const Graph& graph) const;
  std::optional<Confirmed> confirm_padded(const Claim& claim, const Graph& graph,
                                          std::int64_t steps);

  const Quarry& quarry_;
  const SearchOptions& options_;
  bool keeps_records_;
  Budget& budget_;
  std::atomic<bool>& is_found_;

  std::size_t part_ = 0;
  bool depends_on_graph_ = false;
  std::map<std::pair<std::size_t, Size>, double> bounds_;
  std::int64_t spent_ = 0;
  std::optional<std::int64_t> last_step_;
  Budget overtime_ = Budget::unlimited();
  bool is_over_ = false;

  std::optional<Confirmed> best_;
  /// The best observed - bound that has been sent to be confirmed.
  double closest_;
  /// How often a suspected counterexample of this size and value was not confirmed.
  std::map<std::pair<Size, std::int64_t>, int> false_alarms_;
  SearchResult scope_;
  std::map<std::int64_t, Record> records_;
};

}  // namespace wec::detail
