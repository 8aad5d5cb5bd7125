#include "wec/commands/subject.hpp"

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/trace_file.hpp"

namespace wec::detail::commands {
namespace {

/// The names 7 and 07 differ, and a program that reads numbers would take them for one.
bool is_plain_number(const std::string& name) {
  return all_digits(name) && (name[0] != '0' || name.size() == 1) && Weight::is_number(name) &&
         name.size() <= 19 && Weight::parse(name) < (std::int64_t{1} << 62U);
}

}  // namespace

Option program_argument(const std::string& help) {
  return {"PROGRAM", "WORD", "After --: " + help, "", Option::Count::many};
}

Options subject_options() {
  return {
      {"--online", "",
       "The program answers each edge before it sees the next, and adversaries play against it"},
      {"--local", "", "The program is a local rule, and speaks the protocol of wec worst"}};
}

bool is_dynamic(const Arguments& arguments) {
  const std::string problem = arguments.text("--problem");
  WEC_REQUIRE(problem == "coloring" || problem == "packing" || problem == "dynamic",
              "--problem takes coloring, packing or dynamic, not " + quote(problem));
  const std::string claim = arguments.text("CLAIM");
  return problem == "dynamic" || claim == "first-fit-dynamic" || claim == "split-first-fit";
}

Contract contract_of(const Arguments& arguments, const Function& function,
                     const Algorithm* algorithm) {
  Contract contract{.algorithm = algorithm_named("first-fit")};
  if (is_dynamic(arguments)) {
    arguments.refuse({"--types", "--graph"}, "does not apply to calls that depart; leave it out");
    const std::string name = arguments.text("--algorithm");
    contract.routing = name.empty() ? Routing::first_fit : routing_named(name);
  } else {
    contract.algorithm = algorithm != nullptr ? *algorithm : chosen_algorithm(arguments);
    contract.problem = problem_named(arguments.text("--problem"));
  }
  if (arguments.has("--weights")) contract.weights = weight_form_named(arguments.text("--weights"));
  if (arguments.has("--graph")) contract.graph_class = graph_class_named(arguments.text("--graph"));
  contract.first_color = static_cast<Color>(arguments.number("--first-color", 0, 1));
  contract.capacity = arguments.number_if_given("--capacity", 1, INT64_MAX);
  contract.no_zero = arguments.has("--no-zero");
  contract.online = arguments.has("--online");
  contract.local = arguments.has("--local");
  contract.start = function;
  // A function that is not said to be online gets all its input as one list. A router is online by
  // the nature of its problem, however it gets its input.
  const bool gets_a_list = function && !contract.online && !contract.local && !contract.routing;
  contract.offline = arguments.has("--offline") || gets_a_list;
  if (contract.routing) contract.validate();
  return contract;
}

Graph read_case(Source source, const Contract& contract, std::vector<std::string>& notes) {
  const ReadOptions units{.capacity = contract.capacity.value_or(1)};
  Graph graph;
  if (trim(source.text().substr(0, source.start_of_line(2))) == listed_heading) {
    graph = GraphFile(source, {}).only().graph;
  } else if (contract.problem == Problem::coloring) {
    graph = GraphFile(source, units).only().graph;
  } else {
    for (const Weight& size : read_sizes(source, units).sizes) graph.add_edge("0", "1", size);
  }
  std::ranges::move(source.take_notes(), std::back_inserter(notes));
  return graph;
}

NamedTrace read_trace_case(Source source, const Contract& contract) {
  NamedTrace own{source.name(), {}};
  own.trace = parse_trace(std::move(source), {.capacity = contract.capacity.value_or(1)});
  const bool are_numbers = std::ranges::all_of(own.trace, [](const Event& each) {
    return is_plain_number(each.id) &&
           (!each.is_arrival || (is_plain_number(each.u) && is_plain_number(each.v)));
  });
  std::map<std::string, std::size_t> numbers;
  for (Event& event : own.trace) {
    WEC_REQUIRE(
        !event.is_arrival || contract.allows(event.weight),
        fmt::format("{}: the weight {} does not suit the options", own.id, event.weight.text()));
    for (std::string* name : {&event.id, &event.u, &event.v}) {
      if (are_numbers || name->empty()) continue;
      *name = std::to_string(numbers.try_emplace(*name, numbers.size()).first->second);
    }
  }
  return own;
}

}  // namespace wec::detail::commands
