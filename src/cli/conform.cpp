#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/output_file.hpp"
#include "wec/oracle/conform_report.hpp"

namespace wec::cli {
namespace {

Graph replayed_case(std::string lines, Problem problem) {
  std::ranges::replace(lines, ';', '\n');
  Source source("--replay", std::move(lines));
  if (problem == Problem::coloring) {
    return Graph::from_edges(GraphFile(source, {}).only().graph.edges());
  }
  Graph bundle;
  for (const Weight& size : read_sizes(source).sizes) bundle.add_edge("0", "1", size);
  return bundle;
}

Exit run(const Arguments& arguments) {
  ConformOptions options{
      .contract = chosen_contract(arguments),
      .command = arguments.all("PROGRAM"),
      .cases = static_cast<std::size_t>(arguments.number("--cases", 1, 100'000'000)),
      .seed = arguments.seed(),
      .timeout_seconds = arguments.seconds("--timeout"),
      .jobs = static_cast<std::size_t>(arguments.number("--jobs", 1, 256)),
      .skip = arguments.all("--skip"),
      .on_progress = show_progress};
  if (arguments.has("--expect")) {
    options.contract.expect = expectation_named(arguments.text("--expect"));
  }
  if (arguments.has("--replay")) {
    options.replay = replayed_case(arguments.text("--replay"), options.contract.problem);
  }
  std::optional<OutputFile> junit;
  if (arguments.has("--junit")) junit.emplace(arguments.text("--junit"));

  catch_every_ending();
  const Conformance result = conform(options);

  if (junit) {
    junit->write(conformance_junit(options, result, arguments.program));
    junit->commit();
  }
  print((arguments.has("--json") ? conformance_json : conformance_text)(options, result,
                                                                        arguments.program));
  if (result.failure) return Exit::found_wrong;
  return result.is_pass() ? Exit::fine : Exit::undecided;
}

}  // namespace

Command conform_command() {
  return {
      "conform", "Judge another implementation, in any language",
      "wec conform --algorithm next-fit -- python3 next_fit.py",
      Options{{"PROGRAM", "WORD",
               "After --: the program and its arguments. It reads u v weight lines, and prints a "
               "color for each",
               "", Option::Count::many}} +
          protocol_options() + program_options() +
          Options{{"--expect", "exact|bound|proper",
                   "The reference's colors; within the algorithm's bound; any proper coloring"},
                  {"--cases", "N", "How many cases, the directed ones first",
                   std::to_string(ConformOptions().cases)},
                  {"--seed", "N", "The seed of the random cases", "1"},
                  {"--jobs", "N", "How many cases to run at once", "1"},
                  {"--skip", "ID", "Leave out this case; may be repeated", "", Option::Count::many},
                  {"--replay", "LINES", "Run only this case, with semicolons between its lines"},
                  {"--junit", "FILE", "Also write a JUnit XML report"},
                  json_flag()},
      run};
}

}  // namespace wec::cli
