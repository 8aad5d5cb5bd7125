// Each assertion of src/wec/paper stops some mistake that patch.py plants in that folder.
#include <filesystem>
#include <regex>

#include <gmock/gmock.h>

#include "patched/planted.hpp"
#include "wec/io/source.hpp"
#include "wec/paper/paper.hpp"

namespace wec::paper {
namespace {

const Weight light(1, 100);

Graph bundle(std::size_t edges, const Weight& weight) { return Graph(edges, {0, 1, weight}); }

Graph path(std::size_t edges) {
  Graph graph;
  for (Vertex u = 0; u < edges; ++u) graph.push_back({u, u + 1, 1});
  return graph;
}

/// Two stars of three edges each, whose centers are the ends of one of them.
Graph double_star() { return {{0, 1, 1}, {0, 2, 1}, {0, 3, 1}, {1, 4, 1}, {1, 5, 1}}; }

void pack_in_groups(const Scheme& scheme, std::size_t groups) {
  TypedPacker packer(scheme);
  for (std::size_t item = 0; item < 40; ++item) packer.pack(light, item % groups);
}

struct Planting {
  std::string assertion;
  std::string mistake;
  std::function<void()> run;
};

std::vector<Planting> plantings() {
  const Graph there_and_back = {{0, 1, light}, {1, 0, light}};
  const Graph triangle = {{0, 1, 1}, {1, 2, 1}, {2, 0, 1}};
  Graph cactus = double_star();
  cactus.push_back({2, 3, 1});
  return {
      {"Definition 2.5: a closed color is never used", "plain: reopens",
       [] { algorithm_1(bundle(2, 1)); }},
      {"Section 1: no color weighs more than 1 at a vertex", "plain: never closes",
       [] { algorithm_1(bundle(2, 1)); }},
      {"Lemma 2.1", "plain: closes at once", [] { pack_in_groups(next_fit_scheme(), 1); }},
      {"Lemma 2.3, repaired", "plain: forgets", [] { pack_in_groups(harmonic_scheme(), 1); }},
      {"Lemma 3.1", "plain: closes at once", [] { pack_in_groups(next_fit_scheme(), 2); }},
      {"Corollary 3.3", "plain: closes at once", [] { pack_in_groups(harmonic_scheme(), 2); }},
      {"Lemma 3.4", "plain: closes at once", [] { algorithm_1(bundle(3, light)); }},
      {"Lemma 3.4 for Algorithm 2", "plain: closes at once", [] { algorithm_2(bundle(3, light)); }},
      {"Definition 2.5: one color is open for each neighbor and type", "plain: forgets",
       [=] { algorithm_1(there_and_back); }},
      {"Theorem 3.6 for Algorithm 1", "plain: never reuses", [] { algorithm_1(path(60)); }},
      {"Theorem 3.6 for Algorithm 2", "plain: never reuses", [] { algorithm_2(path(60)); }},
      {"the definition of m: a vertex's edges fit m bins", "plain: understates m",
       [] { theorem_4_1(path(2)); }},
      {"the remark after Theorem 4.1", "plain: skips", [] { theorem_4_1(double_star()); }},
      {"Theorem 4.1: the coloring is proper", "plain: one end", [=] { theorem_4_1(triangle); }},
      {"Theorem 4.1 for a forest", "plain: avoids too much", [] { theorem_4_1(double_star()); }},
      {"Theorem 4.1 for a cactus", "plain: avoids too much", [=] { theorem_4_1(cactus); }},
      {"Theorem 4.3 for Algorithm 3", "plain: closes at once",
       [] { algorithm_3(bundle(3, light)); }},
      {"Theorem 4.3, repaired", "plain: closes at once", [] { algorithm_4(bundle(20, light)); }},
      {"Theorem 4.3 on the compact scheme", "plain: closes at once",
       [] { color_forest(bundle(20, light), compact_scheme()); }}};
}

TEST(PlantedInThePaper, EachMistakeIsStoppedByTheAssertionThatItBreaks) {
  for (const auto& [assertion, mistake, run] : plantings()) {
    planted_mistake = "";
    EXPECT_NO_THROW(run()) << assertion;
    planted_mistake = mistake;
    EXPECT_THAT(run,
                ::testing::ThrowsMessage<AssertionFailure>("this does not hold: " + assertion));
  }
  planted_mistake = "";
}

TEST(PlantedInThePaper, NoAssertionIsLeftOut) {
  std::multiset<std::string> in_the_source;
  const std::regex call(R"(assert_that\((?!bool)[^"]*"([^"]*))");
  for (const auto& file : std::filesystem::directory_iterator(WEC_ROOT "/src/wec/paper")) {
    const std::string text(Source::open(file.path()).text());
    for (std::sregex_iterator each(text.begin(), text.end(), call), end; each != end; ++each) {
      in_the_source.insert((*each)[1]);
    }
  }
  std::multiset<std::string> fired;
  for (const Planting& each : plantings()) fired.insert(each.assertion);
  EXPECT_EQ(in_the_source, fired);
}

}  // namespace
}  // namespace wec::paper
