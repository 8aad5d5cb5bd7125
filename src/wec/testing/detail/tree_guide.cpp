#include "wec/testing/detail/tree_guide.hpp"

#include "wec/core/contract.hpp"

namespace wec::testing::detail {
namespace {

using wec::detail::Dice;
using wec::detail::Size;

SearchOptions from_m(std::int64_t m, SearchOptions options) {
  options.min_m = m;
  return options;
}

}  // namespace

std::int64_t least_telling_m(const Claim& claim) {
  std::int64_t m = 1;
  while (m < 64 && claim.inequalities[0].bound.evaluate({{m, m}, 1, {}, m}).upper > 100 * m) ++m;
  return m;
}

TreeGuide::TreeGuide(wec::detail::SearchTarget target, SearchOptions options, unsigned seed)
    : target_(std::move(target)),
      options_(from_m(least_telling_m(target_.claim), std::move(options))),
      dice_(seed) {}

Description TreeGuide::suggest() { return suggestion_.emplace(search_.suggest()).tree; }

double TreeGuide::bound_on_suggestion() {
  if (!suggestion_) throw InputError("there is no suggestion");
  return evaluator_.bound(suggestion_->used);
}

void TreeGuide::hear(const Graph& graph, const wec::detail::Observation& seen) {
  // The engine almost always runs a suggestion next, and otherwise seldom a graph of the same size.
  // A mistake here would only mislead the search.
  if (suggestion_ && suggestion_->edges == static_cast<double>(graph.edge_count())) {
    search_.hear(std::move(*suggestion_), graph, seen);
  }
  suggestion_.reset();
}

Description TreeGuide::vary(Description tree, const Description& mate, Dice& dice) const {
  Size limits = size_of(tree);
  limits = {limits.m + dice.below(2), options_.is_packing ? 1 : limits.t + dice.below(3)};
  wec::detail::TreeEditor editor({limits, tree.capacity, evaluator_.has_bundles()}, dice);
  if (mate.edge_count() > 0 && mate.edge_count() <= static_cast<double>(options_.max_edges)) {
    tree = editor.join(tree, mate).value_or(tree);
  } else {
    editor.change(tree);
  }
  return fit(tree, limits, wec::detail::tuning::cuts_for_a_change, dice) ? tree : Description();
}

Size TreeGuide::size_of(Description tree) {
  Dice unused(0);
  return fit(tree, {INT32_MAX, INT32_MAX}, 0, unused).value_or(Size());
}

}  // namespace wec::testing::detail
