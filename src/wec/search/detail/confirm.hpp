// The exact end of the search. Everything else only proposes graphs, and what the user is shown has
// passed through `confirm`, which asks `judge` as `wec claims` would.
#pragma once

#include <cstdint>
#include <optional>

#include "wec/search/detail/target.hpp"

namespace wec::detail {

/// The time by which even confirming and shrinking must end. It lies a little after the search's
/// own limit, so that the end of the search does not spoil a late find.
class Deadline {
 public:
  explicit Deadline(const Budget& search);

  /// It is also true after an interrupt.
  bool has_passed() { return clock_.is_out_of_time(); }
  /// A budget of its own, which ends after these steps or at the deadline.
  Budget allow(std::int64_t steps) { return clock_.part(steps).apart(1); }

 private:
  Budget clock_;
};

/// Many bounds are met by one color, or at m = 1, and such a case says nothing about them. This is
/// 2 for a case that is neither, and so ranks it above all that are.
inline int interest_of(std::int64_t value, std::int64_t m) {
  return (value > 1 ? 1 : 0) + (m > 1 ? 1 : 0);
}
/// How close a case is: by its interest first, and then by observed - bound.
using Nearness = std::pair<int, Weight>;

/// A graph, judged exactly.
struct Confirmed {
  Graph graph;
  Finding finding;
  Interval m;
  /// The most that observed - bound is sure to be.
  Weight excess;
  /// As in SearchResult.
  std::string source{};

  bool is_counterexample() const { return finding.verdict == Verdict::violated; }
  Nearness nearness() const { return {interest_of(finding.observed.lower, m.lower), excess}; }
};

/// Returns nothing if the graph is outside the class or the options, or if the budget ends before
/// there is a verdict.
std::optional<Confirmed> confirm(const Claim& claim, const Graph& graph,
                                 const SearchOptions& options, Budget budget);

/// Drops and simplifies edges for as long as a counterexample stays one, or a close case stays as
/// close.
void shrink_confirmed(Confirmed& best, const SearchTarget& target, const SearchOptions& options,
                      Deadline& deadline);

}  // namespace wec::detail
