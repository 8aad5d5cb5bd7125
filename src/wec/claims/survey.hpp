// Many claims at once: on one graph, or on the built-in cases.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "wec/claims/claim.hpp"

namespace wec {

struct SurveyRow {
  const Claim* claim = nullptr;
  Finding finding;
  /// The built-in case that the finding is about; empty for a graph of the caller's.
  std::string case_name;
};
using Survey = std::vector<SurveyRow>;

/// Narrows m first, so that the bounds shown are as exact as the budget allows. The claims must
/// outlive the survey.
Survey survey_graph(std::span<const Claim> claims, Instance& instance);

struct BuiltInCase {
  std::string name;
  Graph graph;
};

/// The two counterexamples, the tight families, and one seeded graph of each random family.
std::vector<BuiltInCase> built_in_cases();

/// Every claim on every built-in case. A row shows the first case that violates the claim, else
/// the first undecided one, else the one that comes closest to its bound.
Survey survey_built_in_cases(std::span<const Claim> claims, Budget& budget);

/// Violated or undecided if some claim that is expected to hold is; otherwise holds.
Verdict overall_verdict(const Survey& survey);

}  // namespace wec
