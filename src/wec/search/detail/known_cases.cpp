#include "wec/search/detail/known_cases.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "wec/claims/detail/checked.hpp"
#include "wec/claims/survey.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/detail/catalogue.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/generate/tight.hpp"
#include "wec/search/detail/tuning.hpp"
#include "wec/worst/unexpanded.hpp"

namespace wec::detail {
namespace {

bool is_about_first_fit(const Quantity& quantity) {
  return quantity.counts == Quantity::Counts::highest_color && quantity.algorithm == "first-fit";
}

/// Some m from `least` to `most` that the options allow: each of the first few, then ever fewer,
/// and the last.
std::set<std::int64_t> some_m(std::int64_t least, std::int64_t most, const SearchOptions& options) {
  least = std::max(least, options.min_m);
  most = std::min(most, options.max_m);
  std::set<std::int64_t> chosen;
  for (std::int64_t m = least; m <= most; m += 1 + (m - least) / 6) chosen.insert(m);
  if (least <= most) chosen.insert(most);
  return chosen;
}

class KnownCases {
 public:
  KnownCases(const SearchTarget& target, const SearchOptions& options)
      : target_(target), options_(options), quantity_(target.claim.inequalities.front().quantity) {}

  std::vector<FirstTry> list() && {
    // Another program may well be First-Fit, or something near it.
    const bool may_be_first_fit = target_.is_program() || quantity_.algorithm == "first-fit";
    if (options_.is_packing) {
      add("the built-in case \"1/2 and 1/3\"", lemma_2_3_counterexample());
    } else {
      add_fixed_cases();
      if (may_be_first_fit) add_closures();
    }
    for (const std::int64_t m : known_m()) {
      for (const HardFamily& family : hard_families()) {
        const bool is_wanted = options_.is_packing
                                   ? family.name == "next-fit-worst-case"
                                   : family.algorithm != "first-fit" || may_be_first_fit;
        if (is_wanted && m <= family.most_m && family.colors(m) > 0) add_member(family, m);
      }
    }
    return std::move(tries_);
  }

 private:
  void add(std::string source, Graph graph) {
    tries_.push_back({std::move(source), [graph = std::move(graph)](Budget&) { return graph; }});
  }

  /// Some families have members only at the multiples of 2 or of 3, and so get three m in a row.
  std::set<std::int64_t> known_m() const {
    return some_m(2, std::max(options_.min_m + 2, tuning::most_known_m), options_);
  }

  void add_fixed_cases() {
    std::vector<std::pair<std::string, Graph>> cases;
    for (auto& [name, graph] : built_in_cases()) {
      cases.emplace_back(fmt::format("the built-in case \"{}\"", name), std::move(graph));
    }
    for (const Algorithm& algorithm : algorithms()) {
      if (!target_.is_program() && algorithm.name != quantity_.algorithm) continue;
      for (Graph& graph : tight_cases(algorithm.name)) {
        cases.emplace_back(fmt::format("a known worst case of {}", algorithm.name),
                           std::move(graph));
      }
    }
    std::ranges::stable_sort(cases, {}, [](const auto& each) { return each.second.edge_count(); });
    for (auto& [source, graph] : cases) add(std::move(source), std::move(graph));
  }

  void add_closures() {
    for (const std::int64_t m : some_m(1, tuning::most_m_of_a_closure, options_)) {
      // Light edges need a finer grid, to have as many different weights as heavy ones.
      const std::int64_t finer =
          std::clamp<Weight>((1 / std::max<Weight>(options_.max_weight, {1, 100})).floor(), 1, 80)
              .to_integer();
      const std::int64_t grid = (m <= 2 ? 12 : 6) * (finer + 1) / 2;
      const auto units = [&](const Weight& whole) { return static_cast<int>(whole.to_integer()); };
      const WorstScope scope{static_cast<int>(m), static_cast<int>(grid),
                             std::max(1, units((options_.min_weight * grid).ceil())),
                             units((options_.max_weight * grid).floor())};
      if (!scope.is_valid()) continue;
      tries_.push_back(
          {fmt::format("a closure of First-Fit's states at m = {} and a grid of {}", m, grid),
           [scope, most = static_cast<double>(options_.max_edges)](Budget& budget) {
             // A short budget must leave steps for the cases that follow.
             Budget turn =
                 budget.part(std::min(tuning::steps_for_a_closure, budget.steps_left() / 8));
             const DecidedWorstCase worst =
                 decide_first_fit(scope, turn, {.checks_closed_set = false});
             return worst.witness_edges() <= most ? worst.witness() : Graph();
           }});
    }
  }

  /// Starts the subject as an online colorer. It is empty if the subject is not online.
  std::function<Algorithm::Stepper(Budget&)> online_subject() const {
    if (target_.is_program()) return target_.start_online;
    const auto found = std::ranges::find(algorithms(), quantity_.algorithm, &Algorithm::name);
    if (found == algorithms().end() || !found->is_online()) return {};
    return [=](Budget&) { return found->start(); };
  }

  void add_member(const HardFamily& family, std::int64_t m) {
    const auto start = online_subject();
    if (family.is_game && !start) return;
    // The optimum is hard to find, and the graphs that mislead one algorithm do not raise it.
    if (quantity_.counts == Quantity::Counts::fewest_colors && !family.algorithm.empty()) return;
    const auto make = [=, most = options_.max_edges](Budget& budget) {
      try {
        const Algorithm::Stepper colorer = family.is_game ? start(budget) : nullptr;
        std::size_t edges = 0;
        return family.make(m, [&](Vertex u, Vertex v, const Weight& weight) {
          WEC_REQUIRE(++edges <= most && budget.spend(), "the game is too long");
          return colorer(u, v, weight);
        });
      } catch (const InputError&) {
        // If the program is at fault, the search finds that too, and explains it.
        return Graph();
      }
    };
    tries_.push_back({fmt::format("the {} {} at m = {}", family.is_game ? "adversary" : "family",
                                  family.name, m),
                      make, family.is_game});
  }

  const SearchTarget& target_;
  const SearchOptions& options_;
  const Quantity& quantity_;
  std::vector<FirstTry> tries_;
};

}  // namespace

std::vector<FirstTry> known_cases(const SearchTarget& target, const SearchOptions& options) {
  return KnownCases(target, options).list();
}

std::optional<SearchResult> refute_by_description(const Claim& claim, const SearchOptions& options,
                                                  Budget& budget) {
  // The family is a simple forest, and so is in every class. It needs weights from tiny to 1.
  const auto& [quantity, bound] = claim.inequalities.front();
  if (!is_about_first_fit(quantity) || options.min_weight > 0 || options.max_weight < 1) {
    return std::nullopt;
  }
  for (const std::int64_t m : some_m(3, tuning::most_described_m, options)) {
    if (!budget.spend(m * m * m / 20)) break;
    Description tree = first_fit_family(m);
    const UnexpandedMeasure measured = measure_unexpanded(tree);
    const Color colors = run_first_fit_unexpanded(tree).highest_color;
    Finding finding = finding_for(claim.inequalities.front(), {colors, colors},
                                  bound.evaluate({measured.m, measured.t, {}, measured.n}));
    if (finding.verdict != Verdict::violated) continue;
    finding.rests_on = {unexpanded_run};
    return SearchResult{.graph = {},
                        .finding = finding,
                        .m = measured.m,
                        .source = fmt::format("the family first-fit-lower-bound at m = {}", m),
                        .unlisted = std::move(tree)};
  }
  return std::nullopt;
}

}  // namespace wec::detail
