// The figures in spec/errata.md.
#include <map>

#include "unit/helpers.hpp"
#include "wec/check/proper.hpp"
#include "wec/coloring/algorithms.hpp"
#include "wec/generate/constructions.hpp"

namespace wec::test {
namespace {

enum class Reuse : std::uint8_t { never, within_a_type, across_types };

/// Algorithm 4 under another reading, on a tree whose edges are listed in the order of coloring,
/// the parent first on each line.
Color highest_under(Reuse reuse, const Graph& tree) {
  std::map<Vertex, std::map<Type, Color>> open;
  std::map<std::pair<Vertex, Color>, Weight> load;
  std::map<std::pair<Vertex, Color>, Type> type_of;
  for (Type type = 1; type <= 12; ++type) open[0][type] = type;
  Coloring colors;
  for (const Edge& edge : tree.edges()) {
    const Type type = Scheme::harmonic().type_of(edge.weight);
    for (const auto& [each, color] : open[edge.u]) type_of[{edge.u, color}] = each;
    const auto has_room = [&](Color color) { return fits(load[{edge.u, color}], edge.weight); };
    const auto may_take = [&](Color color) {
      const Type there = type_of[{edge.u, color}];
      return there == 0 || (has_room(color) && (reuse == Reuse::across_types ||
                                                (reuse == Reuse::within_a_type && there == type)));
    };
    Color& color = open[edge.u][type];
    if (!has_room(color)) {
      for (color = 1; !may_take(color);) ++color;
    }
    for (const Vertex end : {edge.u, edge.v}) {
      load[{end, color}] += edge.weight;
      type_of[{end, color}] = type;
    }
    colors.push_back(color);
    open[edge.v] = open[edge.u];
  }
  EXPECT_TRUE(is_proper(tree, colors));
  return highest_color(colors);
}

TEST(Errata, TheOtherReadingsOfAlgorithm4) {
  EXPECT_EQ(highest_under(Reuse::never, algorithm_4_counterexample()), 37);
  EXPECT_EQ(highest_under(Reuse::within_a_type, algorithm_4_counterexample()), 36);
  EXPECT_EQ(highest_under(Reuse::across_types, algorithm_4_counterexample()), 14);
}

TEST(Errata, TheWorkedExample) {
  const Coloring colors =
      color(read_graph(WEC_ROOT "/spec/cases/algorithm-4-smallest.edges"), "tree-harmonic");
  EXPECT_THAT(std::span(colors).last(12), ElementsAre(2, 13, 6, 14, 7, 15, 1, 16, 17, 18, 13, 19));
}

TEST(Errata, ABundlesColorsNeedNotBeContiguous) {
  EXPECT_THAT(color(edges("r a; r b; b c; b c"), "tree-next-fit"), ElementsAre(1, 2, 1, 3));
}

}  // namespace
}  // namespace wec::test
