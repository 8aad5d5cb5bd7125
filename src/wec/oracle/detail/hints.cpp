#include "wec/oracle/detail/hints.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/oracle/detail/grid.hpp"
#include "wec/oracle/detail/ids.hpp"
#include "wec/oracle/detail/suite.hpp"

namespace wec::detail {
namespace {

/// Other options for the same edges, and what it means if the program passes under them.
struct Remedy {
  ConformOptions options;
  std::vector<std::string> flags{};
  std::vector<std::string> meanings{};

  Remedy with(std::string flag, std::string meaning) const {
    Remedy more = *this;
    more.flags.push_back(std::move(flag));
    more.meanings.push_back(std::move(meaning));
    return more;
  }
};

/// Runs the program on a graph under a contract that any proper answer meets.
Run probe(const ConformOptions& options, Contract contract, const Graph& graph) {
  contract.expect = Expectation::proper;
  contract.bound.reset();
  contract.first_color = 0;
  return run_case(contract, graph, options.command, {options.timeout_seconds});
}

/// Whether the program, given whole numbers, puts these two weights at one vertex in one color.
bool pairs_up(const ConformOptions& options, std::int64_t one, std::int64_t other) {
  Contract contract = options.contract;
  contract.weights = WeightForm::fraction;
  contract.capacity = one + other;
  const bool is_path = is_simple(contract.graph_class) || is_simple(contract.algorithm.graph_class);
  const Graph pair{{"0", "1", {one, one + other}},
                   {"0", is_path ? "2" : "1", {other, one + other}}};
  const Run run = probe(options, contract, pair);
  return !run.failure && run.colors.size() == 2 && run.colors[0] == run.colors[1];
}

/// The capacities that a program may have if it reads whole numbers, the likelier first.
std::vector<std::int64_t> likely_capacities(const ConformOptions& options) {
  constexpr std::int64_t most = std::int64_t{1} << 32;
  const auto fits_twice = [&](std::int64_t weight) { return pairs_up(options, weight, weight); };
  if (!fits_twice(1) || fits_twice(most)) return {};
  std::int64_t half = 1;
  std::int64_t too_heavy = 2;
  while (too_heavy < most && fits_twice(too_heavy)) half = std::exchange(too_heavy, 8 * too_heavy);
  while (half + 1 < too_heavy) {
    const std::int64_t middle = (half + too_heavy) / 2;
    (fits_twice(middle) ? half : too_heavy) = middle;
  }
  if (pairs_up(options, half, half + 1)) return {2 * half + 1};
  // A program with types keeps those two weights apart even if they fit.
  return {2 * half, 2 * half + 1};
}

/// A 0 may also be an edge that was left uncolored. But a program that counts from 0 gives it to
/// every edge that nothing is in the way of.
bool starts_at_zero(const ConformOptions& options) {
  const Contract& contract = options.contract;
  Graph easy{{"0", "1", 1}, {"2", "3", 1}};
  if (contract.problem == Problem::packing) {
    const Weight half = Grid(contract).at_most({1, 2});
    easy = Graph::from_edges(std::vector<Edge>(2 * half <= 1 ? 2 : 1, {0, 1, half}));
  }
  const Run run = probe(options, contract, easy);
  return !run.failure && highest_color(run.colors) == 1;
}

/// Each way to spell the weights, the present one first.
std::vector<Remedy> spellings(const Remedy& present) {
  const Contract& contract = present.options.contract;
  std::vector<Remedy> all{present};
  if (contract.capacity || contract.weights == WeightForm::unit) return all;
  for (const std::int64_t capacity : likely_capacities(present.options)) {
    // A program that reads fractions and overfills its bins passes in the same way.
    all.push_back(present.with(fmt::format("--capacity {}", capacity),
                               fmt::format("takes a bin to hold {} in whole numbers", capacity)));
    all.back().options.contract.capacity = capacity;
    all.back().options.contract.weights = WeightForm::fraction;
  }
  // A program that only goes wrong on long fractions can read them, and has another fault.
  if (all.size() == 1 && contract.weights == WeightForm::fraction &&
      probe(present.options, contract, Graph{{"0", "1", {1, 2}}}).failure) {
    all.push_back(present.with("--weights decimal", "cannot read p/q"));
    all.back().options.contract.weights = WeightForm::decimal;
  }
  return all;
}

/// Every spelling with every way to number the answers, those with the fewest options first.
std::vector<Remedy> remedies_for(const ConformOptions& options) {
  const Contract& contract = options.contract;
  std::vector<Remedy> all = spellings({options});
  for (const Remedy& spelling : std::vector(all)) {
    if (contract.expectation() == Expectation::partition) break;
    if (contract.first_color == 0 || starts_at_zero(spelling.options)) {
      const Color first = 1 - contract.first_color;
      all.push_back(spelling.with(fmt::format("--first-color {}", first),
                                  fmt::format("counts from {}", first)));
      all.back().options.contract.first_color = first;
    }
    if (contract.expectation() == Expectation::exact) {
      all.push_back(spelling.with("--expect partition", "labels its answers in another way"));
      all.back().options.contract.expect = Expectation::partition;
    }
  }
  all.erase(all.begin());
  std::ranges::stable_sort(all, {}, [](const Remedy& each) { return each.flags.size(); });
  return all;
}

bool passes(const ConformOptions& options, const Graph& graph) {
  if (!is_within(options.contract, graph)) return false;
  const Run run = run_case(options.contract, graph, options.command, {options.timeout_seconds});
  return !run.failure && !run.is_undecided && !Budget::interrupted();
}

/// Whether the program gives no answer at all to a weight of 0. That is a second fault, which must
/// not hide the first.
bool refuses_zero(const ConformOptions& options) {
  if (!options.contract.allows(0)) return false;
  const std::optional<Failure> failure =
      probe(options, options.contract, Graph{{"0", "1", 0}}).failure;
  return failure && !failure->is_wrong_answer();
}

/// How many cases pass under the remedy, or nothing if one does not. A small failure can vanish by
/// chance, so the case that it was shrunk from comes first, and then the others for a while.
std::optional<std::size_t> cases_that_pass(const ConformOptions& options,
                                           const std::string& failed_id) {
  constexpr double seconds = 20;
  const Plan plan(options);
  if (const auto test = plan.find(failed_id); test && !passes(options, test->graph)) {
    return std::nullopt;
  }
  Budget clock = Budget::seconds(seconds);
  std::size_t count = 0;
  for (; count < plan.size() && (count < plan.short_cases() || !clock.is_out_of_time()); ++count) {
    if (!passes(options, plan.at(count).test.graph)) return std::nullopt;
  }
  return count;
}

}  // namespace

void add_hints(const ConformOptions& options, const std::string& failed_id, Failure& failure) {
  if (!has_ids_in_order(failure.graph) &&
      passes(options, Graph::from_edges(failure.graph.edges()))) {
    failure.hints.emplace_back(
        "It passes these edges if their ids are 0, 1, 2, ... in order of appearance. With --scale "
        "small, ids always are.");
    return;
  }
  ConformOptions plain = options;
  plain.own_cases.clear();
  plain.cases = ConformOptions().cases;
  for (Remedy& remedy : remedies_for(plain)) {
    if (!passes(remedy.options, failure.graph)) continue;
    if (refuses_zero(remedy.options)) {
      remedy = remedy.with("--no-zero", "takes no weight of 0");
      remedy.options.contract.no_zero = true;
    }
    if (const std::optional<std::size_t> count = cases_that_pass(remedy.options, failed_id)) {
      failure.hints.push_back(fmt::format("With {} it passes these lines and {}, so it {}.",
                                          join(remedy.flags, " ", std::identity()),
                                          count_of(*count, "case"),
                                          join(remedy.meanings, ", and ", std::identity())));
      return;
    }
  }
}

}  // namespace wec::detail
