#include "wec/oracle/attack/impossible.hpp"

#include <algorithm>

#include "wec/claims/registry.hpp"
#include "wec/core/contract.hpp"
#include "wec/generate/detail/catalogue.hpp"
#include "wec/generate/few_neighbors.hpp"
#include "wec/oracle/detail/palette.hpp"
#include "wec/oracle/online_program.hpp"

namespace wec::detail {
namespace {

using Whole = std::int64_t;

constexpr std::string_view few_neighbors_title = "the adversary with few neighbors";

/// Returns nothing where the formula divides by 0.
std::optional<Weight> colors_allowed(const Formula& bound, Whole m, Whole t, const Weight& n) try {
  return bound.evaluate({.m = {m, m}, .t = t, .n = n}).upper.floor();
} catch (const InputError&) {
  return std::nullopt;
}

bool applies(const HardFamily& theorem, const Contract& contract, const Formula& bound) {
  return theorem.is_admitted != nullptr && (!theorem.is_game || contract.answers_at_once()) &&
         (theorem.t != nullptr || !bound.uses('t')) &&
         is_subclass(theorem.graph_class, class_of(contract));
}

/// The least m at which a family of the catalogue breaks the bound.
std::optional<Impossibility> by_the_catalogue(const Contract& contract, const Formula& bound) {
  constexpr Whole most_m = 1'000'000;
  std::vector<HardFamily> theorems(hard_families().begin(), hard_families().end());
  std::erase_if(theorems, [&](const HardFamily& each) { return !applies(each, contract, bound); });

  const bool uses_n = bound.uses('n');
  const bool uses_t = bound.uses('t');
  for (Whole m = 1; m <= most_m && !theorems.empty(); ++m) {
    // Most of the families agree on t and n, and then the bound need not be worked out again.
    std::optional<std::pair<Whole, Weight>> known;
    std::optional<Weight> allowed;
    for (const HardFamily& theorem : theorems) {
      const Whole forced = theorem.colors(m);
      if (forced == 0) continue;
      const std::pair<Whole, Weight> t_and_n(uses_t ? theorem.t(m) : 0,
                                             uses_n && theorem.n != nullptr ? theorem.n(m) : m);
      if (std::exchange(known, t_and_n) != t_and_n) {
        allowed = colors_allowed(bound, m, t_and_n.first, t_and_n.second);
      }
      if (!allowed || *allowed >= forced ||
          !theorem.is_admitted(std::bind_front(&Contract::allows, &contract), m)) {
        continue;
      }
      return Impossibility{std::string(theorem.title),
                           std::string(theorem.claim),
                           m,
                           forced,
                           *allowed,
                           t_and_n.first};
    }
  }
  return std::nullopt;
}

/// Any online program needs 8m/3 - 2d colors at m = qd and t = 2q - 1. This tries ever fewer q, and
/// for each finds a small d by doubling and halving. It returns the least m that it came upon.
std::optional<Impossibility> by_few_neighbors(const Contract& contract, const Formula& bound) {
  constexpr Whole most_q = 1'000'000;
  constexpr Whole most_m = Whole{1} << 50U;
  // The adversary may need as many weights as there are ways to color a vertex.
  const bool has_all_decimals = !contract.capacity && (contract.weights == WeightForm::fraction ||
                                                       contract.weights == WeightForm::decimal);
  if (!bound.uses('t') || !contract.answers_at_once() || !has_all_decimals ||
      !is_subclass(GraphClass::forest, class_of(contract))) {
    return std::nullopt;
  }
  std::optional<Impossibility> least;
  for (Whole q = 2; q <= most_q; q += 1 + q / 64) {
    const auto breaks_at = [&](Whole d) {
      const Whole m = q * d;
      const Whole forced = (8 * m - 6 * d + 2) / 3;
      const std::optional<Weight> allowed = colors_allowed(bound, m, 2 * q - 1, m);
      if (!allowed || *allowed >= forced) return false;
      if (!least || m < least->m) {
        least = {std::string(few_neighbors_title),
                 "few-neighbors-lower-bound",
                 m,
                 forced,
                 *allowed,
                 2 * q - 1};
      }
      return true;
    };
    Whole high = 1;
    while (high <= most_m / q && !breaks_at(high)) high *= 2;
    for (Whole low = high / 2; high <= most_m / q && low + 1 < high;) {
      const Whole middle = (low + high) / 2;
      (breaks_at(middle) ? high : low) = middle;
    }
  }
  return least;
}

}  // namespace

std::optional<Impossibility> find_impossibility(const Contract& contract) {
  if (!contract.bound || contract.problem == Problem::packing) return std::nullopt;
  const Formula& bound = *contract.bound;
  if (bound.uses('y') || bound.uses('b')) return std::nullopt;
  const std::optional<Impossibility> listed = by_the_catalogue(contract, bound);
  const std::optional<Impossibility> with_few = by_few_neighbors(contract, bound);
  return with_few && (!listed || with_few->m < listed->m) ? with_few : listed;
}

Graph graph_for(const Impossibility& impossibility, const ConformOptions& options,
                std::size_t most_edges) try {
  constexpr double seconds_for_a_game = 20;
  const auto listed = std::ranges::find(hard_families(), impossibility.name, &HardFamily::title);
  const bool is_listed = listed != hard_families().end();
  const Whole m = impossibility.m;
  const Whole q = (impossibility.t + 1) / 2;
  // A game with few neighbors has more than m q^2 edges.
  Weight fewest_edges = Weight(m) * q * q;
  if (is_listed) fewest_edges = listed->is_quadratic ? Weight(m) * m / 2 : m;
  if (fewest_edges > static_cast<Whole>(most_edges)) return {};
  Algorithm::Stepper program;
  if (!is_listed || listed->is_game) {
    program = start_online_program(options.contract, options.command, options.timeout_seconds,
                                   Budget::seconds(seconds_for_a_game));
  }
  std::size_t edges = 0;
  const auto colorer = [&](Vertex u, Vertex v, const Weight& weight) {
    WEC_REQUIRE(++edges <= most_edges, "the game is too long");
    return program(u, v, weight);
  };
  const Graph graph =
      is_listed ? listed->make(m, colorer) : few_neighbors_adversary(q, m / q, colorer);
  return graph.edge_count() <= most_edges ? graph : Graph();
} catch (const InputError&) {
  // The theorem holds whatever went wrong in the game.
  return {};
}

}  // namespace wec::detail
