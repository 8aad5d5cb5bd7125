#include "wec/search/detail/driver.hpp"

#include <algorithm>
#include <deque>
#include <future>
#include <map>
#include <system_error>
#include <tuple>
#include <utility>

#include "wec/coloring/measure.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/interruption.hpp"
#include "wec/search/detail/flat_search.hpp"
#include "wec/search/detail/known_cases.hpp"
#include "wec/search/detail/tree_search.hpp"

namespace wec::detail {
namespace {

/// The two strategies against one inequality, and the steps that each has had.
struct Strategies {
  Strategies(Evaluator& evaluator, Dice& dice) : trees(evaluator, dice), flat(evaluator, dice) {}

  TreeSearch trees;
  FlatSearch flat;
  std::int64_t tree_steps = 0;
  std::int64_t flat_steps = 0;

  /// A list of sizes is a tree of one bundle, and the fewest colors need the flat search's
  /// estimate. Otherwise trees get most of the time, or half of it while the flat search is nearer
  /// the bound.
  bool is_turn_of_flat(const Evaluator& evaluator) const {
    if (evaluator.options().is_packing) return false;
    if (evaluator.is_about_optimum()) return true;
    const bool flat_leads = flat.progress() > trees.progress();
    return flat_steps * (flat_leads ? 1 : tuning::tree_steps_a_flat_step) < tree_steps;
  }
};

/// The work of one thread. `starts` are the caller's own graphs that are within the options.
void take_turns(Evaluator& evaluator, std::span<const Graph> starts, std::uint64_t seed) {
  Dice dice(seed);
  std::deque<Strategies> by_part;
  while (by_part.size() < evaluator.target().claim.inequalities.size()) {
    evaluator.aim_at(by_part.size());
    Strategies& strategies = by_part.emplace_back(evaluator, dice);
    for (const Graph& start : starts) {
      if (evaluator.is_over()) return;
      strategies.flat.start_from(start);
      if (!is_in_class(start, GraphClass::forest) || evaluator.is_about_optimum()) continue;
      strategies.trees.start_from(description_of(start, evaluator.target().capacity));
    }
  }
  for (std::size_t turn = 0; !evaluator.is_over(); ++turn) {
    evaluator.aim_at(turn % by_part.size());
    Strategies& strategies = by_part[turn % by_part.size()];
    const std::int64_t before = evaluator.spent();
    if (strategies.is_turn_of_flat(evaluator)) {
      strategies.flat.run_round(std::min(evaluator.round_steps(), tuning::longest_flat_round));
      strategies.flat_steps += evaluator.spent() - before;
    } else {
      strategies.trees.run_round(evaluator.round_steps());
      strategies.tree_steps += evaluator.spent() - before;
    }
    if (!evaluator.has_found()) continue;
    evaluator.allow_shrinking();
    strategies.trees.shrink_find();
    return;
  }
}

/// A whole search. Making it runs the threads to their end.
class FinishedSearch {
 public:
  FinishedSearch(const SearchTarget& target, const SearchOptions& options, Goal goal,
                 Budget& budget)
      : target_(target), options_(options), deadline_(budget) {
    WEC_REQUIRE(
        !target.claim.inequalities.empty(),
        target.claim.id + " speaks of a limit or a lower bound, so no single graph can refute it");
    WEC_REQUIRE(options.max_vertices != 1 && options.max_edges >= 1 && options.jobs >= 1,
                "a search needs at least 2 vertices, 1 edge and 1 job");
    WEC_REQUIRE(std::cmp_less_equal(options.min_m, options.max_edges),
                "m cannot exceed the number of edges; lower --min-m or raise --max-edges");
    WEC_REQUIRE(std::max<std::int64_t>(options.min_m, 1) <= options.max_m,
                "--max-m is below --min-m");
    for (std::size_t job = 0; job < options.jobs; ++job) {
      Budget& own = job == 0 ? budget : budgets_.emplace_back(budget.apart(budget.seed()));
      evaluators_.emplace_back(target, options, goal, own, should_stop_);
    }
    make_first_tries(goal, budget);
    if (!should_stop_) run_threads(budget.seed());
  }

