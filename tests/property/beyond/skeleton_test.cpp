#include "wec/coloring/skeleton.hpp"

#include "property/helpers.hpp"
#include "support/overflow.hpp"
#include "wec/check/proper.hpp"
#include "wec/claims/registry.hpp"
#include "wec/coloring/detail/classical.hpp"
#include "wec/coloring/fewest.hpp"
#include "wec/coloring/measure.hpp"

namespace wec::test {
namespace {

constexpr std::array skeleton_rows = {GraphClass::bipartite, GraphClass::simple, GraphClass::any};

Graph draw_overflowing(GraphClass row) {
  Random random(*rc::gen::arbitrary<std::uint64_t>());
  return overflowing_graph(row, *between<std::int64_t>(1, 8), random);
}

Color degree_of(const Graph& graph) {
  const Incidence incidence(graph);
  std::size_t most = 0;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    most = std::max(most, incidence.at(vertex).size());
  }
  return static_cast<Color>(most);
}

RC_GTEST_PROP(Classical, KeepsTheBoundsOfKonigVizingAndShannon, ()) {
  const GraphClass row = *rc::gen::elementOf(skeleton_rows);
  std::vector<Edge> edges =
      (*rc::gen::arbitrary<bool>() ? draw_overflowing(row) : *graphs(row)).edges();
  for (Edge& edge : edges) edge.weight = 1;
  const Graph graph = Graph::from_edges(edges);
  const Color degree = degree_of(graph);
  Budget budget = Budget::unlimited();
  detail::Allowance allowance(edges.size(), budget);
  const auto check = [&](const Coloring& colors, Color palette) {
    RC_ASSERT(is_proper(graph, colors));
    RC_ASSERT(highest_color(colors) <= palette);
  };
  check(color_shannon(edges, (degree + 1) / 2, allowance), 3 * ((degree + 1) / 2));
  if (row == GraphClass::bipartite) check(color_konig(edges, degree, allowance), degree);
  if (row == GraphClass::simple) check(color_vizing(edges, degree, allowance), degree + 1);
}

TEST(Skeleton, SucceedsAtItsBoundWhereEdgesAreLeftOutOfTheSkeleton) {
  for (const GraphClass row : skeleton_rows) {
    int runs = 0;
    int overflowed = 0;
    int failed_below = 0;
    EXPECT_TRUE(rc::check([&] {
      const Graph graph = draw_overflowing(row);
      const Weight n = measure_n(graph);
      const auto k =
          static_cast<Color>((row == GraphClass::any ? n : 9 * n / 4).ceil().to_integer());
      RC_ASSERT(is_proper(graph, detail::try_skeleton(graph, row, k).value_or(Coloring())));
      ++runs;
      if (degree_of(graph) > (row == GraphClass::any ? 2 * k : k)) ++overflowed;
      // A failure asserts that k is below the bound, so these runs try the theorem too.
      for (Color less = 1; less < k; ++less) {
        const std::optional<Coloring> colors = detail::try_skeleton(graph, row, less);
        if (colors) {
          RC_ASSERT(is_proper(graph, *colors));
        } else {
          ++failed_below;
        }
      }
    }));
    EXPECT_GE(2 * overflowed, runs) << "the skeleton mostly held every edge";
    EXPECT_GE(2 * failed_below, runs) << "no palette was too small";
  }
}

RC_GTEST_PROP(Skeleton, AndBestKeepEachClaimThatApplies, ()) {
  const Graph graph = draw_overflowing(*rc::gen::elementOf(skeleton_rows));
  Budget none = Budget::steps(0);
  Instance instance(graph, none);
  const std::int64_t best = color_best(graph, none).count.upper;
  for (const Guarantee& guarantee : algorithm_named("skeleton").guarantees) {
    if (!instance.is_in(guarantee.graph_class)) continue;
    RC_ASSERT(judge(claim_named(guarantee.id), instance).verdict == Verdict::holds);
    RC_ASSERT(best <= bound_on(instance, Formula(guarantee.bound)).lower);
  }
}

}  // namespace
}  // namespace wec::test
