#include "property/helpers.hpp"
#include "wec/check/bin_counts.hpp"
#include "wec/check/blocks.hpp"
#include "wec/check/detail/recount.hpp"
#include "wec/check/knapsack.hpp"
#include "wec/check/proper.hpp"
#include "wec/claims/instance.hpp"
#include "wec/coloring/detail/tree_blocks.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(Checkers, AgreeWithAPlainRecountOnAnyColors, ()) {
  const Graph graph = *graphs(GraphClass::any, 12);
  const auto any_color = rc::gen::weightedOneOf<Color>(
      {{30, between<Color>(1, 6)}, {1, rc::gen::element<Color>(0, UINT32_MAX)}});
  const Coloring colors = *rc::gen::container<Coloring>(graph.edge_count(), any_color);
  RC_TAG(plain::is_proper(graph, colors));
  RC_ASSERT(is_proper(graph, colors) == plain::is_proper(graph, colors));
  RC_ASSERT(is_packing(graph.weights(), colors) ==
            plain::is_proper(naive::bundle(graph.weights()), colors));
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
  const plain::OnlineRun run = plain::color_online(graph, plain::scheme_of(name));
  const Scheme scheme = algorithm_named(name).scheme.value_or(Scheme::next_fit());
  plain::OnlineRun counted;
  for (const auto& [at_u, at_v] : count_bins(graph, run.colors, scheme.boundaries())) {
    counted.open.emplace_back(at_u.open, at_v.open);
    counted.closed.emplace_back(at_u.closed, at_v.closed);
  }
  RC_ASSERT(counted.open == run.open);
  RC_ASSERT(counted.closed == run.closed);
}

// The checkers and the algorithms count these facts with different code. Brute force checks the
// algorithms' side in optimum_test.
RC_GTEST_PROP(Checkers, RecountTheFactsThatTheAlgorithmsCount, ()) {
  const Graph graph = *graphs(*rc::gen::elementOf(graph_classes), 25);
  Budget none = Budget::steps(0);
  Instance instance(graph, none);
  for (const GraphClass each : graph_classes) {
    RC_ASSERT(instance.is_in(each) == is_in_class(graph, each));
  }
  RC_ASSERT(instance.n() == measure_n(graph));
  RC_ASSERT(instance.t_history() == t_at_each_instant(graph));
  RC_ASSERT(instance.m() == measure_m(graph, none).m);
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    RC_ASSERT(instance.least_m_at(id) == simple_bound_on_m(graph.prefix(id + 1)));
  }
}

RC_GTEST_PROP(Checkers, FindTheRanksThatTheorem41Finds, ()) {
  // A cactus with a few more edges has many blocks, of different ranks.
  std::vector<Edge> edges = (*graphs(GraphClass::cactus, 40)).edges();
  const auto vertex = between<Vertex>(0, static_cast<Vertex>(edges.size()));
  for (int more = *between(0, 4); more > 0; --more) {
    edges.push_back({*vertex, *vertex, 0});
    const bool is_loop = edges.back().u == edges.back().v;
    if (is_loop || !is_in_class(Graph::from_edges(edges), GraphClass::simple)) edges.pop_back();
  }
  const Graph graph = Graph::from_edges(edges);
  const detail::BreadthFirst tree(graph);
  const std::vector<std::int64_t> by_edge = block_ranks(graph);
  const std::vector<std::int64_t> by_vertex = detail::ranks_above(graph, tree);
  for (const Vertex each : tree.order()) {
    RC_ASSERT(by_vertex[each] == (tree.is_root(each) ? 0 : by_edge[tree.parent_edge(each)]));
  }
}

RC_GTEST_PROP(Checkers, NeverShowAnUpperEndBelowMWhateverIsProposed, ()) {
  const Graph graph = *graphs(GraphClass::any, 12);
  const std::int64_t shown =
      detail::most_m_shown(graph, 0, [](Vertex, std::span<const Weight> list) {
        return *rc::gen::container<Packing>(list.size(), between<Color>(0, 3));
      });
  Budget budget = Budget::unlimited();
  RC_ASSERT(shown >= measure_m(graph, budget).m.lower);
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
