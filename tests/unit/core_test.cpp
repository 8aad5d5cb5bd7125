#include "unit/helpers.hpp"
#include "wec/core/budget.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/interval.hpp"
#include "wec/core/random.hpp"
#include "wec/core/weight_gmp.hpp"

namespace wec::test {
namespace {

static_assert(!std::is_constructible_v<Weight, double>);

TEST(Weight, ReadsEveryFormExactly) {
  for (const char* text : {"0.35", ".35", "7/20", "35e-2", "3.5E-1", "+0.350", "0.0035e+2",
                           "014/040", "0.35000000000000000000000000"}) {
    EXPECT_EQ(Weight::parse(text), Weight(7, 20)) << text;
  }
  EXPECT_EQ(Weight::parse("-2."), -2);
  EXPECT_EQ(
      Weight::parse("0.2") + Weight::parse("0.4") + Weight::parse("0.3") + Weight::parse("0.1"), 1);
  EXPECT_GT(Weight::parse("0.50000000000000000000000001"), Weight(1, 2));
}

TEST(Weight, RefusesWhatIsNoNumberOrBeyondTheLimits) {
  for (const char* text :
       {"", "half", ".", "1e", "1/", "/2", "1/2/3", "1.5/2", "nan", "0x1", "1 ", "--1"}) {
    EXPECT_REFUSED(Weight::parse(text), "is not a number");
  }
  EXPECT_REFUSED(Weight::parse("1/0"), "divides by zero");
  EXPECT_GT(Weight::parse("1e-1000"), 0);
  EXPECT_REFUSED(Weight::parse("1e-1001"), "exponent");
  EXPECT_REFUSED(Weight::parse("1e-99999999999999999999999"), "exponent");
  EXPECT_GT(Weight::parse(std::string(10'000, '1')), 0);
  EXPECT_REFUSED(Weight::parse(std::string(10'001, '1')), "more digits");
  EXPECT_REFUSED(Weight(1, 0), "denominator");
  EXPECT_REFUSED(Weight(1) / 0, "division by zero");
  EXPECT_REFUSED(Weight(1, 2).to_integer(), "not a whole number");
  EXPECT_REFUSED(from_gmp(mpq_class(1, 0)), "division by zero");
}

TEST(Weight, PrintsExactly) {
  EXPECT_EQ(Weight(35, 100).fraction(), "7/20");
  EXPECT_EQ(Weight(4, 2).fraction(), "2");
  EXPECT_EQ(Weight(7, 20).text(), "0.35");
  EXPECT_EQ(Weight(-3, 600).text(), "-0.005");
  EXPECT_EQ(Weight(2, 6).text(), "1/3");
  EXPECT_EQ(Weight(1, std::int64_t{1} << 40).text(), "1/1099511627776");
  EXPECT_EQ(::testing::PrintToString(Weight::parse("1e-30")), "0.000000000000000000000000000001");
}

TEST(Graph, RefusesLoopsAndWeightsOutsideTheUnitIntervalAndStaysUnchanged) {
  Graph graph;
  EXPECT_REFUSED(graph.add_edge("a", "a", 1), "self-loop");
  EXPECT_REFUSED(graph.add_edge("a", "b", Weight(11, 10)), "outside [0, 1]");
  EXPECT_REFUSED(graph.add_edge("a", "b", Weight(-1, 10)), "outside [0, 1]");
  EXPECT_REFUSED(Graph::from_edges(std::vector<Edge>{{3, 3, 1}}), "self-loop");
  EXPECT_REFUSED(graph.prefix(1), "prefix");
  EXPECT_EQ(graph.vertex_count(), 0);
}

TEST(Graph, NumbersVerticesAsTheyAppearAndTellsSimilarNamesApart) {
  Graph graph{
      {"abcdefg", "abcdefgh", 1}, {"abcdefgi", "abcdefg", 0}, {std::string_view("\0a", 2), "a", 0}};
  for (int i = 0; i < 100; ++i) {
    graph.add_edge("a long name, number " + std::to_string(i), graph.name(0), 1);
  }
  EXPECT_EQ(graph.vertex_count(), 105);
  EXPECT_EQ(graph.edge(1), (Edge{2, 0, 0}));
  EXPECT_THAT(Incidence(graph).at(2), ElementsAre(1));
  EXPECT_EQ(Incidence(graph).at(0).size(), 102);
  EXPECT_EQ(::testing::PrintToString(Graph::from_edges(std::vector<Edge>{{900, 7, 1}})),
            "\n900 7 1\n");
}

TEST(Coloring, CountsColors) {
  EXPECT_EQ(highest_color({}), 0);
  EXPECT_EQ(distinct_colors(Coloring{5, 2, 5}), 2);
  EXPECT_EQ(distinct_colors(Coloring{UINT32_MAX, 2, 2}), 2);
  EXPECT_THAT(renumbered(Coloring{5, 2, 5}), ElementsAre(1, 2, 1));
}

TEST(Budget, APartSpendsTheWholeAndEndsWithIt) {
  Budget whole = Budget::steps(1000);
  Budget part = whole.part(600);
  EXPECT_TRUE(part.spend(599));
  EXPECT_FALSE(part.spend());
  Budget half = whole.share(50);
  EXPECT_TRUE(half.spend(199));
  EXPECT_FALSE(half.spend());
  Budget large = whole.part(1000);
  EXPECT_FALSE(large.spend(200));
  EXPECT_FALSE(whole.cut_short());
}

TEST(Budget, TheClockAndAnInterruptAreRemembered) {
  Budget late = Budget::seconds(0);
  EXPECT_TRUE(late.share(50).exhausted());
  EXPECT_TRUE(late.cut_short());
  Budget endless = Budget::unlimited();
  Budget::interrupt();
  EXPECT_TRUE(endless.exhausted());
  Budget::interrupt(false);
  EXPECT_REFUSED(Budget::seconds(-1), "negative");
}

TEST(Random, GivesTheSameNumbersEverywhere) { EXPECT_EQ(Random(0).next(), 0xe220a8397b1dcdafU); }

TEST(Text, NothingThatSteersATerminalIsPrinted) {
  EXPECT_EQ(detail::printable("São\x1b[2J\xc2\x9b\xff\xed\xa0\x80"),
            R"(São\x1b[2J\xc2\x9b\xff\xed\xa0\x80)");
  EXPECT_EQ(detail::quote(std::string(49, 'x')), "'" + std::string(48, 'x') + "...'");
  EXPECT_EQ((Interval{3, Interval::unbounded}).text(), "3 or more");
}

TEST(Contract, AnAssertionNamesItsStatement) {
  const auto fail = [] { WEC_ASSERT(Weight(1) > 2, "Lemma 0"); };
  EXPECT_THAT(fail, ::testing::ThrowsMessage<AssertionFailure>(HasSubstr("Lemma 0")));
}

}  // namespace
}  // namespace wec::test
