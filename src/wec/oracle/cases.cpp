#include "wec/oracle/cases.hpp"

#include <fmt/core.h>

#include "wec/generate/random_graphs.hpp"

namespace wec {
namespace {

using Kind = Algorithm::Kind;

/// The most that a program is asked to solve exactly.
constexpr std::size_t exhaustive_edges = 10;

WeightSource weights_for(const Contract& contract, Random& random) {
  const Type types = contract.algorithm.scheme ? contract.algorithm.scheme->type_count() : 1;
  const std::int64_t grid = contract.weights == WeightForm::dyadic ? 4096 : 10'000;
  const int style = random.below(4);
  return [=, form = contract.weights](Random& draw) -> Weight {
    if (form == WeightForm::unit) return 1;
    Weight weight = boundary_weight(draw);
    if (style == 1) weight = Weight(draw.between(0, 20), 20);
    if (style == 2) weight = Weight(draw.between(1, 60), 240);
    if (style == 3 && types > Scheme::default_types) {
      weight = Weight(1, types + draw.between(-2, 2));
    }
    return has_form(weight, form) ? weight : (weight * grid).ceil() / grid;
  };
}

Graph random_graph(const Contract& contract, std::int64_t edges, Random& random) {
  const WeightSource weights = weights_for(contract, random);
  if (contract.problem == Problem::packing) return random_multigraph({2, edges}, weights, random);
  const std::int64_t vertices = random.between(2, 3 + edges / 4);
  const GraphClass graph_class = contract.algorithm.graph_class;
  if (graph_class == GraphClass::forest) {
    // Fewer edges than pairs of the tree leave several components.
    return random_forest({random.one_in(3) ? edges + 3 : vertices, edges}, weights, random);
  }
  if (graph_class == GraphClass::any && !random.one_in(4)) {
    return random_multigraph({vertices, edges}, weights, random);
  }
  // Only such simple graphs that y can be counted.
  if (random.one_in(3)) return random_forest({edges + 2, edges}, weights, random);
  if (random.one_in(2)) return random_cactus(edges + 1, weights, random);
  return random_simple_graph({7, std::min<std::int64_t>(edges, 15)}, weights, random);
}

}  // namespace

bool suits(const Contract& contract, const Graph& graph) {
  const Kind kind = contract.algorithm.kind;
  if (contract.problem == Problem::packing && graph.vertex_count() != 2) return false;
  if (kind == Kind::optimal && graph.edge_count() > exhaustive_edges) return false;
  if (kind == Kind::simple || kind == Kind::forest_packed) {
    const Incidence incidence(graph);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (incidence.at(vertex).size() > exhaustive_edges) return false;
    }
  }
  return std::ranges::all_of(
             graph.edges(),
             [&](const Edge& edge) { return has_form(edge.weight, contract.weights); }) &&
         is_in_class(graph, contract.algorithm.graph_class);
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
    edges -= 1 + edges / 8;
    graph = random_graph(contract, edges, random);
  }
  return {fmt::format("random-{}-{}", seed, number), {}, Graph::from_edges(graph.edges())};
}

}  // namespace wec
