#include "wec/oracle/protocol.hpp"

#include <array>
#include <istream>
#include <ostream>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

constexpr std::array<std::string_view, 2> problems = {"coloring", "packing"};
constexpr std::array<std::string_view, 4> expectations = {"exact", "bound", "proper", "partition"};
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

}  // namespace

bool detail::add_request(Graph& graph, const Contract& contract, std::string_view line) {
  std::vector<std::string_view> words;
  words.reserve(3);
  for (line = trim(line); !line.empty(); line = trim(line.substr(words.back().size()))) {
    words.push_back(line.substr(0, line.find_first_of(" \t\r")));
  }
  if (words.empty() || words.front().starts_with('#')) return false;
  if (contract.problem == Problem::packing) {
    WEC_REQUIRE(words.size() == 1, "expected one weight");
    words.insert(words.begin(), {"0", "1"});
  }
  WEC_REQUIRE(words.size() == 2 || words.size() == 3, "expected: u v weight");
  const Weight capacity = contract.capacity.value_or(1);
  const Weight weight = words.size() == 3 ? Weight::parse(words[2]) : capacity;
  WEC_REQUIRE(!contract.capacity || (weight.is_whole() && 0 <= weight && weight <= capacity),
              fmt::format("{} is not a whole number from 0 to {}", weight.text(), capacity.text()));
  graph.add_edge(words[0], words[1], weight / capacity);
  return true;
}

bool detail::has_proved_bound(const Contract& contract) {
  const Algorithm& entry = contract.algorithm.entry();
  if (contract.bound || entry.traits().is_exact) return true;
  if (contract.algorithm.has_other_types()) return false;
  if (contract.problem == Problem::packing) return !entry.packing_claim.empty();
  return std::ranges::count(entry.guarantees, Status::proved, &Guarantee::status) > 0;
}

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
  if (algorithm.is_online() && !bound) return expect.value_or(Expectation::exact);
  return expect.value_or(detail::has_proved_bound(*this) ? Expectation::bound
                                                         : Expectation::proper);
}

bool Contract::allows(const Weight& weight) const {
  return has_form(weight, weights) && (weight != 0 || (!no_zero && !local)) &&
         (!capacity || (weight * *capacity).is_whole());
}

std::string Contract::request(std::string_view u, std::string_view v, const Weight& weight) const {
  const std::string text = capacity ? (weight * *capacity).fraction() : spell(weight, weights);
  return problem == Problem::packing ? text : fmt::format("{} {} {}", u, v, text);
}

void Contract::validate() const {
  WEC_REQUIRE(!online || !offline, "--online and --offline contradict each other");
  WEC_REQUIRE(!local || !offline, "--local and --offline contradict each other");
  WEC_REQUIRE(
      !online || bound || expect == Expectation::proper || algorithm.is_online(),
      fmt::format("{} is no online algorithm; --online needs a --bound of the program's own",
                  algorithm.name));
  WEC_REQUIRE(first_color <= 1, "--first-color takes 0 or 1");
  WEC_REQUIRE(!capacity || (*capacity >= 1 && weights == WeightForm::fraction),
              "--capacity takes a whole number from 1, and replaces --weights");
  WEC_REQUIRE(
      problem == Problem::coloring || algorithm.packs() || detail::promises_nothing(algorithm),
      fmt::format("{} does not pack bins; use one of {}", algorithm.name,
                  detail::algorithm_names(&Algorithm::packs)));
  WEC_REQUIRE(problem == Problem::coloring || graph_class == GraphClass::any,
              "--graph is for a coloring, not a packing");
  WEC_REQUIRE(!bound || !bound->uses('y') ||
                  (problem == Problem::coloring && detail::is_simple(graph_class)) ||
                  detail::is_simple(algorithm.graph_class),
              "y is defined on simple graphs only; give --graph simple");
  const bool compares =
      expectation() == Expectation::exact || expectation() == Expectation::partition;
  WEC_REQUIRE(
      !compares || algorithm.is_determined(),
      fmt::format("correct versions of {} may differ in their colors; leave out --expect {}",
                  algorithm.name, name_of(expectation())));
  WEC_REQUIRE(!bound || expectation() != Expectation::proper,
              "--expect proper would ignore the --bound; leave one of them out");
  WEC_REQUIRE(
      expectation() != Expectation::bound || detail::has_proved_bound(*this),
      fmt::format("no bound is proved here for {}{}; give --bound, or --expect proper{}",
                  algorithm.name, algorithm.has_other_types() ? " with other than 12 types" : "",
                  algorithm.is_determined() ? " or exact" : ""));
}

bool serve(const Contract& contract, std::istream& in, std::ostream& out, double seconds,
           std::uint64_t seed) {
  Contract speaking = contract;
  speaking.expect = Expectation::proper;
  speaking.bound.reset();
  speaking.online = false;
  speaking.validate();
  // `best` has no packer of its own, so the optimal packer answers for it.
  const bool packs_best = contract.problem == Problem::packing && !contract.algorithm.packs();
  const Algorithm& algorithm = packs_best ? algorithm_named("optimal") : contract.algorithm;
  const Algorithm::Stepper step = algorithm.is_online() ? algorithm.start() : nullptr;
  Graph graph;
  std::vector<char> line(4 * Weight::max_length);
  for (std::size_t number = 1; in.peek() != std::istream::traits_type::eof(); ++number) {
    try {
      in.getline(line.data(), std::ssize(line));
      WEC_REQUIRE(!in.fail(),
                  fmt::format("the line is longer than the limit of {} bytes", line.size()));
      if (!detail::add_request(graph, contract, line.data()) || !step) continue;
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
