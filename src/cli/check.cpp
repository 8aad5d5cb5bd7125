#include <fmt/core.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/check/proper.hpp"
#include "wec/check/replay.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/trace_file.hpp"

namespace wec::cli {
namespace {

using detail::Json;

Json json_of(const Graph& graph, const Violation& violation) {
  Json edges = Json::array();
  for (const EdgeId id : violation.edges) edges.push(id + 1);
  return Json::object({{"vertex", graph.name(violation.vertex)},
                       {"color", violation.color},
                       {"load", violation.load},
                       {"edges", edges}});
}

Exit check_trace(const Arguments& arguments, Source source) {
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
  Replay replay;
  std::size_t calls = 0;
  std::size_t blocked = 0;
  Color highest = no_color;
  Json overload;
  std::string sentence;
  while (const FileEvent* each = file.next()) {
    Color color = each->color;
    if (each->event.is_arrival) {
      const std::size_t place = file.table() == nullptr ? calls : each->row;
      if (given && place >= given->size()) {
        file.fail("there are more calls than colors; give one color for each");
      }
      if (given) color = (*given)[place];
      ++calls;
      blocked += static_cast<std::size_t>(color == no_color);
      highest = std::max(highest, color);
    }
    // Only the first overload is told, so after it the calls need no color.
    if (!sentence.empty()) color = no_color;
    const std::optional<Overload> found =
        at_its_line(file, [&] { return replay.take(each->event, color); });
    if (!found) continue;
    overload = Json::object({{"at", file.moment()},
                             {"vertex", found->vertex},
                             {"color", color},
                             {"load", found->load},
                             {"calls", Json::array_of(found->calls)}});
    sentence = fmt::format(
        "improper: at {}, color {} holds {} at vertex {}, above {}, from the calls {}\n",
        file.moment(), color, (found->load * file.capacity()).text(), detail::quote(found->vertex),
        file.capacity().text(), detail::join(found->calls, ", ", detail::quote));
  }
  WEC_REQUIRE(!given || given->size() == calls,
              fmt::format("there are {} calls and {} colors; give one color for each", calls,
                          given->size()));
  if (arguments.has("--json")) {
    print(Json::object({{"version", 1},
                        {"proper", sentence.empty()},
                        {"calls", calls},
                        {"blocked", blocked},
                        {"highest_color", highest},
                        {"violations", sentence.empty() ? Json::array() : Json::array({overload})}})
              .dump() +
          "\n");
  } else {
    print(!sentence.empty()
              ? sentence
              : fmt::format("proper at every moment: {}, {} blocked, the highest color {}\n",
                            detail::count_of(calls, "call"), blocked, highest));
  }
  return sentence.empty() ? Exit::fine : Exit::found_wrong;
}

Exit run_check(const Arguments& arguments) {
  Source source = open_input(arguments);
  if (looks_like_trace(source, read_options(arguments))) {
    return check_trace(arguments, std::move(source));
  }
  Graphs graphs(std::move(source), arguments,
                arguments.has("COLORS") ? ColorColumn::ignored : ColorColumn::required);
  const GraphInput& input = graphs.only("check");
  const Coloring colors = given_colors(arguments, input);
  const std::vector<Violation> violations = find_violations(input.graph, colors);

  if (arguments.has("--json")) {
    Json list = Json::array();
    for (const Violation& violation : violations) list.push(json_of(input.graph, violation));
    print(Json::object({{"version", 1},
                        {"proper", violations.empty()},
                        {"vertices", input.graph.vertex_count()},
                        {"edges", colors.size()},
                        {"highest_color", highest_color(colors)},
                        {"distinct_colors", distinct_colors(colors)},
                        {"violations", list}})
              .dump() +
          "\n");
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
  return {
      "check", "Judge a coloring, or a routed trace", "wec color graph.edges | wec check -",
      Options{file_argument("The graph, with a color in the fourth column unless COLORS is given"),
              {"COLORS", "FILE", "One color a line, in the order of the edges"},
              json_flag(),
              times_option()} +
          input_options(),
      run_check};
}

}  // namespace wec::cli
