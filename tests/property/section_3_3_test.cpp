// Section 3.3: the construction on which Algorithm 2 takes nearly 3.386m colors. `paper::` is the
// plain version in src/wec/paper/tightness.hpp, and `fast::` is the library's.
//
// The section and Corollary 3.8 are about limits, which no run can decide. These tests confirm the
// counts from which the family's limit follows, on its smallest members.
#include "property/cases.hpp"
#include "wec/generate/constructions.hpp"

namespace wec::test {
namespace {

TEST(Section_3_3, Algorithm2TakesTheColorsThatTheConstructionCounts) {
  for (const auto& [r, q] : {std::pair(1, 2), {2, 2}, {1, 3}, {2, 3}, {1, 4}}) {
    const paper::Graph graph = paper::section_3_3_family(r, q);
    EXPECT_EQ(from_paper(graph).edges(), section_3_3_family(r, q).edges());
    EXPECT_EQ(paper::m(graph), 42 * q * r);
    EXPECT_EQ(paper::t(graph), q);
    for (const paper::Colors& colors : {paper::algorithm_2(graph), fast::algorithm_2(graph)}) {
      EXPECT_EQ(std::ranges::max(colors), 71 * r * (2 * q - 1));
    }
  }
}

TEST(Section_3_3, TheLimitOfTheFamilyIsJustBelowWhatIsPrinted) {
  // This is the limit of 71r(2q - 1) colors over m = 42qr, as q grows.
  const paper::Weight limit = paper::Weight(2 * 71) / 42;
  EXPECT_TRUE(paper::corollary_3_8_harmonic(limit));
  EXPECT_TRUE(paper::section_3_3_corrected(limit));
  EXPECT_FALSE(paper::section_3_3_as_printed(limit));
  // No other family can do it either, since even the most that the repair allows falls short.
  EXPECT_FALSE(paper::section_3_3_as_printed(2 * paper::rho()));
}

}  // namespace
}  // namespace wec::test
