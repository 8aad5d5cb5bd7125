#include "wec/oracle/detail/further_checks.hpp"

#include <numeric>

#include <fmt/format.h>

#include "wec/check/bin_counts.hpp"
#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/random.hpp"

namespace wec::detail {
namespace {

/// For each edge, the most bins that any one vertex has closed once that edge has its color.
History closed_bins_of(const Graph& graph, const Coloring& colors, const Scheme& scheme) {
  std::vector<BinCounter> counters(graph.vertex_count(), BinCounter(scheme.boundaries()));
  History history;
  std::int64_t most = 0;
  for (const Edge& edge : graph.edges()) {
    const Color color = colors[history.size()];
    for (const Vertex end : {edge.u, edge.v}) {
      // An edge that joins a bin which is not open for it closes nothing, and so changes no count.
      if (!counters[end].add(edge.other_end(end), edge.weight, color)) continue;
      most = std::max<std::int64_t>(most, counters[end].count().closed);
    }
    history.push_back(most);
  }
  return history;
}

void check_closed_bins(const Contract& contract, const Graph& graph, Run& run) {
  const Claim* const known = closed_bins_claim(contract);
  const std::optional<Scheme>& scheme = contract.algorithm.scheme;
  if (known == nullptr || !scheme) return;
  Inequality inequality = known->inequalities.front();
  inequality.quantity.history = [&](Instance&) {
    return closed_bins_of(graph, run.colors, *scheme);
  };
  Budget budget = Budget::steps(1'000'000);
  Instance instance(graph, budget);
  const Finding finding = judge({"", "", Status::open, {}, {inequality}}, instance);
  if (finding.verdict == Verdict::holds) return;

  const std::size_t edges = finding.after_edges.value_or(graph.edge_count());
  const std::string count = fmt::format("after {} there are {} {}", count_of(edges, "answer"),
                                        finding.observed.text(), finding.quantity);
  const std::string m = finding.values.m.value_or(instance.m()).text();
  if (finding.verdict != Verdict::violated) {
    run.doubt = fmt::format("Its m is {}, and {}.", m, count);
    return;
  }
  run.failure = Failure{
      .reason = "closed-bins",
      .summary = fmt::format("{}, and at most {} are allowed", count,
                             finding.deciding_bound().floor().text()),
      .rule = fmt::format("{}: {}.", known->id, known->statement),
      .state = {fmt::format("m = {} so far, so {} = {}", m, inequality.bound.text(),
                            finding.deciding_bound().text()),
                "at a vertex, the latest color of each neighbor and type is open, and its other "
                "colors are closed"},
      .edge = static_cast<EdgeId>(edges - 1),
      .rests_on = finding.rests_on};
}

void check_prefixes(const Contract& contract, const Graph& graph,
                    std::span<const std::string> command, double timeout_seconds, Run& run) {
  // The order depends only on the graph's size, so to allow more prefixes is to try the same ones
  // and others too.
  std::vector<std::size_t> lengths(graph.edge_count() - 1);
  std::iota(lengths.begin(), lengths.end(), 1);
  Random(lengths.size()).shuffle(lengths);
  lengths.resize(std::min(lengths.size(), contract.further_checks.prefixes));

  Contract any_answer = contract;
  any_answer.further_checks = {};
  any_answer.bound.reset();
  any_answer.expect = Expectation::proper;
  for (const std::size_t length : lengths) {
    const Run shorter = run_case(any_answer, graph.prefix(length), command, {timeout_seconds});
    run.failure = shorter.failure;
    if (run.failure) return;
    const auto [alone, in_all] = std::ranges::mismatch(shorter.colors, run.colors);
    if (alone == shorter.colors.end()) continue;
    const auto edge = static_cast<EdgeId>(alone - shorter.colors.begin());
    run.failure =
        Failure{.reason = "not-online",
                .summary = fmt::format(
                    "answer {} is {}, but it is {} if the input ends after line {}", edge + 1,
                    *in_all - 1 + contract.first_color, *alone - 1 + contract.first_color, length),
                .rule = "An online algorithm fixes each answer before it sees the next line.",
                .edge = edge};
    return;
  }
}

}  // namespace

const Claim* closed_bins_claim(const Contract& contract) {
  if (contract.algorithm.has_other_types()) return nullptr;
  const std::string_view counted =
      contract.problem == Problem::packing ? "closed bins" : "closed colors";
  for (const Claim& claim : claims()) {
    if (claim.status != Status::proved || claim.inequalities.empty()) continue;
    const Quantity& quantity = claim.inequalities.front().quantity;
    if (quantity.algorithm == contract.algorithm.name && quantity.name == counted) return &claim;
  }
  return nullptr;
}

void check_further(const Contract& contract, const Graph& graph,
                   std::span<const std::string> command, double timeout_seconds, Run& run) {
  if (graph.edge_count() == 0) return;
  if (contract.further_checks.counts_closed_bins) check_closed_bins(contract, graph, run);
  if (contract.further_checks.prefixes > 0 && !run.failure) {
    check_prefixes(contract, graph, command, timeout_seconds, run);
  }
}

}  // namespace wec::detail
