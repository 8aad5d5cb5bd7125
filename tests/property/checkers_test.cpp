#include "property/helpers.hpp"
#include "wec/check/bin_counts.hpp"
#include "wec/check/knapsack.hpp"
#include "wec/check/proper.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(Checkers, AgreeWithAPlainRecountOnAnyColors, ()) {
  const Graph graph = *graphs(GraphClass::any, 12);
  const auto any_color = rc::gen::weightedOneOf<Color>(
      {{30, between<Color>(1, 6)}, {1, rc::gen::element<Color>(0, UINT32_MAX)}});
  const Coloring colors = *rc::gen::container<Coloring>(graph.edge_count(), any_color);
  RC_TAG(naive::is_proper(graph, colors));
  RC_ASSERT(is_proper(graph, colors) == naive::is_proper(graph, colors));
  RC_ASSERT(is_packing(graph.weights(), colors) ==
            naive::is_proper(naive::bundle(graph.weights()), colors));
}

// First-Fit passed over each lower color for lack of room, so every one of them is a corruption.
RC_GTEST_PROP(Checkers, RejectEveryLowerColorForAnEdgeOfFirstFit, ()) {
  const Graph graph = *graphs(GraphClass::any, 25);
  const Coloring colors = color(graph, "first-fit");
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    Coloring corrupt = colors;
    for (corrupt[id] = 1; corrupt[id] < colors[id]; ++corrupt[id]) {
      const std::vector<Violation> violations = find_violations(graph, corrupt);
      RC_ASSERT(!violations.empty());
      for (const Violation& violation : violations) {
        Weight load;
        for (const Weight& weight : graph.weights(violation.edges)) load += weight;
        RC_ASSERT(violation.color == corrupt[id] && violation.load == load && load > 1);
        RC_ASSERT(std::ranges::count(violation.edges, id) == 1);
      }
    }
  }
  Coloring longer = colors;
  longer.push_back(1);
  RC_ASSERT(!is_proper(graph, longer));
}

RC_GTEST_PROP(Checkers, RejectEveryLowerBinForAnItemOfFirstFit, ()) {
  const std::vector<Weight> list = *sizes(30);
  const Packing bins = pack_first_fit(list);
  RC_ASSERT(is_packing(list, bins));
  for (std::size_t item = 0; item < list.size(); ++item) {
    Packing corrupt = bins;
    for (corrupt[item] = 0; corrupt[item] < bins[item]; ++corrupt[item]) {
      RC_ASSERT(!is_packing(list, corrupt));
    }
  }
}

RC_GTEST_PROP(Checkers, CountTheOpenAndClosedColorsOfTheTranscription, (const Graph& graph)) {
  const std::string name = *rc::gen::element<std::string>("next-fit", "harmonic", "compact");
  const naive::OnlineRun run = naive::color_online(graph, naive::boundaries_of(name));
  const Scheme scheme = algorithm_named(name).scheme.value_or(Scheme::next_fit());
  naive::OnlineRun counted;
  for (const auto& [at_u, at_v] : count_bins(graph, run.colors, scheme.boundaries())) {
    counted.open.emplace_back(at_u.open, at_v.open);
    counted.closed.emplace_back(at_u.closed, at_v.closed);
  }
  RC_ASSERT(counted.open == run.open);
  RC_ASSERT(counted.closed == run.closed);
}

RC_GTEST_PROP(Checkers, TheKnapsackAgreesWithEverySubset, ()) {
  const std::vector<Weight> list = *sizes(9);
  const auto values =
      *rc::gen::container<std::vector<Weight>>(list.size(), rc::gen::cast<Weight>(between(0, 9)));
  Weight most;
  for (unsigned set = 0; set < 1U << list.size(); ++set) {
    Weight load;
    Weight value;
    for (std::size_t i = 0; i < list.size(); ++i) {
      load += (set >> i & 1U) != 0 ? list[i] : 0;
      value += (set >> i & 1U) != 0 ? values[i] : 0;
    }
    if (load <= 1) most = std::max(most, value);
  }
  Budget budget = Budget::unlimited();
  RC_ASSERT(!some_bin_exceeds(list, values, most, budget).value_or(true));
  RC_ASSERT(some_bin_exceeds(list, values, most - 1, budget).value_or(false));
}

}  // namespace
}  // namespace wec::test
