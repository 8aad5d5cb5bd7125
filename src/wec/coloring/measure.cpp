#include "wec/coloring/measure.hpp"

#include "wec/core/contract.hpp"
#include "wec/packing/bounds.hpp"
#include "wec/packing/first_fit.hpp"
#include "wec/packing/optimal.hpp"

namespace wec {
namespace {

std::vector<SimpleBound> bound_each_vertex(const Graph& graph) {
  std::vector<SimpleBound> bounds(graph.vertex_count());
  for (const Edge& edge : graph.edges()) {
    bounds[edge.u].add(edge.weight);
    bounds[edge.v].add(edge.weight);
  }
  return bounds;
}

/// A vertex whose best packing so far is above the lower end of m.
struct Candidate {
  Vertex vertex = 0;
  std::int64_t upper = 0;
};

void solve(const std::vector<Weight>& sizes, Candidate& candidate, MeasuredM& result,
           Budget& budget) {
  OptimalPacking solved = pack_optimal(sizes, budget, result.m.lower);
  if (solved.bins.lower > result.m.lower) {
    result.m.lower = solved.bins.lower;
    result.vertex = candidate.vertex;
  }
  if (solved.bins.upper < candidate.upper) {
    candidate.upper = solved.bins.upper;
    result.packings[candidate.vertex] = std::move(solved.packing);
  }
}

}  // namespace

MeasuredM measure_m(const Graph& graph, Budget& budget) {
  MeasuredM result;
  const std::vector<SimpleBound> bounds = bound_each_vertex(graph);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (bounds[vertex].bins() <= result.m.lower) continue;
    result.m.lower = bounds[vertex].bins();
    result.vertex = vertex;
  }

  const Incidence incidence(graph);
  std::vector<Candidate> candidates;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (std::ssize(incidence.at(vertex)) <= result.m.lower) continue;
    const Color upper =
        highest_color(pack_first_fit_decreasing(graph.weights(incidence.at(vertex))));
    if (upper > result.m.lower) candidates.push_back({vertex, upper});
  }
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::upper);

  // A short turn for each comes first, so that one hard vertex cannot starve the rest.
  constexpr std::int64_t short_turn = 20'000;
  for (const bool is_short : {true, false}) {
    for (Candidate& candidate : candidates) {
      if (candidate.upper <= result.m.lower || budget.exhausted()) continue;
      const bool is_last = &candidate == &candidates.back();
      Budget turn = is_short ? budget.part(short_turn) : budget.share(is_last ? 100 : 50);
      solve(graph.weights(incidence.at(candidate.vertex)), candidate, result, turn);
    }
    std::erase_if(candidates, [&](const Candidate& each) { return each.upper <= result.m.lower; });
  }

  result.m.upper = result.m.lower;
  for (const Candidate& each : candidates) result.m.upper = std::max(result.m.upper, each.upper);
  return result;
}

MeasureCertificate certify_m(const Graph& graph, Budget& budget) {
  Budget solving = budget.share(75);
  MeasuredM measured = measure_m(graph, solving);
  MeasureCertificate certificate{graph, measured.m, {}, measured.vertex, {}, false};
  const Incidence incidence(graph);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::vector<Weight> sizes = graph.weights(incidence.at(vertex));
    certificate.packings.push_back(measured.packings.contains(vertex)
                                       ? std::move(measured.packings[vertex])
                                       : pack_first_fit_decreasing(sizes));
    WEC_ASSERT(highest_color(certificate.packings.back()) <= measured.m.upper,
               "the packings witness the upper end of m");
    if (vertex == measured.vertex) {
      certificate.bound = find_value_bound(sizes, measured.m.lower, budget);
    }
  }
  certificate.m.lower = std::max(measured.m.lower, certificate.bound.bins());
  certificate.by_search = certificate.bound.bins() < certificate.m.lower;
  return certificate;
}

std::int64_t simple_bound_on_m(const Graph& graph) {
  std::int64_t most = 0;
  for (const SimpleBound& bound : bound_each_vertex(graph)) most = std::max(most, bound.bins());
  return most;
}

Weight measure_n(const Graph& graph) {
  Weight most;
  for (const SimpleBound& bound : bound_each_vertex(graph)) most = std::max(most, bound.total());
  return most;
}

std::vector<std::int64_t> t_at_each_instant(const Graph& graph) {
  std::vector<std::int64_t> instants(graph.edge_count());
  std::vector<std::int64_t> latest_neighbor(graph.vertex_count(), -1);
  const Incidence incidence(graph);
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    std::int64_t neighbors = 0;
    for (const EdgeId id : incidence.at(u)) {
      if (std::exchange(latest_neighbor[graph.edge(id).other_end(u)], u) != u) ++neighbors;
      instants[id] = std::max(instants[id], neighbors);
    }
  }
  for (std::size_t i = 1; i < instants.size(); ++i) {
    instants[i] = std::max(instants[i], instants[i - 1]);
  }
  return instants;
}

std::int64_t measure_t(const Graph& graph) {
  return graph.edge_count() == 0 ? 0 : t_at_each_instant(graph).back();
}

}  // namespace wec
