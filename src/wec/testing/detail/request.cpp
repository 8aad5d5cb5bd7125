#include "wec/testing/detail/request.hpp"

#include <filesystem>
#include <map>

#include <fmt/format.h>

#include "wec/commands/conform.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/core/remedy.hpp"
#include "wec/io/output_file.hpp"
#include "wec/oracle/detail/further_checks.hpp"
#include "wec/oracle/detail/grid.hpp"
#include "wec/oracle/detail/suite.hpp"
#include "wec/testing/decoder.hpp"
#include "wec/testing/detail/calling.hpp"

namespace wec::testing::detail {
namespace {

namespace commands = wec::detail::commands;

commands::Arguments arguments_for(const Options& options) {
  commands::Arguments arguments;
  for (const commands::Option& option : commands::conform_options()) {
    arguments.fallbacks[option.long_name()] = option.fallback;
  }
  const auto text = [&](const char* name, const std::string& value) {
    if (!value.empty()) arguments.given[name].push_back(value);
  };
  const auto number = [&](const char* name, const auto& value) {
    if (value) text(name, fmt::format("{}", *value));
  };
  const auto flag = [&](const char* name, bool is_given) {
    if (is_given) arguments.given[name];
  };
  text("--algorithm", options.algorithm);
  text("--bound", options.bound);
  number("--capacity", options.capacity);
  number("--cases", options.cases);
  text("--expect", options.expect);
  number("--first-color", options.first_color);
  text("--graph", options.graph);
  flag("--no-shrink", options.no_shrink);
  flag("--no-zero", options.no_zero);
  flag("--offline", options.offline);
  flag("--online", options.online);
  text("--problem", options.problem);
  text("--scale", options.scale);
  number("--search-time", options.search_time);
  number("--seed", options.seed);
  for (const std::string& id : options.skip) text("--skip", id);
  number("--types", options.types);
  text("--weights", options.weights);
  return arguments;
}

ConformOptions checked_request(const commands::Arguments& arguments) {
  std::vector<std::string> notes;
  ConformOptions request = commands::conform_request(arguments, {}, notes);
  wec::detail::validate(request);
  return request;
}

/// Numbers the labels in the order in which they first appear.
void renumber(std::vector<std::string>& labels, Color first) {
  std::map<std::string, std::size_t> numbers;
  for (std::string& label : labels) {
    label = std::to_string(numbers.try_emplace(label, first + numbers.size()).first->second);
  }
}

}  // namespace

std::function<Weight(const Weight&)> rounding_for(const Options& options) {
  commands::Arguments arguments = arguments_for(options);
  for (const auto& [name, values] : arguments.given) {
    WEC_REQUIRE(
        name == "--capacity" || name == "--no-zero" || name == "--weights",
        wec::detail::in_words_of_members(
            name + " is not about the weights; give only --capacity, --no-zero or --weights"));
  }
  arguments.given["--expect"] = {"proper"};
  return [contract = checked_request(arguments).contract](const Weight& weight) {
    return wec::detail::Grid(contract).at_least(weight);
  };
}

ConformOptions request_for(const Subject& subject, const Options& options, bool isolates) {
  const std::string problem = subject.packs ? "packing" : "coloring";
  WEC_REQUIRE(options.problem.empty() || options.problem == problem,
              fmt::format("the function takes {}, so its problem is {}; leave out --problem",
                          subject.packs ? "a list of weights" : "a graph", problem));
  commands::Arguments arguments = arguments_for(options);
  arguments.given["--problem"] = {problem};
  ConformOptions request = checked_request(arguments);
  request.contract.function = [subject, isolates, seconds = request.timeout_seconds](
                                  const Graph& graph, const Contract& /*in_force*/) {
    return isolates ? call_in_a_process(subject, graph, seconds) : call(subject, graph);
  };
  return request;
}

Contract only_proper(const Contract& contract) {
  Contract proper = contract;
  proper.bound.reset();
  proper.expect = Expectation::proper;
  if (contract.expectation() != Expectation::partition) return proper;
  // The function's labels are free, and the checks that know no reference want colors.
  proper.function = [function = contract.function](const Graph& graph, const Contract& in_force) {
    std::vector<std::string> labels = function(graph, in_force);
    renumber(labels, in_force.first_color);
    return labels;
  };
  return proper;
}

std::optional<Contract> only_the_bound(const Contract& contract) {
  if (contract.expectation() == Expectation::proper || !wec::detail::has_proved_bound(contract)) {
    return std::nullopt;
  }
  Contract bounded = only_proper(contract);
  bounded.bound = contract.bound;
  bounded.expect = Expectation::bound;
  return bounded;
}

bool has_closed_bins(const Contract& contract) {
  return contract.expectation() != Expectation::proper &&
         wec::detail::closed_bins_claim(contract) != nullptr;
}

std::string save_case(const std::string& name, const Graph& graph, const std::string& remark) {
  const std::string text = as_listed(graph, remark);
  std::string file = name;
  std::ranges::replace_if(
      file, [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '.'; }, '_');
  const std::string path = fmt::format("findings/{}-{:08x}.edges", file,
                                       static_cast<std::uint32_t>(std::hash<std::string>()(text)));
  // If the folder cannot be made, writing the file fails with the cause.
  std::error_code unused;
  std::filesystem::create_directories("findings", unused);
  write_file(path, text);
  return path;
}

std::string report_of(const ConformOptions& request, const Conformance& result,
                      const std::string& name,
                      const std::function<std::string(const std::string& path)>& replay) {
  std::string text = wec::detail::in_words_of_members(conformance_text(request, result));
  if (!result.failure || result.failure->graph.edge_count() == 0) return text;
  const Failure& failure = *result.failure;
  try {
    const std::string path =
        save_case(name, failure.graph, failure.reason + ": " + failure.summary);
    return fmt::format("{}Saved:  {}\nReplay: {}\n", text, path, replay(path));
  } catch (const InputError& error) {
    return fmt::format("{}The case could not be saved: {}\nHere it is:\n{}", text, error.what(),
                       as_listed(failure.graph));
  }
}

}  // namespace wec::testing::detail
