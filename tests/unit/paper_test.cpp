// What src/wec/paper promises a caller. Its statements are tested in tests/property.
#include "support/fast.hpp"
#include "unit/helpers.hpp"
#include "wec/oracle/cases.hpp"

namespace wec::test {
namespace {

using ::testing::ThrowsMessage;

constexpr std::array paper_algorithms = {paper::algorithm_1, paper::algorithm_2, paper::theorem_4_1,
                                         paper::algorithm_3, paper::algorithm_4};

auto is_refused_with(const std::string& cause) {
  return ThrowsMessage<paper::InputError>(HasSubstr(cause));
}

TEST(Paper, EveryFunctionRefusesABadEdgeAndSaysWhichItIs) {
  const auto try_with = [](paper::Vertex v, int above, int below, const std::string& cause) {
    const paper::Graph graph = {{0, 1, 1}, {1, v, paper::Weight(above, below)}};
    for (const auto algorithm : paper_algorithms) {
      EXPECT_THAT([&] { algorithm(graph); }, is_refused_with(cause));
    }
    EXPECT_THAT([&] { paper::m(graph); }, is_refused_with(cause));
    EXPECT_THAT([&] { paper::t(graph); }, is_refused_with(cause));
    EXPECT_THAT([&] { paper::is_proper(graph, paper::Colors(2, 1)); }, is_refused_with(cause));
  };
  try_with(1, 1, 2, "edge 2 is a loop at vertex 1");
  try_with(2, 6, 4, "edge 2 has the weight 3/2, which is not between 0 and 1");
  try_with(2, 1, -2, "edge 2 has the weight -1/2");
  try_with(2, 1, 0, "edge 2 has a weight with the denominator 0");
  const std::vector<paper::Weight> items = {1, 2};
  for (const auto packer : {paper::next_fit, paper::harmonic}) {
    EXPECT_THAT([&] { packer(items); }, is_refused_with("item 2 has the weight 2"));
  }
}

TEST(Paper, AGraphOutsideTheClassIsRefused) {
  const paper::Graph triangle = to_paper(edges("a b 1; b c 1; c a 1"));
  const paper::Graph bundle = to_paper(edges("a b 1; b a 1"));
  EXPECT_THAT([&] { paper::algorithm_3(triangle); }, is_refused_with("1 and 2 is on a cycle"));
  EXPECT_THAT([&] { paper::algorithm_4(triangle); }, is_refused_with("need a forest"));
  EXPECT_THAT([&] { paper::theorem_4_1(bundle); }, is_refused_with("needs a simple graph"));
  EXPECT_THAT([] { paper::section_3_3_family(1, 1); }, is_refused_with("q of at least 2"));
  EXPECT_THAT([] { paper::harmonic_scheme(0); }, is_refused_with("at least one type"));
}

TEST(Paper, ARefusedEdgeLeavesTheColorerAsItWas) {
  paper::OnlineColorer colorer(paper::next_fit_scheme());
  EXPECT_THROW(colorer.color({0, 1, 2}), paper::InputError);
  EXPECT_TRUE(colorer.vertices().empty());
  EXPECT_EQ(colorer.color({0, 2, 1}), 1);
}

TEST(Paper, AFractionNeedNotBeInLowestTerms) {
  const std::vector<paper::Weight> halves = {{2, 4}, {-3, -6}, {50, 100}};
  EXPECT_THAT(paper::next_fit(halves), ElementsAre(1, 1, 2));
  EXPECT_THAT(paper::harmonic(halves), ElementsAre(1, 1, 2));
  const paper::Graph star = {{7, 1, halves[0]}, {7, 2, halves[1]}, {SIZE_MAX, 7, halves[2]}};
  const paper::Graph reduced = to_paper(edges("h a 1/2; h b 1/2; c h 1/2"));
  for (const auto algorithm : paper_algorithms) EXPECT_EQ(algorithm(star), algorithm(reduced));
  EXPECT_EQ(paper::m(star), 2);
  EXPECT_TRUE(paper::is_proper(star, {1, 1, 2}));
  EXPECT_FALSE(paper::is_proper(star, {1, 1, 1}));
}

TEST(Paper, AColoringWithoutOneColorForEachEdgeIsNotProper) {
  const paper::Graph graph = {{0, 1, 0}};
  for (const paper::Colors& colors : {paper::Colors{}, {0}, {-1}, {1, 1}}) {
    EXPECT_FALSE(paper::is_proper(graph, colors));
  }
}

TEST(Paper, AGraphWithoutEdgesTakesNoColors) {
  for (const auto algorithm : paper_algorithms) EXPECT_THAT(algorithm({}), IsEmpty());
  EXPECT_EQ(paper::m({}), 0);
  EXPECT_EQ(paper::t({}), 0);
  EXPECT_EQ(paper::m({{0, 1, 0}}), 1);
}

TEST(Paper, TheBruteForceFindsWhatFirstFitMissesAndRefusesALongList) {
  // First-Fit-Decreasing pairs the two edges of 0.4, and then needs a third bin.
  const paper::Graph star = to_paper(edges("h a .4; h b .4; h c .3; h d .3; h e .3; h f .3"));
  EXPECT_EQ(paper::m(star), 2);
  EXPECT_EQ(paper::highest(paper::theorem_4_1(star)), 2);

  // Five edges of 0.4 need three bins, which no lower bound shows. Edges of 0 only add length.
  paper::Graph bundle(5, {0, 1, {2, 5}});
  bundle.resize(paper::longest_brute_force, {0, 1, 0});
  EXPECT_EQ(paper::m(bundle), 3);
  bundle.push_back({0, 1, 0});
  EXPECT_THAT([&] { paper::m(bundle); },
              is_refused_with("17 edges of one vertex; the limit is 16"));
}

// No assertion would notice a statement that allows too much, so each is pinned at its boundary.
TEST(Paper, EachStatementAllowsItsBoundAndNoMore) {
  const auto most_allowed = [](const auto& statement, auto... parameters) {
    int count = 0;
    while (statement(count + 1, parameters...)) ++count;
    return count;
  };
  constexpr int m = 10'000;
  constexpr int t = 7;
  EXPECT_EQ(most_allowed(paper::lemma_2_1, m), 19'999);
  EXPECT_EQ(most_allowed(paper::lemma_2_3_as_printed, m), 16'926);
  EXPECT_EQ(most_allowed(paper::lemma_2_3_corrected, 231), 402);
  EXPECT_EQ(most_allowed(paper::lemma_3_1, 0, m, t), 7);
  EXPECT_EQ(most_allowed([](int closed) { return paper::lemma_3_1(0, closed, m, t); }), 19'999);
  EXPECT_EQ(most_allowed(paper::corollary_3_3, 0, m, t), 84);
  EXPECT_EQ(most_allowed([](int closed) { return paper::corollary_3_3(0, closed, m, t); }), 16'930);
  EXPECT_EQ(most_allowed(paper::lemma_3_4, m), 19'999);
  EXPECT_EQ(most_allowed(paper::lemma_3_4_harmonic, m), 16'930);
  EXPECT_EQ(most_allowed(paper::theorem_3_6_next_fit, m, t), 40'014);
  EXPECT_EQ(most_allowed(paper::theorem_3_6_harmonic, m, t), 34'028);
  EXPECT_EQ(most_allowed(paper::theorem_4_1_forest, m), 10'000);
  EXPECT_EQ(most_allowed(paper::theorem_4_1_cactus, m), 10'001);
  EXPECT_EQ(most_allowed(paper::remark_4_1, m, 5), 10'005);
  EXPECT_EQ(most_allowed(paper::theorem_4_3_next_fit, m), 20'000);
  EXPECT_EQ(most_allowed(paper::theorem_4_3_harmonic_as_printed, m), 16'942);
  EXPECT_EQ(most_allowed(paper::theorem_4_3_harmonic_corrected, 231), 410);
  EXPECT_EQ(most_allowed(paper::theorem_4_3_compact, 231), 402);

  const auto thousandths = [](bool (*statement)(const paper::Weight&)) {
    return [=](int count) { return statement(paper::Weight(count) / 1000); };
  };
  EXPECT_EQ(most_allowed(thousandths(paper::corollary_3_8_next_fit)), 4000);
  EXPECT_EQ(most_allowed(thousandths(paper::corollary_3_8_harmonic)), 3390);
  EXPECT_EQ(most_allowed(thousandths(paper::section_3_3_corrected)), 3385);
  EXPECT_EQ(most_allowed(std::not_fn(thousandths(paper::section_3_3_as_printed))), 3385);
}

TEST(Paper, TheColorsAreTheLibrarysOnTheVectors) {
  for (const TestCase& each : directed_cases()) {
    const paper::Graph graph = to_paper(each.graph);
    EXPECT_EQ(paper::algorithm_1(graph), fast::algorithm_1(graph)) << each.id;
    EXPECT_EQ(paper::algorithm_2(graph), fast::algorithm_2(graph)) << each.id;
    if (is_in_class(each.graph, GraphClass::forest)) {
      EXPECT_EQ(paper::algorithm_3(graph), fast::algorithm_3(graph)) << each.id;
      EXPECT_EQ(paper::algorithm_4(graph), fast::algorithm_4(graph)) << each.id;
    }
    if (is_in_class(each.graph, GraphClass::simple)) {
      EXPECT_EQ(paper::theorem_4_1(graph), fast::theorem_4_1(graph)) << each.id;
    }
  }
}

}  // namespace
}  // namespace wec::test
