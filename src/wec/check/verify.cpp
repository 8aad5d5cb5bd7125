#include "wec/check/verify.hpp"

#include <functional>
#include <set>

#include <fmt/format.h>

#include "wec/check/color_value.hpp"
#include "wec/check/detail/edge_groups.hpp"
#include "wec/check/knapsack.hpp"
#include "wec/check/proper.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

using Outcome = Verification::Outcome;

Verification rejected(std::string reason) { return {Outcome::rejected, {}, std::move(reason)}; }

/// Why the stated interval cannot be right, given a sound witness with this many bins or colors.
std::optional<Verification> refuse_upper_end(Interval stated, Color used,
                                             std::string_view witness) {
  if (stated.upper != used) {
    return rejected(fmt::format("the upper bound is stated as {}, but the {} shows {}",
                                stated.upper, witness, used));
  }
  if (stated.lower > stated.upper) return rejected("the lower bound is above the upper bound");
  return std::nullopt;
}

/// Why the values show nothing. `exceeds()` tells whether one bin, or color, is worth too much.
std::optional<Verification> refuse_values(const ValueBound& bound, std::size_t items,
                                          std::string_view bin,
                                          const std::function<std::optional<bool>()>& exceeds) {
  if (bound.values.size() != items) return rejected("there is not one value for each item");
  if (!bound.bin_value.is_whole() || bound.bin_value < 1) {
    return rejected(fmt::format("the value of a {} is not a positive whole number", bin));
  }
  for (const Weight& value : bound.values) {
    if (!value.is_whole() || value < 0) return rejected("a value is negative or not whole");
  }
  const std::optional<bool> too_much = exceeds();
  if (!too_much) {
    return Verification{Outcome::undecided, {}, "the knapsack was not solved within the limits"};
  }
  if (!*too_much) return std::nullopt;
  return rejected(
      fmt::format("one {} can hold more than the stated value of {}", bin, bound.bin_value.text()));
}

std::optional<Verification> refuse_bin_values(std::span<const Weight> sizes,
                                              const ValueBound& bound, Budget& budget) {
  return refuse_values(bound, sizes.size(), "bin", [&] {
    return some_bin_exceeds(sizes, bound.values, bound.bin_value, budget);
  });
}

/// Judges the stated interval, given sound evidence that shows `lower`.
Verification conclude(Interval stated, std::int64_t lower, bool by_search,
                      std::string_view evidence = "values show") {
  if (by_search ? lower >= stated.lower : lower != stated.lower) {
    return rejected(fmt::format("the lower bound is stated as {}{}, but the {} {}", stated.lower,
                                by_search ? " by search" : "", evidence, lower));
  }
  if (!by_search) return {Outcome::verified, stated, ""};
  return {Outcome::partly_verified,
          {lower, stated.upper},
          fmt::format("the lower bound of {} rests on a finished search, which leaves no evidence",
                      stated.lower)};
}

/// Judges the stated interval, given that the packings are sound and take `bins_used` bins.
Verification verify_interval(Interval stated, Color bins_used, std::span<const Weight> sizes,
                             const ValueBound& bound, bool by_search, Budget& budget) {
  if (auto refusal = refuse_upper_end(stated, bins_used, "packing")) return *refusal;
  if (auto refusal = refuse_bin_values(sizes, bound, budget)) return *refusal;
  return conclude(stated, bound.bins(), by_search);
}

Verification verify_odd_set(const ColoringCertificate& certificate) {
  const std::set<Vertex> set(certificate.vertices.begin(), certificate.vertices.end());
  if (set.size() != certificate.vertices.size() || set.size() < 3 || set.size() % 2 == 0) {
    return rejected("an odd set needs an odd number of different vertices, at least 3");
  }
  const std::int64_t heavy =
      std::ranges::count_if(certificate.graph.edges(), [&](const Edge& edge) {
        return edge.weight > Weight(1, 2) && set.contains(edge.u) && set.contains(edge.v);
      });
  return conclude(certificate.count, Weight(heavy, std::ssize(set) / 2).ceil().to_integer(),
                  certificate.by_search, "odd set shows");
}

}  // namespace

std::int64_t detail::least_m_shown(const Graph& graph, Vertex vertex, const ValueBound& bound,
                                   Budget& budget) {
  if (vertex >= graph.vertex_count()) return 0;
  const std::vector<Weight> sizes = graph.weights(EdgeGroups(graph).at(vertex));
  return refuse_bin_values(sizes, bound, budget) ? 0 : bound.bins();
}

Verification verify(const PackingCertificate& certificate, Budget& budget) {
  for (const Weight& size : certificate.sizes) {
    if (size < 0 || size > 1) return rejected("the size " + size.text() + " is outside [0, 1]");
  }
  if (!is_packing(certificate.sizes, certificate.packing)) {
    return rejected("the packing overfills a bin, or does not give each item one bin");
  }
  return verify_interval(certificate.bins, highest_color(certificate.packing), certificate.sizes,
                         certificate.bound, certificate.by_search, budget);
}

Verification verify(const MeasureCertificate& certificate, Budget& budget) {
  const Graph& graph = certificate.graph;
  if (certificate.packings.size() != graph.vertex_count()) {
    return rejected("there is not one packing for each vertex");
  }
  const detail::EdgeGroups incidence(graph);
  Color bins_used = 0;
  std::vector<Weight> bounded_sizes;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::vector<Weight> sizes = graph.weights(incidence.at(vertex));
    if (!is_packing(sizes, certificate.packings[vertex])) {
      return rejected("the packing at vertex " + detail::quote(graph.name(vertex)) +
                      " overfills a bin, or does not give each edge one bin");
    }
    bins_used = std::max(bins_used, highest_color(certificate.packings[vertex]));
    if (vertex == certificate.vertex) bounded_sizes = sizes;
  }
  return verify_interval(certificate.m, bins_used, bounded_sizes, certificate.bound,
                         certificate.by_search, budget);
}

Verification verify(const ColoringCertificate& certificate, Budget& budget) {
  using Evidence = ColoringCertificate::Evidence;
  const Graph& graph = certificate.graph;
  const ValueBound& bound = certificate.bound;
  if (!is_proper(graph, certificate.colors)) {
    return rejected("the coloring is improper, or does not give each edge one color");
  }
  if (auto refusal =
          refuse_upper_end(certificate.count, highest_color(certificate.colors), "coloring")) {
    return *refusal;
  }
  if (std::ranges::any_of(certificate.vertices,
                          [&](Vertex vertex) { return vertex >= graph.vertex_count(); })) {
    return rejected("a vertex of the evidence is not in the graph");
  }
  if (certificate.evidence == Evidence::odd_set) return verify_odd_set(certificate);

  std::optional<Verification> refusal;
  if (certificate.evidence == Evidence::m) {
    if (certificate.vertices.size() != 1) return rejected("the evidence for m needs one vertex");
    refusal = refuse_bin_values(
        graph.weights(detail::EdgeGroups(graph).at(certificate.vertices.front())), bound, budget);
  } else {
    refusal = refuse_values(bound, graph.edge_count(), "color", [&] {
      return some_color_exceeds(graph, bound.values, bound.bin_value, budget);
    });
  }
  return refusal ? *refusal : conclude(certificate.count, bound.bins(), certificate.by_search);
}

}  // namespace wec
