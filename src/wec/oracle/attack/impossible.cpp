#include "wec/oracle/attack/impossible.hpp"

#include <algorithm>

#include "wec/claims/registry.hpp"
#include "wec/core/contract.hpp"
#include "wec/generate/detail/catalogue.hpp"
#include "wec/oracle/detail/palette.hpp"
#include "wec/oracle/online_program.hpp"

namespace wec::detail {
namespace {

using Whole = std::int64_t;

/// Returns nothing where the formula divides by 0.
std::optional<Weight> colors_allowed(const Formula& bound, Whole m, const Weight& n) try {
  return bound.evaluate({.m = {m, m}, .n = n}).upper.floor();
} catch (const InputError&) {
  return std::nullopt;
}

bool applies(const HardFamily& theorem, const Contract& contract) {
  return theorem.algorithm.empty() && (!theorem.is_game || contract.answers_at_once()) &&
         is_subclass(theorem.graph_class, class_of(contract));
}

}  // namespace

std::optional<Impossibility> find_impossibility(const Contract& contract) {
  constexpr Whole most_m = 1'000'000;
  if (!contract.bound || contract.problem == Problem::packing) return std::nullopt;
  const Formula& bound = *contract.bound;
  if (bound.uses('t') || bound.uses('y') || bound.uses('b')) return std::nullopt;
  std::vector<HardFamily> theorems(hard_families().begin(), hard_families().end());
  std::erase_if(theorems, [&](const HardFamily& each) { return !applies(each, contract); });

  const bool uses_n = bound.uses('n');
  for (Whole m = 1; m <= most_m && !theorems.empty(); ++m) {
    const std::optional<Weight> at_full_load = colors_allowed(bound, m, m);
    for (const HardFamily& theorem : theorems) {
      const Whole forced = theorem.colors(m);
      if (forced == 0) continue;
      const std::optional<Weight> allowed =
          uses_n && theorem.n != nullptr ? colors_allowed(bound, m, theorem.n(m)) : at_full_load;
      if (!allowed || *allowed >= forced ||
          !theorem.is_admitted(std::bind_front(&Contract::allows, &contract), m)) {
        continue;
      }
      return Impossibility{std::string(theorem.title), std::string(theorem.claim), m, forced,
                           *allowed};
    }
  }
  return std::nullopt;
}

Graph graph_for(const Impossibility& impossibility, const ConformOptions& options,
                std::size_t most_edges) try {
  constexpr double seconds_for_a_game = 20;
  const HardFamily& theorem =
      *std::ranges::find(hard_families(), impossibility.name, &HardFamily::title);
  const Whole m = impossibility.m;
  // The 4/3 tree, which alone states its n, has about m * m edges.
  if (std::cmp_greater(theorem.n != nullptr ? m * m / 2 : m, most_edges)) return {};
  Algorithm::Stepper program;
  if (theorem.is_game) {
    program = start_online_program(options.contract, options.command, options.timeout_seconds,
                                   Budget::seconds(seconds_for_a_game));
  }
  std::size_t edges = 0;
  const Graph graph = theorem.make(m, [&](Vertex u, Vertex v, const Weight& weight) {
    WEC_REQUIRE(++edges <= most_edges, "the game is too long");
    return program(u, v, weight);
  });
  return graph.edge_count() <= most_edges ? graph : Graph();
} catch (const InputError&) {
  // The theorem holds whatever went wrong in the game.
  return {};
}

}  // namespace wec::detail
