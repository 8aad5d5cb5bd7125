#include "wec/oracle/protocol.hpp"

#include <array>
#include <istream>
#include <ostream>
#include <sstream>

#include <fmt/core.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

constexpr std::array<std::string_view, 2> problems = {"coloring", "packing"};
constexpr std::array<std::string_view, 3> expectations = {"exact", "bound", "proper"};
constexpr std::array<std::string_view, 4> weight_forms = {"fraction", "decimal", "dyadic", "unit"};

template <class Choice>
Choice choice_named(std::span<const std::string_view> names, std::string_view name,
                    std::string_view option) {
  const auto found = std::ranges::find(names, name);
  WEC_REQUIRE(found != names.end(),
              fmt::format("{} takes {}, not {}", option,
                          detail::join(names, " or ", std::identity()), detail::quote(name)));
  return static_cast<Choice>(found - names.begin());
}

/// Adds the edge that one line asks for. False for a blank line or a comment.
bool add_request(Graph& graph, Problem problem, std::string_view line) {
  std::istringstream stream{std::string(line)};
  std::vector<std::string> words;
  for (std::string word; stream >> word;) words.push_back(word);
  if (words.empty() || words.front().starts_with('#')) return false;
  if (problem == Problem::packing) {
    WEC_REQUIRE(words.size() == 1, "expected one weight");
    graph.add_edge("0", "1", Weight::parse(words[0]));
  } else {
    WEC_REQUIRE(words.size() == 2 || words.size() == 3, "expected: u v weight");
    graph.add_edge(words[0], words[1], words.size() == 3 ? Weight::parse(words[2]) : 1);
  }
  return true;
}

bool has_other_types(const Algorithm& algorithm) {
  return algorithm.name.ends_with("harmonic") && algorithm.scheme &&
         algorithm.scheme->type_count() != Scheme::default_types;
}

bool has_proved_bound(const Contract& contract) {
  const Algorithm& entry = contract.algorithm.entry();
  if (entry.kind == Algorithm::Kind::optimal) return true;
  if (has_other_types(contract.algorithm)) return false;
  if (contract.problem == Problem::packing) return !entry.packing_claim.empty();
  return std::ranges::count(entry.guarantees, Status::proved, &Guarantee::status) > 0;
}

}  // namespace

Problem problem_named(std::string_view name) {
  return choice_named<Problem>(problems, name, "--problem");
}
Expectation expectation_named(std::string_view name) {
  return choice_named<Expectation>(expectations, name, "--expect");
}
WeightForm weight_form_named(std::string_view name) {
  return choice_named<WeightForm>(weight_forms, name, "--weights");
}
std::string_view name_of(Problem problem) { return problems.at(static_cast<std::size_t>(problem)); }
std::string_view name_of(Expectation expectation) {
  return expectations.at(static_cast<std::size_t>(expectation));
}
std::string_view name_of(WeightForm form) {
  return weight_forms.at(static_cast<std::size_t>(form));
}

bool has_form(const Weight& weight, WeightForm form) {
  if (form == WeightForm::unit) return weight == 1;
  if (form == WeightForm::dyadic) return (weight * (std::int64_t{1} << 44)).is_whole();
  return form == WeightForm::fraction || weight.decimal().has_value();
}

std::string spell(const Weight& weight, WeightForm form) {
  if (form == WeightForm::fraction) return weight.fraction() + (weight.is_whole() ? "/1" : "");
  return weight.decimal().value_or(weight.fraction());
}

Expectation Contract::expectation() const {
  if (algorithm.is_online()) return expect.value_or(Expectation::exact);
  return expect.value_or(has_proved_bound(*this) ? Expectation::bound : Expectation::proper);
}

void Contract::validate() const {
  WEC_REQUIRE(first_color <= 1, "--first-color takes 0 or 1");
  WEC_REQUIRE(problem == Problem::coloring || algorithm.packs(),
              fmt::format("{} does not pack bins; use one of {}", algorithm.name,
                          detail::algorithm_names(&Algorithm::packs)));
  WEC_REQUIRE(
      expectation() != Expectation::exact || algorithm.is_determined(),
      fmt::format("correct versions of {} may differ in their colors; leave out --expect exact",
                  algorithm.name));
  WEC_REQUIRE(
      expectation() != Expectation::bound || has_proved_bound(*this),
      fmt::format("no bound is proved here for {}{}; give --expect proper{}", algorithm.name,
                  has_other_types(algorithm) ? " with other than 12 types" : "",
                  algorithm.is_determined() ? " or exact" : ""));
}

bool serve(const Contract& contract, std::istream& in, std::ostream& out, double seconds,
           std::uint64_t seed) {
  Contract speaking = contract;
  speaking.expect = Expectation::proper;
  speaking.validate();
  const Algorithm& algorithm = contract.algorithm;
  const Algorithm::Stepper step = algorithm.is_online() ? algorithm.start() : nullptr;
  Graph graph;
  std::vector<char> line(4 * Weight::max_length);
  for (std::size_t number = 1; in.peek() != std::istream::traits_type::eof(); ++number) {
    try {
      WEC_REQUIRE(in.getline(line.data(), std::ssize(line)),
                  fmt::format("the line is longer than the limit of {} bytes", line.size()));
      if (!add_request(graph, contract.problem, line.data()) || !step) continue;
    } catch (const InputError& error) {
      throw InputError(fmt::format("<stdin>:{}: {}", number, error.what()));
    }
    const Edge& edge = graph.edges().back();
    out << step(edge.u, edge.v, edge.weight) - 1 + contract.first_color << '\n' << std::flush;
  }
  if (step) return true;
  Budget budget = Budget::seconds(seconds, seed);
  const Solution solution = contract.problem == Problem::packing
                                ? algorithm.pack(graph.weights(), budget)
                                : algorithm.color(graph, budget);
  for (const Color color : solution.colors) out << color - 1 + contract.first_color << '\n';
  out.flush();
  return solution.is_settled;
}

}  // namespace wec
