#include "wec/oracle/detail/shrink_failure.hpp"

#include <algorithm>

#include "wec/core/detail/text.hpp"
#include "wec/oracle/detail/ids.hpp"
#include "wec/search/shrink.hpp"

namespace wec::detail {
namespace {

/// A smaller graph may fall under another of the program's bounds, and to break that one is the
/// same fault.
bool is_alike(const Failure& one, const Failure& other) {
  return one.reason == other.reason && (one.reason == "over-bound" || one.rule == other.rule);
}

/// The edges that are connected to this one, on the same ids.
Graph component_of(EdgeId edge, const Graph& graph) {
  const Incidence incidence(graph);
  std::vector<bool> is_reached(graph.vertex_count());
  for (std::vector<Vertex> left{graph.edge(edge).u}; !left.empty();) {
    const Vertex vertex = left.back();
    left.pop_back();
    if (is_reached[vertex]) continue;
    is_reached[vertex] = true;
    for (const EdgeId id : incidence.at(vertex)) left.push_back(graph.edge(id).other_end(vertex));
  }
  Graph component;
  for (const auto& [u, v, weight] : graph.edges()) {
    if (is_reached[u]) component.add_edge(graph.name(u), graph.name(v), weight);
  }
  return component;
}

}  // namespace

void shrink_failure(const ConformOptions& options, Failure& failure) {
  constexpr double seconds = 15;
  // A function in this process is far quicker to try than a program is to start.
  const std::int64_t most_tries = options.contract.function ? 20'000 : 400;
  Budget clock = Budget::seconds(seconds);
  Budget tries = clock.part(most_tries);
  const bool is_oversized = !suits(options.contract, failure.graph);
  const auto fails_alike = [&](const Graph& graph) {
    if (!(is_oversized ? is_within : suits)(options.contract, graph)) return false;
    if (options.on_progress) {
      options.on_progress("shrinking: " + count_of(failure.graph.edge_count(), "line"));
    }
    std::optional<Failure> smaller =
        try_case(options.contract, graph, options.command, options.timeout_seconds);
    if (smaller && is_hang(*smaller)) tries.spend(most_tries / 2);
    if (!smaller || !is_alike(*smaller, failure)) return false;
    failure = std::move(*smaller);
    return true;
  };
  if (failure.edge) fails_alike(component_of(*failure.edge, failure.graph));
  // Then try without the edges after the one at fault. They cannot affect an online program's
  // answer to that edge, and seldom affect an offline one's.
  if (failure.edge && *failure.edge + 1 < failure.graph.edge_count()) {
    fails_alike(failure.graph.prefix(*failure.edge + 1));
  }
  // Many programs refuse a weight of 0, which must not take the place of the fault that was found.
  const bool has_zero = std::ranges::count(failure.graph.edges(), 0, &Edge::weight) > 0;
  const auto is_allowed = [&](const Weight& weight) {
    return options.contract.allows(weight) && (has_zero || weight != 0);
  };
  const auto fails_in_order = [&] {
    return has_ids_in_order(failure.graph) || fails_alike(Graph::from_edges(failure.graph.edges()));
  };
  if (!fails_in_order()) {
    shrink_with_ids(edges_by_id(failure.graph), fails_alike, tries, is_allowed);
  }
  if (fails_in_order()) shrink(Graph(failure.graph), fails_alike, tries, is_allowed);
}

}  // namespace wec::detail
