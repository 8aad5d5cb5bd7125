#pragma once

#include <atomic>
#include <optional>

#include "wec/search/detail/tree_search.hpp"

namespace wec::testing::detail {

/// A fuzzing engine keeps inputs for their novelty, and cannot climb towards a bound. So a target
/// takes trees from the same search as `wec search` uses, and tells it how each one did.
class TreeGuide {
 public:
  /// It steers by the first inequality of the target's claim, and sets the least m itself.
  TreeGuide(wec::detail::SearchTarget target, SearchOptions options, unsigned seed);

  Description suggest();
  /// Requires a suggestion of which the search has not heard yet.
  double bound_on_suggestion();
  /// Tells the search what was observed, if the graph is that of the last suggestion.
  void hear(const Graph& graph, const wec::detail::Observation& seen);

  /// A change of the engine's own input, or with a `mate` that has an edge, copies of that hung on
  /// it. This is how a run goes on from the corpus of an earlier one. Returns a bare vertex if the
  /// result is too large.
  Description vary(Description tree, const Description& mate, wec::detail::Dice& dice) const;

  static wec::detail::Size size_of(Description tree);

 private:
  wec::detail::SearchTarget target_;
  SearchOptions options_;
  wec::detail::Dice dice_;
  Budget budget_ = Budget::unlimited();
  std::atomic<bool> should_stop_ = false;
  wec::detail::Evaluator evaluator_{target_, options_, wec::detail::Goal::counterexample, budget_,
                                    should_stop_};
  wec::detail::TreeSearch search_{evaluator_, dice_};
  std::optional<wec::detail::TreeCandidate> suggestion_;
};

/// The least m at which the claim's bound is not so large that it says nothing.
std::int64_t least_telling_m(const Claim& claim);

}  // namespace wec::testing::detail
