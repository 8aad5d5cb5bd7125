#include "wec/oracle/detail/palette.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/claims/detail/checked.hpp"
#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::detail {
namespace {

/// The widest class whose graphs are in both.
GraphClass common_class(GraphClass one, GraphClass other) {
  GraphClass common = GraphClass::simple_forest;
  for (const GraphClass each : graph_classes) {
    if (is_subclass(each, one) && is_subclass(each, other) && is_subclass(common, each)) {
      common = each;
    }
  }
  return common;
}

Palette optimal_palette(const Contract& contract, const Graph& graph, Budget& budget) {
  const Solution best = contract.algorithm.color(graph, budget);
  const Interval fewest{best.lower_bound, highest_color(best.colors)};
  const std::string_view noun = contract.problem == Problem::packing ? "bins" : "colors";
  return {{fewest.lower, fewest.upper},
          fmt::format("An optimal answer takes the fewest {}.", noun),
          fmt::format("the fewest {} are {}", noun, fewest.text()),
          {checked_fewest_colors(graph, best, budget), fewest.upper},
          contract.problem == Problem::packing ? packing_search : coloring_search};
}

Parameters parameters_of(Instance& instance, bool needs_y, std::int64_t most_m) {
  if (instance.m().lower < most_m) instance.narrow_m();
  Parameters known{instance.m(),
                   instance.t_history().empty() ? 0 : instance.t_history().back(),
                   {},
                   instance.n()};
  known.m.upper = std::min(known.m.upper, most_m);
  if (needs_y) {
    instance.narrow_y();
    known.y = instance.y();
  }
  return known;
}

std::string state_of(const Formula& bound, const Parameters& known, std::int64_t beta,
                     const Range& value) {
  std::string text = "m = " + known.m.text();
  if (bound.uses('n')) text += ", n = " + known.n.text();
  if (bound.uses('t')) text += fmt::format(", t = {}", known.t);
  if (bound.uses('y')) text += ", y = " + known.y.text();
  if (bound.uses('b')) text += fmt::format(", beta = {}", beta);
  text += fmt::format(", so {} ", printable(bound.text()));
  if (value.lower == value.upper) return text + "= " + value.lower.text();
  if (bound.uses('y') && known.y.upper == Interval::unbounded) return text + "is not settled";
  return text + fmt::format("is from {} to {}", value.lower.text(), value.upper.text());
}

Range rounded_down(const Range& range) { return {range.lower.floor(), range.upper.floor()}; }

/// Both bounds at once, under the name of the one that allows less.
Palette least_of(const Palette& first, const Palette& second) {
  Palette least = second.colors.upper < first.colors.upper ? second : first;
  for (Range Palette::* range : {&Palette::colors, &Palette::checked}) {
    least.*range = {std::min((first.*range).lower, (second.*range).lower),
                    std::min((first.*range).upper, (second.*range).upper)};
  }
  return least;
}

}  // namespace

GraphClass class_of(const Contract& contract) {
  return common_class(contract.graph_class, contract.algorithm.graph_class);
}

std::vector<Guarantee> promises_of(const Contract& contract) {
  if (contract.bound) {
    return {
        {"--bound", contract.bound->text(), Status::open, GraphClass::any, contract.bound->text()}};
  }
  const Algorithm& entry = contract.algorithm.entry();
  if (entry.traits().is_exact) return {};
  if (contract.problem == Problem::packing) {
    const Claim& claim = claim_named(entry.packing_claim);
    return {{claim.id, claim.statement, claim.status, GraphClass::any,
             claim.inequalities.front().bound.text()}};
  }
  std::vector<Guarantee> proved = entry.guarantees;
  // Beta is at most y, and unlike y it is quick to count. So a bound in beta makes one in y
  // needless.
  const auto uses = [](char parameter) {
    return [=](const Guarantee& each) { return Formula(each.bound).uses(parameter); };
  };
  std::erase_if(proved, [](const Guarantee& each) { return each.status != Status::proved; });
  if (std::ranges::any_of(proved, uses('b'))) std::erase_if(proved, uses('y'));
  return proved;
}

std::set<GraphClass> classes_with_a_bound(const Contract& contract) {
  const std::vector<Guarantee> promises = promises_of(contract);
  std::set<GraphClass> classes;
  for (const Guarantee& one : promises) {
    for (const Guarantee& other : promises) {
      classes.insert(
          common_class(class_of(contract), common_class(one.graph_class, other.graph_class)));
    }
  }
  return classes;
}

std::optional<Weight> bounded_only_above(const Contract& contract) {
  if (!has_a_bound(contract)) return std::nullopt;
  const std::vector<Guarantee> promises = promises_of(contract);
  // No limit at all compares as the least.
  return promises.empty() ? std::nullopt
                          : weights_above(std::ranges::min(promises, {}, weights_above));
}

std::string bound_on_class(const Contract& contract, GraphClass graph_class) {
  std::string least;
  for (const Guarantee& each : promises_of(contract)) {
    if (!is_subclass(graph_class, each.graph_class)) continue;
    least = least.empty() ? std::string(each.bound) : fmt::format("min({}, {})", least, each.bound);
  }
  return least;
}

std::optional<Palette> palette_for(const Contract& contract, const Graph& graph, std::int64_t steps,
                                   std::int64_t most_m) {
  if (!has_a_bound(contract)) return std::nullopt;
  Budget budget = Budget::steps(steps);
  if (contract.algorithm.traits().is_exact && !contract.bound) {
    return optimal_palette(contract, graph, budget);
  }

  Instance instance(graph, budget);
  std::optional<Palette> least;
  for (const Guarantee& promise : promises_of(contract)) {
    if (!instance.is_in(promise.graph_class) || !is_all_above(graph, weights_above(promise))) {
      continue;
    }
    const Formula bound(promise.bound);
    const Parameters known = parameters_of(instance, bound.uses('y'), most_m);
    const std::int64_t beta = bound.uses('b') ? instance.beta() : 0;
    const Range value = bound.evaluate(known, {beta, beta});
    Palette palette{rounded_down(value),
                    fmt::format("{}: {}.", promise.id, printable(promise.statement)),
                    state_of(bound, known, beta, value),
                    rounded_down(checked_bound_on(instance, bound)), packing_search};
    least = least ? least_of(*least, palette) : palette;
  }
  return least;
}

}  // namespace wec::detail
