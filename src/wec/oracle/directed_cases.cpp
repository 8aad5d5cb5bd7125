// Users refer to these cases by their ids, so add new cases, but do not change or rename any.
#include <array>

#include <fmt/format.h>

#include "wec/generate/constructions.hpp"
#include "wec/io/read.hpp"
#include "wec/oracle/cases.hpp"

namespace wec {
namespace {

using Flags = std::vector<std::string_view>;
using Weights = std::vector<Weight>;

Weights repeated(std::size_t count, const Weight& weight, const Weights& after = {}) {
  Weights weights(count, weight);
  weights.insert(weights.end(), after.begin(), after.end());
  return weights;
}

class CaseList {
 public:
  /// Edges as "u v weight", with semicolons between.
  void graph(std::string id, Flags flags, std::string edges) {
    std::ranges::replace(edges, ';', '\n');
    cases_.push_back({std::move(id), std::move(flags), parse_graph(edges)});
  }
  void add(std::string id, Flags flags, const Graph& graph) {
    cases_.push_back({std::move(id), std::move(flags), Graph::from_edges(graph.edges())});
  }
  void bundle(std::string id, Flags flags, const Weights& weights) {
    Graph graph;
    for (const Weight& weight : weights) graph.add_edge("0", "1", weight);
    add(std::move(id), std::move(flags), graph);
  }
  /// Adds the weights as a bundle and again as a star, so that a program which takes only simple
  /// graphs is tested on the same sum.
  void bundle_and_star(const std::string& id, const Flags& flags, const Weights& weights) {
    bundle(id, flags, weights);
    Graph star;
    for (const Weight& weight : weights) {
      star.add_edge("0", std::to_string(star.edge_count() + 1), weight);
    }
    add(id + "-star", flags, star);
  }
  std::vector<TestCase> take() && { return std::move(cases_); }

