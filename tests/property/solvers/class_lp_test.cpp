#include "wec/coloring/exact/class_lp.hpp"

#include <numeric>

#include "property/helpers.hpp"
#include "wec/check/color_value.hpp"
#include "wec/check/verify.hpp"
#include "wec/coloring/certify.hpp"
#include "wec/coloring/exact/class_pricing.hpp"
#include "wec/coloring/first_fit.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/io/certificate_file.hpp"

namespace wec::test {
namespace {

/// With bundles and cycles, and half the time with weights that often just fail to fit.
Graph draw_graph(std::size_t most) {
  std::vector<Edge> edges =
      (*tiny_graphs(*rc::gen::element(GraphClass::any, GraphClass::forest, GraphClass::simple),
                    most))
          .edges();
  if (*rc::gen::arbitrary<bool>()) {
    for (Edge& edge : edges) edge.weight = Weight(*rc::gen::element(2, 2, 3, 5), 5);
  }
  RC_PRE(!edges.empty());
  return Graph::from_edges(edges);
}

/// Over every subset of the edges.
Weight most_in_one_color(const Graph& graph, const std::vector<Weight>& values) {
  Weight most;
  for (unsigned set = 0; set < 1U << graph.edge_count(); ++set) {
    std::vector<Weight> loads(graph.vertex_count());
    Weight value;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      if ((set >> id & 1U) == 0) continue;
      loads[graph.edge(id).u] += graph.edge(id).weight;
      loads[graph.edge(id).v] += graph.edge(id).weight;
      value += values[id];
    }
    if (std::ranges::max(loads) <= 1) most = std::max(most, value);
  }
  return most;
}

RC_GTEST_PROP(BruteForce, AgreesWithTheSolverAndTheCheckerOnTheMostValuableColor, ()) {
  const Graph graph = draw_graph(9);
  const std::vector<detail::EdgeKind> kinds = detail::kinds_of(graph);
  detail::PerKind counts;
  detail::PerKind of_kind;
  std::vector<Weight> values(graph.edge_count());
  for (const detail::EdgeKind& kind : kinds) {
    counts.push_back(std::ssize(kind.ids));
    of_kind.push_back(*between<std::int64_t>(0, 9));
    for (const EdgeId id : kind.ids) values[id] = of_kind.back();
  }
  const Weight most = most_in_one_color(graph, values);
  Budget budget = Budget::unlimited();
  const detail::PricedClass priced = best_class(kinds, counts, of_kind, budget);
  RC_ASSERT(priced.is_best && priced.value == most);

  std::vector<Edge> chosen;
  std::int64_t worth = 0;
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    RC_ASSERT(priced.counts[kind] <= counts[kind]);
    chosen.insert(chosen.end(), static_cast<std::size_t>(priced.counts[kind]), kinds[kind].edge);
    worth += priced.counts[kind] * of_kind[kind];
  }
  RC_ASSERT(worth == most);
  RC_ASSERT(plain::is_proper(Graph::from_edges(chosen), Coloring(chosen.size(), 1)));

  RC_ASSERT(some_color_exceeds(graph, values, most, budget) == false);
  RC_ASSERT(some_color_exceeds(graph, values, most - Weight(1, 3), budget) == true);
  for (Weight& value : values) value /= 7;
  RC_ASSERT(some_color_exceeds(graph, values, most / 7, budget) == false);
  RC_ASSERT(some_color_exceeds(graph, values, (most - 1) / 7, budget) == true);

  // Neither may claim more when it is cut off.
  Budget rushed = Budget::steps(*between<std::int64_t>(0, 30));
  Budget also_rushed = rushed;
  const detail::PricedClass cut = best_class(kinds, counts, of_kind, rushed);
  RC_ASSERT(!cut.is_best || cut.value == most);
  RC_ASSERT(some_color_exceeds(graph, values, (most - 1) / 7, also_rushed) != false);
}

RC_GTEST_PROP(BruteForce, AgreesWithTheBoundOfTheLpOverColorClasses, ()) {
  const Graph graph = draw_graph(8);
  const Color fewest = naive::fewest_colors(graph);
  Coloring each_alone(graph.edge_count());
  std::iota(each_alone.begin(), each_alone.end(), 1);
  const auto lp = detail::ClassLp::make(graph, each_alone);
  Budget budget = Budget::unlimited();
  RC_ASSERT(lp->solve(0, budget));
  RC_ASSERT(lp->lower_bound() <= fewest);
  RC_ASSERT(lp->lower_bound() >= std::max<std::int64_t>(simple_bound_on_m(graph), fewest - 1));

  const ValueBound evidence = lp->evidence(budget);
  RC_ASSERT(evidence.bins() == lp->lower_bound());
  RC_ASSERT(most_in_one_color(graph, evidence.values) == evidence.bin_value);
  RC_ASSERT(plain::is_proper(graph, lp->dive(100, budget).value_or(Coloring())));
}

RC_GTEST_PROP(Certificates, OfAColoringReadBackAndShowTheFewestColors, ()) {
  const Graph graph = draw_graph(8);
  const Color fewest = naive::fewest_colors(graph);
  Budget budget = Budget::unlimited();
  const ColoringCertificate made =
      certify_coloring(graph, algorithm_named("optimal").color(graph, budget), budget);
  auto read = std::get<ColoringCertificate>(read_any_certificate({"text", certificate_text(made)}));
  RC_ASSERT(read.count == (Interval{fewest, fewest}));
  RC_ASSERT(verify(read, budget).outcome == (made.by_search ? Verification::Outcome::partly_verified
                                                            : Verification::Outcome::verified));
  // With a color for each edge as the upper end, no change of the evidence shows too much.
  std::iota(read.colors.begin(), read.colors.end(), 1);
  read.evidence = ColoringCertificate::Evidence::edge_values;
  read.bound = {{}, *between(1, 6)};
  for (std::size_t i = 0; i < graph.edge_count(); ++i) {
    read.bound.values.emplace_back(*between(0, 3));
  }
  read.count = {read.bound.bins(), highest_color(read.colors)};
  read.by_search = false;
  RC_ASSERT(verify(read, budget).shown.lower <= fewest);
}

}  // namespace
}  // namespace wec::test
