// The target for the exact solvers, and for the claims that need them.
#include <deque>
#include <map>

#include "fuzz/support/fuzz.hpp"
#include "support/attack.hpp"
#include "support/naive.hpp"
#include "support/plain.hpp"
#include "wec/check/verify.hpp"
#include "wec/packing/optimal.hpp"
#include "wec/search/detail/flat_search.hpp"
#include "wec/testing/detail/tree_guide.hpp"

namespace wec::fuzz {
namespace {

std::vector<const Claim*> claims_on_the_optimum() {
  std::vector<const Claim*> chosen;
  for (const Claim& claim : test::attacked_claims()) {
    const std::string_view name = claim.inequalities[0].quantity.algorithm;
    if (name.empty() || algorithm_named(name).minimizes()) chosen.push_back(&claim);
  }
  return chosen;
}

/// The fuzzer's own answer, repaired until it is proper: it must not beat a lower bound.
Coloring rival_coloring(const Graph& graph, const std::string& wishes) {
  std::map<std::pair<Vertex, Color>, Weight> loads;
  Coloring colors;
  for (const Edge& edge : graph.edges()) {
    Color color =
        1U + (wishes.empty()
                  ? 0U
                  : static_cast<std::uint8_t>(wishes[colors.size() % wishes.size()]) % 16U);
    while (!fits(loads[{edge.u, color}], edge.weight) ||
           !fits(loads[{edge.v, color}], edge.weight)) {
      ++color;
    }
    loads[{edge.u, color}] += edge.weight;
    loads[{edge.v, color}] += edge.weight;
    colors.push_back(color);
  }
  return colors;
}

void check_fewest_bins(const Graph& graph, const std::string& wishes) {
  const std::vector<Weight> sizes = graph.weights();
  Budget budget = Budget::steps(12'000);
  const PackingCertificate certificate = certify_packing(sizes, budget);
  Budget checking = Budget::steps(30'000);
  expect(verify(certificate, checking).outcome != Verification::Outcome::rejected,
         "the certificate is rejected");
  expect(std::cmp_greater_equal(distinct_colors(rival_coloring(naive::bundle(sizes), wishes)),
                                certificate.bins.lower),
         "a rival packing beats the lower bound");
  expect(sizes.size() > 8 || certificate.bins.lower == plain::fewest_bins(sizes),
         "brute force disagrees");
}

void check_fewest_colors(const Graph& graph, const std::string& wishes, std::int64_t steps) {
  Budget budget = Budget::steps(steps);
  Instance instance(graph, budget);
  const std::int64_t lower = instance.solution(algorithm_named("optimal")).lower_bound;
  expect(std::cmp_greater_equal(distinct_colors(rival_coloring(graph, wishes)), lower),
         "a rival coloring beats the lower bound");
  expect(graph.edge_count() > 7 || lower <= naive::fewest_colors(graph),
         "brute force beats the lower bound");
  if (const std::int64_t m = instance.m().upper; lower > m) {
    for (const GraphClass each : graph_classes) {
      if (instance.is_in(each)) feed_back({static_cast<std::int64_t>(each), m, lower});
    }
  }
  for (const Claim* claim : claims_on_the_optimum()) {
    expect(judge(*claim, instance).verdict != Verdict::violated, claim->id + " is violated");
  }
}

void optimum(Decoder& in) {
  // A listed graph is a known or a searched case, and so is worth a longer turn of the solver.
  if (const std::optional<Graph> listed = listed_graph(in.peek())) {
    check_and_shrink(*listed, [](const Graph& graph) { check_fewest_colors(graph, "", 100'000); });
    return;
  }
  const std::size_t choice = in.byte() % (graph_classes.size() + 2);
  const bool packs = choice >= graph_classes.size();
  const std::string wishes = in.short_string();
  check_and_shrink(in.graph(packs ? GraphClass::any : graph_classes.at(choice), packs ? 60 : 120),
                   [&](const Graph& graph) {
                     packs ? check_fewest_bins(graph, wishes)
                           : check_fewest_colors(graph, wishes, 8'000);
                   });
}

/// Random bytes hardly ever make a graph that needs many more than m colors. So the flat search of
/// `wec search` works on each claim, and hands the engine the graph that it has come to.
class OptimumSearch {
 public:
  OptimumSearch(const Claim& claim, unsigned seed)
      : target_{claim},
        options_{.min_m = testing::detail::least_telling_m(claim), .max_edges = 500},
        dice_(seed) {}

  Graph next_graph() {
    constexpr std::int64_t longest_round = 20'000;
    search_.run_round(std::min(evaluator_.round_steps(), longest_round));
    const std::optional<detail::Confirmed>& best = evaluator_.best();
    return best && best->is_counterexample() ? best->graph : search_.current_graph();
  }

 private:
  detail::SearchTarget target_;
  SearchOptions options_;
  detail::Dice dice_;
  Budget budget_ = Budget::unlimited();
  std::atomic<bool> should_stop_ = false;
  detail::Evaluator evaluator_{target_, options_, detail::Goal::counterexample, budget_,
                               should_stop_};
  detail::FlatSearch search_{evaluator_, dice_};
};

/// The searches take turns, and between two turns the engine changes bytes. A turn takes about as
/// long as the inputs between two turns do. They are counted and not timed, so that a seed repeats
/// its run.
std::string mutate_optimum(std::string_view /*input*/, std::string_view /*other*/, unsigned seed) {
  constexpr std::size_t inputs_for_each_turn = 32;
  static std::deque<OptimumSearch> searches;
  static std::size_t inputs = 0;
  static std::size_t turn = 0;
  if (inputs++ % inputs_for_each_turn != 0) return "";
  if (searches.empty()) {
    for (const Claim* claim : claims_on_the_optimum()) {
      if (claim->inequalities[0].quantity.counts != Quantity::Counts::fewest_colors) continue;
      searches.emplace_back(*claim, seed++);
    }
  }
  return as_listed(searches[turn++ % searches.size()].next_graph());
}

const bool has_optimum_target = add_targets({{"optimum", optimum, mutate_optimum}});

}  // namespace
}  // namespace wec::fuzz
