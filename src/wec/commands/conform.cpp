#include "wec/commands/conform.hpp"

#include <sstream>

#include "wec/core/detail/text.hpp"

namespace wec::detail::commands {
namespace {

Contract contract_to_judge(const Arguments& arguments, const Function& function) {
  const bool names_none = !arguments.has("--algorithm") && !arguments.has("--types");
  WEC_REQUIRE(!names_none || arguments.has("--bound") || arguments.text("--expect") == "proper",
              "give --algorithm with one of " +
                  (is_dynamic(arguments) ? "first-fit, split-first-fit" : algorithm_names()) +
                  "; or give a --bound");
  Contract contract =
      contract_of(arguments, function, names_none ? &algorithm_named("best") : nullptr);
  if (arguments.has("--expect")) contract.expect = expectation_named(arguments.text("--expect"));
  if (arguments.has("--bound")) contract.bound.emplace(arguments.text("--bound"));
  return contract;
}

/// On graphs, a bound is harder to break than a rule that fixes each color, so it gets more cases.
std::size_t default_cases(const ConformOptions& options) {
  if (options.contract.routing) return ConformOptions().cases;
  const std::size_t more = options.contract.expectation() == Expectation::bound ? 40 : 0;
  return more + (options.scale == Scale::small ? 100 : ConformOptions().cases);
}

void set_replay(ConformOptions& options, const std::vector<std::string>& words,
                std::vector<std::string>& notes) {
  std::string text = join(words, "\n", std::identity());
  std::ranges::replace(text, ';', '\n');
  if (options.contract.routing) {
    options.own_traces = {read_trace_case(Source("replay", text), options.contract)};
    options.cases = 0;
    options.shrinks = false;
    return;
  }
  options.replay = read_case(Source("--replay", text), options.contract, notes);
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (!trim(line).empty()) options.replay_lines.emplace_back(trim(line));
  }
  // With a header or comments, the lines are not the protocol's. A local rule never sees them.
  if (options.replay_lines.size() != options.replay->edge_count() || options.contract.local ||
      options.contract.start) {
    options.replay_lines.clear();
  }
}

}  // namespace

ConformOptions conform_request(const Arguments& arguments, const Function& function,
                               std::vector<std::string>& notes) {
  const std::string scale = arguments.text("--scale");
  WEC_REQUIRE(scale == "full" || scale == "small",
              "--scale takes full or small, not " + quote(scale));
  ConformOptions options{.contract = contract_to_judge(arguments, function),
                         .command = arguments.all("PROGRAM"),
                         .seed = arguments.seed(),
                         .timeout_seconds = arguments.seconds("--timeout"),
                         .jobs = static_cast<std::size_t>(arguments.number("--jobs", 1, 256)),
                         .skip = arguments.all("--skip"),
                         .scale = scale == "small" ? Scale::small : Scale::full,
                         .shrinks = !arguments.has("--no-shrink"),
                         .search_seconds = arguments.seconds("--search-time")};
  const std::optional<std::int64_t> cases = arguments.number_if_given("--cases", 1, INT32_MAX);
  options.cases = cases ? static_cast<std::size_t>(*cases) : default_cases(options);
  for (const std::string& path : arguments.all("--case")) {
    if (options.contract.routing) {
      options.own_traces.push_back(read_trace_case(Source::open(path), options.contract));
    } else {
      options.own_cases.push_back(
          {path, {}, read_case(Source::open(path), options.contract, notes)});
    }
  }
  if (arguments.has("--replay")) set_replay(options, arguments.all("--replay"), notes);
  return options;
}

Options conform_options() {
  return Options{program_argument("the program and its arguments. It reads u v weight lines, and "
                                  "prints a color for each")} +
         protocol_options() + program_options() + subject_options() +
         Options{
             {"--expect", "WHAT",
              "exact: the reference's colors; partition: those under any labels; bound: within "
              "the bound; proper: any proper coloring"},
             {"--bound", "FORMULA",
              "The program's own guarantee, such as m+1; --algorithm is then optional"},
             {"--graph", "CLASS",
              "The graphs that it takes: any, bipartite, forest, simple, cactus, simple-forest or "
              "simple-bipartite",
              "any"},
             {"--scale", "full|small", "With small: at most 300 edges, and ids in order from 0",
              "full"},
             {"--case", "FILE", "Also run this graph or list, first; may be repeated", "",
              Option::Count::many},
             {"--cases", "N",
              "How many cases; by default 150, or 100 at --scale small, and 40 more under a "
              "bound"},
             {"--search-time", "SECONDS",
              "Under a bound, the most time for a search against the program; 0 for none", "8"},
             {"--no-shrink", "",
              "Report a failure at once, unshrunk and without trying other options"},
             {"--seed", "N", "The seed of the random cases", "1"},
             {"--jobs", "N", "How many cases to run at once", "1"},
             {"--skip", "ID", "Leave out this case; may be repeated", "", Option::Count::many},
             {"--replay", "LINES",
              "Run only this case, with semicolons between its lines; repeat it to go on", "",
              Option::Count::many},
             file_to_write("--junit", "Also write a JUnit XML report", {"junit"}),
             json_flag()};
}

}  // namespace wec::detail::commands
