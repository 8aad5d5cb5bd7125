// The graphs that the oracle makes for a bound, and the theorems by which it fails one.
#include "unit/helpers.hpp"
#include "wec/check/detail/recount.hpp"
#include "wec/coloring/fewest.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/oracle/attack/full_graph.hpp"
#include "wec/oracle/attack/impossible.hpp"
#include "wec/oracle/detail/suite.hpp"
#include "wec/packing/optimal.hpp"

namespace wec::test {
namespace {

Contract with_own_bound(std::string_view bound, GraphClass graph_class = GraphClass::any) {
  return {
      .algorithm = algorithm_named("best"), .bound = Formula(bound), .graph_class = graph_class};
}

std::vector<Contract> contracts_with_a_bound() {
  std::vector<Contract> all;
  for (const char* name :
       {"simple", "tree-harmonic", "tree-packed", "skeleton", "optimal", "next-fit"}) {
    all.push_back({.algorithm = algorithm_named(name), .expect = Expectation::bound});
  }
  all.push_back(with_own_bound("m + y", GraphClass::simple));
  all.push_back(with_own_bound("m", GraphClass::simple_bipartite));
  all.back().weights = WeightForm::unit;
  all.push_back(with_own_bound("2m", GraphClass::cactus));
  all.back().capacity = 7;
  all.push_back(with_own_bound("m"));
  all.back().problem = Problem::packing;
  all.back().weights = WeightForm::dyadic;
  all.back().no_zero = true;
  return all;
}

TEST(FullGraph, SuitsItsContractAndFitsTheBinsThatItStates) {
  for (const Contract& contract : contracts_with_a_bound()) {
    int meet_it = 0;
    for (std::size_t number = 1; number <= 26; ++number) {
      const auto [graph, most_m] = detail::full_graph(contract, 3, number, 200);
      EXPECT_TRUE(suits(contract, graph)) << contract.algorithm.name << " " << number;
      // It takes a packing of each vertex, which the checker has recounted, to show that they fit.
      const auto pack = [bins = most_m](Vertex, std::span<const Weight> sizes) {
        Budget steps = Budget::steps(20'000'000);
        return pack_optimal(sizes, steps, bins).packing;
      };
      EXPECT_LE(detail::most_m_shown(graph, 0, pack), most_m)
          << contract.algorithm.name << " " << number;
      Budget budget = Budget::steps(20'000);
      const std::int64_t least_m = measure_m(graph, budget).m.lower;
      meet_it += least_m == most_m ? 1 : 0;
    }
    EXPECT_GE(meet_it, 5) << contract.algorithm.name;
  }
}

TEST(Plan, NoBuiltInCaseLeavesItsBoundOpen) {
  for (const Contract& contract : contracts_with_a_bound()) {
    const ConformOptions options{
        .contract = contract, .command = {}, .cases = 130, .scale = Scale::small};
    const detail::Plan plan(options);
    for (std::size_t index = 0; index < plan.size(); ++index) {
      const auto [test, palette] = plan.at(index);
      EXPECT_TRUE(palette && palette->is_settled()) << contract.algorithm.name << " " << test.id;
      EXPECT_LE(test.graph.edge_count(), 300U);
    }
  }
}

TEST(Palette, IsAnIntervalWhileMIsOne) {
  // These fill two bins exactly, but First-Fit-Decreasing takes three.
  const Graph list = edges("a b 0.4; a b 0.4; a b 0.3; a b 0.3; a b 0.3; a b 0.3");
  const auto colors = [&](const Contract& contract, std::int64_t steps) {
    const Range range =
        detail::palette_for(contract, list, steps).value_or(detail::Palette()).colors;
    return range.lower.text() + " to " + range.upper.text();
  };
  EXPECT_EQ(colors(with_own_bound("m"), 0), "2 to 3");
  EXPECT_EQ(colors(with_own_bound("m"), 100'000), "2 to 2");
  EXPECT_EQ(colors({.algorithm = algorithm_named("optimal")}, 0), "2 to 3");
}

TEST(Impossibility, ItsGraphHasThatMAndNeedsThoseColors) {
  Contract fifths = with_own_bound("m + 1", GraphClass::forest);
  fifths.capacity = 5;
  for (const Contract& contract :
       {with_own_bound("m + 1"), with_own_bound("m + 1", GraphClass::forest),
        with_own_bound("max(m + 1, ceil(7n/5))", GraphClass::any), fifths}) {
    const Impossibility theorem = detail::find_impossibility(contract).value_or(Impossibility());
    ASSERT_GT(theorem.m, 0);
    const Graph graph = detail::graph_for(theorem, {.contract = contract, .command = {}}, 1000);
    Budget budget = Budget::unlimited();
    EXPECT_TRUE(suits(contract, graph));
    EXPECT_EQ(measure_m(graph, budget).m.upper, theorem.m);
    EXPECT_GE(color_optimal(graph, budget).count.lower, theorem.forced);
    EXPECT_EQ(detail::palette_for(contract, graph).value_or(detail::Palette()).colors.upper,
              theorem.allowed);
  }
}

TEST(Impossibility, UsesTheTrueLoadOfTheFourThirdsTree) {
  Contract contract = with_own_bound("1000n - 999m + 110", GraphClass::forest);
  contract.capacity = 18;
  const Impossibility theorem = detail::find_impossibility(contract).value_or(Impossibility());
  EXPECT_EQ(theorem.m, 3);
  EXPECT_EQ(theorem.allowed, (1000 * measure_n(four_thirds_tree(3)) - 2887).floor());
}

}  // namespace
}  // namespace wec::test
