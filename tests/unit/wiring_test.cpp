// Each claim must measure the algorithm that it names, and count what it says.
#include <map>
#include <set>

#include "support/plain.hpp"
#include "unit/helpers.hpp"
#include "wec/claims/registry.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/random_graphs.hpp"

namespace wec::test {
namespace {

/// What each inequality of a claim is about, written out from its statement.
using Subjects = std::vector<std::string>;
std::map<std::string, Subjects> subjects() {
  return {{"lemma-2.1", {"next-fit bins"}},
          {"lemma-2.3", {"harmonic bins"}},
          {"lemma-2.3-corrected", {"harmonic bins"}},
          {"lemma-3.1", {"next-fit closed", "next-fit all"}},
          {"corollary-3.3", {"harmonic closed", "harmonic open"}},
          {"lemma-3.4", {"next-fit closed"}},
          {"lemma-3.4-sharp", {"next-fit closed", "next-fit closed"}},
          {"lemma-3.4-harmonic", {"harmonic closed"}},
          {"theorem-3.6-next-fit", {"next-fit highest"}},
          {"theorem-3.6-next-fit-sharp", {"next-fit highest"}},
          {"theorem-3.6-harmonic", {"harmonic highest"}},
          {"theorem-3.6-harmonic-sharp", {"harmonic highest"}},
          {"theorem-3.6-compact", {"compact highest"}},
          {"first-fit", {"first-fit highest"}},
          {"theorem-4.3-next-fit", {"tree-next-fit highest"}},
          {"theorem-4.3-harmonic", {"tree-harmonic highest"}},
          {"theorem-4.3-harmonic-corrected", {"tree-harmonic highest"}},
          {"theorem-4.3-compact", {"tree-compact highest"}}};
}

/// Every subject's value on the graph, by the transcription.
std::map<std::string, std::size_t> transcribed_values(const Graph& graph) {
  std::map<std::string, std::size_t> values;
  const auto raise = [&](const std::string& subject, std::size_t value) {
    values[subject] = std::max(values[subject], value);
  };
  for (const std::string& name : plain::transcribed()) {
    raise(name + " highest", highest_color(plain::color(graph, name)));
  }
  const Incidence incidence(graph);
  for (const std::string name : {"next-fit", "harmonic", "compact"}) {
    const plain::OnlineRun run = plain::color_online(graph, plain::scheme_of(name));
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const auto [open, closed] = std::pair(run.open[id], run.closed[id]);
      raise(name + " open", std::max(open.first, open.second));
      raise(name + " closed", std::max(closed.first, closed.second));
      raise(name + " all", std::max(open.first + closed.first, open.second + closed.second));
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      raise(name + " bins", highest_color(plain::pack_online(graph.weights(incidence.at(vertex)),
                                                             plain::scheme_of(name))));
    }
  }
  return values;
}

TEST(Wiring, EachClaimCountsWhatItsStatementNames) {
  using Values = std::vector<std::size_t>;
  std::map<std::string, Values> expected;
  std::map<std::string, std::vector<Values>> observed;
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    Random random(seed);
    const Graph graph =
        seed == 1 ? section_3_3_family(1, 2) : random_forest({9, 400}, boundary_weight, random);
    for (const auto& [subject, value] : transcribed_values(graph)) {
      expected[subject].push_back(value);
    }
    Budget budget = Budget::steps(0);
    Instance instance(graph, budget);
    for (const auto& [id, about] : subjects()) {
      observed[id].resize(claim_named(id).inequalities.size());
      for (std::size_t i = 0; i < observed[id].size(); ++i) {
        const Quantity& quantity = claim_named(id).inequalities[i].quantity;
        observed[id][i].push_back(
            static_cast<std::size_t>(quantity.history ? quantity.history(instance).back()
                                                      : quantity.value(instance, {}).upper));
      }
    }
  }
  std::set<Values> distinct;
  for (const auto& [subject, values] : expected) {
    ASSERT_TRUE(distinct.insert(values).second)
        << "these graphs cannot tell " << subject << " apart";
  }
  for (const auto& [id, about] : subjects()) {
    ASSERT_EQ(observed[id].size(), about.size()) << id;
    for (std::size_t i = 0; i < about.size(); ++i) {
      EXPECT_EQ(observed[id][i], expected.at(about[i])) << id;
      EXPECT_TRUE(about[i].starts_with(
          std::string(claim_named(id).inequalities[i].quantity.algorithm) + " "))
          << id;
    }
  }
}

// The algorithms that are not transcribed have no colors of their own to compare.
TEST(Wiring, EveryOtherClaimIsCarriedByItsAlgorithmAndMeasuresIt) {
  const std::map<std::string_view, std::string_view> named = {
      {"theorem-4.1-forest", "simple"},   {"theorem-4.1", "simple"},
      {"remark-4.1", "simple"},           {"remark-4.1-blocks", "simple"},
      {"skeleton-bipartite", "skeleton"}, {"skeleton-simple", "skeleton"},
      {"skeleton-general", "skeleton"},   {"forest-packed", "tree-packed"},
      {"chung-ross", "optimal"}};
  for (const auto& [id, name] : named) {
    EXPECT_EQ(claim_named(id).inequalities.front().quantity.algorithm, name);
  }
  Random random(1);
  for (const Claim& claim : claims()) {
    if (claim.inequalities.empty() || claim.id == "proper" || subjects().contains(claim.id)) {
      continue;
    }
    const Quantity& quantity = claim.inequalities.front().quantity;
    const Algorithm& algorithm = algorithm_named(quantity.algorithm);
    EXPECT_EQ(std::ranges::count(algorithm.guarantees, claim.id, &Guarantee::id), 1) << claim.id;
    const bool is_simple = algorithm.graph_class == GraphClass::simple;
    const Graph graph = is_simple ? random_simple_graph({9, 30}, uniform_weights(), random)
                                  : random_forest({9, 100}, uniform_weights(), random);
    Budget none = Budget::steps(0);
    Instance instance(graph, none);
    EXPECT_EQ(
        quantity.history ? quantity.history(instance).back() : quantity.value(instance, {}).upper,
        highest_color(algorithm.color(graph, none).colors))
        << claim.id;
  }
}

}  // namespace
}  // namespace wec::test
