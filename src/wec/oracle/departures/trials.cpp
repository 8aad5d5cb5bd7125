// Many traces through one router: the cases of conform, and the search.
#include "wec/oracle/departures/trials.hpp"

#include <algorithm>
#include <mutex>

#include <fmt/format.h>

#include "wec/claims/detail/checked.hpp"
#include "wec/core/interruption.hpp"
#include "wec/dynamic/traces.hpp"
#include "wec/oracle/departures/cases.hpp"
#include "wec/oracle/detail/pace.hpp"
#include "wec/oracle/detail/suite.hpp"

namespace wec {
namespace {

void require_a_bound_on_peaks(const Contract& contract) {
  WEC_REQUIRE(!contract.bound || (!contract.bound->uses('y') && !contract.bound->uses('b')),
              "with departures, a bound may use m, n and t");
}

/// Many bounds are met by a single color, which says nothing about them.
bool is_nearer(const TraceVerdict& one, const TraceVerdict& other) {
  const auto nearness = [](const TraceVerdict& each) {
    return std::pair(each.highest_color > 1, each.highest_color - each.allowed.value_or(INT32_MAX));
  };
  return nearness(one) > nearness(other);
}

bool is_in_range(const RouterTrials& trials, const TraceVerdict& verdict) {
  const Interval m = verdict.peaks.m;
  return verdict.reason != "interrupted" && m.lower >= trials.min_m && m.upper <= trials.max_m;
}

void shrink_verdict(const RouterClaim& claim, const TraceRouter& router, const RouterTrials& trials,
                    TraceVerdict& failure) {
  // A program that hangs would make each step of shrinking wait.
  if (failure.reason == "timeout" || failure.reason == "no-exit") return;
  Budget clock = Budget::seconds(15);
  const auto still_fails = [&](const Trace& smaller) {
    // A router is never sent an empty trace, which it need not expect.
    if (smaller.empty()) return false;
    TraceVerdict verdict = judge_trace(claim, router, smaller);
    if (!is_in_range(trials, verdict) || verdict.reason != failure.reason) return false;
    failure = std::move(verdict);
    return true;
  };
  shrink_trace(failure.trace, still_fails, clock);
  failure.repeats = detail::repeats([&] {
    const TraceVerdict again = judge_trace(claim, router, failure.trace);
    return again.answers == failure.answers && again.reason == failure.reason;
  });
}

/// Theorem 4 needs weights of many sizes, and says nothing of n and t.
std::optional<Impossibility> impossibility_with_departures(const Contract& contract) {
  if (!contract.bound || contract.bound->uses('n') || contract.bound->uses('t') ||
      contract.capacity || contract.weights != WeightForm::fraction || contract.offline) {
    return std::nullopt;
  }
  for (std::int64_t m = 2; m <= 1'000'000; m += 1 + m / 1000) {
    if (contract.bound->evaluate({{m, m}}).upper < 5 * m - 5) {
      return detail::forced_with_departures(contract, m);
    }
  }
  return std::nullopt;
}

class TraceSearch {
 public:
  TraceSearch(const RouterClaim& claim, const TraceRouter& router, const RouterTrials& trials,
              Budget& budget)
      : claim_(claim), router_(router), trials_(trials), budget_(budget) {}

  RouterReport run() && {
    for (const auto& [id, trace] : trials_.own) judge(id, trace);
    // Making and measuring a long trace take time too, so all work ends with the budget's time.
    const Interruption deadline([&] { return budget_.seconds_left() == 0; });
    for (const auto& [m, grid] : {std::pair(2, 4), {2, 6}, {3, 2}, {3, 4}, {2, 10}, {3, 6}}) {
      if (m < trials_.min_m || m > trials_.max_m || !trials_.hunts || !goes_on()) continue;
      Budget turn = budget_.share(25);
      hunt_first_fit_traces(m, grid, turn, [&](const Trace& trace) {
        judge_if_allowed("the hunt", trace);
        return goes_on();
      });
    }
    for (Random random(budget_.seed()); goes_on();) churn(random);
    return std::move(report_);
  }

 private:
  bool goes_on() const { return !report_.has_failed() && !budget_.exhausted(); }

