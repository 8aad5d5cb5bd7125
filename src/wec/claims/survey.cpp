#include "wec/claims/survey.hpp"

#include "wec/generate/constructions.hpp"
#include "wec/generate/random_graphs.hpp"

namespace wec {
namespace {

int gravity(Verdict verdict) {
  constexpr std::array order = {Verdict::not_applicable, Verdict::holds, Verdict::undecided,
                                Verdict::violated};
  return static_cast<int>(std::ranges::find(order, verdict) - order.begin());
}

bool is_more_telling(const Finding& next, const Finding& shown) {
  if (next.verdict != Verdict::holds || shown.verdict != Verdict::holds) {
    return gravity(next.verdict) > gravity(shown.verdict);
  }
  // The larger share of its bound, and then the larger case.
  return std::pair(next.observed.upper * shown.bound.lower, next.observed.upper) >
         std::pair(shown.observed.upper * next.bound.lower, shown.observed.upper);
}

}  // namespace

Survey survey_graph(std::span<const Claim> claims, Instance& instance) {
  instance.narrow_m();
  Survey survey;
  for (const Claim& claim : claims) {
    instance.budget().report("judging " + claim.id);
    survey.push_back({&claim, judge(claim, instance), ""});
  }
  return survey;
}

std::vector<BuiltInCase> built_in_cases() {
  Random random(1);
  const WeightSource hundredths = uniform_weights();
  return {{"1/2 and 1/3", lemma_2_3_counterexample()},
          {"overrun tree", algorithm_4_counterexample()},
          {"ε, 1, ε, …, ε", next_fit_worst_case(10)},
          {"tight tree", algorithm_3_tight_case()},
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
    survey.push_back({&claim, claim.judge_on_family ? claim.judge_on_family(budget) : Finding(),
                      claim.judge_on_family ? "family r=q=4" : ""});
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
