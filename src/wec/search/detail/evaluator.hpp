// What both strategies of a search ask: what does the algorithm do on this graph, what is the bound
// there, and may the search go on?
#pragma once

#include <atomic>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "wec/search/detail/confirm.hpp"
#include "wec/search/detail/fit.hpp"

namespace wec::detail {

enum class Goal : std::uint8_t {
  /// The search ends at the first graph that breaks the bound.
  counterexample,
  /// The bound only steers, and the best graph for each m is kept.
  worst_cases,
};

/// Runs the target on candidates, charges the budget, and keeps the best graph so far. Each thread
/// has its own.
class Evaluator {
 public:
  /// The threads share `should_stop`, which one of them raises when it has a counterexample.
  Evaluator(const SearchTarget& target, const SearchOptions& options, Goal goal, Budget& budget,
            std::atomic<bool>& should_stop);

  const SearchTarget& target() const { return target_; }
  const SearchOptions& options() const { return options_; }
  Goal goal() const { return goal_; }
  bool uses(Move move) const { return target_.left_out != move; }
  /// Whether the claim is only about graphs of this class.
  bool needs(GraphClass graph_class) const;
  /// Whether the claim's graphs may have parallel edges.
  bool has_bundles() const;

  /// The options' limits on the weights, in units of the target's capacity.
  WeightRange weight_range() const { return weight_range_; }

  /// Chooses the inequality of the claim that the other calls are about.
  void aim_at(std::size_t part);
  const Inequality& aim() const { return target_.claim.inequalities[part_]; }
  bool is_about_optimum() const { return aim().quantity.counts == Quantity::Counts::fewest_colors; }

  /// Under a bound in n and not in m, a round limits the load at a vertex in place of its bins.
  bool limits_load() const;

  /// The bound on a tree of this size that has n = m.
  double bound(Size size);
  /// The bound on this graph, which has this size.
  double bound(const Graph& graph, Size size);

  /// How many edges `observe` should get at once.
  std::size_t batch_edges() const { return target_.batch_edges ? target_.batch_edges() : 1; }
  std::vector<Observation> observe(std::span<const Graph> graphs);
  /// Counts an observed graph in the scope, and keeps it if it is the best so far. Returns whether
  /// it is a confirmed counterexample.
  bool consider(const Graph& graph, Size size, const Observation& seen);

  /// Observes and considers a graph that the search did not make. Returns false if it is outside
  /// the claim's classes or the options.
  bool try_first(const Graph& graph, const std::string& source);
  /// Whether the graph has an edge, and is within the class, the weights and the limits on size.
  bool takes(const Graph& graph) const;

  /// A budget of its own for one piece of work, which the caller then charges with `spend`.
  Budget allow(std::int64_t steps) { return deadline_.allow(steps); }
  void spend(std::int64_t steps);
  /// Charges what observing a graph of this many edges costs, for a caller who did that itself.
  void spend_on_graph(std::int64_t edges);
  std::int64_t spent() const { return spent_; }
  /// How long the next round should be. Rounds grow with the search, and with them the graphs that
  /// it can afford.
  std::int64_t round_steps() const;
  bool is_over() const { return is_over_; }
  /// After a find, lets the search go on for a while, to look for a smaller one.
  void allow_shrinking();

  /// The smallest counterexample, or else the closest case.
  const std::optional<Confirmed>& best() const { return best_; }
  bool has_found() const { return best_ && best_->is_counterexample(); }
  /// Only its counts are set.
  const SearchResult& scope() const { return scope_; }

  struct Record {
    std::int64_t value = 0;
    Graph graph;
    double share_of_bound = 0;
  };
  /// Under `Goal::worst_cases`, the best graph for each upper bound on m.
  const std::map<std::int64_t, Record>& records() const { return records_; }

 private:
  std::vector<Observation> observe_program(std::span<const Graph> graphs);
  Observation observe_algorithm(const Graph& graph);
  void count(const Graph& graph, Size size);
  bool is_in_scope(const Graph& graph) const;
  void keep_record(const Graph& graph, Size size, std::int64_t value);
  bool keep_if_best(const Graph& graph, Size size, std::int64_t value);
  std::optional<Confirmed> confirm_close_case(const Graph& graph, std::int64_t value);
  std::optional<Confirmed> confirm_padded(const Claim& claim, const Graph& graph,
                                          std::int64_t steps);

  const SearchTarget& target_;
  const SearchOptions& options_;
  Goal goal_;
  Budget& budget_;
  Deadline deadline_;
  /// Once it is set, it takes the place of `budget_`.
  std::optional<Budget> shrinking_;
  std::atomic<bool>& should_stop_;

  WeightRange weight_range_;
  /// That of the graph which is being considered.
  std::string source_;
  std::size_t part_ = 0;
  bool bound_needs_graph_ = false;
  std::map<std::pair<std::size_t, Size>, double> bounds_;
  std::int64_t spent_ = 0;
  bool is_over_ = false;

  std::optional<Confirmed> best_;
  /// The best observed - bound that has been sent to be confirmed.
  std::pair<int, double> closest_;
  /// How often a suspected counterexample of this size and value was not confirmed.
  std::map<std::pair<Size, std::int64_t>, unsigned> false_alarms_;
  SearchResult scope_;
  std::map<std::int64_t, Record> records_;
};

}  // namespace wec::detail
