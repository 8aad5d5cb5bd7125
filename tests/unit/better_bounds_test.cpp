// The families and the theorems of spec/better-bounds.md.
#include "unit/helpers.hpp"
#include "wec/claims/registry.hpp"
#include "wec/coloring/fewest.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/detail/catalogue.hpp"
#include "wec/generate/few_neighbors.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/generate/tight.hpp"
#include "wec/oracle/attack/impossible.hpp"

namespace wec::test {
namespace {

std::int64_t colors_under(std::string_view algorithm, const Graph& graph) {
  return highest_color(color(graph, algorithm));
}

std::pair<Interval, std::int64_t> m_and_t(const Graph& graph) {
  Budget budget = Budget::steps(10'000'000);
  return {measure_m(graph, budget).m, measure_t(graph)};
}

std::pair<Interval, std::int64_t> exactly(std::int64_t m, std::int64_t t) { return {{m, m}, t}; }

TEST(SharedHarmonic, SendsOneEdgeInEachPeriodOfALaneToASideColor) {
  std::vector<Edge> edges(8, {0, 1, {5, 8}});
  edges.insert(edges.end(), {{0, 2, {3, 8}}, {0, 2, {3, 8}}, {0, 3, {3, 8}}, {0, 3, {376, 1000}}});
  EXPECT_EQ(color(Graph::from_edges(edges), "shared-harmonic"),
            (Coloring{1, 2, 3, 4, 5, 6, 7, 8, 1, 9, 8, 10}));
}

TEST(BetterBounds, BothBeatThePaperOnItsOwnFamily) {
  const Graph graph = section_3_3_family(2, 3);
  EXPECT_EQ(m_and_t(graph), exactly(252, 3));
  EXPECT_LT(colors_under("shared-harmonic", graph), colors_under("harmonic", graph));
  EXPECT_LT(colors_under("tree-exchange", graph), colors_under("tree-harmonic", graph));
}

TEST(BetterBounds, TheNearTightFamiliesTakeWhatTheyState) {
  for (const std::int64_t size : {1, 4, 12}) {
    EXPECT_EQ(colors_under("shared-harmonic", shared_harmonic_near_tight_family(size)),
              16 * size - 8);
    const Graph bundle = tree_exchange_near_tight_family(size);
    EXPECT_EQ(m_and_t(bundle), exactly(size, 1));
    EXPECT_GE(12 * colors_under("tree-exchange", bundle), 19 * size);
  }
}

TEST(TreeDecreasing, MeetsTheOptimumOnTheExactTree) {
  for (std::int64_t m = 1; m <= 24; ++m) {
    const Graph tree = four_thirds_exact_tree(m);
    EXPECT_EQ(m_and_t(tree).first, (Interval{m, m}));
    EXPECT_GT(std::ranges::min(tree.weights()), Weight(1, 3));
    EXPECT_EQ(colors_under("tree-decreasing", tree), (4 * m + 1) / 3) << m;
    Budget budget = Budget::steps(50'000'000);
    EXPECT_EQ(color_optimal(tree, budget).count.lower, (4 * m + 1) / 3) << m;
  }
}

TEST(TreeDecreasing, ItsClaimIsOnlyAboutWeightsAboveAThird) {
  for (const auto& [weight, verdict] :
       {std::pair(Weight(1, 3), Verdict::not_applicable), {Weight(34, 100), Verdict::holds}}) {
    const Graph graph{{"a", "b", 1}, {"b", "c", weight}};
    Budget budget = Budget::unlimited();
    Instance instance(graph, budget);
    EXPECT_EQ(judge(claim_named("tree-decreasing"), instance).verdict, verdict);
  }
}

TEST(FewNeighbors, EachFamilyHasItsMAndTAndForcesItsColors) {
  for (const auto& [q, d] : {std::pair<std::int64_t, std::int64_t>(2, 6), {3, 2}, {4, 4}}) {
    const std::int64_t m = q * d;
    for (const char* name : {"next-fit", "harmonic", "shared-harmonic", "first-fit"}) {
      const Graph game = few_neighbors_adversary(q, d, algorithm_named(name).start());
      EXPECT_EQ(m_and_t(game), exactly(m, 2 * q - 1));
      EXPECT_TRUE(is_in_class(game, GraphClass::forest));
      EXPECT_GE(3 * colors_under(name, game), 8 * m - 6 * d) << name;
    }
    const Graph unshared = unshared_few_neighbors_family(q, d);
    EXPECT_EQ(m_and_t(unshared), exactly(m, 4 * q));
    for (const char* name : {"next-fit", "harmonic", "compact"}) {
      EXPECT_GE(42 * colors_under(name, unshared), 71 * (2 * m - d)) << name;
    }
    const Graph for_first_fit = first_fit_few_neighbors_family(q, d);
    EXPECT_EQ(m_and_t(for_first_fit), exactly(m, 2 * q));
    EXPECT_EQ(2 * colors_under("first-fit", for_first_fit), 7 * m - 5 * d);
  }
  EXPECT_THROW(few_neighbors_adversary(2, 2, [](Vertex, Vertex, const Weight&) { return 1U; }),
               InputError);
}

TEST(Catalogue, AFamilyThatStatesItsTHasIt) {
  for (const detail::HardFamily& family : detail::hard_families()) {
    for (std::int64_t m = 1; m <= 12 && family.t != nullptr; ++m) {
      if (family.colors(m) == 0) continue;
      EXPECT_EQ(measure_t(family.make(m, {})), family.t(m)) << family.name << m;
    }
  }
}

TEST(Impossibility, ABoundInTFailsOnlyWhereATheoremApplies) {
  const auto theorem_against = [](std::string_view bound,
                                  const std::function<void(Contract&)>& change) {
    Contract contract{
        .algorithm = algorithm_named("best"), .bound = Formula(bound), .online = true};
    change(contract);
    return detail::find_impossibility(contract).value_or(Impossibility());
  };
  const auto as_it_is = [](Contract&) {};
  const Impossibility found = theorem_against("5m/2 + 400t", as_it_is);
  EXPECT_EQ(found.claim, "few-neighbors-lower-bound");
  EXPECT_EQ(found.allowed, (Weight(5 * found.m, 2) + 400 * found.t).floor());
  EXPECT_EQ(found.forced, (Weight(8 * found.m, 3) - Weight(4 * found.m, found.t + 1)).ceil());
  EXPECT_GT(found.forced, found.allowed);

  EXPECT_EQ(theorem_against("8m/3 + t", as_it_is).name, "");
  EXPECT_EQ(theorem_against("5m/2 + 400t", [](Contract& each) { each.online = false; }).name, "");
  EXPECT_EQ(theorem_against("5m/2 + 400t", [](Contract& each) { each.capacity = 100; }).name, "");
  EXPECT_EQ(
      theorem_against("5m/2 + 400t", [](Contract& each) { each.graph_class = GraphClass::simple; })
          .name,
      "");
  const Impossibility offline = theorem_against("5m/4 + t", [](Contract& each) {
    each.online = false;
    each.graph_class = GraphClass::forest;
  });
  EXPECT_EQ(std::tuple(offline.name, offline.m, offline.t),
            std::tuple("the exact 4/3 tree", 35, 3));
}

}  // namespace
}  // namespace wec::test
