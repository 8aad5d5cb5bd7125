#include "wec/commands/check.hpp"

#include <fmt/format.h>

namespace wec::detail::commands {

Options check_options() {
  return Options{
             file_argument("The graph, with a color in the fourth column unless COLORS is given"),
             {"COLORS", "FILE", "One color a line, in the order of the edges"},
             json_flag()} +
         call_input_options();
}

Json check_json(const Graph& graph, const Coloring& colors, std::span<const Violation> violations) {
  Json list = Json::array();
  for (const Violation& violation : violations) {
    Json edges = Json::array();
    for (const EdgeId id : violation.edges) edges.push(id + 1);
    list.push(Json::object({{"vertex", graph.name(violation.vertex)},
                            {"color", violation.color},
                            {"load", violation.load},
                            {"edges", edges}}));
  }
  return Json::object({{"version", 1},
                       {"proper", violations.empty()},
                       {"vertices", graph.vertex_count()},
                       {"edges", colors.size()},
                       {"highest_color", highest_color(colors)},
                       {"distinct_colors", distinct_colors(colors)},
                       {"violations", list}});
}

TraceCheck check_calls(TraceFile& file, const std::optional<Coloring>& colors) {
  TraceCheck result;
  Replay replay;
  while (const FileEvent* each = file.next()) {
    WEC_REQUIRE(!Budget::interrupted(), "the check was interrupted");
    Color color = each->color;
    if (each->event.is_arrival) {
      const std::size_t place = file.table() == nullptr ? result.calls : each->row;
      if (colors && place >= colors->size()) {
        file.fail("there are more calls than colors; give one color for each");
      }
      if (colors) color = (*colors)[place];
      ++result.calls;
      result.blocked += static_cast<std::size_t>(color == no_color);
      result.highest_color = std::max(result.highest_color, color);
    }
    // Only the first overload is told, so after it the calls need no color.
    if (result.overload) color = no_color;
    if (auto found = at_its_line(file, [&] { return replay.take(each->event, color); })) {
      result.overload = std::move(found);
      result.moment = file.moment();
    }
  }
  WEC_REQUIRE(!colors || colors->size() == result.calls,
              fmt::format("there are {} calls and {} colors; give one color for each", result.calls,
                          colors->size()));
  return result;
}

Json check_json(const TraceCheck& result) {
  Json list = Json::array();
  if (const std::optional<Overload>& overload = result.overload) {
    list.push(Json::object({{"at", result.moment},
                            {"vertex", overload->vertex},
                            {"color", overload->color},
                            {"load", overload->load},
                            {"calls", Json::array_of(overload->calls)}}));
  }
  return Json::object({{"version", 1},
                       {"proper", !result.overload},
                       {"calls", result.calls},
                       {"blocked", result.blocked},
                       {"highest_color", result.highest_color},
                       {"violations", list}});
}

}  // namespace wec::detail::commands
