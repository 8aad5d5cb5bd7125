// Many claims at once: on one graph, or on the built-in cases.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "wec/claims/claim.hpp"
#include "wec/core/event.hpp"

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

/// What a report says of a trace. Its m and t are the peaks over time.
struct TraceFacts {
  std::size_t vertices = 0;
  std::int64_t calls = 0;
  std::int64_t departures = 0;
  Interval m;
  std::int64_t t = 0;
};

/// Judges the bounds of the two routers on the trace. No other claim applies to one.
std::pair<Survey, TraceFacts> survey_trace(std::span<const Claim> claims, const Trace& trace,
                                           Budget& budget);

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
