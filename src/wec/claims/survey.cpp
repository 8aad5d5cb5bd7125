#include "wec/claims/survey.hpp"

#include <tuple>

#include "wec/claims/detail/departures.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/generate/random_graphs.hpp"
#include "wec/generate/tight.hpp"

namespace wec {
namespace {

/// A violation matters most, then an undecided case, and a claim that does not apply least.
int gravity(Verdict verdict) {
  constexpr std::array order = {Verdict::not_applicable, Verdict::holds, Verdict::undecided,
                                Verdict::violated};
  return static_cast<int>(std::ranges::find(order, verdict) - order.begin());
}

/// Ranks the cases on which a claim holds, to show the one that says most about how tight it is.
/// The parts of the result are compared in order.
auto nearness(const Finding& finding) {
  const Weight observed = finding.observed.upper;
  // Many bounds are met by a single color at m = 1, which says nothing about them.
  const bool is_nontrivial = observed > 1;
  // A case should use much of its bound. From 4/5 on they all count alike, since otherwise a huge
  // case that is hundreds of colors short would beat a small one that is two short.
  const Weight share = std::min(observed / std::max<Weight>(finding.bound.lower, 1), Weight(4, 5));
  // Among those, the one with the fewest colors to spare wins, and then the larger one.
  return std::tuple(is_nontrivial, share, observed - finding.bound.lower, observed);
}

/// Whether a row should show `next` in place of what it shows so far.
bool is_more_telling(const Finding& next, const Finding& shown) {
  if (next.verdict != Verdict::holds || shown.verdict != Verdict::holds) {
    return gravity(next.verdict) > gravity(shown.verdict);
  }
  // A row speaks for all its cases, so it must not hide one that rests on a search.
  if (next.rests_on.size() != shown.rests_on.size()) {
    return next.rests_on.size() > shown.rests_on.size();
  }
  return nearness(next) > nearness(shown);
}

}  // namespace

Survey survey_graph(std::span<const Claim> claims, Instance& instance) {
  instance.narrow_m();
  const Formula both("m + t");
  Survey survey;
  for (const Claim& claim : claims) {
    instance.budget().report("judging " + claim.id);
    Finding finding = judge(claim, instance);
    // Every row that applies shows m and t, even if its bound needs only one of them.
    if (finding.verdict != Verdict::not_applicable) {
      const Finding::Values whole = detail::values_on(instance, both);
      if (!finding.values.m) finding.values.m = whole.m;
      if (!finding.values.t) finding.values.t = whole.t;
    }
    survey.push_back({&claim, std::move(finding), ""});
  }
  return survey;
}

std::pair<Survey, TraceFacts> survey_trace(std::span<const Claim> claims, const Trace& trace,
                                           Budget& budget) {
  // The peaks do not depend on the router, so only the first run searches for m.
  const RoutedTrace first_fit =
      detail::route_until_interrupted(trace, {.seconds = budget.seconds_left()});
  const Peaks& peaks = first_fit.summary.peaks;
  Survey survey;
  for (const Claim& claim : claims) {
    Finding finding;
    if (claim.id == "first-fit-dynamic") {
      finding = detail::judge_routed(Routing::first_fit, trace, first_fit.colors, peaks);
    } else if (claim.id == "split-first-fit") {
      const RouteOptions split{.routing = Routing::split_first_fit, .seconds = 0};
      finding = detail::judge_routed(split.routing, trace,
                                     detail::route_until_interrupted(trace, split).colors, peaks);
    }
    survey.push_back({&claim, std::move(finding), ""});
  }
  // The router keeps its own clock, so the budget has yet to learn of an interrupt.
  if (Budget::interrupted()) budget.is_out_of_time();
  std::set<std::string_view> vertices;
  for (const Event& event : trace) {
    if (event.is_arrival) vertices.insert({event.u, event.v});
  }
  const TraceFacts facts{vertices.size(), first_fit.summary.calls, first_fit.summary.departures,
                         peaks.m, peaks.t};
  return {std::move(survey), facts};
}

std::vector<BuiltInCase> built_in_cases() {
  Random random(1);
  const WeightSource hundredths = uniform_weights();
  return {{"1/2 and 1/3", lemma_2_3_counterexample()},
          {"overrun tree", algorithm_4_counterexample()},
          {"ε, 1, ε, …, ε", next_fit_worst_case(10)},
          {"tight tree", algorithm_3_tight_case()},
          {"tight for 1", algorithm_1_tight_family(6)},
          {"tight for 3", algorithm_3_tight_family(10)},
          {"hub of stars", algorithm_2_near_tight_family(Scheme::harmonic(), 10)},
          {"compact hub", algorithm_2_near_tight_family(Scheme::compact(), 10)},
          {"full overrun", algorithm_4_near_tight_case(false)},
          {"compact overrun", algorithm_4_near_tight_case(true)},
          {"First-Fit trap", first_fit_trap()},
          {"5/4 tree", five_fourths_tree(8)},
          {"family r=q=4", section_3_3_family(4, 4)},
          {"5-cycle", cycle_graph(5)},
          {"tight bipartite",
           {{"a", "b", 1},
            {"c", "d", {1, 3}},
            {"c", "d", {1, 2}},
            {"c", "a", {1, 3}},
            {"c", "d", {1, 3}},
            {"c", "a", {1, 2}}}},
          {"K5", complete_graph(5)},
          {"random tree", random_forest({24, 23}, hundredths, random)},
          {"random forest", random_forest({6, 60}, boundary_weight, random)},
          {"random cactus", random_cactus(30, hundredths, random)},
          {"random graph", random_multigraph({6, 90}, boundary_weight, random)},
          {"Clos traffic", random_clos_traffic({8, 80}, hundredths, random)}};
}

Survey survey_built_in_cases(std::span<const Claim> claims, Budget& budget) {
  Survey survey;
  for (const Claim& claim : claims) {
    survey.push_back(
        {&claim, claim.judge_on_family ? claim.judge_on_family(budget) : Finding(), claim.family});
  }
  for (const auto& [name, graph] : built_in_cases()) {
    Instance instance(graph, budget);
    const Survey here = survey_graph(claims, instance);
    for (std::size_t i = 0; i < survey.size(); ++i) {
      if (is_more_telling(here[i].finding, survey[i].finding)) {
        survey[i] = {&claims[i], here[i].finding, name};
      }
    }
  }
  return survey;
}

Verdict overall_verdict(const Survey& survey) {
  Verdict overall = Verdict::holds;
  for (const SurveyRow& row : survey) {
    if (row.claim->is_expected_to_hold() && gravity(row.finding.verdict) > gravity(overall)) {
      overall = row.finding.verdict;
    }
  }
  return overall;
}

}  // namespace wec