  /// The smallest counterexample, or else the closest case, shrunk, with the scope of all threads.
  SearchResult result() {
    SearchResult result = described_.value_or(SearchResult());
    for (const Evaluator& evaluator : evaluators_) {
      result.graphs_judged += evaluator.scope().graphs_judged;
      result.most_vertices = std::max(result.most_vertices, evaluator.scope().most_vertices);
      result.most_edges = std::max(result.most_edges, evaluator.scope().most_edges);
      result.largest_m = std::max(result.largest_m, evaluator.scope().largest_m);
    }
    if (described_) return result;
    std::optional<Confirmed> best = best_of_all_threads();
    // A program's close case was taken on trust so far, and now gets a run of its own.
    if (best && target_.is_program() && !best->is_counterexample() && !Budget::interrupted()) {
      const std::string source = best->source;
      best = confirm(target_.claim, best->graph, options_,
                     deadline_.allow(tuning::steps_for_a_close_case));
      if (best) best->source = source;
    }
    if (!best || !best->is_counterexample()) result.untried = untried_;
    if (!best) return result;
    shrink_confirmed(*best, target_, options_, deadline_);
    result.graph = std::move(best->graph);
    result.finding = std::move(best->finding);
    result.m = best->m;
    result.source = std::move(best->source);
    return result;
  }

  /// The records of all threads whose m and value could be settled.
  std::vector<WorstCase> settled_records() {
    std::vector<WorstCase> all;
    for (const Evaluator& evaluator : evaluators_) {
      for (const auto& [upper_m, record] : evaluator.records()) {
        if (record.value == 0) continue;
        Budget own = deadline_.allow(tuning::steps_for_a_record);
        Instance instance(record.graph, own);
        instance.narrow_m();
        if (!instance.m().is_exact() || instance.m().lower < options_.min_m ||
            instance.m().upper > options_.max_m) {
          continue;
        }
        const std::int64_t value = settled_value(instance, record.value);
        if (value <= 0 || value == Interval::unbounded) continue;
        all.push_back({Graph::from_edges(record.graph.edges()), instance.m().lower, value});
      }
    }
    return all;
  }

 private:
  void make_first_tries(Goal goal, Budget& budget) {
    Evaluator& evaluator = evaluators_.front();
    for (std::size_t i = 0; i < options_.cases.size(); ++i) {
      const std::string name = "your case " + std::to_string(i + 1);
      WEC_REQUIRE(
          evaluator.try_first(options_.cases[i], name),
          name + " is empty, or outside the class, the weights or the limits of this search");
      starts_.push_back(options_.cases[i]);
    }
    // What is known gets at most half of the time, so that a slow program is searched too.
    Budget known = budget.share(50);
    if (options_.uses_what_is_known) try_known_cases(known);
    if (options_.uses_what_is_known && options_.may_describe && goal == Goal::counterexample &&
        !evaluator.is_over()) {
      described_ = refute_by_description(target_.claim, options_, known);
      if (described_) should_stop_ = true;
    }
    for (const FirstTry& each : target_.first_tries) {
      if (!evaluator.is_over()) evaluator.try_first(each.make(budget), each.source);
    }
  }

  /// The short cases come first, and the long ones wait until the end. They then go from small to
  /// large, so that each shows how long the subject may take on the next.
  void try_known_cases(Budget& known) {
    Evaluator& evaluator = evaluators_.front();
    const auto attempt = [&](const Graph& graph, const std::string& source) {
      const bool has_time =
          !known.exhausted() &&
          (!target_.can_color || target_.can_color(graph.edge_count(), known.seconds_left()));
      if (has_time) evaluator.try_first(graph, source);
      if (!has_time) untried_.push_back(source);
    };
    std::multimap<std::size_t, std::pair<Graph, std::string>> long_cases;
    for (const FirstTry& each : known_cases(target_, options_)) {
      if (evaluator.has_found()) return;
      // No one game or closure may take all the time.
      Budget turn = known.share(each.is_game ? 25 : 50);
      Graph graph = turn.exhausted() ? Graph() : each.make(turn);
      if (graph.edge_count() == 0 && turn.exhausted()) untried_.push_back(each.source);
      if (!evaluator.takes(graph)) continue;
      if (graph.edge_count() <= tuning::most_edges_of_a_short_case || each.is_game) {
        attempt(graph, each.source);
      } else {
        const std::size_t edges = graph.edge_count();
        long_cases.emplace(edges, std::pair(std::move(graph), each.source));
      }
    }
    for (const auto& [edges, each] : long_cases) {
      if (!evaluator.has_found()) attempt(each.first, each.second);
    }
  }

