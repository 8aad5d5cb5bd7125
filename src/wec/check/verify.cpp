#include "wec/check/verify.hpp"

#include <fmt/core.h>

#include "wec/check/knapsack.hpp"
#include "wec/check/proper.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

using Outcome = Verification::Outcome;

Verification rejected(std::string reason) { return {Outcome::rejected, {}, std::move(reason)}; }

/// Judges the stated interval, given that the packings are sound and take `bins_used` bins.
Verification verify_interval(Interval stated, Color bins_used, std::span<const Weight> sizes,
                             const ValueBound& bound, bool by_search, Budget& budget) {
  if (stated.upper != bins_used) {
    return rejected(fmt::format("the upper bound is stated as {}, but the packing shows {}",
                                stated.upper, bins_used));
  }
  if (stated.lower > stated.upper) return rejected("the lower bound is above the upper bound");
  if (bound.values.size() != sizes.size()) return rejected("there is not one value for each item");
  if (!bound.bin_value.is_whole() || bound.bin_value < 1) {
    return rejected("the value of a bin is not a positive whole number");
  }
  for (const Weight& value : bound.values) {
    if (!value.is_whole() || value < 0) return rejected("a value is negative or not whole");
  }
  const std::optional<bool> exceeds =
      some_bin_exceeds(sizes, bound.values, bound.bin_value, budget);
  if (!exceeds) return {Outcome::undecided, {}, "the knapsack was not solved within the limits"};
  if (*exceeds) {
    return rejected("one bin can hold more than the stated value of " + bound.bin_value.text());
  }

  const Interval shown{bound.bins(), stated.upper};
  if (by_search ? shown.lower >= stated.lower : shown.lower != stated.lower) {
    return rejected(fmt::format("the lower bound is stated as {}{}, but the values show {}",
                                stated.lower, by_search ? " by search" : "", shown.lower));
  }
  if (!by_search) return {Outcome::verified, shown, ""};
  return {Outcome::partly_verified, shown,
          fmt::format("the lower bound of {} rests on a finished search, which leaves no evidence",
                      stated.lower)};
}

}  // namespace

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
  const Incidence incidence(graph);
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

}  // namespace wec