 private:
  std::vector<TestCase> cases_;
};

void add_basics(CaseList& list) {
  list.bundle("one-edge", {"first-color"}, {1});
  list.bundle("weight-one-twice", {"weight-one", "parallel-edge"}, {1, 1});
  list.bundle_and_star("exact-fit", {"strict-comparison"}, {{1, 2}, {1, 2}});
  list.bundle_and_star("weight-zero", {"weight-zero"}, {0, 1, 0});
  list.graph("weight-zero-takes-a-color", {"weight-zero"}, "0 1 0; 0 2 0; 0 1 0");
  list.graph("reversed-pair", {"ordered-pair"}, "0 1 0.25; 1 0 0.25");
  list.graph("two-components", {"second-component"}, "0 1 1; 2 3 1; 2 4 1");
  list.graph("conflict-at-first-end", {"one-end"}, "0 1 1; 1 2 1; 0 3 1");
  list.graph("conflict-at-second-end", {"one-end"}, "0 1 1; 2 1 1; 3 0 1");
  list.graph("conflict-at-higher-end", {"one-end"}, "0 1 1; 2 3 1; 2 4 1; 1 2 1");
  list.graph("gap-at-one-end", {"one-end"}, "0 1 1; 0 2 1; 3 4 1; 2 3 1");
}

void add_arithmetic(CaseList& list) {
  const Weight half(1, 2);
  list.bundle_and_star("tenths-sum-to-one", {"floating-point"},
                       {{2, 10}, {4, 10}, {3, 10}, {1, 10}});
  list.bundle_and_star("just-over-one-dyadic", {"tolerance"},
                       repeated(2, half + Weight(1, std::int64_t{1} << 44)));
  list.bundle_and_star("just-over-one", {"floating-point", "tolerance"},
                       repeated(2, half + Weight::parse("1e-18")));
  list.bundle("ninths-sum-to-one", {"floating-point"}, repeated(9, {1, 9}));
  // No two of these denominators have a common multiple that fits 64 bits.
  constexpr std::array<std::int64_t, 6> odd = {1'000'000'000'039, 1'000'000'000'061,
                                               1'000'000'000'063, 1'000'000'000'091,
                                               1'000'000'000'121, 1'000'000'000'163};
  Weights near_halves;
  for (const std::int64_t above : {0, 1}) {
    for (const std::int64_t denominator : odd) {
      near_halves.emplace_back(denominator / 2 + above, denominator);
    }
  }
  list.bundle("large-denominators", {"overflow"}, near_halves);
  list.bundle("beyond-64-bits", {"overflow", "floating-point", "tolerance"},
              {half, half, half + Weight::parse("1e-40"), half + Weight::parse("1e-40"),
               half - Weight::parse("1e-40"), half});
}

void add_types(CaseList& list) {
  const Weight nudge(1, 10'000);
  Weights astride;
  for (std::int64_t k = 2; k <= 12; ++k) {
    list.bundle(fmt::format("boundary-{}", k), {"boundary-type"},
                {{1, k}, Weight(1, k) - nudge, Weight(1, k) + nudge});
    astride.insert(astride.end(), {Weight(4096 / k + 1, 4096), Weight(4096 / k, 4096)});
  }
  list.bundle("last-types", {"type-count"}, {{1, 11}, {1, 12}, {1, 13}, {1, 1000}});
  list.bundle("boundaries-dyadic", {"type-count"}, astride);
}

void add_closing(CaseList& list) {
  list.bundle("closed-bin-has-room", {"closed-reused", "first-fit"}, {{1, 2}, {3, 4}, {1, 2}});
  list.graph("closed-for-every-neighbor", {"closed-reused"}, "0 1 0.75; 0 1 0.75; 0 2 0.25");
  list.graph("open-for-one-neighbor", {"first-fit"}, "0 1 0.25; 0 2 0.25");
  list.bundle("closed-bin-has-room-compact", {"first-fit"},
              {{1, 4}, {3, 16}, {3, 16}, {3, 16}, {1, 4}, {3, 16}});
  list.bundle("closed-bin-has-room-harmonic", {"first-fit"}, repeated(13, {5, 64}, {{1, 64}}));
  // In these two a closed bin has room for the last edge as well, but the open bin is full.
  list.bundle("closed-bin-is-last-resort-compact", {"closed-reused"},
              repeated(3, {3, 16}, repeated(5, {1, 4}, {{3, 16}})));
  list.bundle("closed-bin-is-last-resort-harmonic", {"closed-reused"},
              repeated(12, {5, 64}, repeated(12, {1, 12}, {{1, 64}})));
}

void add_states(CaseList& list) {
  list.graph("root-is-the-first-vertex", {"vertex-order"}, "1 2 1; 0 1 1");
  list.graph("children-in-input-order", {"vertex-order"}, "0 9 1; 0 3 1; 0 10 1; 3 1 1; 9 2 1");
  list.graph("pairs-with-one-key", {"pair-key"},
             "1 5 0.5; 0 261 0.5; 0 1005 0.5; 0 65541 0.5; 1 5 0.5");
  Weights heavy;
  Weights light;
  for (std::int64_t k = 2; k <= 12; ++k) {
    heavy.insert(heavy.end(), static_cast<std::size_t>(k + 1), {1, k});
    light.insert(light.end(), static_cast<std::size_t>(k + 1),
                 Weight(1, k + 1) + Weight(1, 10'000));
  }
  list.bundle("each-type-fills-exactly", {"closes-early"}, heavy);
  list.bundle("each-type-fills-at-its-light-end", {"closes-early"}, light);
  list.bundle("reopened-ten-times", {"stale-load"}, repeated(31, {1, 3}));
}

void add_tight_cases(CaseList& list) {
  list.bundle_and_star("greedy-packing-trap", {"wasteful"},
                       repeated(2, {3, 8}, repeated(4, {5, 16})));
  list.bundle_and_star("one-bin-holds-all", {"wasteful"}, repeated(8, {1, 8}));
  list.graph("light-path", {"wasteful"}, "0 1 0.5; 1 2 0.5; 2 3 0.5");
  list.graph("greedy-coloring-trap", {"wasteful"}, "0 1 1; 2 3 1; 3 4 1; 1 4 1");
  list.graph("algorithm-3-tight", {"wasteful"},
             "0 1 0.875; 0 2 0.125; 0 2 0.125; 2 3 1; 2 3 0.125");
  list.add("triangle", {"one-end"}, cycle_graph(3));
  list.add("k4", {"wasteful"}, complete_graph(4));
  list.add("next-fit-worst-case", {"wasteful"}, next_fit_worst_case(4));
  list.bundle("many-light-edges", {"wasteful"}, repeated(64, {1, 64}));
  list.bundle_and_star("seventy-colors", {"color-limit"}, repeated(70, 1));
  list.bundle("three-hundred-colors", {"color-limit"}, repeated(300, 1));
  list.add("algorithm-4-overrun", {"wasteful"}, algorithm_4_counterexample());
}

}  // namespace

std::span<const Mistake> mistakes() {
  static constexpr std::array<Mistake, 21> all = {{
      {"first-color", "Colors are numbered from 0."},
      {"floating-point", "Weights are added in floating point."},
      {"tolerance", "A load slightly above 1 is let through."},
      {"strict-comparison", "A load of exactly 1 is refused."},
      {"boundary-type", "A weight of exactly 1/k is put in the heavier type."},
      {"type-count", "HARMONIC has one type too few or too many."},
      {"weight-zero", "An edge of weight 0 is skipped, or takes no color."},
      {"weight-one", "An edge of weight 1 is refused, or does not fill its color."},
      {"ordered-pair", "(u, v) and (v, u) are kept apart."},
      {"one-end", "A color is checked at one end of the edge only."},
      {"closed-reused", "A closed color is used again."},
      {"first-fit", "First-Fit is passed off as NEXT-FIT or HARMONIC."},
      {"second-component", "Only the first component is colored."},
      {"parallel-edge", "A parallel edge is ignored."},
      {"color-limit", "The set of colors stops at 32, 64 or 256."},
      {"overflow", "Fractions overflow 64 bits."},
      {"wasteful", "The coloring is proper, but takes more colors than it should."},
      {"vertex-order", "Roots or children are taken by their ids, and not in input order."},
      {"pair-key", "Two pairs share a key, such as 1000u + v."},
      {"closes-early", "A color of some type is closed one edge early."},
      {"stale-load", "A load is not reset when a later color opens."},
  }};
  return all;
}

std::vector<TestCase> directed_cases() {
  CaseList list;
  add_basics(list);
  add_closing(list);
  add_types(list);
  add_arithmetic(list);
  add_tight_cases(list);
  add_states(list);
  std::vector<TestCase> cases = std::move(list).take();
  // The long cases go last. A run stops at its first failure, and shrinking a long case may not
  // lead to as small an example as a short case gives.
  constexpr std::size_t short_case = 8;
  std::ranges::stable_sort(cases, {}, [&](const TestCase& each) {
    return std::max(each.graph.edge_count(), short_case);
  });
  return cases;
}

}  // namespace wec