  void run_threads(std::uint64_t seed) {
    const auto run = [&](std::size_t job) {
      try {
        take_turns(evaluators_[job], starts_, seed + mix(job));
      } catch (...) {
        should_stop_ = true;
        throw;
      }
    };
    std::vector<std::future<void>> others;
    try {
      for (std::size_t job = 1; job < options_.jobs; ++job) {
        others.push_back(std::async(std::launch::async, Interruption::passed_on(run), job));
      }
    } catch (const std::system_error& error) {
      should_stop_ = true;
      throw InputError(std::string("cannot start a thread: ") + error.what() + "; lower --jobs");
    }
    run(0);
    for (std::future<void>& other : others) other.get();
  }

  /// A counterexample beats a close case, a closer case beats another, and fewer edges break a tie.
  std::optional<Confirmed> best_of_all_threads() const {
    const auto rank = [](const Confirmed& each) {
      return std::tuple(each.is_counterexample(),
                        each.is_counterexample() ? Nearness() : each.nearness(),
                        -std::ssize(each.graph.edges()));
    };
    std::optional<Confirmed> best;
    for (const Evaluator& evaluator : evaluators_) {
      const std::optional<Confirmed>& own = evaluator.best();
      if (own && (!best || rank(*own) > rank(*best))) best = own;
    }
    return best;
  }

  /// What the quantity is proved to reach on a record, or 0 if that could not be shown in time.
  std::int64_t settled_value(Instance& instance, std::int64_t observed) {
    const Quantity& quantity = target_.claim.inequalities.front().quantity;
    if (quantity.history) return observed;
    // The optimum may have been a mere estimate, and a program may have been swayed by the other
    // graphs of its run. So they are worked out again.
    if (quantity.counts == Quantity::Counts::fewest_colors) {
      return quantity.value(instance, observed - 1).lower;
    }
    if (deadline_.has_passed()) {
      return target_.is_program() && !Budget::interrupted() ? 0 : observed;
    }
    const std::int64_t again = quantity.value(instance, observed - 1).lower;
    return instance.budget().cut_short() && !target_.is_program() ? observed : again;
  }

  const SearchTarget& target_;
  const SearchOptions& options_;
  Deadline deadline_;
  std::deque<Budget> budgets_;
  std::deque<Evaluator> evaluators_;
  std::atomic<bool> should_stop_ = false;
  std::vector<Graph> starts_;
  std::vector<std::string> untried_;
  std::optional<SearchResult> described_;
};

}  // namespace

SearchResult find_counterexample(const SearchTarget& target, const SearchOptions& options,
                                 Budget& budget) {
  return FinishedSearch(target, options, Goal::counterexample, budget).result();
}

WorstCases find_worst_cases(const SearchTarget& target, const SearchOptions& options,
                            Budget& budget) {
  FinishedSearch search(target, options, Goal::worst_cases, budget);
  WorstCases worst{{}, search.result()};
  std::vector<WorstCase> all = search.settled_records();

  // For each m, the case with the largest share of the scale comes first, and then the smallest.
  const Formula& scale = target.claim.inequalities.front().bound;
  std::ranges::stable_sort(all, {}, [&](const WorstCase& each) {
    const Weight bound = scale.evaluate({{each.m, each.m}, measure_t(each.graph)}).upper;
    return std::tuple(each.m, -each.value / (bound + 1), each.graph.edge_count());
  });
  // A case is shown only if no smaller m did as badly. If the scale depends on t, values do not
  // compare in that way, and each m is shown.
  for (WorstCase& each : all) {
    if (worst.cases.empty() ||
        (scale.uses('t') ? each.m > worst.cases.back().m : each.value > worst.cases.back().value)) {
      worst.cases.push_back(std::move(each));
    }
  }
  return worst;
}

}  // namespace wec::detail
