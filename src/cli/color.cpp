#include "wec/commands/color.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/gadget_picture.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/output_file.hpp"
#include "wec/io/write.hpp"
#include "wec/report/trace.hpp"

namespace wec::cli {
namespace {

void tell_summary(const Graph& graph, const Algorithm& algorithm, const Solution& solution) {
  const Color highest = highest_color(solution.colors);
  const std::map<std::string_view, std::string_view> reasons = {
      {"m", "one vertex needs that many"},
      {"odd set", "an odd set of vertices needs that many"},
      {"LP", "the LP over color classes needs that many"},
      {"search", "a complete search found none with fewer"}};
  tell(fmt::format("{}{}, highest color {}, {}", heading_for(algorithm),
                   detail::count_of(graph.edge_count(), "edge"), highest,
                   highest == solution.lower_bound
                       ? fmt::format("which is optimal: {}", reasons.at(solution.lower_bound_from))
                       : fmt::format("lower bound {}", solution.lower_bound)));
  if (!solution.is_settled && !algorithm.minimizes()) {
    tell("The coloring is proper, but the time ran out before its guarantee was established.");
  }
}

/// Each step is written as it is taken, so the steps before a failed assertion are not lost.
Exit trace(const Arguments& arguments, const Algorithm& algorithm) {
  WEC_REQUIRE(!arguments.has("--certificate"), "give --trace or --certificate, not both");
  WEC_REQUIRE(!arguments.has("--output-format"),
              "give --trace or --output-format, not both; a trace goes in a .txt or .json file");
  OutputFile output(arguments.text("--output"));
  Graphs graphs(arguments);
  const Graph& graph = graphs.only("--trace").graph;
  graphs.require_class_of(algorithm);
  Budget budget = start_budget(arguments);
  Instance instance(graph, budget);
  const std::optional<detail::PaperPalette> palette = detail::paper_palette(algorithm, instance);
  clear_progress();
  const auto spell = arguments.has("--json") ? detail::step_json : detail::step_text;
  const Solution solution = algorithm.trace(
      graph, [&](EdgeId id, const Step& step) { output.write(spell(graph, id, step, palette)); });
  output.commit();
  tell_summary(graph, algorithm, solution);
  if (palette) tell("The paper's palette is " + palette->working + ".");
  return Exit::fine;
}

Exit run_color(const Arguments& arguments) {
  const ColorRequest request(arguments);
  const Algorithm& algorithm = request.algorithm;
  for (const char* other : {"--trace", "--json", "--output-format"}) {
    WEC_REQUIRE(!arguments.has("--recipe") || !arguments.has(other),
                std::string("give --recipe or ") + other + ", not both");
  }
  if (arguments.has("--trace")) return trace(arguments, algorithm);
  const OutputFormat format = chosen_output_format(arguments);
  WEC_REQUIRE(!arguments.has("--json") || !arguments.has("--output-format"),
              "give --json or --output-format, not both");
  OutputFile output(arguments.text("--output"));
  Graphs graphs(arguments);
  if (arguments.has("--output-format")) {
    graphs.only("the format " + arguments.text("--output-format"));
  }
  for (const char* option : {"--certificate", "--recipe"}) {
    if (arguments.has(option)) graphs.only(option);
  }
  if (graphs.is_several()) graphs.require_class_of(algorithm);

  const Exit exit = graphs.for_each([&](const GraphInput& input) {
    Budget budget = start_budget(arguments);
    ColorResult result;
    try {
      result = color_graph(request, input.graph, budget);
    } catch (const InputError&) {
      graphs.require_class_of(algorithm);  // The same refusal, with the file and the way out.
      throw;
    }
    const Solution& solution = result.solution;
    write_certificate(arguments, result.certificate);
    clear_progress();
    if (arguments.has("--json") || graphs.is_several()) {
      output.write(color_json(input, result).dump() + "\n");
    } else if (arguments.has("--recipe")) {
      output.write(gadgets_text(gadgets_of_forest(input.graph, solution.colors)));
    } else {
      write_graph([&](std::string_view text) { output.write(text); }, input.graph, solution.colors,
                  format, input.capacity);
    }
    if (!graphs.is_several()) {
      output.commit();
      tell_summary(input.graph, algorithm, solution);
      tell_if_cut_short(budget);
    }
    return algorithm.traits().is_exact && !solution.is_settled ? Exit::undecided : Exit::fine;
  });
  // A part of the answer does not replace a file.
  if (graphs.is_several() && !graphs.was_stopped()) output.commit();
  return exit;
}

}  // namespace

Command color_command() {
  return {"color", "Color a graph's edges",
          "wec color traffic.edges --capacity max --algorithm first-fit", color_options(),
          run_color};
}

}  // namespace wec::cli
