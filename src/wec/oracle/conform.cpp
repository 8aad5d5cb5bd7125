#include "wec/oracle/conform.hpp"

#include <fmt/format.h>

#include "wec/coloring/fewest.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/attack/impossible.hpp"
#include "wec/oracle/attack/program_search.hpp"
#include "wec/oracle/departures/cases.hpp"
#include "wec/oracle/departures/trials.hpp"
#include "wec/oracle/detail/fitted_cases.hpp"
#include "wec/oracle/detail/hints.hpp"
#include "wec/oracle/detail/ids.hpp"
#include "wec/oracle/detail/shrink_failure.hpp"
#include "wec/oracle/detail/suite.hpp"

namespace wec {
namespace {

using detail::search_id;
using detail::set_failure;
using detail::theorem_id;

void require_known_skips(const ConformOptions& options) {
  if (options.skip.empty()) return;
  std::set<std::string> ids{std::string(theorem_id), std::string(search_id)};
  const auto add = [&](const auto& cases) {
    for (const auto& each : cases) ids.insert(each.id);
  };
  const std::optional<Routing>& routing = options.contract.routing;
  routing ? add(detail::fixed_traces(*routing, Scale::full)) : add(directed_cases());
  add(options.own_cases);
  add(options.own_traces);
  for (const std::string& id : options.skip) {
    WEC_REQUIRE(
        ids.contains(id) || id.starts_with("random-") || (!routing && detail::is_fitted_id(id)),
        "no case has the id " + detail::quote(id) +
            (routing ? "; use one of " + detail::join(ids, ", ", std::identity())
                     : "; wec vectors lists the directed ones"));
  }
}

void require_a_case(const Conformance& result) {
  WEC_REQUIRE(result.cases_run() > 0 || result.was_interrupted,
              "every case was skipped, and zero cases is never a pass");
}

/// Runs a failed replay again, with its lines spelled as the protocol would send them, since a
/// program need not read any other spelling. Returns `as_given` unless that run passes.
Conformance respelled(const ConformOptions& options, Conformance as_given) {
  ConformOptions proper = options;
  proper.replay_lines.clear();
  Conformance result = detail::run_plan(proper, detail::Plan(proper), 1);
  if (!result.is_pass()) return as_given;
  result.notes.emplace_back(
      "It failed on the lines as given, and passed on them as the protocol spells them.");
  return result;
}

bool leaves_out(const ConformOptions& options, std::string_view id) {
  return options.replay || detail::skips(options, id);
}

/// The failure of a program whose bound is impossible, on a real graph if there is one of a size
/// that can be sent.
Conformance failed_by_theorem(const ConformOptions& options, const Impossibility& impossibility,
                              const Graph& graph) {
  // The program is run in any case, so that one which cannot be started is reported as such.
  std::optional<Failure> failure =
      try_case(options.contract, graph.edge_count() > 0 ? graph : Graph{{"0", "1", 1}},
               options.command, options.timeout_seconds);
  Conformance result;
  if (!failure || failure->reason == "over-bound") result.impossibility = impossibility;
  const std::string bound = detail::printable(options.contract.bound.value_or(Formula("0")).text());
  set_failure(result, theorem_id,
              failure.value_or(
                  Failure{"over-bound",
                          fmt::format("no {}program can keep {}",
                                      options.contract.answers_at_once() ? "online " : "", bound),
                          fmt::format("--bound: {}.", bound)}));
  return result;
}

void add_search(const ConformOptions& options, Conformance& result) {
  const auto [scope, find] = detail::search_program(options);
  result.search = scope;
  result.was_interrupted = Budget::interrupted();
  if (!find || result.was_interrupted) return;
  if (auto failure = try_case(options.contract, *find, options.command, options.timeout_seconds)) {
    set_failure(result, search_id, std::move(*failure));
    return;
  }
  result.undecided.push_back(
      {std::string(search_id), "It failed on a graph of the search, and then passed it. " +
                                   std::string(detail::not_deterministic)});
}

/// A late answer on a long case may be slowness, or a loop that never ends. The short cases of the
/// small scale tell the two apart, since on them a late answer is a failure.
std::optional<Conformance> failure_at_the_small_scale(const ConformOptions& options) {
  ConformOptions small = options;
  small.scale = Scale::small;
  const detail::Plan plan(small);
  Conformance result = detail::run_plan(small, plan, plan.size());
  if (!result.failure) return std::nullopt;
  result.notes = {"It was too slow on a long case, so the cases of --scale small were run."};
  return result;
}

/// Tries the theorems, then the cases, and then the search, and stops at the first failure.
Conformance first_failure(const ConformOptions& options) {
  const bool is_by_bound = options.contract.expectation() == Expectation::bound;
  const std::optional<Impossibility> impossibility =
      is_by_bound && !leaves_out(options, theorem_id) ? detail::find_impossibility(options.contract)
                                                      : std::nullopt;
  if (impossibility) {
    const Graph graph =
        detail::graph_for(*impossibility, options, detail::most_edges_at(options.scale));
    // A program that takes only small graphs may keep a bound that fails on a large one.
    if (graph.edge_count() > 0 || options.scale == Scale::full) {
      return failed_by_theorem(options, *impossibility, graph);
    }
  }
  const detail::Plan plan(options);
  Conformance result = detail::run_plan(options, plan, plan.size());
  require_a_case(result);
  if (result.too_slow && is_by_bound) {
    if (std::optional<Conformance> failed = failure_at_the_small_scale(options)) return *failed;
  }
  if (impossibility) {
    result.notes.push_back(
        fmt::format("On larger graphs no program can keep this bound: {} breaks it at m = {}.",
                    impossibility->name, impossibility->m));
  }
  const bool goes_on = !result.failure && !result.too_slow && !result.was_interrupted;
  if (goes_on && is_by_bound && plan.is_whole() && options.search_seconds > 0 &&
      !leaves_out(options, search_id) && !detail::promises_of(options.contract).empty()) {
    add_search(options, result);
  }
  return result;
}

/// Shows that the bound can be kept on the failure's graph, or else says how near we came.
void add_fitting_answer(const Contract& contract, Failure& failure) {
  const std::optional<detail::Palette> palette = detail::palette_for(contract, failure.graph);
  if (!palette) return;
  const std::int64_t allowed =
      std::clamp<Weight>(palette->colors.lower, 0, Interval::unbounded).to_integer();
  Budget quick = Budget::steps(200'000);
  Coloring colors = contract.algorithm.color(failure.graph, quick).colors;
  if (highest_color(colors) > allowed) {
    Budget longer = Budget::steps(3'000'000);
    FewestColors fewest = color_optimal(failure.graph, longer, allowed);
    if (fewest.count.upper > allowed) {
      failure.state.push_back(
          fewest.count.lower > allowed
              ? fmt::format("no answer fits, since every one takes at least {}", fewest.count.lower)
              : fmt::format("we found no answer that fits either; our best takes {}",
                            fewest.count.upper));
      return;
    }
    colors = std::move(fewest.colors);
  }
  for (const Color color : colors) {
    failure.fitting.push_back(std::int64_t{color} - 1 + contract.first_color);
  }
}

bool is_as_spelled(const ConformOptions& options, const Graph& replay, const Failure& failure) {
  const Graph graph = detail::with_ids(replay);
  return std::ranges::equal(
      failure.lines, graph.edges(), [&](const std::string& line, const Edge& edge) {
        return line ==
               options.contract.request(graph.name(edge.u), graph.name(edge.v), edge.weight);
      });
}

}  // namespace

void detail::validate(const ConformOptions& options) {
  WEC_REQUIRE(options.cases + options.own_traces.size() >= 1 && options.jobs >= 1 &&
                  options.timeout_seconds > 0,
              "--cases, --jobs and --timeout must be positive: zero cases is never a pass");
  WEC_REQUIRE(options.search_seconds >= 0, "--search-time cannot be negative");
  require_known_skips(options);
  if (options.contract.routing) return;
  options.contract.validate();
  const auto require_fit = [&](const Graph& graph, const std::string& name) {
    WEC_REQUIRE(graph.edge_count() > 0 && detail::is_within(options.contract, graph),
                name +
                    " is empty, or does not suit the --algorithm, --graph, --problem, --weights, "
                    "--capacity or --no-zero");
  };
  if (options.replay) require_fit(*options.replay, "the case to replay");
  WEC_REQUIRE(options.replay_lines.empty() ||
                  (options.replay && options.replay_lines.size() == options.replay->edge_count()),
              "each line to replay must be one edge or one item");
  for (const TestCase& test : options.own_cases) {
    require_fit(test.graph, detail::printable(test.id));
  }
}

void detail::examine_failure(const ConformOptions& options, Conformance& result) {
  if (!result.failure || is_hang(*result.failure) || result.failure->graph.edge_count() == 0) {
    return;
  }
  Failure& failure = *result.failure;
  if (options.shrinks && !options.replay) {
    shrink_failure(options, failure);
    const bool is_repeated = repeats([&] {
      const std::optional<Failure> again =
          try_case(options.contract, failure.graph, options.command, options.timeout_seconds);
      return again && again->answers == failure.answers;
    });
    // A program that goes wrong by chance may pass under any other options by chance too.
    if (is_repeated) add_hints(options, result.failed_id, failure);
    if (!is_repeated) failure.hints.emplace_back(not_deterministic);
  }
  if (failure.reason == "over-bound") add_fitting_answer(options.contract, failure);
}

Conformance conform(const ConformOptions& options) {
  detail::validate(options);
  if (options.contract.routing) {
    const TraceRouter router =
        program_router(options.command, options.contract, options.timeout_seconds);
    Conformance result = detail::conform_traces(options, router).result;
    require_a_case(result);
    return result;
  }
  Conformance result = first_failure(options);
  if (options.replay && result.failure && !detail::is_hang(*result.failure) &&
      !is_as_spelled(options, *options.replay, *result.failure)) {
    result = respelled(options, result);
  }
  detail::examine_failure(options, result);
  return result;
}

}  // namespace wec
