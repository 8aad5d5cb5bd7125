// GoogleTest matchers for a coloring: any container of whole numbers, counted from 1, in input
// order. Link `GTest::gmock`.
#pragma once

#include <string>
#include <utility>

#include <gmock/gmock.h>

#include "wec/check/proper.hpp"
#include "wec/claims/registry.hpp"
#include "wec/core/contract.hpp"

namespace wec::testing {
namespace detail {

/// Says what is wrong with a coloring; nothing if it matches.
class ColoringMatcher {
 public:
  using is_gtest_matcher = void;  // NOLINT(readability-identifier-naming)
  using Objection = std::function<std::string(const Graph&, const Coloring&)>;

  ColoringMatcher(Graph graph, std::string description, Objection objection)
      : graph_(std::move(graph)),
        description_(std::move(description)),
        objection_(std::move(objection)) {}

  // NOLINTBEGIN(readability-identifier-naming): the names that GoogleTest calls.
  template <class Colors>
  bool MatchAndExplain(const Colors& given, std::ostream* out) const {
    Coloring colors;
    for (const auto color : given) {
      colors.push_back(std::in_range<Color>(color) ? static_cast<Color>(color) : no_color);
    }
    const std::string objection = object_to(colors);
    if (out != nullptr) *out << objection;
    return objection.empty();
  }
  void DescribeTo(std::ostream* out) const { *out << "is " << description_; }
  void DescribeNegationTo(std::ostream* out) const { *out << "is not " << description_; }
  // NOLINTEND(readability-identifier-naming)

 private:
  std::string object_to(const Coloring& colors) const {
    if (colors.size() != graph_.edge_count() || std::ranges::count(colors, no_color) > 0) {
      return "it does not have one color, from 1, for each edge";
    }
    const std::vector<Violation> violations = find_violations(graph_, colors);
    return violations.empty() ? objection_(graph_, colors) : describe(graph_, violations.front());
  }

  Graph graph_;
  std::string description_;
  Objection objection_;
};

}  // namespace detail

inline detail::ColoringMatcher is_proper_coloring_of(const Graph& graph) {
  return {graph, "a proper coloring", [](const Graph&, const Coloring&) { return std::string(); }};
}

/// Exactly the colors of the named algorithm, which must be one whose colors the input fixes.
inline detail::ColoringMatcher matches_reference(const Graph& graph, const std::string& algorithm) {
  WEC_REQUIRE(algorithm_named(algorithm).is_determined(),
              "correct versions of " + algorithm + " may differ in their colors");
  return {graph, "the coloring of " + algorithm, [=](const Graph& colored, const Coloring& colors) {
            const Coloring expected = color(colored, algorithm);
            const auto [ours, theirs] = std::ranges::mismatch(expected, colors);
            if (ours == expected.end()) return std::string();
            return "edge " + std::to_string(ours - expected.begin() + 1) + " has color " +
                   std::to_string(*theirs) + ", and should have " + std::to_string(*ours);
          }};
}

/// Proper, with its highest color shown to be within a bound such as "4m + 2t". If m or y cannot
/// be narrowed enough to tell, it does not match, and says so.
inline detail::ColoringMatcher is_within_bound(const Graph& graph, const std::string& bound) {
  return {
      graph, "a proper coloring within " + bound,
      [formula = Formula(bound)](const Graph& colored, const Coloring& colors) {
        const std::int64_t highest = highest_color(colors);
        const Quantity quantity{"highest color", "", [=](Instance&, std::optional<std::int64_t>) {
                                  return Interval{highest, highest};
                                }};
        Budget budget = Budget::steps(10'000'000);
        Instance instance(colored, budget);
        const Finding finding = judge({"", "", Status::open, {}, {{quantity, formula}}}, instance);
        if (finding.verdict == Verdict::holds || colors.empty()) return std::string();
        return std::string(name_of(finding.verdict)) + ": the highest color is " +
               std::to_string(highest) + ", and the bound is " + finding.deciding_bound().text();
      }};
}

}  // namespace wec::testing

/// EXPECT_THAT for use inside a RapidCheck property, where it lets the failing case shrink.
#define WEC_ASSERT_THAT(value, matcher)                                \
  do {                                                                 \
    ::testing::StringMatchResultListener wec_listener;                 \
    if (!::testing::ExplainMatchResult(matcher, value, &wec_listener)) \
      RC_FAIL(wec_listener.str());                                     \
  } while (false)
