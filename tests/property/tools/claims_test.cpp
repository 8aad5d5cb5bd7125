#include <map>

#include "property/helpers.hpp"
#include "support/attack.hpp"
#include "wec/report/survey_report.hpp"

namespace wec::test {
namespace {

class Claims : public ::testing::TestWithParam<std::size_t> {
 protected:
  const Claim& claim = attacked_claims().at(GetParam());

  Finding attack(const Graph& graph) {
    Budget budget = Budget::steps(100'000);
    Instance instance(graph, budget);
    const Finding finding = judge(claim, instance);
    if (finding.verdict == Verdict::violated) {
      RC_FAIL(claim.id + " is violated: " + describe(finding));
    }
    ++judged_;
    if (finding.verdict == Verdict::undecided) ++undecided_;
    if (finding.verdict == Verdict::holds && instance.m().lower >= 2) ++telling_;
    return finding;
  }

  /// A property that mostly does not apply, or sees only m = 1, or cannot decide, shows nothing.
  void expect_substance() const {
    EXPECT_GE(2 * telling_, judged_) << "mostly vacuous";
    EXPECT_LE(50 * undecided_, judged_) << "too often undecided";
  }

  static void report(const Finding& finding) {
    const Weight slack = finding.bound.lower - finding.observed.upper;
    if (finding.verdict != Verdict::holds) {
      RC_TAG(std::string(name_of(finding.verdict)));
    } else {
      RC_CLASSIFY(slack < 1, "tight");
      RC_CLASSIFY(1 <= slack && slack < 5, "within 5 of the bound");
      RC_CLASSIFY(5 <= slack, "further off");
    }
  }

 private:
  std::int64_t judged_ = 0;
  std::int64_t undecided_ = 0;
  std::int64_t telling_ = 0;
};

TEST_P(Claims, HoldAtEveryPrefix) {
  EXPECT_TRUE(rc::check(claim.id, [&] {
    std::vector<Edge> drawn = (*graphs(claim.classes.front())).edges();
    // A claim on heavy edges would hardly ever apply, so the light ones move to just above its
    // limit.
    for (Edge& edge : drawn) {
      const std::optional<Weight>& limit = claim.weights_above;
      if (limit && edge.weight <= *limit)
        edge.weight = *limit + (edge.weight + Weight(1, 10'000)) / 2;
    }
    const Graph graph = Graph::from_edges(drawn);
    Finding last;
    for (std::size_t edges = 1; edges <= graph.edge_count(); ++edges) {
      last = attack(graph.prefix(edges));
    }
    report(last);
  }));
  expect_substance();
}

INSTANTIATE_TEST_SUITE_P(Each, Claims, ::testing::Range<std::size_t>(0, attacked_claims().size()),
                         [](const auto& each) {
                           return test_name(attacked_claims()[each.param].id);
                         });

// Exactly full bins are the hardest to find, and here no search gets a single step.
RC_GTEST_PROP(PlantedClaims, HoldWhereMIsKnownByConstruction, ()) {
  const testing::Planted planted = *testing::planted_stars(150);
  Budget none = Budget::steps(0);
  Instance instance(planted.graph, none);
  RC_ASSERT(instance.m().lower == planted.m);
  for (const Claim& claim : attacked_claims()) {
    RC_ASSERT(judge(claim, instance).verdict != Verdict::violated);
    for (const auto& [quantity, bound] : claim.inequalities) {
      if (!claim.applies_to(instance) || quantity.algorithm.empty() ||
          !algorithm_named(quantity.algorithm).is_determined()) {
        continue;
      }
      const std::int64_t observed =
          quantity.history ? quantity.history(instance).back() : quantity.value(instance, {}).upper;
      RC_ASSERT(observed <=
                bound.evaluate({{planted.m, planted.m}, instance.t_history().back()}).lower);
    }
  }
}

// A claim would hold vacuously if its quantity were counted too low.
RC_GTEST_PROP(Quantities, AreWhatTheTranscriptionCounts, (const Graph& graph)) {
  const std::string name = *rc::gen::element<std::string>("next-fit", "harmonic");
  const plain::OnlineRun run = plain::color_online(graph, plain::scheme_of(name));
  std::array<History, 3> expected;
  std::array<std::size_t, 3> most{};
  std::map<Vertex, std::vector<Weight>> lists;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const auto [open, closed] = std::pair(run.open[id], run.closed[id]);
    most = {std::max({most[0], open.first, open.second}),
            std::max({most[1], closed.first, closed.second}),
            std::max({most[2], open.first + closed.first, open.second + closed.second})};
    for (std::size_t i = 0; i < 3; ++i) expected[i].push_back(static_cast<std::int64_t>(most[i]));
    for (const Vertex end : {graph.edge(id).u, graph.edge(id).v}) {
      lists[end].push_back(graph.edge(id).weight);
    }
  }
  Budget budget = Budget::unlimited();
  Instance instance(graph, budget);
  const Algorithm& algorithm = algorithm_named(name);
  // The reduction in the proof of Lemma 3.4: a vertex's colors are the typed packer's bins.
  for (const BinHistory* history :
       {&instance.color_history(algorithm), &instance.typed_bin_history(algorithm)}) {
    RC_ASSERT(history->open == expected[0]);
    RC_ASSERT(history->closed == expected[1]);
    RC_ASSERT(history->all == expected[2]);
  }
  Color most_bins = 0;
  for (const auto& [vertex, list] : lists) {
    most_bins =
        std::max(most_bins, highest_color(plain::pack_online(list, plain::scheme_of(name))));
  }
  RC_ASSERT(instance.most_bins(algorithm) == most_bins);
}

}  // namespace
}  // namespace wec::test
