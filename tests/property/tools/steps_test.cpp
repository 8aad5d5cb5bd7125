// What the algorithms assert and trace, against the independent recount and brute force.
#include <map>
#include <set>

#include "property/helpers.hpp"
#include "wec/check/bin_counts.hpp"
#include "wec/claims/formula.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/online.hpp"

namespace wec::test {
namespace {

std::vector<std::pair<EdgeId, Step>> steps_of(const Algorithm& algorithm, const Graph& graph) {
  std::vector<std::pair<EdgeId, Step>> steps;
  algorithm.trace(graph, [&](EdgeId id, const Step& step) { steps.emplace_back(id, step); });
  return steps;
}

RC_GTEST_PROP(Steps, TheOnlineCountsAreThoseOfTheRecount, (const Graph& graph)) {
  const Scheme scheme = *rc::gen::element(Scheme::next_fit(), Scheme::harmonic(),
                                          Scheme::harmonic(5), Scheme::compact());
  const std::vector<EndCounts> recount =
      count_bins(graph, color_online(graph, OnlineColorer(scheme)), scheme.boundaries());
  OnlineColorer colorer(scheme);
  OnlinePacker at_first(scheme);
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const auto& [u, v, weight] = graph.edge(id);
    const Step step = colorer.step(u, v, weight);
    RC_ASSERT(step.at_u.count == recount[id].at_u && step.at_v.count == recount[id].at_v);
    RC_ASSERT(colorer.count(u) == recount[id].at_u && colorer.count(v) == recount[id].at_v);
    if (u == 0 || v == 0) at_first.pack(weight, u + v);
    RC_ASSERT(at_first.count() == colorer.count(0));
  }
  RC_ASSERT(colorer.count(static_cast<Vertex>(graph.vertex_count())) == BinCount());
}

RC_GTEST_PROP(Steps, ATraceHasEachEdgeOnceWithItsColorAndTheLoadThatItMet, ()) {
  const Algorithm& algorithm = algorithm_named(*rc::gen::elementOf(plain::transcribed()));
  const Graph graph = *graphs(algorithm.graph_class);
  Coloring colors(graph.edge_count());
  std::map<std::pair<Vertex, Color>, Weight> loads;
  std::map<Vertex, std::set<Color>> used;
  for (const auto& [id, step] : steps_of(algorithm, graph)) {
    const auto& [u, v, weight] = graph.edge(id);
    const auto& [type, tried, color] = step.placed;
    RC_ASSERT(std::exchange(colors[id], color) == no_color);
    RC_ASSERT(tried.load == std::max(loads[{u, tried.bin}], loads[{v, tried.bin}]));
    RC_ASSERT(step.placed.did_fit() == (tried.bin != no_color && fits(tried.load, weight)));
    for (const auto& [end, now] : {std::pair(u, step.at_u), std::pair(v, step.at_v)}) {
      loads[{end, color}] += weight;
      used[end].insert(color);
      // In a forest, an open color may have no edge yet.
      const std::int64_t unused = now.in_all() - std::ssize(used[end]);
      RC_ASSERT(0 <= unused && unused < (algorithm.is_online() ? 1 : now.count.open));
    }
  }
  RC_ASSERT(colors == plain::color(graph, algorithm.name));
}

// An assertion that is within its bound for a smaller m is within it for the true one.
RC_GTEST_PROP(Steps, TheAssertedBoundsAreAtLeastAsStrictAsTheClaims, ()) {
  const Algorithm& algorithm = algorithm_named(*rc::gen::elementOf(plain::transcribed()));
  const Graph graph = *tiny_graphs(algorithm.graph_class, 8);
  const std::int64_t m = plain::m(graph);
  for (const auto& [id, step] : steps_of(algorithm, graph)) {
    RC_ASSERT(std::max(step.at_u.least_m, step.at_v.least_m) <= m);
    for (const Guarantee& each : algorithm.guarantees) {
      RC_ASSERT(each.status != Status::proved ||
                step.palette <= Formula(each.bound).evaluate({{m, m}, measure_t(graph)}).lower);
    }
  }
}

RC_GTEST_PROP(Steps, InAForestTheAssertedBoundIsTheSharpestClaim, ()) {
  const auto [name, bound] = *rc::gen::element(std::pair("tree-next-fit", "2m"),
                                               std::pair("tree-harmonic", "floor(rho m) + 19"),
                                               std::pair("tree-compact", "floor(rho m) + 11"));
  for (const auto& [id, step] : steps_of(algorithm_named(name), *graphs(GraphClass::forest))) {
    for (const Standing& now : {step.at_u, step.at_v}) {
      RC_ASSERT(now.most_in_all == Formula(bound).evaluate({{now.least_m, now.least_m}}).lower);
    }
  }
}

}  // namespace
}  // namespace wec::test
