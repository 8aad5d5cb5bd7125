#include "wec/coloring/algorithms.hpp"

#include <fmt/core.h>

#include "wec/check/proper.hpp"
#include "wec/coloring/fewest.hpp"
#include "wec/coloring/forest.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/online.hpp"
#include "wec/coloring/simple.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/packing/bounds.hpp"
#include "wec/packing/first_fit.hpp"
#include "wec/packing/optimal.hpp"

namespace wec {
namespace {

Solution solution_of(PackedColoring packed) {
  const bool is_settled = packed.is_within_m();
  return {std::move(packed.colors), packed.lower_bound, "m", is_settled};
}

Solution solution_of(FewestColors fewest, bool promises_proof) {
  return {std::move(fewest.colors), fewest.count.lower, fewest.lower_bound_from,
          !promises_proof || fewest.count.is_exact()};
}

const Scheme& scheme_of(const Algorithm& algorithm) {
  if (!algorithm.scheme) throw InputError(std::string(algorithm.name) + " has no scheme");
  return *algorithm.scheme;
}

}  // namespace

std::span<const Algorithm> algorithms() {
  using enum Algorithm::Kind;
  static const std::vector<Algorithm> all = {
      {"next-fit", online_typed, GraphClass::any, Scheme::next_fit()},
      {"harmonic", online_typed, GraphClass::any, Scheme::harmonic()},
      {"compact", online_typed, GraphClass::any, Scheme::compact()},
      {"first-fit", first_fit, GraphClass::any, std::nullopt},
      {"simple", simple, GraphClass::simple, std::nullopt},
      {"tree-next-fit", forest_typed, GraphClass::forest, Scheme::next_fit()},
      {"tree-harmonic", forest_typed, GraphClass::forest, Scheme::harmonic()},
      {"tree-compact", forest_typed, GraphClass::forest, Scheme::compact()},
      {"tree-packed", forest_packed, GraphClass::forest, std::nullopt},
      {"best", best, GraphClass::any, std::nullopt},
      {"optimal", optimal, GraphClass::any, std::nullopt},
  };
  return all;
}

const Algorithm& algorithm_named(std::string_view name) {
  const auto found = std::ranges::find(algorithms(), name, &Algorithm::name);
  WEC_REQUIRE(found != algorithms().end(),
              fmt::format("{} is not an algorithm; use one of {}", detail::quote(name),
                          detail::join(algorithms(), ", ", std::mem_fn(&Algorithm::name))));
  return *found;
}

Algorithm Algorithm::with_types(Type types) const {
  WEC_REQUIRE(name.ends_with("harmonic"),
              fmt::format("only harmonic and tree-harmonic take a number of types, not {}", name));
  return {name, kind, graph_class, Scheme::harmonic(types)};
}

Solution Algorithm::color_unchecked(const Graph& graph, Budget& budget) const {
  switch (kind) {
    case Kind::online_typed:
      return {color_online(graph, OnlineColorer(scheme_of(*this)))};
    case Kind::first_fit:
      return {color_online(graph, FirstFitColorer())};
    case Kind::forest_typed:
      return {color_forest(graph, scheme_of(*this))};
    case Kind::simple:
      return solution_of(color_simple(graph, budget));
    case Kind::forest_packed:
      return solution_of(color_forest_packed(graph, budget));
    case Kind::best:
      return solution_of(color_best(graph, budget), false);
    case Kind::optimal:
      break;
  }
  return solution_of(color_optimal(graph, budget), true);
}

Solution Algorithm::color(const Graph& graph, Budget& budget) const {
  Solution solution = color_unchecked(graph, budget);
  WEC_ASSERT(is_proper(graph, solution.colors), "every algorithm returns a proper coloring");
  if (solution.lower_bound == 0) solution.lower_bound = simple_bound_on_m(graph);
  return solution;
}

Algorithm::Stepper Algorithm::start() const {
  WEC_REQUIRE(is_online(), std::string(name) + " is not an online algorithm");
  const auto stepper = [](auto colorer) -> Stepper {
    return [colorer](Vertex u, Vertex v, const Weight& weight) mutable {
      return colorer.color(u, v, weight);
    };
  };
  return scheme ? stepper(OnlineColorer(*scheme)) : stepper(FirstFitColorer());
}

Solution Algorithm::pack(std::span<const Weight> sizes, Budget& budget) const {
  WEC_REQUIRE(
      packs(),
      fmt::format("{} does not pack bins; use next-fit, harmonic, compact, first-fit or optimal",
                  name));
  if (kind == Kind::optimal) {
    OptimalPacking optimal = pack_optimal(sizes, budget);
    return {std::move(optimal.packing), optimal.bins.lower, "m", optimal.bins.is_exact()};
  }
  Solution solution{scheme ? pack_online(sizes, *scheme) : pack_first_fit(sizes)};
  WEC_ASSERT(is_packing(sizes, solution.colors), "no bin holds more than 1");
  SimpleBound bound;
  for (const Weight& size : sizes) bound.add(size);
  solution.lower_bound = bound.bins();
  return solution;
}

Coloring color(const Graph& graph, std::string_view algorithm) {
  Budget budget = Budget::unlimited();
  return algorithm_named(algorithm).color(graph, budget).colors;
}

}  // namespace wec
