// Examples worked out from Sections 3 and 4 of the paper.
#include "unit/helpers.hpp"
#include "wec/check/proper.hpp"
#include "wec/coloring/algorithms.hpp"
#include "wec/coloring/fewest.hpp"
#include "wec/coloring/forest.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/odd_set.hpp"
#include "wec/coloring/online.hpp"
#include "wec/coloring/simple.hpp"
#include "wec/coloring/skeleton.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/families.hpp"

namespace wec::test {
namespace {

TEST(Algorithm1, DecidesExactly) {
  EXPECT_THAT(color(edges("a b 0.2; a b 0.4; b a 0.3; a b 0.1"), "next-fit"),
              ElementsAre(1, 1, 1, 1));
  EXPECT_THAT(color(edges("a b 0.5; a b 0.50000000000000000000000001"), "next-fit"),
              ElementsAre(1, 2));
}

TEST(Algorithm1, OpensTheLeastColorThatIsEmptyAtBothEnds) {
  // Color 1 is closed at b and 2 is open there, though both have room; 3 is open at c.
  EXPECT_THAT(color(edges("a b 0.6; a b 0.6; a c 0; b c 0.1; c d 0.1"), "next-fit"),
              ElementsAre(1, 2, 3, 4, 1));
}

TEST(Algorithm2, KeepsAColorOpenForEachPairAndType) {
  const Graph graph = edges("a b 1/5; a b 1/4; b a 1/5; a c 1/4; a b 1/4");
  EXPECT_THAT(color(graph, "harmonic"), ElementsAre(1, 2, 1, 3, 2));
  EXPECT_THAT(color(graph, "compact"), ElementsAre(1, 1, 1, 2, 1));
  Budget budget = Budget::unlimited();
  EXPECT_THAT(algorithm_named("harmonic").with_types(4).color(graph, budget).colors,
              ElementsAre(1, 1, 1, 2, 1));
}

TEST(Algorithm2, TakesExactlyTheStatedColorsOnTheSection33Family) {
  for (const auto& [r, q, colors] :
       {std::tuple(1, 2, 213), {1, 5, 639}, {1, 10, 1349}, {1, 20, 2769}, {4, 4, 1988}}) {
    const Graph graph = section_3_3_family(r, q);
    Budget budget = Budget::unlimited();
    EXPECT_EQ(highest_color(color(graph, "harmonic")), colors);
    const std::int64_t m = std::int64_t{42} * q * r;
    EXPECT_EQ(measure_m(graph, budget).m, (Interval{m, m}));
    EXPECT_EQ(measure_t(graph), q);
  }
}

TEST(Online, ARefusedEdgeChangesNothing) {
  for (const char* name : {"next-fit", "first-fit"}) {
    const Algorithm::Stepper step = algorithm_named(name).start();
    EXPECT_REFUSED(step(1, 1, 1), "self-loop");
    EXPECT_REFUSED(step(0, 1, 2), "outside [0, 1]");
    EXPECT_EQ(step(0, 1, 1), 1);
  }
}

TEST(Algorithm3, AChildInheritsTheOpenColorWithTheLoadThatItSees) {
  // Color 1 holds 0.9 at r but only 0.1 at b, so b's first edge joins it.
  EXPECT_THAT(color(edges("r a 0.8; r b 0.1; b c 0.9; b c 0.1"), "tree-next-fit"),
              ElementsAre(1, 1, 1, 2));
  // Color 1 is closed at r, but b has never seen it.
  EXPECT_THAT(color(edges("r a 1; r b 1; b c 1"), "tree-next-fit"), ElementsAre(1, 2, 1));
  EXPECT_EQ(highest_color(color(algorithm_3_tight_case(), "tree-next-fit")), 4);
}

TEST(Algorithm4, StartsTypeKOnColorKAtEachRoot) {
  EXPECT_THAT(color(edges("r a 1/5; r a 1; r a 1; x y 0"), "tree-harmonic"),
              ElementsAre(5, 1, 13, 12));
}

TEST(Algorithm4, OverrunsItsPaletteAndTheCompactSchemeDoesNot) {
  const Graph graph = algorithm_4_counterexample();
  Budget budget = Budget::unlimited();
  EXPECT_EQ(graph.edge_count(), 106);
  EXPECT_EQ(measure_m(graph, budget).m, (Interval{12, 12}));
  EXPECT_EQ(highest_color(color(graph, "tree-harmonic")), 37);
  EXPECT_EQ(highest_color(color(graph, "tree-compact")), 27);
}

TEST(Theorem41, TakesMOnATreeAndOneMoreOnAnOddCycle) {
  Budget budget = Budget::unlimited();
  // Decreasing First-Fit takes 3 bins for this star.
  EXPECT_EQ(highest_color(color(edges("h a .4; h b .4; h c .3; h d .3; h e .3; h f .3"), "simple")),
            2);
  const PackedColoring odd = color_simple(cycle_graph(5), budget);
  EXPECT_EQ(highest_color(odd.colors), 3);
  EXPECT_EQ(odd.most_in_the_way, 1);
  EXPECT_TRUE(odd.is_within_m());
}

TEST(Theorem41, SaysWhenAPackingWasNotProvedOptimal) {
  Budget none = Budget::steps(0);
  const PackedColoring rushed =
      color_simple(edges("h a .4; h b .4; h c .3; h d .3; h e .3; h f .3"), none);
  EXPECT_EQ(rushed.largest_packing, 3);
  EXPECT_FALSE(rushed.is_within_m());
}

TEST(ForestPacked, MergesTheLightestBinIntoAColorThatIsThere) {
  EXPECT_THAT(color(edges("r a 0.9; r a 0.2; a b 0.85; a b 0.05"), "tree-packed"),
              ElementsAre(2, 1, 3, 3));
  EXPECT_THAT(color(edges("r a 0.6; r a 0.5; a b 0.55; a b 0.5"), "tree-packed"),
              ElementsAre(2, 1, 3, 1));
}

TEST(Classes, AllOfAGraphsClassesAreListed) {
  using enum GraphClass;
  EXPECT_THAT(classes_of(edges("a b 1")),
              ElementsAre(bipartite, forest, simple, cactus, simple_forest));
  EXPECT_THAT(classes_of(edges("a b 1; a b 1")), ElementsAre(bipartite, forest));
  EXPECT_THAT(classes_of(cycle_graph(5)), ElementsAre(simple, cactus));
}

TEST(Classes, TheForestAlgorithmsFindACycleThatClosesAfterTheGraphIsConnected) {
  const Graph graph = edges("a b 1; c d 1; b c 1; a b 1; d a 1");
  EXPECT_REFUSED(color(graph, "tree-next-fit"), "it has the cycle");
  EXPECT_REFUSED(color(graph, "tree-packed"), "it has the cycle");
}

TEST(Classes, ARefusalShowsTheCycleOrTheParallelPair) {
  Budget budget = Budget::unlimited();
  EXPECT_REFUSED(color_forest(edges("a b; b c; c a"), Scheme::next_fit()),
                 "cycle 'a' - 'b' - 'c' - 'a'");
  EXPECT_REFUSED(color_forest_packed(cycle_graph(30), budget), "(18 more)");
  EXPECT_REFUSED(color_simple(edges("a b; b c; b a"), budget),
                 "edges 1 and 3 both join 'a' and 'b'");
  EXPECT_REFUSED(require_class(complete_graph(4), GraphClass::cactus, "it"), "share edge 1");
  EXPECT_REFUSED(require_class(cycle_graph(5), GraphClass::bipartite, "it"), "odd cycle");
  EXPECT_REFUSED(graph_class_named("planar"), "use one of any, bipartite");
}

TEST(Algorithms, RefuseWhatTheyCannotDoAndGiveAnEmptyGraphNoColors) {
  Budget budget = Budget::unlimited();
  EXPECT_REFUSED(algorithm_named("last-fit"), "use one of next-fit");
  EXPECT_REFUSED(algorithm_named("compact").with_types(3), "only harmonic");
  EXPECT_REFUSED(algorithm_named("simple").start(), "not an online");
  EXPECT_REFUSED(algorithm_named("best").pack({}, budget), "does not pack");
  for (const Algorithm& algorithm : algorithms()) EXPECT_THAT(color({}, algorithm.name), IsEmpty());
}

TEST(Algorithms, NeitherRecurseNorSlowDownOnALongPathOrALargeStar) {
  Graph path;
  Graph star;
  for (int i = 1; i <= 100'000; ++i) {
    path.add_edge(std::to_string(i - 1), std::to_string(i), 1);
    star.add_edge("hub", std::to_string(i), 1);
  }
  for (const char* name : {"next-fit", "first-fit", "simple", "tree-next-fit", "tree-packed"}) {
    EXPECT_EQ(highest_color(color(path, name)), 2) << name;
    EXPECT_EQ(highest_color(color(star, name)), 100'000) << name;
  }
}

TEST(Measure, GivesMAndNAndT) {
  const Graph graph = edges("a b 0.6; b a 0.6; b c 0.6; c d 0");
  Budget budget = Budget::unlimited();
  EXPECT_EQ(measure_m(graph, budget).m, (Interval{3, 3}));
  EXPECT_EQ(measure_m(graph, budget).vertex, 1);
  EXPECT_EQ(measure_n(graph), Weight(9, 5));
  EXPECT_THAT(t_at_each_instant(graph), ElementsAre(1, 1, 2, 2));
}

Graph petersen() {
  return edges("0 1; 1 2; 2 3; 3 4; 4 0; 0 5; 1 6; 2 7; 3 8; 4 9; 5 7; 7 9; 9 6; 6 8; 8 5");
}

TEST(Optimal, NamesWhatProvesItsLowerBound) {
  Graph k4_beside_k10 = complete_graph(10);
  for (const char* pair : {"ab", "ac", "ad", "bc", "bd", "cd"}) {
    k4_beside_k10.add_edge({pair, 1}, {pair + 1, 1}, 1);
  }
  for (const auto& [graph, fewest, reason] : {std::tuple(petersen(), 4, "search"),
                                              {complete_graph(9), 9, "odd set"},
                                              {complete_graph(21), 21, "odd set"},
                                              {k4_beside_k10, 9, "m"}}) {
    Budget budget = Budget::steps(5'000'000);
    const FewestColors result = color_optimal(graph, budget);
    EXPECT_EQ(result.count, (Interval{fewest, fewest}));
    EXPECT_EQ(result.lower_bound_from, reason);
    EXPECT_TRUE(is_proper(graph, result.colors));
  }
}

TEST(Optimal, WithoutABudgetIsNotSettled) {
  Budget none = Budget::steps(0);
  EXPECT_FALSE(algorithm_named("optimal").color(petersen(), none).is_settled);
}

TEST(OddSet, FindsADenseSetInsideALargeComponent) {
  Graph graph = cycle_graph(30);
  for (const auto& [u, v] : {std::pair("0", "1"), {"1", "2"}, {"0", "2"}, {"0", "2"}}) {
    graph.add_edge(u, v, {3, 5});
  }
  graph.add_edge("0", "1", {1, 2});
  const OddSetBound bound = find_odd_set_bound(graph);
  EXPECT_EQ(bound.colors, 6);
  EXPECT_THAT(bound.vertices, ::testing::UnorderedElementsAre(0, 1, 2));
}

TEST(OddSet, TriesEverySetAmongFourteenVertices) {
  // The triangle has the least degrees, so peeling would lose it first, and find only 11.
  Graph graph = edges("a 0");
  for (int copy = 0; copy < 4; ++copy) {
    for (const char* pair : {"ab", "bc", "ca"}) graph.add_edge({pair, 1}, {pair + 1, 1}, 1);
  }
  for (int i = 0; i < 55; ++i) {
    graph.add_edge(std::to_string(i % 11), std::to_string((i + 1) % 11), 1);
  }
  EXPECT_EQ(find_odd_set_bound(graph).colors, 12);
}

TEST(OddSet, ALaterAndWorseComponentLeavesTheSetAlone) {
  Graph graph = edges("a b; a b; b c; b c; c a");
  for (int i = 0; i < 30; ++i) graph.add_edge(std::to_string(i), std::to_string(i + 1), 1);
  const OddSetBound bound = find_odd_set_bound(graph);
  EXPECT_EQ(bound.colors, 5);
  EXPECT_THAT(bound.vertices, ::testing::UnorderedElementsAre(0, 1, 2));
}

TEST(Skeleton, HoldsOnlyTheEdgesAboveATenth) {
  const auto colors = [](const char* text) {
    return detail::try_skeleton(edges(text), GraphClass::bipartite, 2).value_or(Coloring());
  };
  EXPECT_THAT(colors("a b 0.1; a b 0.1"), ElementsAre(1, 1));
  EXPECT_THAT(colors("a b 0.101; a b 0.101"), ::testing::UnorderedElementsAre(1, 2));
}

TEST(Skeleton, TriesEachPaletteDownToM) {
  Budget budget = Budget::unlimited();
  EXPECT_THAT(color_skeleton(edges("a b 1/4; a b 1/4; a b 1/4; a b 1/4"), budget).colors,
              ElementsAre(1, 1, 1, 1));
}

TEST(FirstFit, CountsNoColorAtAVertexThatItHasNotSeen) {
  FirstFitColorer colorer;
  for (Vertex next = 1; next < 20; ++next) {
    colorer.color(0, next, 1);
    EXPECT_EQ(colorer.count(0).open, next);
    EXPECT_EQ(colorer.count(next + 1), BinCount());
  }
}

TEST(Best, FindsAPlantedColoringThatDecreasingFirstFitMisses) {
  const Graph graph = generate("planted", {.size = {32, 0}, .m = 10});
  Budget budget = Budget::steps(5'000'000);
  EXPECT_GT(highest_color(color_first_fit_decreasing(graph)), 10);
  EXPECT_EQ(color_best(graph, budget).count, (Interval{10, 10}));
}

TEST(Generate, EachFamilyIsInItsClassAndHasItsSize) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const FamilyOptions options{.seed = seed};
    EXPECT_TRUE(is_in_class(generate("forest", options), GraphClass::forest));
    EXPECT_TRUE(is_in_class(generate("cactus", options), GraphClass::cactus));
    EXPECT_TRUE(is_in_class(generate("simple", options), GraphClass::simple));
    EXPECT_TRUE(is_in_class(generate("clos", options), GraphClass::bipartite));
    for (const char* name : {"multigraph", "forest", "simple", "clos"}) {
      EXPECT_EQ(generate(name, options).edge_count(), 48);
    }
  }
  EXPECT_REFUSED(generate("simple", {.size = {4, 7}}), "cannot have 7 edges");
  EXPECT_REFUSED(generate("section-3.3", {.q = 100'000}), "limit of 50 million");
  EXPECT_REFUSED(generate("torus", {}), "not a family");
}

}  // namespace
}  // namespace wec::test
