#include "property/helpers.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/io/read.hpp"
#include "wec/io/write.hpp"
#include "wec/testing/matchers.hpp"

namespace wec::test {
namespace {

std::string text_of(const Graph& graph, const Coloring& colors, OutputFormat format,
                    const Weight& capacity) {
  std::string text;
  write_graph([&](std::string_view piece) { text += piece; }, graph, colors, format, capacity);
  return text;
}

RC_GTEST_PROP(Laws, RenamingTheVerticesChangesNoColor, ()) {
  const Algorithm& algorithm = draw_determined_algorithm();
  const Graph graph = *graphs(algorithm.graph_class);
  std::vector<Vertex> numbers = {0, 1, 2, 3, 4, 5, 100, 70'000};
  Random(*rc::gen::arbitrary<std::uint64_t>()).shuffle(numbers);
  std::vector<Edge> renamed = graph.edges();
  for (Edge& edge : renamed) edge = {numbers[edge.u], numbers[edge.v], edge.weight};
  WEC_ASSERT_THAT(color(Graph::from_edges(renamed), algorithm.name),
                  testing::matches_reference(graph, std::string(algorithm.name)));
  if (!algorithm.is_online()) return;
  // A graph numbers its vertices afresh; a colorer takes the numbers as they are.
  const Algorithm::Stepper step = algorithm.start();
  Coloring colors;
  for (const Edge& edge : renamed) colors.push_back(step(edge.u, edge.v, edge.weight));
  RC_ASSERT(colors == color(graph, algorithm.name));
}

RC_GTEST_PROP(Laws, SwappingTheEndsOfAnEdgeChangesNoColorUnlessItMovesARoot, ()) {
  const Algorithm& algorithm = draw_determined_algorithm();
  const Graph graph = *graphs(algorithm.graph_class);
  std::vector<Edge> swapped = graph.edges();
  Vertex seen = 0;
  for (Edge& edge : swapped) {
    const bool may_name_a_root = edge.u >= seen && edge.v >= seen;
    seen = std::max({seen, edge.u + 1, edge.v + 1});
    if ((algorithm.is_online() || !may_name_a_root) && *rc::gen::arbitrary<bool>()) {
      std::swap(edge.u, edge.v);
    }
  }
  RC_ASSERT(color(Graph::from_edges(swapped), algorithm.name) == color(graph, algorithm.name));
}

RC_GTEST_PROP(Laws, ScalingTheWeightsWithTheCapacityChangesNothing, (const Graph& graph)) {
  const Weight capacity = *weights() * 1000 + Weight(1, 7);
  const Graph again =
      parse_graph(text_of(graph, {}, OutputFormat::edges, capacity), {.capacity = capacity});
  RC_ASSERT(again == graph);
  RC_ASSERT(color(again, "harmonic") == color(graph, "harmonic"));
}

Coloring in_order_of_first_use(Coloring colors) {
  std::map<Color, Color> numbers;
  for (Color& color : colors) color = numbers.try_emplace(color, numbers.size() + 1).first->second;
  return colors;
}

RC_GTEST_PROP(Laws, TheComponentsOfAUnionAreColoredAsIfAlone, ()) {
  const Algorithm& algorithm = draw_determined_algorithm();
  const std::array parts = {*graphs(algorithm.graph_class, 30), *graphs(algorithm.graph_class, 30)};
  const std::array alone = {color(parts[0], algorithm.name), color(parts[1], algorithm.name)};
  std::array<EdgeId, 2> taken{};
  std::vector<Edge> mixed;
  Coloring expected;
  while (mixed.size() < alone[0].size() + alone[1].size()) {
    Vertex side = *between<Vertex>(0, 1);
    if (taken[side] == alone[side].size()) side = 1 - side;
    const Edge& edge = parts[side].edge(taken[side]);
    mixed.push_back({2 * edge.u + side, 2 * edge.v + side, edge.weight});
    expected.push_back(alone[side][taken[side]++]);
  }
  const Graph both = Graph::from_edges(mixed);
  const Coloring colors = color(both, algorithm.name);
  if (algorithm.name == "shared-harmonic") {
    // It numbers its colors in order of first use in the whole graph, so only the numbers may
    // differ.
    std::array<Coloring, 2> by_part;
    for (std::size_t i = 0; i < mixed.size(); ++i) by_part[mixed[i].u % 2].push_back(colors[i]);
    for (const std::size_t side : {0U, 1U}) {
      RC_ASSERT(in_order_of_first_use(by_part[side]) == alone[side]);
    }
  } else {
    RC_ASSERT(colors == expected);
  }
  RC_ASSERT(measure_t(both) == std::max(measure_t(parts[0]), measure_t(parts[1])));
}

RC_GTEST_PROP(Laws, LaterEdgesNeverChangeTheColorsOfAPrefix, (const Graph& graph)) {
  const std::size_t length = *between<std::size_t>(0, graph.edge_count());
  for (const Algorithm& algorithm : algorithms()) {
    if (!algorithm.is_online() || !is_in_class(graph, algorithm.graph_class)) continue;
    Coloring start = color(graph, algorithm.name);
    start.resize(length);
    RC_ASSERT(color(graph.prefix(length), algorithm.name) == start);
  }
}

RC_GTEST_PROP(Laws, WhateverIsWrittenIsReadBackWhateverTheNames, ()) {
  const auto piece = rc::gen::element<std::string>(
      "a", "1", "p", "edge", "source", "target", "weight", "graph", "sep=", "São", " ", ",", ";",
      "|", "\"", "'", "#", "%", "=", "-", "{", "[", "<", "&", "\\", "\n", "\t", "\xc2\xa0",
      "\xef\xbb\xbf", "\xff", ":", "~", "*", "/");
  const auto name = rc::gen::apply([](const std::string& a, const std::string& b) { return a + b; },
                                   piece, rc::gen::oneOf(rc::gen::just(std::string()), piece));
  Graph graph;
  for (const Weight& weight : *sizes(6)) {
    const std::string u = *name;
    graph.add_edge(u, *rc::gen::distinctFrom(name, u), weight);
  }
  const Coloring colors = color(graph, "first-fit");
  const std::vector<std::string> names = wec::detail::display_names(graph);
  for (const OutputFormat format :
       {OutputFormat::edges, OutputFormat::csv, OutputFormat::graphml}) {
    Source source("output", text_of(graph, colors, format, 1));
    const GraphInput again = GraphFile(source, {.colors = ColorColumn::required}).only();
    RC_ASSERT(again.graph.edges() == graph.edges() && again.colors == colors);
    for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
      RC_ASSERT(again.graph.name(vertex) == names[vertex]);
    }
  }
}

TEST(Matchers, RejectWhatTheyShouldAndSayWhy) {
  const Graph graph{{"a", "b", {1, 2}}, {"b", "c", {1, 2}}, {"b", "d", 1}};
  const auto objection = [](const std::vector<int>& colors,
                            const ::testing::Matcher<std::vector<int>>& matcher) {
    ::testing::StringMatchResultListener listener;
    return matcher.MatchAndExplain(colors, &listener) ? "(matches)" : listener.str();
  };
  EXPECT_EQ(objection({1, 1, 2}, testing::is_proper_coloring_of(graph)), "(matches)");
  EXPECT_THAT(objection({1, 1, -2}, testing::is_proper_coloring_of(graph)),
              ::testing::HasSubstr("from 1"));
  EXPECT_THAT(objection({1, 2, 2}, testing::is_proper_coloring_of(graph)),
              ::testing::HasSubstr("color 2 has load 1.5"));
  EXPECT_EQ(objection({1, 1, 2}, testing::matches_reference(graph, "next-fit")),
            "edge 2 has color 1, and should have 2");
  EXPECT_EQ(objection({1, 1, 2}, testing::is_within_bound(graph, "m")), "(matches)");
  EXPECT_EQ(objection({1, 2, 3}, testing::is_within_bound(graph, "m")),
            "violated: the highest color is 3, and the bound is 2");
  EXPECT_EQ(::testing::DescribeMatcher<Coloring>(testing::is_proper_coloring_of(graph)),
            "is a proper coloring");
  EXPECT_EQ(::testing::DescribeMatcher<Coloring>(testing::is_proper_coloring_of(graph), true),
            "is not a proper coloring");
}

}  // namespace
}  // namespace wec::test
