// The field's formats, and the writers.
#include <filesystem>

#include <unistd.h>

#include "unit/helpers.hpp"
#include "wec/io/output_file.hpp"
#include "wec/io/write.hpp"

namespace wec::test {
namespace {

Graph read(const std::string& text) {
  return parse_graph(text, {.capacity = 4, .drop_loops = true});
}

std::string graphml(const std::string& inside) {
  return "<?xml version='1.0'?>\n<graphml>" + inside + "</graphml>";
}

TEST(Dimacs, AnEdgeListedInBothDirectionsCountsOnceOnlyIfAllAre) {
  EXPECT_EQ(read("c \"x\np edge 3 5 9\ns 2\ne 1 2\ne 2 3\ne 2 1\ne 3 3\ne 3 2\n"),
            edges("1 2 .25; 2 3 .25"));
  EXPECT_EQ(read("p col 3 3\ne 1 2\ne 2 1\ne 2 3\n").edge_count(), 3);
  EXPECT_EQ(read("p edge 2 2\ne 1 2\n").edge_count(), 1);
  EXPECT_EQ(read("p sp 2 2\na 1 2 4\na 2 1 2\n"), edges("1 2 1; 2 1 .5"));
}

TEST(MatrixMarket, ReadsSparseDenseAndRectangularMatrices) {
  EXPECT_EQ(read("%%MatrixMarket matrix coordinate real symmetric\n% c\n3 3 2\n2 1 2e0\n3 3 -1\n"),
            edges("2 1 .5"));
  EXPECT_EQ(read("%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n"),
            edges("r1 c1 .25"));
  EXPECT_EQ(read("%%MatrixMarket matrix array integer general\n2 2\n0\n4\n2\n0.0e0\n"),
            edges("2 1 1; 1 2 .5"));
  EXPECT_EQ(read("%%MatrixMarket matrix array real symmetric\n3 3\n0\n0\n4\n0\n2\n0\n"),
            edges("3 1 1; 3 2 .5"));
}

TEST(Graphml, ReadsKeysDefaultsEntitiesAndNestedGraphs) {
  EXPECT_EQ(
      read(graphml(
          R"(<key id="n" for="node" attr.name="weight"/><key id="d" for="edge" attr.name="Weight">)"
          R"(<default>2</default></key><graph><edge source="a&amp;" target="b"/><node id="x"><graph>)"
          R"(<edge source="b" target="c"><data key="d"> 4 </data></edge></graph></node>)"
          R"(</graph>)")),
      edges("a& b .5; b c 1"));
  EXPECT_EQ(read(graphml(R"(<graph><edge source="c" target="d" weight="1"/></graph>)")),
            edges("c d .25"));
}

TEST(NodeLink, ReadsIdsPositionsAndTheUsualWrappings) {
  for (
      const char* text :
      {R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b", "weight": 2, "key": 0}]})",
       R"({"nodes": [{"name": "b"}, {"name": "a"}], "links": [{"source": 1, "target": 0, "value": "2"}]})",
       R"({"graph": {"edges": [{"from": "a", "to": {"id": "b"}, "metadata": {"weight": 0.2e1}}]}})",
       R"({"elements": {"edges": [{"data": {"id": "e", "source": "a", "target": "b", "weight": 2.0}}]}})",
       R"([["a", "b", 2]])", R"(/* saved today */ [["a", "b", 2]])",
       R"([["a", "b", {"weight": 2}]])"}) {
    EXPECT_EQ(read(text), edges("a b .5")) << text;
  }
  EXPECT_EQ(read(R"({"nodes": [{"id": 1}, {"id": 0}], "edges": [{"source": 0, "target": 1}]})"),
            edges("0 1 .25"));
  EXPECT_EQ(
      read(R"({"nodes": [{"name": "x"}, {"name": "x"}], "links": [{"source": 0, "target": 1}]})"),
      edges("0 1 .25"));
  EXPECT_EQ(parse_graph(R"([["a", "b", 0.10000000000000000000001]])"),
            edges("a b 0.10000000000000000000001"));
}

TEST(Graph6, HoldsAGraphALine) {
  Source source("f", ">>graph6<<Bw\r\n\r\nA_\n?\n~??~" + std::string(325, '?') + "G");
  GraphFile file(source, {});
  ASSERT_EQ(file.size(), 4);
  EXPECT_EQ(file.at(0).graph, edges("0 1; 0 2; 1 2"));
  EXPECT_EQ(file.at(2).graph.edge_count(), 0);
  EXPECT_EQ(file.at(3).graph, edges("61 62"));
}

TEST(Formats, AFaultIsRefusedWithItsTrueCause) {
  const std::string real = "%%MatrixMarket matrix coordinate real general\n";
  for (
      const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
          {"p edge 1000000000000 1\ne 1 2", ":1: the declared number of vertices"},
          {"p edge 3 3\ne 1 2", "cut short"},
          {"p edge 2 1\ne 1 3", ":2: vertex 3 is beyond"},
          {"p edge 2 1\ne 1", ":2: expected e u v"},
          {"p edge 2 1\nedge 1 2", "starts no DIMACS line"},
          {"p edge 3 2\ne 1 2 1\ne 2 3", ":3: the weight is missing"},
          {real + "1000000000000 2 1", ":2: the declared number of rows"},
          {real + "2 2 2\n1 2 1", "cut short"},
          {real + "2 2 1\n0 1 1", "outside the 2 by 2"},
          {real + "2 2 1\n1 2", "expected 3 numbers"},
          {real + "2 2 1\n1 2 -1", ":3: the weight '-1' is negative"},
          {real, "expected the sizes"},
          {"%%MatrixMarket matrix coordinate complex general", "complex"},
          {"%%MatrixMarket vector", "expected the line"},
          {graphml("<graph>"), ":2: this is not well-formed"},
          {graphml("<graph><hyperedge/></graph>"), "hyperedge"},
          {graphml("<edge/>"), "outside any <graph>"},
          {graphml(""), "no <graph>"},
          {graphml("<graph/>") + "<graphml/>", "second document"},
          {graphml("<graph/><graph/>"), "2 graphs"},
          {graphml(
               R"(<graph><edge source="a" target="b"><data key="weight">1</data><data key="weight">1</data></edge></graph>)"),
           "twice"},
          {"<!DOCTYPE x [<!ENTITY a 'b'>]><graphml/>", "entities"},
          {"<gexf/>", "'gexf' XML"},
          {"{\"links\": [\n{\"source\": 1}]}", ":2: expected an edge"},
          {"{\"links\": [\n\n", "not valid JSON"},
          {R"({"nodes": []})", "no \"links\""},
          {R"({"links": [], "edges": []})", "both"},
          {R"({"links": [], "links": []})", "twice"},
          {R"([["a", "b", null]])", "weight is missing"},
          {R"([["a", "b", 1e999]])", "beyond the limit"},
          {R"([["a", "b", 1e-999999999]])", "exponent"},
          {R"({"nodes": ["a"], "links": [{"source": 0, "target": 1}]})",
           "position among the nodes"},
          {std::string(101, '['), "nesting"},
          {"Bw\nD?", ":2: a graph6 line for 5 vertices needs 2"},
          {"Bw\nB1", ":2: graph6 holds only"},
          {"~~~~~~~~", "above the limit"},
          {"/* x */\nstrict digraph \"my graph\" {", "DOT"},
          {"graph{a--b}", "DOT"},
          {"graph\n[\n node [ id 1 ]", "GML"},
          {"Creator \"x\"\ngraph [", "GML"},
          {"*Vertices 3", "Pajek"},
          {":Fa@x^\n;f", "incremental sparse6"},
          {"\x1f\x8b\x08", "gzip"},
          {"PK\x03\x04", "xlsx"},
      }) {
    EXPECT_REFUSED(read(text), cause) << text;
  }
  std::string deep;
  for (int depth = 0; depth < 200; ++depth) deep = "<graph>" + deep.append("</graph>");
  EXPECT_REFUSED(read(graphml(deep)), "nesting");
  EXPECT_REFUSED(parse_graph("a b", {.format = format_named("dimacs")}), "p edge");
  EXPECT_REFUSED(parse_graph("a b", {.format = format_named("bpplib")}), "wec pack");
  EXPECT_REFUSED(format_named("dot"), "not a format");
}

std::string written(const Graph& graph, std::string_view format) {
  std::string text;
  write_graph([&](std::string_view piece) { text += piece; }, graph,
              Coloring(graph.edge_count(), 2), output_format_named(format), 10);
  return text;
}

TEST(Write, ANameStaysTextAndWeightsAreInTheInputsUnits) {
  const Graph graph{{"=1+1", "<a> \"b\"&\\", {1, 3}}};
  EXPECT_EQ(written(graph, "edges"), "=1+1 \"<a> \"\"b\"\"&\\\" 10/3 2\n");
  EXPECT_EQ(written(graph, "csv"),
            "source,target,weight,color,exact_weight\n'=1+1,\"<a> "
            "\"\"b\"\"&\\\",3.3333333333333335,2,10/3\n");
  EXPECT_THAT(written(graph, "dot"),
              HasSubstr(R"("=1+1" -- "<a> \"b\"&amp;\\" [exact_weight="10/3", label="2")"));
  EXPECT_THAT(written(graph, "graphml"), HasSubstr(R"(target="&lt;a&gt; &quot;b&quot;&amp;\")"));
  EXPECT_EQ(edge_list({{"a\n", "a\\x0a", 1}}), "a\\x0a a\\\\x0a 1\n");
  EXPECT_REFUSED(output_format_named("xlsx"), "not an output format");
}

TEST(OutputFile, IsWrittenWholeOrNotAtAll) {
  const std::filesystem::path folder =
      std::filesystem::path(::testing::TempDir()) / ("wec-" + std::to_string(getpid()));
  std::filesystem::create_directory(folder);
  write_file(folder / "file", "old");
  std::filesystem::create_symlink("file", folder / "link");
  OutputFile(folder / "link").write("abandoned");
  EXPECT_EQ(Source::open(folder / "file").text(), "old");
  write_file(folder / "link", "new");
  EXPECT_EQ(Source::open(folder / "file").text(), "new");
  EXPECT_REFUSED(OutputFile(folder / "missing" / "file"), "cannot be written");
  EXPECT_REFUSED(Source::open(folder), "cannot be read");
  EXPECT_EQ(std::filesystem::remove_all(folder), 3);
}

}  // namespace
}  // namespace wec::test
