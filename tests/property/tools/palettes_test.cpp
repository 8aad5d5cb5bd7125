// The bounds on the highest color, on graphs that come near them.
#include <filesystem>
#include <set>

#include "property/helpers.hpp"
#include "support/attack.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/io/read.hpp"
#include "wec/report/survey_report.hpp"
#include "wec/testing/worst_cases.hpp"

namespace wec::test {
namespace {

bool is_palette(const Claim& claim) {
  const Quantity::Counts counts = claim.inequalities[0].quantity.counts;
  return counts == Quantity::Counts::highest_color || counts == Quantity::Counts::fewest_colors;
}

/// The tight families of the claim's algorithm, and the worst cases that the search has found.
std::vector<Graph> seeds_for(const Claim& claim) {
  const std::string algorithm(claim.inequalities[0].quantity.algorithm);
  std::vector<Graph> seeds = tight_cases(algorithm);
  std::set<std::filesystem::path> records;
  for (const auto& entry : std::filesystem::directory_iterator(WEC_ROOT "/spec/cases/worst")) {
    if (entry.path().filename().string().starts_with(algorithm + ".")) records.insert(entry.path());
  }
  for (const auto& path : records) seeds.push_back(read_graph(path.string()));
  std::erase_if(seeds,
                [&](const Graph& graph) { return !is_in_class(graph, claim.classes.front()); });
  return seeds;
}

struct Outcome {
  rc::detail::TestResult result = rc::detail::SuccessResult();
  /// The highest observed / bound, where m is at least 2.
  Weight nearest;
  /// The last graph that violated the claim, which is the shrunk one.
  Graph violating;
};

Outcome attack(const Claim& claim, bool shrinks) {
  const GraphClass graph_class = claim.classes.front();
  const std::vector<Graph> seeds = seeds_for(claim);
  const bool takes_forests =
      is_in_class(five_fourths_tree(2), graph_class) &&
      claim.inequalities[0].quantity.counts != Quantity::Counts::fewest_colors;
  const auto fresh = takes_forests ? testing::described_forests() : graphs(graph_class);
  const auto cases = seeds.empty()
                         ? fresh
                         : rc::gen::weightedOneOf<Graph>(
                               {{1, fresh}, {2, testing::variations(seeds, graph_class)}});
  Outcome outcome;
  const auto property = [&] {
    const Graph graph = *cases;
    Budget budget = Budget::steps(30'000);
    Instance instance(graph, budget);
    const Finding finding = judge(claim, instance);
    if (finding.verdict == Verdict::violated) {
      outcome.violating = graph;
      RC_FAIL(claim.id + " is violated: " + describe(finding));
    }
    if (finding.verdict == Verdict::holds && instance.m().lower >= 2) {
      outcome.nearest = std::max(outcome.nearest, finding.observed.lower / finding.bound.upper);
    }
  };
  rc::detail::TestParams parameters = rc::detail::configuration().testParams;
  parameters.disableShrinking = !shrinks;
  outcome.result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  return outcome;
}

class Palettes : public ::testing::TestWithParam<std::size_t> {};

TEST_P(Palettes, HoldOnCasesThatComeNearThem) {
  const Claim& claim = attacked_claims().at(GetParam());
  const Outcome outcome = attack(claim, !rc::detail::configuration().testParams.disableShrinking);
  std::ostringstream report;
  rc::detail::printResultMessage(outcome.result, report);
  ASSERT_TRUE(outcome.result.is<rc::detail::SuccessResult>()) << report.str();
  // No seed takes 4/5 of these.
  const bool is_loose = claim.id == "theorem-3.6-harmonic" || claim.id == "skeleton-bipartite" ||
                        claim.id == "skeleton-simple";
  EXPECT_GE(outcome.nearest, is_loose ? Weight(2, 3) : Weight(4, 5))
      << "no case came near the bound";
}

std::vector<std::size_t> palettes() {
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < attacked_claims().size(); ++i) {
    if (is_palette(attacked_claims()[i])) places.push_back(i);
  }
  return places;
}

INSTANTIATE_TEST_SUITE_P(Each, Palettes, ::testing::ValuesIn(palettes()), [](const auto& each) {
  return test_name(attacked_claims()[each.param].id);
});

TEST(PalettePower, RefutesAlgorithm4AsPrintedAndShrinks) {
  const Outcome outcome = attack(claim_named("theorem-4.3-harmonic"), true);
  EXPECT_GT(outcome.violating.edge_count(), 0);
  EXPECT_LT(outcome.violating.edge_count(), algorithm_4_counterexample().edge_count());
}

TEST(PalettePower, RefutesEachPaletteJustUnderTheWorstCaseKnown) {
  for (const char* lowered :
       {"next-fit any 2 4m + 2t - 6", "harmonic any 1 2floor(rho m) + 15t + 2",
        "compact any 1 2floor(rho m) + 8t + 1", "first-fit any 3 3m - 2", "simple cactus 2 m",
        "tree-next-fit forest 10 2m - 1", "tree-harmonic forest 1 floor(rho m) + 16",
        "tree-compact forest 1 floor(rho m) + 8", "tree-packed forest 10 2m - 2",
        "skeleton any 10 3ceil(n) - 4", "optimal forest 3 4m/3 - 1"}) {
    EXPECT_GT(attack(claim_from(lowered), false).violating.edge_count(), 0) << lowered;
  }
}

RC_GTEST_PROP(Descriptions, ExpandToForestsOfTheSizeThatTheyState, ()) {
  Description tree = *testing::descriptions(300);
  const Graph graph = tree.graph();
  RC_ASSERT(is_in_class(graph, GraphClass::forest));
  RC_ASSERT(static_cast<double>(graph.edge_count()) == tree.edge_count());
  RC_ASSERT(graph.edge_count() - 1 < 300U);
  tree.nodes.insert(tree.nodes.end() - 1, {{0, 2, {{{1}}}}});
  tree.nodes.back().push_back({0, 0, {{{1}}}});
  tree.tidy();
  RC_ASSERT(tree.graph() == graph);
}

}  // namespace
}  // namespace wec::test