  void churn(Random& random) {
    const std::int64_t ports =
        random.between(trials_.min_m, std::min(trials_.max_m, trials_.min_m + 5));
    const std::int64_t grid = random.pick(std::array{4, 6, 10, 12, 30});
    Churn churn{ports, random.between(2, 8), 150 * ports, {}, claim_.routing};
    // A call is at most two events.
    const std::size_t most_calls = trials_.scale == Scale::small ? 150 : SIZE_MAX;
    auto calls = std::min({static_cast<std::size_t>(churn.calls), most_calls, trials_.max_calls});
    // The traces grow step by step, so that each shows how long the next may take.
    calls = std::min(calls, 4 * most_calls_so_far_);
    while (!pace_.allows(2 * calls, budget_.seconds_left() / 4)) calls /= 2;
    most_calls_so_far_ = std::max(most_calls_so_far_, calls);
    churn.calls = static_cast<std::int64_t>(calls);
    const Weight range = trials_.max_weight - trials_.min_weight;
    for (std::int64_t i = 1; i <= grid; ++i) {
      churn.weights.push_back(trials_.min_weight + range * Weight(i, grid));
    }
    judge_if_allowed("random churn", random_churn(churn, random));
    budget_.spend(churn.calls);
  }

  void judge_if_allowed(const std::string& id, Trace trace) {
    trace = detail::fitted_to(claim_.contract, std::move(trace));
    const auto is_outside = [&](const Event& event) {
      return event.is_arrival &&
             (event.weight < trials_.min_weight || event.weight > trials_.max_weight);
    };
    const bool is_too_long =
        std::cmp_greater(std::ranges::count(trace, true, &Event::is_arrival), trials_.max_calls) ||
        (trials_.scale == Scale::small && trace.size() > detail::most_edges_at(Scale::small));
    if (!is_too_long && std::ranges::none_of(trace, is_outside)) judge(id, trace);
  }

  void judge(const std::string& id, const Trace& trace) {
    if (!goes_on() || std::ranges::count(trials_.skip, id) > 0) return;
    budget_.report("case " + id);
    const detail::Stopwatch stopwatch;
    TraceVerdict verdict = judge_trace(claim_, router_, trace);
    pace_.record(trace.size(), stopwatch.seconds());
    if (!is_in_range(trials_, verdict)) return;
    report_.ids.push_back(id);
    report_.most_events = std::max(report_.most_events, trace.size());
    report_.rests_on_search = report_.rests_on_search || verdict.rests_on_search;
    if (verdict.is_undecided) report_.undecided.push_back(id);
    if (!verdict.reason.empty() || is_nearer(verdict, report_.shown)) {
      report_.shown = std::move(verdict);
    }
  }

  const RouterClaim& claim_;
  const TraceRouter& router_;
  const RouterTrials& trials_;
  Budget& budget_;
  detail::Pace pace_;
  std::size_t most_calls_so_far_ = 75;
  RouterReport report_;
};

/// The user's own traces, then the fixed ones from small to large, and then random ones.
class TracePlan {
 public:
  explicit TracePlan(const ConformOptions& options)
      : options_(options),
        routing_(options.contract.routing.value_or(Routing::first_fit)),
        fixed_(detail::fixed_traces(routing_, options.scale)) {}

  std::size_t size() const { return options_.own_traces.size() + options_.cases; }

  NamedTrace at(std::size_t index) const {
    if (index < options_.own_traces.size()) return options_.own_traces[index];
    index -= options_.own_traces.size();
    NamedTrace made = index < fixed_.size() ? fixed_[index] : random(index + 1 - fixed_.size());
    return {made.id, detail::fitted_to(options_.contract, std::move(made.trace))};
  }

 private:
  NamedTrace random(std::size_t number) const {
    Random draws(detail::mix(options_.seed) + number);
    Trace trace = detail::random_trace(routing_, draws);
    if (options_.scale == Scale::full) trace = detail::with_awkward_ids(std::move(trace), draws);
    return {fmt::format("random-{}", number), std::move(trace)};
  }

