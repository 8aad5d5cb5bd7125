#include "wec/commands/pack.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/output_file.hpp"

namespace wec::cli {
namespace {

Exit run_pack(const Arguments& arguments) {
  const ColorRequest request(arguments);
  OutputFile output(arguments.text("--output"));
  Source source = open_input(arguments);
  const auto [sizes, capacity] = read_sizes(source, read_options(arguments));
  tell_notes(source);
  Budget budget = start_budget(arguments);
  const ColorResult result = pack_sizes(request, sizes, budget);
  write_certificate(arguments, result.certificate);
  const Solution& solution = result.solution;
  const Color bins = highest_color(solution.colors);

  std::string text;
  if (arguments.has("--json")) {
    text = pack_json(capacity, result).dump() + "\n";
  } else {
    const bool is_csv = chosen_output_format(arguments) == OutputFormat::csv;
    if (is_csv) text = "size,bin\n";
    for (std::size_t i = 0; i < sizes.size(); ++i) {
      text += fmt::format("{}{}{}\n", detail::weight_cell(sizes[i] * capacity), is_csv ? ',' : ' ',
                          solution.colors[i]);
    }
  }
  clear_progress();
  output.write(text);
  output.commit();
  tell(fmt::format("{}{} in {}, {}", heading_for(request.algorithm),
                   detail::count_of(sizes.size(), "item"), detail::count_of(bins, "bin"),
                   bins == solution.lower_bound
                       ? "which is optimal"
                       : fmt::format("lower bound {}", solution.lower_bound)));
  tell_if_cut_short(budget);
  return solution.is_settled ? Exit::fine : Exit::undecided;
}

}  // namespace

Command pack_command() {
  return {"pack", "Pack sizes into bins, and print each size with its bin",
          "wec pack sizes.txt --capacity 100", pack_options(), run_pack};
}

}  // namespace wec::cli
