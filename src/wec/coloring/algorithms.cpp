#include "wec/coloring/algorithms.hpp"

#include <fmt/format.h>

#include "wec/check/proper.hpp"
#include "wec/coloring/code.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/packing/bounds.hpp"

namespace wec {
namespace {

Solution checked(const Graph& graph, Solution solution) {
  WEC_ASSERT(is_proper(graph, solution.colors), "every algorithm returns a proper coloring");
  if (solution.lower_bound == 0) solution.lower_bound = simple_bound_on_m(graph);
  return solution;
}

/// The registry's entry with this kind and name, or else its first of this kind.
const Algorithm* entry_of_kind(const Algorithm& algorithm) {
  const Algorithm* found = nullptr;
  for (const Algorithm& each : algorithms()) {
    if (each.kind != algorithm.kind) continue;
    if (found == nullptr || each.name == algorithm.name) found = &each;
  }
  return found;
}

}  // namespace

const Scheme& detail::scheme_of(const Algorithm& algorithm) {
  if (!algorithm.scheme) throw InputError(std::string(algorithm.name) + " has no scheme");
  return *algorithm.scheme;
}

Solution detail::solution_of(PackedColoring packed) {
  const bool is_settled = packed.is_within_m();
  return {std::move(packed.colors), packed.lower_bound, "m", is_settled};
}

std::string detail::algorithm_names(bool (Algorithm::*has)() const) {
  std::vector<std::string_view> names;
  for (const Algorithm& algorithm : algorithms()) {
    if (has == nullptr || (algorithm.*has)()) names.push_back(algorithm.name);
  }
  return join(names, ", ", std::identity());
}

const Algorithm& algorithm_named(std::string_view name) {
  const auto found = std::ranges::find(algorithms(), name, &Algorithm::name);
  WEC_REQUIRE(found != algorithms().end(),
              fmt::format("{} is not an algorithm; use one of {}", detail::quote(name),
                          detail::algorithm_names()));
  return *found;
}

const Algorithm& Algorithm::entry() const {
  if (code.color) return *this;
  const Algorithm* found = entry_of_kind(*this);
  WEC_REQUIRE(found != nullptr && (found->name == name || kind < Kind::online),
              std::string(name) + " has no code");
  return *found;
}

const Algorithm::Traits& Algorithm::traits() const {
  static constexpr Traits of_any_online{.is_online = true, .is_determined = true, .packs = true};
  static constexpr Traits of_any_offline{};
  if (stated_traits) return *stated_traits;
  if (kind == Kind::online) return of_any_online;
  return kind == Kind::offline ? of_any_offline : entry_of_kind(*this)->traits();
}

bool Algorithm::has_other_types() const {
  return scheme && scheme->is_harmonic() && scheme->type_count() != Scheme::default_types;
}

Algorithm Algorithm::with_types(Type types) const {
  const std::optional<Scheme>& own = scheme ? scheme : entry().scheme;
  WEC_REQUIRE(own && own->is_harmonic(),
              fmt::format("only harmonic and tree-harmonic take a number of types, not {}", name));
  Algorithm other = entry();
  other.name = name;
  other.graph_class = graph_class;
  other.scheme = Scheme::harmonic(types);
  return other;
}

Solution Algorithm::color_unchecked(const Graph& graph, Budget& budget) const {
  return entry().code.color(*this, graph, budget);
}

Solution Algorithm::color(const Graph& graph, Budget& budget) const {
  return checked(graph, color_unchecked(graph, budget));
}

Solution Algorithm::trace(const Graph& graph, const Observer& observer) const {
  WEC_REQUIRE(traces(), fmt::format("{} has no steps to trace; use one of {}", name,
                                    detail::algorithm_names(&Algorithm::traces)));
  return checked(graph, {entry().code.trace(*this, graph, observer)});
}

Algorithm::Stepper Algorithm::start() const {
  WEC_REQUIRE(is_online(), std::string(name) + " is not an online algorithm");
  return entry().code.start(*this);
}

Solution Algorithm::pack(std::span<const Weight> sizes, Budget& budget) const {
  WEC_REQUIRE(packs(), fmt::format("{} does not pack bins; use one of {}", name,
                                   detail::algorithm_names(&Algorithm::packs)));
  Solution solution = entry().code.pack(*this, sizes, budget);
  WEC_ASSERT(is_packing(sizes, solution.colors), "no bin holds more than 1");
  SimpleBound bound;
  for (const Weight& size : sizes) bound.add(size);
  solution.lower_bound = std::max(solution.lower_bound, bound.bins());
  return solution;
}

Coloring color(const Graph& graph, std::string_view algorithm) {
  Budget budget = Budget::unlimited();
  return algorithm_named(algorithm).color(graph, budget).colors;
}

}  // namespace wec