  const ConformOptions& options_;
  Routing routing_;
  std::vector<NamedTrace> fixed_;
};

}  // namespace

Impossibility detail::forced_with_departures(const Contract& contract, std::int64_t m) {
  return {"the adversary with departures", "dynamic-lower-bound", m, 5 * m - 5,
          contract.bound.value_or(Formula("0")).evaluate({{m, m}}).upper};
}

Failure detail::failure_of(const Contract& contract, const TraceVerdict& verdict) {
  Failure failure{verdict.reason, verdict.summary, ""};
  for (const Event& event : verdict.trace) failure.lines.push_back(request_for(contract, event));
  failure.answers = verdict.answers;
  for (const Color color : verdict.expected) {
    failure.expected.push_back(color - 1 + contract.first_color);
  }
  if (!verdict.repeats) failure.hints.emplace_back(not_deterministic);
  return failure;
}

detail::JudgedTraces detail::conform_traces(const ConformOptions& options,
                                            const TraceRouter& router, RouterTrials limits) {
  require_a_bound_on_peaks(options.contract);
  const RouterClaim claim = claim_of(options.contract);
  const TracePlan plan(options);
  JudgedTraces judged;
  std::mutex mutex;
  std::map<std::string, TraceVerdict> failures;
  const auto run_case = [&](std::size_t index) -> CaseRun {
    const auto [id, trace] = plan.at(index);
    if (skips(options, id)) return {id};
    const Stopwatch stopwatch;
    TraceVerdict verdict = judge_trace(claim, router, trace);
    if (!is_in_range(limits, verdict)) return {.id = id, .counts = false};
    CaseRun result{id, trace.size(), {{}, {}, verdict.highest_color, verdict.allowed}};
    result.run.seconds = stopwatch.seconds();
    if (verdict.rests_on_search) result.run.rests_on = packing_search;
    if (verdict.is_undecided) result.doubt = "Its m was not settled.";
    const std::scoped_lock lock(mutex);
    judged.most_events = std::max(judged.most_events, trace.size());
    if (!verdict.reason.empty()) {
      result.run.failure = failure_of(claim.contract, verdict);
      failures[id] = std::move(verdict);
    } else if (is_nearer(verdict, judged.shown)) {
      judged.shown = std::move(verdict);
    }
    return result;
  };
  Conformance& result = judged.result = run_cases(options, plan.size(), run_case);
  if (result.failure) judged.shown = failures.at(result.failed_id);

  const bool goes_on = options.cases > 0 && !result.failure && !result.was_interrupted;
  if (goes_on && options.scale == Scale::full && !skips(options, theorem_id)) {
    result.impossibility = impossibility_with_departures(claim.contract);
  }
  if (result.impossibility) {
    set_failure(result, theorem_id, failure_by(*result.impossibility));
    return judged;
  }
  if (goes_on && claim.expectation() == Expectation::bound && options.search_seconds > 0 &&
      !skips(options, search_id)) {
    limits.scale = options.scale;
    Budget clock = Budget::seconds(options.search_seconds, options.seed);
    clock.on_progress(options.on_progress);
    RouterReport found = TraceSearch(claim, router, limits, clock).run();
    result.search = {std::ssize(found.ids), found.most_events};
    result.was_interrupted = !found.has_failed() && Budget::interrupted();
    if (found.has_failed()) {
      judged.shown = std::move(found.shown);
      set_failure(result, search_id, failure_of(claim.contract, judged.shown));
    }
  }
  if (result.failure && options.shrinks) {
    result.edges_before_shrinking = judged.shown.trace.size();
    shrink_verdict(claim, router, limits, judged.shown);
    result.failure = failure_of(claim.contract, judged.shown);
  }
  return judged;
}

Failure detail::failure_by(const Impossibility& theorem) {
  return {"over-bound",
          fmt::format("by {}, which is proved in Coq, every deterministic router can be forced "
                      "to {} colors at m = {}, and the bound allows fewer",
                      theorem.claim, theorem.forced, theorem.m),
          ""};
}

RouterReport search_router(const RouterClaim& claim, const TraceRouter& router,
                           const RouterTrials& trials, Budget& budget) {
  require_a_bound_on_peaks(claim.contract);
  RouterReport report = TraceSearch(claim, router, trials, budget).run();
  if (report.has_failed() && trials.shrinks) shrink_verdict(claim, router, trials, report.shown);
  return report;
}

}  // namespace wec
