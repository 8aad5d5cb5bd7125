#include "wec/oracle/cases.hpp"

#include <fmt/format.h>

#include "wec/generate/random_graphs.hpp"
#include "wec/oracle/detail/fitted_cases.hpp"
#include "wec/oracle/detail/grid.hpp"
#include "wec/oracle/detail/palette.hpp"

namespace wec {
namespace {

WeightSource weights_for(const Contract& contract, Random& random) {
  const Type types = contract.algorithm.scheme ? contract.algorithm.scheme->type_count() : 1;
  const std::int64_t grid = contract.weights == WeightForm::dyadic ? 4096 : 10'000;
  const int style = random.below(4);
  // If the bound holds only for heavy weights, most cases have no others.
  std::optional<Weight> limit = detail::bounded_only_above(contract);
  if (limit && random.one_in(4)) limit.reset();
  return [=, form = contract.weights, allowed = detail::Grid(contract)](Random& draw) -> Weight {
    if (form == WeightForm::unit) return 1;
    Weight weight = boundary_weight(draw);
    if (style == 1) weight = Weight(draw.between(0, 20), 20);
    if (style == 2) weight = Weight(draw.between(1, 60), 240);
    if (style == 3 && types > Scheme::default_types) {
      weight = Weight(1, types + draw.between(-2, 2));
    }
    if (limit && weight <= *limit) weight = allowed.above(*limit + weight / 2);
    if (!has_form(weight, form)) weight = (weight * grid).ceil() / grid;
    return allowed.at_least(weight);
  };
}

Graph random_graph(const Contract& contract, std::int64_t edges, Random& random) {
  const WeightSource weights = weights_for(contract, random);
  if (contract.problem == Problem::packing) return random_multigraph({2, edges}, weights, random);
  const std::int64_t vertices = random.between(2, 3 + edges / 4);
  const GraphClass graph_class = contract.algorithm.graph_class == GraphClass::any
                                     ? contract.graph_class
                                     : contract.algorithm.graph_class;
  if (graph_class == GraphClass::bipartite || graph_class == GraphClass::simple_bipartite) {
    const Graph traffic = random_clos_traffic({2 * (vertices / 2), edges}, weights, random);
    return detail::fitted(contract, traffic.edges());
  }
  if (graph_class == GraphClass::forest) {
    // With more vertices than its edges can connect, the forest has several components.
    return random_forest({random.one_in(3) ? edges + 3 : vertices, edges}, weights, random);
  }
  if (graph_class == GraphClass::any && !random.one_in(4)) {
    return random_multigraph({vertices, edges}, weights, random);
  }
  // The simple graphs drawn here are forests, cacti or very small, so that y, the most cycles
  // through one edge, is quick to count.
  if (random.one_in(3) || graph_class == GraphClass::simple_forest) {
    return random_forest({edges + 2, edges}, weights, random);
  }
  if (random.one_in(2) || graph_class == GraphClass::cactus) {
    return random_cactus(edges + 1, weights, random);
  }
  return random_simple_graph({7, std::min<std::int64_t>(edges, 15)}, weights, random);
}

}  // namespace

bool detail::is_within(const Contract& contract, const Graph& graph) {
  return (contract.problem == Problem::coloring || graph.vertex_count() == 2) &&
         std::ranges::all_of(graph.edges(),
                             [&](const Edge& edge) { return contract.allows(edge.weight); }) &&
         is_in_class(graph, contract.algorithm.graph_class) &&
         is_in_class(graph, contract.graph_class);
}

bool suits(const Contract& contract, const Graph& graph) {
  const Algorithm::Traits& traits = contract.algorithm.traits();
  if (traits.is_exact && graph.edge_count() > detail::most_edges_to_solve) return false;
  if (traits.packs_each_vertex) {
    const Incidence incidence(graph);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (incidence.at(vertex).size() > detail::most_edges_to_solve) return false;
    }
  }
  return detail::is_within(contract, graph);
}

std::vector<TestCase> directed_cases(const Contract& contract) {
  std::vector<TestCase> cases = directed_cases();
  std::erase_if(cases, [&](const TestCase& each) { return !suits(contract, each.graph); });
  return cases;
}

TestCase random_case(const Contract& contract, std::uint64_t seed, std::size_t number) {
  constexpr std::size_t most_edges = 200;
  Random random(detail::mix(seed) + number);
  auto edges = static_cast<std::int64_t>(std::min(2 + number, most_edges));
  Graph graph = random_graph(contract, edges, random);
  while (!suits(contract, graph)) {
    // Try again with fewer edges. A smaller graph is more likely to suit the contract, and a single
    // edge always does, so the loop ends.
    edges = std::max<std::int64_t>(edges - 1 - edges / 8, 1);
    graph = random_graph(contract, edges, random);
    if (detail::is_simple(contract.graph_class)) graph = detail::fitted(contract, graph.edges());
  }
  return {fmt::format("random-{}-{}", seed, number), {}, Graph::from_edges(graph.edges())};
}

}  // namespace wec
