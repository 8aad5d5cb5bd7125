#include <bit>
#include <set>

#include "property/helpers.hpp"
#include "wec/check/blocks.hpp"
#include "wec/check/cycles.hpp"
#include "wec/check/verify.hpp"
#include "wec/coloring/exact/recolorer.hpp"
#include "wec/coloring/fewest.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/odd_set.hpp"
#include "wec/coloring/simple.hpp"
#include "wec/packing/bounds.hpp"
#include "wec/packing/exact/completion.hpp"
#include "wec/packing/exact/greedy.hpp"
#include "wec/packing/exact/rounding_bound.hpp"
#include "wec/packing/optimal.hpp"

namespace wec::test {
namespace {

/// Half the time, sizes from 1/5 to 3/5, which greedy packings get wrong.
rc::Gen<std::vector<Weight>> short_lists() {
  const auto middling =
      rc::gen::map(between<std::int64_t>(8, 24), [](std::int64_t n) { return Weight(n, 40); });
  return rc::gen::oneOf(sizes(10), rc::gen::container<std::vector<Weight>>(9, middling));
}

/// As rounding_bound.hpp defines it.
std::int64_t rounding_bound(const std::vector<Weight>& list, std::int64_t steps,
                            const Weight& threshold) {
  Weight total;
  for (const Weight& size : list) {
    const Weight stretched = size * (steps + 1);
    if (size > 1 - threshold) {
      total += 1;
    } else if (size >= threshold) {
      total += steps == 0 || stretched.is_whole() ? size : stretched.floor() / steps;
    }
  }
  return total.ceil().to_integer();
}

RC_GTEST_PROP(BruteForce, AgreesOnTheBestRoundingBoundAndItsEvidence, ()) {
  std::vector<Weight> list;
  for (int kinds = *between(1, 5); kinds > 0; --kinds) {
    list.insert(list.end(), *between<std::size_t>(1, 40), Weight(*between(1, 20), 20));
  }
  std::set<Weight> thresholds(list.begin(), list.end());
  thresholds.erase(thresholds.upper_bound({1, 2}), thresholds.end());
  thresholds.insert(0);
  std::int64_t most = 0;
  for (std::int64_t steps = 0; steps <= 12; ++steps) {
    for (const Weight& each : thresholds) most = std::max(most, rounding_bound(list, steps, each));
  }
  const detail::Items items(list);
  const detail::RoundingBound best = detail::RoundingBound::best(items);
  RC_ASSERT(best.bins == most);
  RC_ASSERT(best.evidence(items).bins() == most);
}

RC_GTEST_PROP(BruteForce, AgreesOnTheFewestBinsAndTheCertificateVerifies, ()) {
  const std::vector<Weight> list = *short_lists();
  const std::int64_t fewest = plain::fewest_bins(list);
  Budget budget = Budget::unlimited();
  const PackingCertificate certificate = certify_packing(list, budget);
  RC_ASSERT(certificate.bins == (Interval{fewest, fewest}));
  RC_ASSERT(verify(certificate, budget).outcome == (certificate.by_search
                                                        ? Verification::Outcome::partly_verified
                                                        : Verification::Outcome::verified));

  // A search that is cut off at any point must stay honest.
  Budget short_budget = Budget::steps(*between<std::int64_t>(0, 40));
  const Interval rushed = pack_optimal(list, short_budget).bins;
  RC_ASSERT(rushed.lower <= fewest);
  RC_ASSERT(fewest <= rushed.upper);
}

// The solver seldom reaches its later stages on so few items, so each is tried on its own.
RC_GTEST_PROP(BruteForce, AgreesWithEachStageOfThePackingSolver, ()) {
  std::vector<Weight> list = *short_lists();
  std::erase(list, 0);
  RC_PRE(!list.empty());
  const std::int64_t fewest = plain::fewest_bins(list);
  const detail::Items items(list);
  Budget budget = Budget::unlimited();
  RC_ASSERT(detail::RoundingBound::best(items).bins <= fewest);

  detail::PatternLp lp(items, {});
  const std::int64_t relaxed = lp.solve(items.counts, 100, budget).bound.bins(items.counts);
  RC_ASSERT(relaxed <= fewest);
  RC_ASSERT(relaxed >= fewest - 1);
  for (detail::PatternLp* guide : {&lp, static_cast<detail::PatternLp*>(nullptr)}) {
    RC_ASSERT(!complete_search(items, items.counts, fewest - 1, guide, budget));
    const auto bins = complete_search(items, items.counts, fewest, guide, budget);
    RC_ASSERT(
        plain::is_proper(naive::bundle(list), items.to_packing(bins.value_or(detail::Bins()))));
  }

  detail::Counts counts = items.counts;
  const std::int64_t set_aside = std::ssize(take_dominant_bins(items, counts));
  RC_ASSERT(complete_search(items, counts, fewest - set_aside, nullptr, budget).has_value());
}

RC_GTEST_PROP(BruteForce, AgreesOnTheMostValuableBin, ()) {
  const detail::Items items(*short_lists());
  const auto values =
      *rc::gen::container<std::vector<std::int32_t>>(items.kinds(), between<std::int32_t>(0, 30));
  std::vector<std::pair<Weight, std::int64_t>> subsets(1);
  for (detail::Kind kind = 0; kind < items.kinds(); ++kind) {
    for (std::int32_t copy = 0; copy < items.counts[kind]; ++copy) {
      for (const auto& [load, value] : std::vector(subsets)) {
        if (fits(load, items.sizes[kind])) {
          subsets.emplace_back(load + items.sizes[kind], value + values[kind]);
        }
      }
    }
  }
  Budget budget = Budget::unlimited();
  RC_ASSERT(price(items, items.counts, values, 0, budget).value_or(detail::Pricing{{}, -1}).most ==
            std::ranges::max(subsets, {}, &std::pair<Weight, std::int64_t>::second).second);
}

RC_GTEST_PROP(BruteForce, AgreesOnM, ()) {
  const Graph graph =
      *rc::gen::oneOf(tiny_graphs(GraphClass::any, 10), rc::gen::map(short_lists(), naive::bundle));
  const std::int64_t m = plain::m(graph);
  Budget budget = Budget::unlimited();
  RC_ASSERT(measure_m(graph, budget).m == (Interval{m, m}));
  RC_ASSERT(verify(certify_m(graph, budget), budget).shown.upper == m);
  Budget none = Budget::steps(0);
  const Interval cheap = measure_m(graph, none).m;
  RC_ASSERT(simple_bound_on_m(graph) <= cheap.lower && cheap.lower <= m && m <= cheap.upper);
}

RC_GTEST_PROP(BruteForce, AgreesOnTheFewestColors, ()) {
  std::vector<Edge> edges =
      (*tiny_graphs(*rc::gen::element(GraphClass::any, GraphClass::simple), 9)).edges();
  const Weight lightest = *rc::gen::element<Weight>(0, Weight(2, 5), 1);
  for (Edge& edge : edges) edge.weight = std::max(edge.weight, lightest);
  const Graph graph = Graph::from_edges(edges);
  const Color fewest = naive::fewest_colors(graph);
  Budget budget = Budget::unlimited();
  RC_ASSERT(color_optimal(graph, budget).count == (Interval{fewest, fewest}));
  RC_ASSERT(find_odd_set_bound(graph).colors <= fewest);
  if (fewest < 2) return;
  const auto too_few = detail::make_sat_search(graph, fewest - 1);
  RC_ASSERT(!too_few->run(budget) && too_few->has_refuted());
  RC_ASSERT(plain::is_proper(
      graph, detail::make_sat_search(graph, fewest)->run(budget).value_or(Coloring())));
}

RC_GTEST_PROP(Optimum, OfABipartiteMultigraphOfWeightOneIsItsDegree, ()) {
  std::vector<Edge> edges = (*graphs(GraphClass::bipartite, 100)).edges();
  for (Edge& edge : edges) edge.weight = 1;
  const Graph graph = Graph::from_edges(edges);
  Budget budget = Budget::steps(1'000'000);
  RC_ASSERT(color_best(graph, budget).count.upper == simple_bound_on_m(graph));
}

RC_GTEST_PROP(BruteForce, AgreesOnYWhichBoundsTheEdgesInTheWay, ()) {
  const Graph graph = *tiny_graphs(GraphClass::simple, 10);
  const int y = naive::y(graph);
  Budget budget = Budget::unlimited();
  RC_ASSERT(most_cycles_through_an_edge(graph, budget) == (Interval{y, y}));
  RC_ASSERT(color_simple(graph, budget).most_in_the_way == cycles_exhibited(graph));
  RC_ASSERT(cycles_exhibited(graph) <= y);
  RC_ASSERT((cycles_exhibited(graph) == 0) == (y == 0));
}

RC_GTEST_PROP(BruteForce, AgreesOnTheRankOfEachBlock, ()) {
  const Graph graph = *tiny_graphs(*rc::gen::element(GraphClass::any, GraphClass::simple), 10);
  const std::vector<unsigned> cycles = naive::cycles(graph);
  const std::vector<std::int64_t> ranks = block_ranks(graph);
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    unsigned block = 1U << id;
    std::int64_t through = 0;
    for (const unsigned cycle : cycles) {
      if ((cycle >> id & 1U) == 0) continue;
      block |= cycle;
      ++through;
    }
    unsigned vertices = 0;
    for (EdgeId other = 0; other < graph.edge_count(); ++other) {
      if ((block >> other & 1U) == 0) continue;
      vertices |= 1U << graph.edge(other).u | 1U << graph.edge(other).v;
    }
    RC_ASSERT(ranks[id] == std::popcount(block) - std::popcount(vertices) + 1);
    RC_ASSERT(ranks[id] <= through);
  }
}

RC_GTEST_PROP(BruteForce, AgreesOnTheClassesAndEachObstacleIsReal, ()) {
  const Graph graph = *tiny_graphs(*rc::gen::element(GraphClass::any, GraphClass::simple), 9);
  const std::vector<unsigned> cycles = naive::cycles(graph);
  const auto all_lengths = [&](auto test) {
    return std::ranges::all_of(cycles, test, std::popcount<unsigned>);
  };
  const bool is_simple = all_lengths([](int length) { return length > 2; });
  RC_ASSERT(is_in_class(graph, GraphClass::simple) == is_simple);
  RC_ASSERT(is_in_class(graph, GraphClass::forest) ==
            all_lengths([](int length) { return length == 2; }));
  RC_ASSERT(is_in_class(graph, GraphClass::bipartite) ==
            all_lengths([](int length) { return length % 2 == 0; }));
  RC_ASSERT(is_in_class(graph, GraphClass::cactus) == (is_simple && naive::y(graph) <= 1));
  RC_ASSERT(is_in_class(graph, GraphClass::simple_forest) == cycles.empty());
  RC_ASSERT(is_in_class(graph, GraphClass::simple_bipartite) ==
            (is_simple && is_in_class(graph, GraphClass::bipartite)));
  for (const GraphClass graph_class : graph_classes) {
    for (const GraphClass wider : graph_classes) {
      RC_ASSERT(!detail::is_subclass(graph_class, wider) || !is_in_class(graph, graph_class) ||
                is_in_class(graph, wider));
    }
    for (const std::vector<Vertex>& cycle :
         find_obstacle(graph, graph_class).value_or(Obstacle()).cycles) {
      for (std::size_t i = 0; i < cycle.size(); ++i) {
        const Vertex next = cycle[(i + 1) % cycle.size()];
        RC_ASSERT(std::ranges::any_of(graph.edges(), [&](const Edge& edge) {
          return std::minmax(edge.u, edge.v) == std::minmax(cycle[i], next);
        }));
      }
    }
  }
}

}  // namespace
}  // namespace wec::test
