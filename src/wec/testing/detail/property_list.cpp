#include "wec/testing/detail/property_list.hpp"

#include <charconv>
#include <cstdlib>

#include <fmt/format.h>

#include "wec/commands/subject.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/remedy.hpp"
#include "wec/oracle/detail/fitted_cases.hpp"
#include "wec/oracle/detail/suite.hpp"
#include "wec/testing/detail/calling.hpp"
#include "wec/testing/detail/case_maker.hpp"
#include "wec/testing/detail/request.hpp"

namespace wec::testing::detail {
namespace {

using wec::detail::shell_word;

constexpr std::int64_t default_random_cases = 500;
/// Shrinking ends on a short case, and every prefix of that is then tried.
constexpr std::size_t prefixes_of_a_case = 24;

/// Runs a property on its cases, and examines a failure.
using Runner = std::function<Conformance(const ConformOptions&)>;

std::string variable(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

Conformance run_built_in(const ConformOptions& request, std::size_t count,
                         const std::function<TestCase(std::size_t)>& case_at) {
  Conformance result = wec::detail::run_cases(request, count, [&](std::size_t index) {
    return run_planned(request, wec::detail::settled(request.contract, case_at(index)), true);
  });
  wec::detail::examine_failure(request, result);
  return result;
}

/// The cases grow from one edge to a few hundred, and half of them are changed after they are
/// drawn. Each depends only on the seed and its number.
Conformance run_random_cases(const ConformOptions& request) {
  constexpr std::size_t most_drawn = 150;
  constexpr std::size_t most_after_changes = 600;
  return run_built_in(request, request.cases, [&](std::size_t index) {
    CaseMaker maker(request, wec::detail::mix(request.seed) + index);
    Graph graph = maker.fresh(1 + index / 4 % most_drawn);
    if (index % 2 == 1) graph = maker.changed(graph, {}, most_after_changes);
    return TestCase{fmt::format("random-{}-{}", request.seed, index + 1), {}, std::move(graph)};
  });
}

Conformance run_shortest_first(const ConformOptions& request, std::vector<TestCase> cases) {
  if (request.scale == Scale::small) {
    std::erase_if(cases, [](const TestCase& each) { return !wec::detail::is_small(each.graph); });
  }
  std::ranges::stable_sort(cases, {}, [](const TestCase& each) { return each.graph.edge_count(); });
  return run_built_in(request, cases.size(), [&](std::size_t index) { return cases[index]; });
}

Conformance run_vectors(const ConformOptions& request) {
  // Without a bound, the tight families are left out. They have a property of their own.
  ConformOptions unbounded = request;
  unbounded.contract = only_proper(request.contract);
  std::vector<std::string> notes;
  Conformance result = run_shortest_first(request, wec::detail::fixed_cases(unbounded, notes));
  result.notes = notes;
  return result;
}

Conformance run_tight_families(const ConformOptions& request) {
  const Contract bounded = only_the_bound(request.contract).value_or(request.contract);
  return run_shortest_first(request, wec::detail::bound_cases(bounded));
}

/// The whole of `conform`, which under a bound tries the theorems and ends with a search.
Conformance run_attack(ConformOptions request) {
  constexpr std::size_t with_the_full_graphs = 190;
  request.cases = with_the_full_graphs;
  return conform(request);
}

Conformance run_saved_case(ConformOptions request, const std::string& path) {
  std::vector<std::string> notes;
  request.replay = wec::detail::commands::read_case(Source::open(path), request.contract, notes);
  return conform(request);
}

std::string pass_text(const Conformance& result, std::uint64_t seed) {
  std::string text = fmt::format("{} passed, with the seed {}.",
                                 wec::detail::count_of(result.passed.size(), "case"), seed);
  if (const auto& nearest = result.nearest) {
    text += fmt::format(" At the nearest, it took {} of the {} allowed.", nearest->taken,
                        nearest->allowed.text());
  }
  for (const std::string& note : result.notes) text += " " + note;
  return text + "\n";
}

Outcome outcome_of(const std::string& test, const ConformOptions& request, const Runner& runner,
                   const std::string& program) {
  const std::string command = fmt::format("{} --gtest_filter={}", shell_word(program), test);
  const bool is_isolated = !variable("WEC_ISOLATE").empty();
  const std::string saved = variable("WEC_CASE");
  std::optional<LastWords> advice;
  if (!is_isolated) {
    advice.emplace(fmt::format(
        "\nThe program died in {}. This runs each case in a process of its own, and shrinks the "
        "one at fault:\n  WEC_ISOLATE=1 {} {}\n\n",
        test,
        saved.empty() ? fmt::format("WEC_SEED={}", request.seed) : "WEC_CASE=" + shell_word(saved),
        command));
  }
  const Conformance result = saved.empty() ? runner(request) : run_saved_case(request, saved);
  if (result.cases_run() == 0 && !result.too_slow) {
    return {Outcome::Kind::skipped, "None of its cases is left under these options."};
  }
  // A pass that needs more words than a count, as after a search, is reported as `conform` does.
  if (result.is_pass() && !result.search && result.rests_on.empty()) {
    return {Outcome::Kind::passed, pass_text(result, request.seed)};
  }
  return {result.is_pass() ? Outcome::Kind::passed : Outcome::Kind::failed,
          report_of(request, result, test, [&](const std::string& path) {
            return fmt::format("{}WEC_CASE={} {}", is_isolated ? "WEC_ISOLATE=1 " : "",
                               shell_word(path), command);
          })};
}

Options with_the_environment(Options options) {
  options.cases = options.cases.value_or(default_random_cases);
  if (const std::string seed = variable("WEC_SEED"); !seed.empty()) {
    const char* const end = seed.data() + seed.size();
    const auto [stop, error] = std::from_chars(seed.data(), end, options.seed.emplace());
    WEC_REQUIRE(stop == end && error == std::errc(),
                "WEC_SEED takes a whole number, not " + wec::detail::quote(seed));
  }
  return options;
}

std::vector<Property> list_properties(const std::string& suite, const Subject& subject,
                                      const Options& options) {
  const ConformOptions request =
      request_for(subject, with_the_environment(options), !variable("WEC_ISOLATE").empty());
  std::vector<Property> all;
  const auto add = [&](const std::string& name, Contract contract, const Runner& runner,
                       wec::detail::FurtherChecks further_checks = {}) {
    ConformOptions own = request;
    own.contract = std::move(contract);
    own.contract.further_checks = further_checks;
    all.push_back({name, [=, test = suite + "." + name](const std::string& program) {
                     try {
                       return outcome_of(test, own, runner, program);
                     } catch (const InputError& error) {
                       return Outcome{Outcome::Kind::failed,
                                      wec::detail::in_words_of_members(error.what())};
                     }
                   }});
  };

  const Contract& contract = request.contract;
  const Expectation expectation = contract.expectation();
  const std::optional<Contract> bounded = only_the_bound(contract);
  add("Proper", only_proper(contract), run_random_cases);
  if (bounded) add("WithinTheBound", *bounded, run_random_cases);
  if (has_closed_bins(contract)) {
    add("ClosedBins", only_proper(contract), run_random_cases, {.counts_closed_bins = true});
  }
  if (expectation == Expectation::exact || expectation == Expectation::partition) {
    Contract compared = contract;
    compared.expect = expectation;
    compared.bound.reset();
    add("ReferenceColors", compared, run_random_cases);
  }
  if (contract.answers_at_once()) {
    add("Online", only_proper(contract), run_random_cases, {.prefixes = prefixes_of_a_case});
  }
  add("Vectors", contract, run_vectors);
  if (bounded) add("TightFamilies", contract, run_tight_families);
  // Where the reference fixes every color and the bound is its own, there is nothing to attack.
  const bool attacks = bounded && (expectation == Expectation::bound || contract.bound);
  if (attacks) add("Attack", *bounded, run_attack);
  WEC_REQUIRE(attacks || !options.search_time,
              "--search-time is for a function that is judged by a bound; leave it out");
  return all;
}

}  // namespace

std::vector<Property> properties_of(const std::string& suite, const Subject& subject,
                                    const Options& options) try {
  return list_properties(suite, subject, options);
} catch (const InputError& error) {
  Outcome refusal{Outcome::Kind::failed, wec::detail::in_words_of_members(error.what())};
  return {{"Options", [=](const std::string& /*program*/) { return refusal; }}};
}

}  // namespace wec::testing::detail
