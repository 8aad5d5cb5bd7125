#include "wec/search/detail/confirm.hpp"

#include <algorithm>
#include <utility>

#include "wec/coloring/measure.hpp"
#include "wec/search/detail/simplest_weights.hpp"
#include "wec/search/detail/tuning.hpp"
#include "wec/search/shrink.hpp"

namespace wec::detail {
namespace {

Budget with_overtime(double seconds) {
  return Budget::seconds(
      seconds + std::max(seconds * tuning::overtime_share, tuning::least_overtime_seconds));
}

bool is_program_failure(const Confirmed& confirmed) {
  return confirmed.finding.observed.lower == Interval::unbounded;
}

/// A list stays a list. A long forest stays a forest, since it can then be shown as gadgets, which
/// is worth more than the few edges that a cycle saves.
bool keeps_its_shape(const Graph& smaller, bool was_forest, const SearchOptions& options) {
  if (options.is_packing) return smaller.vertex_count() == 2;
  const bool is_long = smaller.edge_count() > tuning::most_edges_with_new_cycles;
  return !was_forest || !is_long || is_in_class(smaller, GraphClass::forest);
}

}  // namespace

Deadline::Deadline(const Budget& search) : clock_(with_overtime(search.seconds_left())) {}

std::optional<Confirmed> confirm(const Claim& claim, const Graph& graph,
                                 const SearchOptions& options, Budget budget) {
  Instance instance(graph, budget);
  const auto is_allowed = [&](const Edge& edge) { return options.allows(edge.weight); };
  if (!std::ranges::all_of(graph.edges(), is_allowed) || !claim.applies_to(instance)) {
    return std::nullopt;
  }
  instance.narrow_m();
  if (instance.m().lower < options.min_m || instance.m().upper > options.max_m) return std::nullopt;
  if (claim.inequalities.front().bound.uses('y')) instance.narrow_y();

  // Of a claim with several parts, the one that comes closest is shown.
  std::optional<Confirmed> closest;
  for (const Inequality& inequality : claim.inequalities) {
    Finding finding = judge({claim.id, "", claim.status, {}, {inequality}}, instance);
    if (finding.verdict == Verdict::undecided) return std::nullopt;
    const Weight excess = finding.observed.lower - finding.bound.upper;
    if (!closest || excess > closest->excess) {
      closest = {graph, std::move(finding), instance.m(), excess};
    }
  }
  // An algorithm that the clock has stopped may have done worse than it can.
  if (budget.cut_short() || Budget::interrupted()) return std::nullopt;
  // Under a bound in n, a nearly weightless graph comes close to any bound, and says nothing.
  const bool is_trivial = claim.inequalities.front().bound.uses('n') && measure_n(graph) < 1;
  if (is_trivial && closest && !closest->is_counterexample()) return std::nullopt;
  return closest;
}

void shrink_confirmed(Confirmed& best, const SearchTarget& target, const SearchOptions& options,
                      Deadline& deadline) {
  // A large known case is regular, and to drop a few of its edges would only make it harder to
  // read.
  if (!best.source.empty() && best.graph.edge_count() > tuning::most_known_edges_to_shrink) return;
  const bool is_counterexample = best.is_counterexample();
  const bool is_failure = is_program_failure(best);
  const bool is_forest = is_in_class(best.graph, GraphClass::forest);
  const Nearness nearness = best.nearness();

  // Our own algorithms are limited by steps. A program is limited by seconds, but it is also owed
  // some runs, so that a slow start or a busy machine does not leave a find larger.
  Budget work = deadline.allow(target.is_program() ? INT64_MAX : tuning::steps_to_shrink_edges);
  Budget program_time =
      Budget::seconds(is_counterexample ? tuning::seconds_to_shrink_a_programs_find
                                        : tuning::seconds_to_shrink_a_programs_close_case);
  int runs_owed = is_counterexample ? tuning::runs_to_shrink_a_programs_find : 0;

  std::int64_t steps = tuning::least_steps_to_recheck;
  const auto is_as_good = [&](const Graph& graph) {
    if (deadline.has_passed()) return false;
    work.spend(std::ssize(graph.edges()) / 10 + steps / tuning::least_steps_to_recheck);
    if (target.is_program() && --runs_owed < 0 && program_time.is_out_of_time()) {
      work = Budget::steps(0);
    }
    if (!keeps_its_shape(graph, is_forest, options)) return false;
    std::optional<Confirmed> smaller = confirm(target.claim, graph, options, deadline.allow(steps));
    if (!smaller || is_program_failure(*smaller) != is_failure) return false;
    if (is_counterexample ? smaller->excess <= 0 : smaller->nearness() < nearness) return false;
    smaller->source = std::move(best.source);
    best = std::move(*smaller);
    return true;
  };
  // Thousands of graphs are tried, so each gets little more than the find itself needs.
  const Graph found = Graph::from_edges(best.graph.edges());
  while (steps < tuning::steps_for_a_suspect && !is_as_good(found)) steps *= 4;
  const Graph small = shrink(found, is_as_good, work, target.allows);
  if (!is_counterexample || is_failure) return;
  const Graph simple = with_simplest_weights(small, [&](const Graph& graph) {
    const auto is_allowed = [&](const Edge& edge) {
      return !target.allows || target.allows(edge.weight);
    };
    const bool has_time = !target.is_program() || !program_time.is_out_of_time();
    return has_time && std::ranges::all_of(graph.edges(), is_allowed) && is_as_good(graph);
  });
  // The last graph that was accepted need not be the simplest.
  if (simple.edges() != best.graph.edges()) is_as_good(simple);
}

}  // namespace wec::detail
