#include "wec/commands/route.hpp"

#include <deque>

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

/// The first and the last number of colors in --colors A..B.
std::pair<Color, Color> range_of_colors(const Arguments& arguments, bool is_own_router) {
  const std::string text = arguments.text("--colors");
  const auto number = [](const std::string& part) {
    return all_digits(part) && part.size() < 10 ? static_cast<Color>(std::stoul(part)) : no_color;
  };
  const Color first = number(text.substr(0, text.find("..")));
  const Color last = number(text.substr(text.find("..") + 2));
  WEC_REQUIRE(
      1 <= first && first <= last,
      "--colors takes a number, or a range from 1 upwards such as 2..10, not " + quote(text));
  // All the routers run side by side, and each of the user's may be a process.
  const Color most = is_own_router ? 100 : 1000;
  WEC_REQUIRE(last - first < most,
              fmt::format("a curve has at most {} points; give --colors a shorter range", most));
  arguments.refuse({"--keep-columns"},
                   "is for routed calls, and a curve has none; give --colors one number");
  return {first, last};
}

/// The routers for each number of colors that is asked for. The network has the most colors, and it
/// checks the events and measures the peaks for all.
class Routers {
 public:
  explicit Routers(const RouteRequest& request)
      : request_(request),
        network_(options_for(request.options.colors)),
        with_most_{request.options.colors} {
    for (Color colors = request.fewest_colors.value_or(with_most_.colors);
         colors < with_most_.colors; ++colors) {
      with_fewer_.add(options_for(colors));
    }
  }

  Network& network() { return network_; }
  /// Returns the color that the network gives.
  Color take(const Event& event) {
    const Color color = network_.take(event);
    if (request_.fewest_colors) {
      with_fewer_.take(event);
      if (event.is_arrival && color == no_color) with_most_.block(event.weight);
    }
    for (OwnRouterRun& run : own_runs_) {
      if (!event.is_arrival) run.depart(event.id);
    }
    return color;
  }

  /// Returns the curve, which is empty unless it was asked for.
  std::vector<CurvePoint> finish() {
    for (OwnRouterRun& run : own_runs_) run.finish();
    std::vector<CurvePoint> curve = with_fewer_.points();
    if (request_.fewest_colors) curve.push_back(with_most_);
    return curve;
  }

 private:
  RouteOptions options_for(Color colors) {
    RouteOptions options = request_.options;
    options.colors = colors;
    if (request_.own) {
      options.choose =
          std::bind_front(&OwnRouterRun::choose, &own_runs_.emplace_back(*request_.own, colors));
    }
    return options;
  }

  const RouteRequest& request_;
  std::deque<OwnRouterRun> own_runs_;
  Network network_;
  CurvePoint with_most_;
  BlockingCurve with_fewer_;
};

Json other_columns_of(const GraphInput& table) {
  Json columns = Json::object();
  for (auto [name, cells] : table.other_columns) {
    while (columns.find(name) != nullptr) name += '_';
    columns.set(name, Json::array_of(cells));
  }
  return columns;
}

}  // namespace

std::string RouteOutcome::headline() const {
  return fmt::format("{}: {}, highest color {}", algorithm,
                     count_of(static_cast<std::size_t>(summary.calls), "call"),
                     summary.highest_color);
}

RouteRequest route_request(const Arguments& arguments, const Function& function) {
  const bool is_own = arguments.has("PROGRAM") || function;
  std::optional<Color> fewest;
  Color palette = Router::no_limit;
  if (arguments.text("--colors").find("..") != std::string::npos) {
    std::tie(fewest, palette) = range_of_colors(arguments, is_own);
  } else if (arguments.has("--colors")) {
    palette = static_cast<Color>(arguments.number("--colors", 1, INT32_MAX));
  }
  RouteRequest request{.options = {routing_named(arguments.text("--algorithm")), palette,
                                   arguments.seconds("--time-limit")},
                       .draws = arguments.has("--picture"),
                       .fewest_colors = fewest,
                       .keeps_columns = arguments.has("--keep-columns")};
  if (!is_own) {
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
  Routers routers(request);
  RouteOutcome outcome{request.own ? "custom" : name_of(request.options.routing)};
  if (file.table() != nullptr) outcome.colors_of_rows.resize(file.table()->graph.edge_count());
  RouteChart chart;
  std::int64_t events = 0;
  while (const FileEvent* each = Budget::interrupted() ? nullptr : file.next()) {
    const Event& event = each->event;
    const Color color = at_its_line(file, [&] { return routers.take(event); });
    if (event.is_arrival && color == no_color && outcome.first_blocked_at.empty()) {
      outcome.first_blocked_at = file.moment();
    }
    if (event.is_arrival && file.table() != nullptr) outcome.colors_of_rows[each->row] = color;
    hear(*each, color);
    if (!request.draws || request.fewest_colors) continue;
    const auto [place, label] = place_of(*each, file, ++events);
    chart.record(routers.network(), place, label);
  }
  outcome.curve = routers.finish();
  outcome.summary = routers.network().summary();
  if (!request.own) outcome.guarantee = outcome.summary.guarantee;
  outcome.capacity = file.capacity();
  if (request.keeps_columns && file.table() != nullptr) {
    outcome.columns = other_columns_of(*file.table());
  }
  if (request.draws && request.fewest_colors) {
    outcome.svg = curve_svg(outcome.curve, outcome.summary.calls, outcome.algorithm);
  } else if (request.draws) {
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
  Json json = Json::object({{"algorithm", outcome.algorithm},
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
  Json curve = Json::array();
  for (const CurvePoint& point : outcome.curve) {
    curve.push(Json::object({{"colors", point.colors},
                             {"blocked", point.blocked},
                             {"blocked_fraction", point.fraction_of(summary.calls)},
                             {"blocked_weight", point.blocked_weight}}));
  }
  if (!outcome.curve.empty()) json.set("curve", std::move(curve));
  if (outcome.columns.kind() == Json::Kind::object) json.set("columns", outcome.columns);
  return json;
}

std::string curve_table(const RouteOutcome& outcome) {
  std::string table = "colors,blocked,blocked_fraction,blocked_weight\n";
  for (const CurvePoint& point : outcome.curve) {
    table += fmt::format("{},{},{:.6g},{}\n", point.colors, point.blocked,
                         point.fraction_of(outcome.summary.calls).approximate(),
                         (point.blocked_weight * outcome.capacity).text());
  }
  return table;
}

Options route_options() {
  return Options{
             file_argument(
                 "Events, as + id u v weight and - id, or a table with start and end times"),
             program_argument(
                 "your own router, which speaks the protocol of conform --problem dynamic"),
             {"-a,--algorithm", "A", "first-fit, split-first-fit", "first-fit"},
             {"--colors", "K|A..B",
              "There are only K colors, and a call without room is blocked; A..B gives a curve"},
             {"--keep-columns", "", "The output has the other columns of the table too"},
             json_flag(),
             output_option({"events", "csv", "json"}),
             file_to_write("--picture", "Draw the colors in use and m over time, or the curve",
                           {"svg"}),
             {"--time-limit", "SECONDS", "How long to search for m", "10"},
             {"--weights", "FORM", "How a program gets the weights: fraction (p/q) or decimal",
              "fraction"},
             {"--first-color", "0|1", "Where a program's numbering of colors starts", "1"},
             {"--timeout", "SECONDS", "How long to wait for one answer of a program", "5"}} +
         subject_options() + call_input_options();
}

}  // namespace wec::detail::commands
