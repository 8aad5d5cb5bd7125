#include "wec/search/detail/hunt.hpp"

#include <algorithm>
#include <deque>
#include <future>
#include <system_error>
#include <tuple>
#include <utility>

#include "wec/coloring/measure.hpp"
#include "wec/core/contract.hpp"
#include "wec/search/detail/dense_hunt.hpp"
#include "wec/search/detail/tree_hunt.hpp"
#include "wec/search/shrink.hpp"

namespace wec::detail {
namespace {

/// The two strategies against one inequality.
struct Party {
  TreeHunt trees;
  DenseHunt dense;
  std::int64_t tree_steps = 0;
  std::int64_t dense_steps = 0;

  /// The flat strategy gets an eighth of the time, or half while it is ahead.
  bool is_turn_of_dense(const Scout& scout) const {
    if (scout.options().is_packing) return false;
    if (scout.is_about_optimum()) return true;
    return dense_steps * (dense.progress() > trees.progress() ? 1 : 7) < tree_steps;
  }
};

void run_strategies(Scout& scout, std::uint64_t seed) {
  Dice dice(seed);
  std::vector<Party> parties;
  parties.reserve(scout.quarry().claim.inequalities.size());
  while (parties.size() < parties.capacity()) parties.push_back({{scout, dice}, {scout, dice}});
  const bool is_slow = scout.quarry().observe_together != nullptr;

  for (const WorstCase& lead : scout.quarry().leads) {
    if (scout.is_over()) return;
    scout.count(lead.graph.vertex_count(), lead.graph.edge_count(), {lead.m, 1});
    scout.note(lead.graph, {lead.m, 1}, scout.observe({&lead.graph, 1}).front().value);
  }
  for (std::size_t turn = 0; !scout.is_over(); ++turn) {
    scout.aim_at(turn % parties.size());
    Party& party = parties[turn % parties.size()];
    const std::int64_t before = scout.spent();
    // Epochs grow with the search, and with them the graphs that it can afford.
    const std::int64_t steps = (is_slow && scout.options().is_packing ? 1'000 : 5'000) +
                               before / 80 + 4 * static_cast<std::int64_t>(scout.batch_edges() - 1);
    if (party.is_turn_of_dense(scout)) {
      party.dense.run_epoch(std::min<std::int64_t>(steps, 100'000));
      party.dense_steps += scout.spent() - before;
    } else {
      party.trees.run_epoch(steps);
      party.tree_steps += scout.spent() - before;
    }
    if (!scout.has_found()) continue;
    scout.extend(is_slow ? 100'000 : 1'000'000);
    party.trees.shrink_find();
    return;
  }
}

/// Runs a scout on each thread.
class Team {
 public:
  Team(const Quarry& quarry, const SearchOptions& options, bool keeps_records, Budget& budget) {
    WEC_REQUIRE(
        !quarry.claim.inequalities.empty(),
        quarry.claim.id + " speaks of a limit or a lower bound, so no single graph can refute it");
    WEC_REQUIRE(options.max_vertices != 1 && options.max_edges >= 1 && options.jobs >= 1,
                "a search needs at least 2 vertices, 1 edge and 1 job");
    WEC_REQUIRE(std::cmp_less_equal(options.min_m, options.max_edges),
                "m cannot exceed the number of edges; lower --min-m or raise --max-edges");
    for (std::size_t job = 0; job < options.jobs; ++job) {
      Budget& own = job == 0 ? budget : budgets_.emplace_back(budget.apart(budget.seed()));
      scouts.emplace_back(quarry, options, keeps_records, own, is_found_);
    }
    std::vector<std::future<void>> others;
    const auto run = [&](std::size_t job) {
      try {
        run_strategies(scouts[job], budget.seed() + mix(job));
      } catch (...) {
        is_found_ = true;
        throw;
      }
    };
    try {
      for (std::size_t job = 1; job < options.jobs; ++job) {
        others.push_back(std::async(std::launch::async, run, job));
      }
    } catch (const std::system_error& error) {
      is_found_ = true;
      throw InputError(std::string("cannot start a thread: ") + error.what() + "; lower --jobs");
    }
    run(0);
    for (std::future<void>& other : others) other.get();
  }

  /// The smallest counterexample, or else the closest case, with the scope of all threads.
  SearchResult result(std::optional<Confirmed>& best) const {
    const auto rank = [](const Confirmed& each) {
      const bool is_violated = each.finding.verdict == Verdict::violated;
      return std::tuple(is_violated, is_violated ? 0 : each.excess,
                        -std::ssize(each.graph.edges()));
    };
    SearchResult result;
    for (const Scout& scout : scouts) {
      result.graphs_judged += scout.scope().graphs_judged;
      result.most_vertices = std::max(result.most_vertices, scout.scope().most_vertices);
      result.most_edges = std::max(result.most_edges, scout.scope().most_edges);
      result.largest_m = std::max(result.largest_m, scout.scope().largest_m);
      const std::optional<Confirmed>& own = scout.best();
      if (own && (!best || rank(*own) > rank(*best))) best = own;
    }
    return result;
  }

  std::deque<Scout> scouts;

 private:
  std::deque<Budget> budgets_;
  std::atomic<bool> is_found_ = false;
};

void shrink_edges(const Quarry& quarry, const SearchOptions& options, Confirmed& best,
                  Budget& budget) {
  const bool is_violated = best.finding.verdict == Verdict::violated;
  const Weight excess = best.excess;
  const bool is_failure = best.finding.observed.lower == Interval::unbounded;
  std::int64_t steps = 400;
  // A program gets some seconds. So that a slow start or a busy machine does not leave a find
  // larger, it also gets some runs, if the search's own time allows.
  Budget overtime = Budget::seconds(is_violated ? seconds_to_shrink_for_a_program : 0.5);
  int runs_owed = is_violated ? 200 : 0;
  Budget work = quarry.observe_together ? Budget::unlimited() : Budget::steps(20'000);
  const auto is_as_good = [&](const Graph& graph) {
    work.spend(std::ssize(graph.edges()) / 10 + steps / 400);
    if (quarry.observe_together && (--runs_owed < 0 || budget.is_out_of_time()) &&
        overtime.is_out_of_time()) {
      work = Budget::steps(0);
    }
    if (options.is_packing && graph.vertex_count() != 2) return false;
    std::optional<Confirmed> smaller = confirm(quarry.claim, graph, options, steps);
    if (!smaller || Budget::interrupted() ||
        (is_violated ? smaller->excess <= 0 : smaller->excess < excess)) {
      return false;
    }
    if (is_failure != (smaller->finding.observed.lower == Interval::unbounded)) return false;
    best = std::move(*smaller);
    return true;
  };
  // Thousands of graphs are tried, so each gets little more than the find itself needs.
  const Graph found = Graph::from_edges(best.graph.edges());
  while (steps < 1'000'000 && !is_as_good(found)) steps *= 4;
  shrink(found, is_as_good, work, quarry.allows);
}

SearchResult conclude(const Team& team, const Quarry& quarry, const SearchOptions& options,
                      Budget& budget) {
  std::optional<Confirmed> best;
  SearchResult result = team.result(best);
  if (best && quarry.observe_together && !Budget::interrupted() &&
      best->finding.verdict != Verdict::violated) {
    best = confirm(quarry.claim, best->graph, options, 20'000);
  }
  if (!best) return result;
  shrink_edges(quarry, options, *best, budget);
  result.graph = std::move(best->graph);
  result.finding = std::move(best->finding);
  result.m = best->m;
  return result;
}

}  // namespace

SearchResult hunt(const Quarry& quarry, const SearchOptions& options, Budget& budget) {
  return conclude(Team(quarry, options, false, budget), quarry, options, budget);
}

WorstCases hunt_worst_cases(const Quarry& quarry, const SearchOptions& options, Budget& budget) {
  const Team team(quarry, options, true, budget);
  std::vector<WorstCase> all;
  for (const Scout& scout : team.scouts) {
    for (const auto& [m, record] : scout.records()) {
      if (record.value == 0) continue;
      Budget own = Budget::steps(200'000);
      Instance instance(record.graph, own);
      instance.narrow_m();
      const Quantity& quantity = quarry.claim.inequalities.front().quantity;
      // After an interrupt nothing can be run again. Only the optimum was a mere estimate.
      std::int64_t value =
          quantity.history ? record.value : quantity.value(instance, record.value - 1).lower;
      if (Budget::interrupted() && !scout.is_about_optimum()) value = record.value;
      if (instance.m().is_exact() && instance.m().lower >= options.min_m && value > 0 &&
          value != Interval::unbounded) {
        all.push_back({Graph::from_edges(record.graph.edges()), instance.m().lower, value});
      }
    }
  }
  const Formula& scale = quarry.claim.inequalities.front().bound;
  std::ranges::stable_sort(all, {}, [&](const WorstCase& each) {
    const Weight bound = scale.evaluate({{each.m, each.m}, measure_t(each.graph)}).upper;
    return std::tuple(each.m, -each.value / (bound + 1), each.graph.edge_count());
  });
  WorstCases worst{{}, conclude(team, quarry, options, budget)};
  for (WorstCase& each : all) {
    if (worst.cases.empty() ||
        (scale.uses('t') ? each.m > worst.cases.back().m : each.value > worst.cases.back().value)) {
      worst.cases.push_back(std::move(each));
    }
  }
  return worst;
}

}  // namespace wec::detail
