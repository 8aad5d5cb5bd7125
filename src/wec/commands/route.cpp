#include "wec/commands/route.hpp"

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"

namespace wec::detail::commands {
namespace {

bool has_times(const TraceFile& file) {
  return file.table() != nullptr && !file.table()->lifetimes.empty();
}

/// The event's place on the axis of the chart, and its label there.
std::pair<double, std::string> place_of(const FileEvent& each, const TraceFile& file,
                                        std::int64_t events) {
  if (!has_times(file)) return {static_cast<double>(events), std::to_string(events)};
  const Lifetime& lifetime = file.table()->lifetimes[each.row];
  if (each.event.is_arrival) return {lifetime.start.approximate(), lifetime.start_text};
  return {lifetime.end.value_or(0).approximate(), lifetime.end_text};
}

}  // namespace

std::string RouteOutcome::headline() const {
  return fmt::format("{}: {}, highest color {}", algorithm,
                     count_of(static_cast<std::size_t>(summary.calls), "call"),
                     summary.highest_color);
}

RouteRequest route_request(const Arguments& arguments, const Function& function) {
  const auto palette =
      arguments.number_if_given("--colors", 1, INT32_MAX).value_or(Router::no_limit);
  RouteRequest request{.options = {routing_named(arguments.text("--algorithm")),
                                   static_cast<Color>(palette), arguments.seconds("--time-limit")},
                       .draws = arguments.has("--picture")};
  if (!arguments.has("PROGRAM") && !function) {
    arguments.refuse({"--weights", "--first-color", "--timeout", "--online", "--local"},
                     "is for a program after --");
    return request;
  }
  WEC_REQUIRE(!arguments.has("--algorithm"), "give either --algorithm or a program after --");
  const Contract contract{
      .weights = weight_form_named(arguments.text("--weights")),
      .first_color = static_cast<Color>(arguments.number("--first-color", 0, 1)),
      .online = arguments.has("--online"),
      .local = arguments.has("--local"),
      .start = function};
  request.own = {contract, arguments.all("PROGRAM"), arguments.seconds("--timeout")};
  WEC_REQUIRE(request.own->timeout_seconds > 0, "--timeout must be positive");
  return request;
}

RouteOutcome run_route(const RouteRequest& request, TraceFile& file,
                       const std::function<void(const FileEvent&, Color)>& hear) {
  RouteOptions options = request.options;
  std::optional<OwnRouterRun> own;
  if (request.own) {
    own.emplace(*request.own, options.colors);
    options.choose = std::bind_front(&OwnRouterRun::choose, &*own);
  }
  RouteOutcome outcome{own ? "custom" : name_of(options.routing)};
  if (file.table() != nullptr) outcome.colors_of_rows.resize(file.table()->graph.edge_count());
  Network network(options);
  RouteChart chart;
  std::int64_t events = 0;
  while (const FileEvent* each = Budget::interrupted() ? nullptr : file.next()) {
    const Event& event = each->event;
    const Color color = at_its_line(file, [&] { return network.take(event); });
    if (own && !event.is_arrival) own->depart(event.id);
    if (event.is_arrival && color == no_color && outcome.first_blocked_at.empty()) {
      outcome.first_blocked_at = file.moment();
    }
    if (event.is_arrival && file.table() != nullptr) outcome.colors_of_rows[each->row] = color;
    hear(*each, color);
    if (!request.draws) continue;
    const auto [place, label] = place_of(*each, file, ++events);
    chart.record(network, place, label);
  }
  if (own) own->finish();
  outcome.summary = network.summary();
  if (!own) outcome.guarantee = outcome.summary.guarantee;
  outcome.capacity = file.capacity();
  if (request.draws) {
    outcome.svg = chart.svg(outcome.headline(), has_times(file) ? "time" : "events");
  }
  return outcome;
}

Json json_of(const RouteOutcome& outcome) {
  const RouteSummary& summary = outcome.summary;
  Json first;
  if (const std::optional<Blocking>& blocking = summary.first_blocked) {
    first = Json::object({{"id", blocking->call.id},
                          {"at", outcome.first_blocked_at},
                          {"u", blocking->call.u},
                          {"v", blocking->call.v},
                          {"weight", blocking->call.weight},
                          {"loads_at_u", Json::array_of(blocking->loads_at_u)},
                          {"loads_at_v", Json::array_of(blocking->loads_at_v)}});
  }
  return Json::object({{"algorithm", outcome.algorithm},
                       {"calls", summary.calls},
                       {"departures", summary.departures},
                       {"capacity", outcome.capacity},
                       {"highest_color", summary.highest_color},
                       {"m", summary.peaks.m},
                       {"n", summary.peaks.n},
                       {"t", summary.peaks.t},
                       {"guarantee", outcome.guarantee ? Json(*outcome.guarantee) : Json()},
                       {"blocked", summary.blocked},
                       {"first_blocked", first}});
}

Options route_options() {
  return Options{file_argument(
                     "Events, as + id u v weight and - id, or a table with start and end times"),
                 program_argument(
                     "your own router, which speaks the protocol of conform --problem dynamic"),
                 {"-a,--algorithm", "A", "first-fit, split-first-fit", "first-fit"},
                 {"--colors", "K", "There are only K colors; a call that finds no room is blocked"},
                 json_flag(),
                 output_option({"events", "csv", "json"}),
                 file_to_write("--picture", "Draw the colors in use and m over time", {"svg"}),
                 {"--time-limit", "SECONDS", "How long to search for m", "10"},
                 {"--weights", "FORM", "How a program gets the weights: fraction (p/q) or decimal",
                  "fraction"},
                 {"--first-color", "0|1", "Where a program's numbering of colors starts", "1"},
                 {"--timeout", "SECONDS", "How long to wait for one answer of a program", "5"},
                 times_option()} +
         subject_options() + input_options();
}

}  // namespace wec::detail::commands
