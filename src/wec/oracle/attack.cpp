#include "wec/oracle/attack.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "wec/claims/quantities.hpp"
#include "wec/core/contract.hpp"
#include "wec/oracle/attack/program_search.hpp"
#include "wec/oracle/detail/black_box.hpp"
#include "wec/oracle/detail/grid.hpp"
#include "wec/oracle/detail/shrink_failure.hpp"
#include "wec/oracle/online_program.hpp"
#include "wec/search/detail/confirm.hpp"
#include "wec/search/detail/driver.hpp"

namespace wec {
namespace {

/// Finds lists that are hard for our own online packers, to be tried first on the program. Lists
/// cannot share a run as graphs on separate vertices can, so each one costs a start of the program,
/// while our own packers are quick to search against.
std::vector<detail::FirstTry> worst_for_our_packers(const detail::SearchTarget& searched,
                                                    const SearchOptions& options, Budget& budget) {
  constexpr std::int64_t steps = 400'000;
  constexpr std::size_t from_each = 6;
  // Most of the budget is for the program itself.
  Budget share = budget.share(30);
  std::vector<detail::FirstTry> lists;
  for (const Algorithm& algorithm : algorithms()) {
    if (!algorithm.is_online()) continue;
    const Claim ours{
        "", "", Status::open, {}, {{quantity::bins(algorithm), Formula(detail::steering_bound)}}};
    Budget turn = share.part(std::min(steps, share.steps_left() / 2));
    std::vector<WorstCase> cases =
        detail::find_worst_cases({ours, searched.capacity, searched.allows}, options, turn).cases;
    // Short lists that break the bound come first, and then those that come nearest.
    std::ranges::stable_sort(cases, {}, [&](const WorstCase& each) {
      const Weight bound =
          searched.claim.inequalities[0].bound.evaluate({{each.m, each.m}, 1, {}, each.m}).upper;
      return std::max<Weight>((bound.floor() + 1 - each.value) / each.m, 0);
    });
    // The places 0, 1, 8, 27, ... give the best two lists, and then some from further down the
    // ranking, for variety.
    for (std::size_t i = 0; i < from_each && i * i * i < cases.size(); ++i) {
      lists.push_back({"", [list = cases[i * i * i].graph](Budget&) { return list; }});
    }
  }
  return lists;
}

}  // namespace

AttackResult attack(const Attack& target, SearchOptions options, Budget& budget) {
  return detail::attack_within(target, {}, std::move(options), budget);
}

AttackResult detail::attack_within(const Attack& target, const AttackLimits& limits,
                                   SearchOptions options, Budget& budget) {
  options.is_packing = target.contract.problem == Problem::packing;
  const std::int64_t grid = search_capacity(target.contract);
  WEC_REQUIRE(grid <= most_search_capacity, "the search takes a --capacity of at most 10^14");
  detail::BlackBox program(target, limits);
  Budget greeting = detail::Deadline(budget).allow(INT64_MAX);
  const Weight heaviest = (options.max_weight * grid).floor() / grid;
  WEC_REQUIRE(heaviest >= options.min_weight && target.contract.allows(heaviest),
              "no weight from --min-weight to --max-weight suits --weights and --capacity");
  if (std::optional<Failure> failure = program.greet(heaviest, greeting)) {
    return {{}, {}, std::move(failure)};
  }

  const Quantity colors{options.is_packing ? "highest bin" : "highest color", "",
                        [&](Instance& instance, std::optional<std::int64_t>) {
                          return program.highest_color_on(instance.graph(), instance.budget());
                        }};
  const Formula bound = target.bound.value_or(Formula(detail::steering_bound));
  detail::SearchTarget searched{
      {"custom", "", Status::open, {target.graph_class}, {{colors, bound}}}, grid};
  if (bound.uses('y')) searched.claim.classes.push_back(GraphClass::simple);
  searched.allows = [&](const Weight& weight) { return target.contract.allows(weight); };
  searched.run_program = std::bind_front(&detail::BlackBox::observe, &program);
  searched.batch_edges = [&] { return program.batch_edges(); };
  searched.can_color = std::bind_front(&detail::BlackBox::can_color, &program);
  if (program.is_online()) {
    searched.start_online = [&](Budget& left) {
      return start_online_program(target.contract, target.command, target.timeout_seconds, left);
    };
  }
  if (options.is_packing) searched.first_tries = worst_for_our_packers(searched, options, budget);

  AttackResult result;
  if (target.bound) {
    result.search = detail::find_counterexample(searched, options, budget);
  } else {
    detail::WorstCases worst = detail::find_worst_cases(searched, options, budget);
    result = {std::move(worst.search), std::move(worst.cases)};
  }
  result.failure = program.failure();
  result.timeouts = program.timeouts();
  const Graph& find = result.failure ? result.failure->graph : result.search.graph;
  const bool is_hang = result.failure && detail::is_hang(*result.failure);
  if (!is_hang && (result.failure || result.search.finding.verdict == Verdict::violated)) {
    // The find is run a few more times, for its colors and to see that it repeats.
    Budget last_runs = Budget::seconds(std::min(target.timeout_seconds, 1.0));
    for (int run = 0; run < 3 && !last_runs.is_out_of_time(); ++run) {
      Coloring again = program.colors_on(find, last_runs);
      if (!again.empty() && !result.failure && !options.is_packing) {
        result.colors = std::move(again);
      }
    }
  }
  result.is_deterministic = program.is_deterministic();
  result.is_online = program.is_online();
  return result;
}

}  // namespace wec
