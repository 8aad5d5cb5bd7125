#include <algorithm>
#include <iterator>

#include <fmt/format.h>

#include "wec/core/description.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/attack/full_graph.hpp"
#include "wec/oracle/detail/fitted_cases.hpp"
#include "wec/oracle/detail/ids.hpp"
#include "wec/oracle/detail/suite.hpp"

namespace wec::detail {

bool is_small(const Graph& graph) {
  static const Weight largest_denominator = Weight::parse("1e40");
  return graph.edge_count() <= most_edges_at(Scale::small) && has_ids_in_order(graph) &&
         std::ranges::all_of(graph.edges(), [](const Edge& edge) {
           return edge.weight.denominator() <= largest_denominator;
         });
}

std::vector<TestCase> fixed_cases(const ConformOptions& options, std::vector<std::string>& notes) {
  const Contract& contract = options.contract;
  const bool is_full = options.scale == Scale::full;
  std::vector<TestCase> cases = directed_cases(contract);
  std::ranges::move(covering_cases(contract), std::back_inserter(cases));
  std::ranges::move(bound_cases(contract), std::back_inserter(cases));

  const std::size_t boundaries =
      contract.algorithm.scheme ? contract.algorithm.scheme->boundaries().size() : 0;
  const std::size_t most_boundaries = is_full ? 2'000 : 149;
  if (TestCase test = boundaries_case(contract, most_boundaries);
      boundaries > 0 && suits(contract, test.graph)) {
    cases.push_back(std::move(test));
  }
  if (boundaries > most_boundaries) {
    notes.push_back(fmt::format("Of the {} boundaries between types, {} were tried, evenly spread.",
                                boundaries, most_boundaries));
  }
  if (!is_full) std::erase_if(cases, [](const TestCase& each) { return !is_small(each.graph); });
  return cases;
}

PlannedCase settled(const Contract& contract, TestCase test, std::int64_t most_m) {
  constexpr std::int64_t steps = 100'000;
  while (true) {
    std::optional<Palette> palette = palette_for(contract, test.graph, steps, most_m);
    if (!palette || palette->is_settled() || Budget::interrupted()) {
      return {std::move(test), std::move(palette)};
    }
    test.graph = test.graph.prefix(test.graph.edge_count() * 2 / 3);
  }
}

Plan::Plan(const ConformOptions& options) : options_(options) {
  if (options.replay) {
    cases_ = {{"replay", {}, *options.replay}};
    size_ = short_cases_ = 1;
    return;
  }
  // The short cases, then random ones of growing size, and then the long ones.
  constexpr std::size_t most_edges_if_short = 40;
  const std::size_t early_random_cases =
      options.contract.expectation() == Expectation::bound ? 10 : 40;
  std::vector<TestCase> fixed = fixed_cases(options, notes_);
  const auto long_ones = std::ranges::stable_partition(
      fixed, [](const TestCase& each) { return each.graph.edge_count() <= most_edges_if_short; });
  std::ranges::stable_sort(long_ones, {},
                           [](const TestCase& each) { return each.graph.edge_count(); });

  cases_ = options.own_cases;
  std::move(fixed.begin(), long_ones.begin(), std::back_inserter(cases_));
  short_cases_ = cases_.size();
  const std::size_t room = options.cases - std::min(options.cases, fixed.size());
  while (random_cases_ < std::min(room, early_random_cases)) {
    cases_.push_back(random(++random_cases_));
  }
  std::ranges::move(long_ones, std::back_inserter(cases_));

  size_ = options.own_cases.size() + options.cases;
  is_whole_ = fixed.size() <= options.cases;
  if (!is_whole_) {
    notes_.push_back(
        fmt::format("--cases {} leaves out {}, the longest; {} would run them all.", options.cases,
                    count_of(fixed.size() - options.cases, "directed case"), fixed.size()));
  }
}

TestCase Plan::random(std::size_t number) const {
  TestCase test = random_case(options_.contract, options_.seed, number);
  if (options_.scale == Scale::full && options_.contract.problem == Problem::coloring) {
    Random draws(mix(options_.seed) - number);
    test.graph = with_shuffled_ids(test.graph, draws);
  }
  return test;
}

PlannedCase Plan::at(std::size_t index) const {
  if (options_.replay || index < options_.own_cases.size()) {
    return {cases_[index], palette_for(options_.contract, cases_[index].graph)};
  }
  if (index < cases_.size()) return settled(options_.contract, cases_[index]);
  const std::size_t further = index - cases_.size() + 1;
  if (options_.contract.expectation() != Expectation::bound) {
    return settled(options_.contract, random(random_cases_ + further));
  }
  const std::size_t most_edges = std::min<std::size_t>(most_edges_at(options_.scale), 4'000);
  Contract contract = options_.contract;
  // The small scale limits the digits of a weight.
  if (options_.scale == Scale::small && contract.weights == WeightForm::fraction &&
      !contract.capacity) {
    contract.capacity = Description::default_capacity;
  }
  FullGraph full = full_graph(contract, options_.seed, further, most_edges);
  return settled(options_.contract,
                 {fmt::format("full-{}-{}", options_.seed, further), {}, std::move(full.graph)},
                 full.most_m);
}

std::optional<TestCase> Plan::find(std::string_view id) const {
  const auto found = std::ranges::find(cases_, id, &TestCase::id);
  return found == cases_.end() ? std::nullopt : std::optional(*found);
}

}  // namespace wec::detail
