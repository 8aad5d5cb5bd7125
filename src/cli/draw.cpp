#include <filesystem>

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/gadget_picture.hpp"
#include "cli/terminal.hpp"
#include "wec/check/proper.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/output_file.hpp"
#include "wec/report/picture.hpp"

namespace wec::cli {
namespace {

Exit run_draw(const Arguments& arguments) {
  WEC_REQUIRE(!arguments.has("COLORS") || !arguments.has("--algorithm"),
              "give COLORS or --algorithm, not both");
  const Algorithm algorithm = chosen_algorithm(arguments);
  const bool may_bring_colors = !arguments.has("COLORS") && !arguments.has("--algorithm");
  const bool wants_gadgets = arguments.has("--gadgets");
  const bool is_tikz = arguments.text("--output-format") == "tikz";
  WEC_REQUIRE(is_tikz || arguments.text("--output-format") == "svg",
              "--output-format takes svg or tikz");
  WEC_REQUIRE(
      !is_tikz || (wants_gadgets && !arguments.has("--json")),
      "TikZ is written only with --gadgets and without --json; for the bins, name it FILE.svg, and "
      "convert that, as with rsvg-convert -f pdf");
  OutputFile output(arguments.text("--output"));
  Graphs graphs(arguments, may_bring_colors ? ColorColumn::if_present : ColorColumn::ignored);
  const GraphInput& input = graphs.only("draw");
  const std::string name = std::filesystem::path(graphs.name()).filename().string();
  PictureOptions options{.title = "The coloring in " + name,
                         .rows = static_cast<std::size_t>(arguments.number("--rows", 1, 1000))};

  Coloring colors = given_colors(arguments, input);
  if (colors.empty()) {
    graphs.require_class_of(algorithm);
    Budget budget = start_budget(arguments);
    colors = algorithm.color(input.graph, budget).colors;
    options.title = fmt::format("{} on {}", algorithm.name, name);
    options.algorithm = &algorithm;
    Instance instance(input.graph, budget);
    if (algorithm.is_determined()) mark_overrun(instance, algorithm, options);
    tell_if_cut_short(budget);
  }
  const std::string svg = wants_gadgets
                              ? gadget_picture(is_tikz, gadgets_of_forest(input.graph, colors))
                              : draw_bins(input.graph, colors, options);
  const bool proper = is_proper(input.graph, colors);
  clear_progress();
  output.write(
      arguments.has("--json")
          ? detail::Json::object({{"version", 1}, {"proper", proper}, {"svg", svg}}).dump() + "\n"
          : svg);
  output.commit();
  if (!proper) {
    tell(wants_gadgets ? "The coloring is improper; wec check says where."
                       : "The coloring is improper; the picture marks where.");
  }
  return proper ? Exit::fine : Exit::found_wrong;
}

}  // namespace

Command draw_command() {
  return {
      "draw", "Draw the busiest vertices as rows of bins, or a forest as its gadgets",
      "wec draw graph.edges --algorithm harmonic -o bins.svg",
      Options{
          file_argument("The graph; without --algorithm, its own colors are drawn if it has any"),
          {"COLORS", "FILE", "Draw these colors, one a line"}} +
          algorithm_options(detail::algorithm_names(), "best") +
          Options{output_option({"svg", "tikz", "json"}),
                  {"--gadgets", "", "Draw a forest as its gadgets, with their weights and colors"},
                  {"--output-format", "F", "svg, or with --gadgets tikz", "svg"},
                  {"--rows", "N", "The most vertices to show", "6"},
                  json_flag()} +
          search_options("10") + input_options(),
      run_draw};
}

}  // namespace wec::cli
