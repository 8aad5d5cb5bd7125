#include "wec/search/anneal.hpp"

#include <cmath>

#include <fmt/core.h>

#include "wec/core/contract.hpp"
#include "wec/search/detail/moves.hpp"
#include "wec/search/shrink.hpp"

namespace wec {
namespace {

constexpr int steps_between_restarts = 25'000;
constexpr std::int64_t steps_to_estimate = 4'000;
constexpr std::int64_t steps_to_shrink = 400;
constexpr std::int64_t steps_to_confirm = 200'000;

struct Confirmed {
  Finding finding;
  Interval m;
  /// Nothing if the graph does not count.
  std::optional<Weight> excess;
};

class Annealer {
 public:
  Annealer(const Claim& claim, const SearchOptions& options, Budget& budget)
      : claim_(claim), options_(options), budget_(budget), random_(budget.seed()) {}

  SearchResult run() && {
    while (!is_over()) climb();
    if (closest_) shrink_result(*closest_);
    return std::move(result_);
  }

 private:
  bool is_over() { return result_.finding.verdict == Verdict::violated || budget_.exhausted(); }

  detail::MoveLimits choose_limits() {
    const auto needs = [&](GraphClass each) {
      return std::ranges::count(claim_.classes, each) > 0;
    };
    const bool bundles = !needs(GraphClass::simple) && !needs(GraphClass::cactus) &&
                         !needs(GraphClass::simple_forest);
    // Bundles make up for vertices; a simple graph needs more of them to reach the same m.
    std::int64_t vertices =
        random_.between(4, 10) + 2 * std::min<std::int64_t>(options_.min_m, 1000);
    if (bundles) vertices = needs(GraphClass::forest) ? 4 : random_.between(3, 10);
    if (options_.max_vertices != 0) vertices = options_.max_vertices;
    // Left alone a walk drifts to the most edges allowed, so some get few.
    const auto few = static_cast<std::size_t>(3 * options_.min_m + random_.between(4, 40));
    const std::size_t edges =
        random_.one_in(2) ? std::min(few, options_.max_edges) : options_.max_edges;
    return {static_cast<Vertex>(vertices), edges, bundles, !random_.one_in(3)};
  }

  void climb() {
    const detail::MoveLimits limits = choose_limits();
    const double draw = random_.unit();
    const double temperature = 0.1 + 0.3 * draw * draw * draw;  // Mostly cold.
    std::vector<Edge> current;
    double current_score = -HUGE_VAL;
    std::vector<Edge> next;
    for (int step = 0; step < steps_between_restarts && !is_over(); ++step) {
      next = current;
      make_random_move(next, limits, random_);
      budget_.spend(1 + std::ssize(next) / 4);
      const std::optional<double> score = evaluate(next);
      if (score && *score >= current_score + temperature * std::log(1 - random_.unit())) {
        current.swap(next);
        current_score = *score;
      }
    }
  }

  /// Floating point only steers the walk: what is reported is confirmed exactly.
  std::optional<double> evaluate(const std::vector<Edge>& edges) {
    if (edges.empty()) return std::nullopt;
    const Graph graph = Graph::from_edges(edges);
    Budget turn = budget_.part(steps_to_estimate);
    Instance instance(graph, turn);
    if (!claim_.applies_to(instance)) return std::nullopt;
    if (claim_.inequalities.front().bound.uses('y')) instance.narrow_y();
    const Weight excess = least_excess(claim_, instance);

    ++result_.graphs_judged;
    result_.most_vertices = std::max(result_.most_vertices, graph.vertex_count());
    result_.most_edges = std::max(result_.most_edges, graph.edge_count());
    result_.largest_m = std::max(result_.largest_m, instance.m().lower);

    constexpr double cost_of_a_missing_bin = 8;
    const std::int64_t missing = std::max<std::int64_t>(options_.min_m - instance.m().lower, 0);
    if (missing == 0 && (!closest_ || excess > *closest_)) record(graph);
    if (result_.graphs_judged % 1024 == 0 && closest_) {
      budget_.report(fmt::format("{} graphs; closest so far: observed - bound = {}",
                                 result_.graphs_judged, closest_->text()));
    }
    return excess.approximate() - cost_of_a_missing_bin * static_cast<double>(missing);
  }

  /// On a budget of its own, so that the end of the search does not spoil a find.
  Confirmed confirm(const Graph& graph, std::int64_t steps) const {
    Budget own = Budget::steps(steps, budget_.seed());
    Instance instance(graph, own);
    if (!claim_.applies_to(instance)) return {};
    instance.narrow_m();
    if (claim_.inequalities.front().bound.uses('y')) instance.narrow_y();
    Confirmed confirmed{judge(claim_, instance), instance.m(), std::nullopt};
    if (confirmed.finding.verdict != Verdict::undecided && confirmed.m.lower >= options_.min_m) {
      confirmed.excess = least_excess(claim_, instance);
    }
    // Of a claim with several parts, show the one that comes closest.
    if (confirmed.finding.verdict == Verdict::holds && claim_.inequalities.size() > 1) {
      for (const Inequality& inequality : claim_.inequalities) {
        const Claim part{claim_.id, "", claim_.status, {}, {inequality}};
        if (least_excess(part, instance) == confirmed.excess) {
          confirmed.finding = judge(part, instance);
        }
      }
    }
    return confirmed;
  }

  void record(const Graph& graph) {
    Confirmed confirmed = confirm(graph, steps_to_confirm);
    if (!confirmed.excess) return;
    closest_ = confirmed.excess;
    result_.graph = graph;
    result_.finding = std::move(confirmed.finding);
    result_.m = confirmed.m;
  }

  void shrink_result(const Weight& excess) {
    constexpr std::int64_t most_tries = 20'000;
    const bool violated = result_.finding.verdict == Verdict::violated;
    std::int64_t steps = steps_to_shrink;
    const auto is_as_good = [&](const Graph& graph) {
      const Confirmed confirmed = confirm(graph, steps);
      return confirmed.excess && (violated ? confirmed.finding.verdict == Verdict::violated
                                           : *confirmed.excess >= excess);
    };
    // Thousands of graphs are tried, so each gets little more than the find itself needs.
    while (steps < steps_to_confirm && !is_as_good(result_.graph)) steps *= 4;
    Budget tries = Budget::steps(most_tries);
    record(shrink(result_.graph, is_as_good, tries));
  }

  const Claim& claim_;
  const SearchOptions& options_;
  Budget& budget_;
  Random random_;
  SearchResult result_;
  std::optional<Weight> closest_;
};

}  // namespace

SearchResult search_counterexample(const Claim& claim, const SearchOptions& options,
                                   Budget& budget) {
  WEC_REQUIRE(!claim.inequalities.empty(),
              claim.id + " speaks of a limit or a lower bound, so no single graph can refute it");
  WEC_REQUIRE(options.max_vertices != 1 && options.max_edges >= 1,
              "a search needs at least 2 vertices and 1 edge");
  WEC_REQUIRE(std::cmp_less_equal(options.min_m, options.max_edges),
              "m cannot exceed the number of edges; lower --min-m or raise --max-edges");
  return Annealer(claim, options, budget).run();
}

}  // namespace wec
