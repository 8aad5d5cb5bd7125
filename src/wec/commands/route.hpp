// The job `route`.
#pragma once

#include "wec/commands/subject.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/trace_file.hpp"
#include "wec/oracle/departures/own_router.hpp"
#include "wec/report/route_chart.hpp"

namespace wec::detail::commands {

struct RouteRequest {
  RouteOptions options;
  /// If set, it chooses the colors in place of our algorithm.
  std::optional<OwnRouter> own{};
  bool draws = false;
  /// If set, a curve is asked for, from this many colors up to those of `options`.
  std::optional<Color> fewest_colors{};
  /// The file must then have been read with its other columns.
  bool keeps_columns = false;
};

struct RouteOutcome {
  /// The name of our algorithm, or "custom".
  std::string_view algorithm;
  RouteSummary summary{};
  /// Nothing is guaranteed of the user's own router.
  std::optional<std::int64_t> guarantee{};
  Weight capacity{};
  std::string first_blocked_at{};
  /// A table's calls are routed in the order of time, and these are in the order of its rows.
  Coloring colors_of_rows{};
  std::string svg{};
  /// Empty unless it was asked for. All else is then about the run with the most colors.
  std::vector<CurvePoint> curve{};
  /// The input's other columns by name, if they are to be kept.
  Json columns{};

  /// Such as "first-fit: 10 calls, highest color 3".
  std::string headline() const;
};

Options route_options();
RouteRequest route_request(const Arguments& arguments, const Function& function);
/// Tells `hear` of each event as soon as it has its color, so that memory need not grow with the
/// trace. Throws RouterError if the user's own router fails.
RouteOutcome run_route(const RouteRequest& request, TraceFile& file,
                       const std::function<void(const FileEvent&, Color)>& hear);
/// All but the version and the colors, which a caller writes as they come.
Json json_of(const RouteOutcome& outcome);
/// The curve as CSV, with the weights in the input's units.
std::string curve_table(const RouteOutcome& outcome);

}  // namespace wec::detail::commands
