#include "wec/commands/generate.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/gadget_picture.hpp"
#include "cli/terminal.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/output_file.hpp"
#include "wec/io/write.hpp"
#include "wec/oracle/online_program.hpp"

namespace wec::cli {
namespace {

Algorithm::Stepper start_opponent(const Arguments& arguments) {
  WEC_REQUIRE(!arguments.has("--algorithm"), "give either --algorithm or a program after --");
  catch_every_ending();
  return start_online_program({.algorithm = algorithm_named("first-fit")}, arguments.all("PROGRAM"),
                              arguments.seconds("--timeout"), Budget::unlimited());
}

/// The family for First-Fit is colored without being expanded, so its size does not matter.
void write_recipe(const Arguments& arguments, const FamilyOptions& options, OutputFile& output) {
  WEC_REQUIRE(
      arguments.text("FAMILY") == "first-fit-lower-bound",
      "--recipe and --picture are for first-fit-lower-bound; for any other forest, use wec color "
      "--recipe or wec draw --gadgets");
  WEC_REQUIRE(!arguments.has("--output-format"), "a recipe goes in a .txt or .json file");
  const Description tree = first_fit_family(options.first_fit_m);
  const UnexpandedRun run = run_first_fit_unexpanded(tree);
  const Gadgets gadgets = gadgets_of(tree, run);
  const Interval m = measure_unexpanded(tree).m;
  const std::string edges = fmt::format("{:.0f}", tree.edge_count());
  write_picture_if_asked(arguments, gadgets);
  if (arguments.has("--json")) {
    output.write(detail::Json::object({{"version", 1},
                                       {"m", m},
                                       {"highest_color", run.highest_color},
                                       {"unlisted_edges", edges},
                                       {"recipe", gadgets_text(gadgets)}})
                     .dump() +
                 "\n");
  } else {
    output.write(
        fmt::format("First-Fit takes {} colors on the tree {}, which has m = {} and {} edges.\n{}",
                    run.highest_color, detail::gadget_name(gadgets.size() - 1), m.text(), edges,
                    gadgets_text(gadgets)));
  }
  output.commit();
}

Exit run_generate(const Arguments& arguments) {
  OutputFile output(arguments.text("--output"));
  auto [family, options, notes] = GenerateRequest(arguments);
  if (arguments.has("--timeout") && !arguments.has("PROGRAM")) {
    notes.emplace_back("--timeout has no effect without a program after --");
  }
  for (const std::string& note : notes) tell("note: " + note);
  if (arguments.has("PROGRAM")) options.opponent = start_opponent(arguments);
  if (arguments.has("--recipe") || arguments.has("--picture")) {
    write_recipe(arguments, options, output);
    return Exit::fine;
  }
  const Graph graph = generate(family, options);
  if (arguments.has("--json")) {
    output.write(
        detail::Json::object({{"version", 1}, {"edges", detail::Json::edges_of(graph)}}).dump() +
        "\n");
  } else {
    write_graph([&](std::string_view text) { output.write(text); }, graph, {},
                chosen_output_format(arguments));
  }
  output.commit();
  return Exit::fine;
}

}  // namespace

Command generate_command() {
  std::string example =
      "wec generate clos --vertices 32 --edges 1000 --seed 7\n  wec generate "
      "online-adversary-sharp --m 3 -- python3 mine.py\n\nFamilies:";
  for (const Family& family : families()) {
    example += fmt::format("\n  {:<32}{}", family.name, family.summary);
  }
  return {"generate", "Print a random graph or one of the paper's constructions", example,
          generate_options() +
              Options{{"--recipe", "",
                       "Print first-fit-lower-bound as gadgets with their colors, at any size"},
                      picture_option(),
                      {"--timeout", "SECONDS", "How long an adversary waits for a program after --",
                       "5"},
                      json_flag(),
                      output_option({"edges", "csv", "dot", "graphml", "json"})},
          run_generate};
}

}  // namespace wec::cli
