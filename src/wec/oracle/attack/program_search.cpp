#include "wec/oracle/attack/program_search.hpp"

#include <algorithm>

#include "wec/oracle/attack/wasteful_mix.hpp"
#include "wec/oracle/detail/grid.hpp"
#include "wec/oracle/detail/palette.hpp"
#include "wec/oracle/detail/suite.hpp"

namespace wec::detail {
namespace {

/// A fast program is done after this much work, long before the time is up.
constexpr std::int64_t steps_a_second = 150'000;

/// The mixes are made for the bound on forests, and need long cases with many edges at a vertex.
std::optional<Graph> failing_mix(const ConformOptions& options) {
  const Contract& contract = options.contract;
  if (options.scale == Scale::small || contract.problem == Problem::packing ||
      contract.algorithm.traits().packs_each_vertex || bounded_only_above(contract)) {
    return std::nullopt;
  }
  const GraphClass forests =
      is_simple(class_of(contract)) ? GraphClass::simple_forest : GraphClass::forest;
  for (FullGraph& mix : wasteful_mixes(options, Formula(bound_on_class(contract, forests)))) {
    const std::optional<Failure> failure =
        try_case(contract, mix.graph, options.command, options.timeout_seconds);
    if (failure && failure->reason != "timeout") return std::move(mix.graph);
  }
  return std::nullopt;
}

}  // namespace

ProgramSearch search_program(const ConformOptions& options) {
  const Contract& contract = options.contract;
  const bool is_full = options.scale == Scale::full;
  const AttackLimits limits{[&](const Graph& graph) { return suits(contract, graph); }, is_full};
  SearchOptions scope{.max_edges = most_edges_at(options.scale), .uses_what_is_known = true};
  // Beyond this m, a vertex with at most 10 edges leaves nothing to pack.
  if (contract.algorithm.traits().packs_each_vertex) scope.max_m = 6;
  if (const std::optional<Weight> limit = bounded_only_above(contract)) {
    const std::int64_t grid = search_capacity(contract);
    scope.min_weight = ((*limit * grid).floor() + 1) / grid;
  }

  ProgramSearch result{{}, failing_mix(options)};
  const std::set<GraphClass> classes = classes_with_a_bound(contract);
  for (const GraphClass graph_class : classes) {
    if (result.find || Budget::interrupted()) break;
    Attack target{contract, options.command, options.timeout_seconds, graph_class,
                  Formula(bound_on_class(contract, graph_class))};
    target.contract.offline = !contract.answers_at_once();
    target.contract.online = contract.answers_at_once();
    const double seconds = options.search_seconds / static_cast<double>(classes.size());
    Budget clock = Budget::seconds(seconds, options.seed);
    Budget budget = clock.part(static_cast<std::int64_t>(std::min(seconds, 1e9) * steps_a_second));
    if (options.on_progress) {
      budget.on_progress(
          [&](const std::string& progress) { options.on_progress("searching: " + progress); });
    }
    AttackResult attacked = attack_within(target, limits, scope, budget);
    result.scope.graphs += attacked.search.graphs_judged;
    result.scope.most_edges = std::max(result.scope.most_edges, attacked.search.most_edges);
    result.scope.too_slow += attacked.timeouts;
    for (std::string& name : attacked.search.untried) {
      if (std::ranges::count(result.scope.untried, name) == 0) {
        result.scope.untried.push_back(std::move(name));
      }
    }
    if (attacked.failure) {
      result.find = std::move(attacked.failure->graph);
    } else if (attacked.search.finding.verdict == Verdict::violated) {
      result.find = std::move(attacked.search.graph);
    }
  }
  return result;
}

}  // namespace wec::detail
