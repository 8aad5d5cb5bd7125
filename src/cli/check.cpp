#include "wec/commands/check.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::cli {
namespace {

Exit check_routed_file(const Arguments& arguments, Source source) {
  ReadOptions options = read_options(arguments);
  std::optional<Coloring> given;
  if (arguments.has("COLORS")) {
    Source colors = open_input(arguments, "COLORS");
    given = read_routed_colors(colors);
  } else {
    options.colors = ColorColumn::required;
  }
  TraceFile file(std::move(source), options);
  for (const std::string& note : file.take_notes()) tell("note: " + note);
  const TraceCheck result = check_calls(file, given);
  for (const std::string& note : file.take_notes()) tell("note: " + note);
  if (arguments.has("--json")) {
    print(check_json(result).dump() + "\n");
  } else if (const std::optional<Overload>& found = result.overload) {
    print(fmt::format(
        "improper: at {}, color {} holds {} at vertex {}, above {}, from the calls {}\n",
        result.moment, found->color, (found->load * file.capacity()).text(),
        detail::quote(found->vertex), file.capacity().text(),
        detail::join(found->calls, ", ", detail::quote)));
  } else {
    print(fmt::format("proper at every moment: {}, {} blocked, the highest color {}\n",
                      detail::count_of(result.calls, "call"), result.blocked,
                      result.highest_color));
  }
  return result.overload ? Exit::found_wrong : Exit::fine;
}

Exit run_check(const Arguments& arguments) {
  Source source = open_input(arguments);
  if (looks_like_trace(source, read_options(arguments))) {
    return check_routed_file(arguments, std::move(source));
  }
  Graphs graphs(std::move(source), arguments,
                arguments.has("COLORS") ? ColorColumn::ignored : ColorColumn::required);
  const GraphInput& input = graphs.only("check");
  const Coloring colors = given_colors(arguments, input);
  const std::vector<Violation> violations = find_violations(input.graph, colors);

  if (arguments.has("--json")) {
    print(check_json(input.graph, colors, violations).dump() + "\n");
  } else if (violations.empty()) {
    print(fmt::format("proper: {} in {}, the highest {}\n", detail::count_of(colors.size(), "edge"),
                      detail::count_of(distinct_colors(colors), "color"), highest_color(colors)));
  } else {
    constexpr std::size_t most_listed = 20;
    std::string text =
        fmt::format("improper: {}\n", detail::count_of(violations.size(), "violation"));
    for (const Violation& violation :
         std::span(violations).first(std::min(violations.size(), most_listed))) {
      text += describe(input.graph, violation, input.capacity) + "\n";
    }
    print(text + (violations.size() > most_listed ? "--json lists them all.\n" : ""));
  }
  return violations.empty() ? Exit::fine : Exit::found_wrong;
}

}  // namespace

Command check_command() {
  return {"check", "Judge a coloring, or a routed trace", "wec color graph.edges | wec check -",
          check_options(), run_check};
}

}  // namespace wec::cli
