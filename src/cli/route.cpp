#include "wec/commands/route.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/output_file.hpp"

namespace wec::cli {
namespace {

class RouteCommand {
 public:
  explicit RouteCommand(const Arguments& arguments)
      : arguments_(arguments),
        request_(route_request(arguments, {})),
        is_json_(arguments.has("--json")),
        output_(arguments.text("--output")),
        file_(arguments.text("FILE"), read_options(arguments), arguments.text("--encoding"),
              [this] { flush(); }) {}

  Exit run() {
    tell_notes();
    if (request_.fewest_colors) return run_curve();
    const GraphInput* table = file_.table();
    WEC_REQUIRE(table != nullptr || arguments_.text("--output-format") != "csv",
                "events are written as events, not as CSV; give the output another name");
    if (is_json_) pending_ = R"({"version": 1, "colors": [)";
    if (request_.own) catch_every_ending();
    const RouteOutcome outcome =
        run_route(request_, file_, std::bind_front(&RouteCommand::hear, this));
    if (Budget::interrupted()) return interrupted();
    if (is_json_) {
      for (const Color color : outcome.colors_of_rows) add_to_json(color);
      pending_ += "], " + json_of(outcome).dump().substr(1) + "\n";
    } else if (table != nullptr) {
      write_routed_table([&](std::string_view piece) { pending_ += piece; }, *table,
                         outcome.colors_of_rows);
    }
    finish(outcome);
    tell_summary(outcome);
    return outcome.summary.blocked > 0 ? Exit::found_wrong : Exit::fine;
  }

  /// The user's own router has failed at the event that was read last.
  Exit fail(const detail::RouterError& error) {
    flush();
    tell(Budget::interrupted() ? "Interrupted before the last call."
                               : fmt::format("FAIL at {}: {}.", file_.moment(), error.what()));
    return Budget::interrupted() ? Exit::undecided : Exit::found_wrong;
  }

 private:
  /// Blocking is what a curve is about, so it is no failure here.
  Exit run_curve() {
    WEC_REQUIRE(!detail::lower_case(arguments_.text("--output")).ends_with(".events"),
                "a curve is written as CSV or JSON, not as events; give the output another name");
    if (request_.own) catch_every_ending();
    const RouteOutcome outcome = run_route(request_, file_, [](const FileEvent&, Color) {});
    if (Budget::interrupted()) return interrupted();
    pending_ = is_json_ ? R"({"version": 1, )" + json_of(outcome).dump().substr(1) + "\n"
                        : curve_table(outcome);
    finish(outcome);
    const auto enough = std::ranges::find(outcome.curve, 0, &CurvePoint::blocked);
    tell(fmt::format("{}: {}, with a peak of m = {}; {}.", outcome.algorithm,
                     detail::count_of(static_cast<std::size_t>(outcome.summary.calls), "call"),
                     outcome.summary.peaks.m.text(),
                     enough == outcome.curve.end()
                         ? "each of these numbers of colors blocks some"
                         : "none is blocked with " + detail::count_of(enough->colors, "color")));
    return Exit::fine;
  }

  static Exit interrupted() {
    tell("Interrupted before the last call.");
    return Exit::undecided;
  }

  void tell_notes() {
    for (const std::string& note : file_.take_notes()) tell("note: " + note);
  }

  void finish(const RouteOutcome& outcome) {
    if (request_.draws) write_file(arguments_.text("--picture"), outcome.svg);
    output_.write(pending_);
    output_.commit();
    tell_notes();
  }

  /// JSON is held back while it is short, so that bad input leaves no half of an object.
  void flush() {
    constexpr std::size_t short_json = 1U << 20U;
    if (pending_.empty() || (is_json_ && pending_.size() < short_json)) return;
    output_.write(pending_);
    pending_.clear();
  }

  void add_to_json(Color color) {
    pending_.append(separator_).append(color == no_color ? "null" : std::to_string(color));
    separator_ = ", ";
  }

  /// A table is written at the end, in the order of its rows.
  void hear(const FileEvent& each, Color color) {
    if (file_.table() != nullptr) return;
    if (is_json_) {
      if (each.event.is_arrival) add_to_json(color);
      return;
    }
    pending_ += detail::printable_and_distinct(each.text);
    if (each.event.is_arrival) {
      pending_.append(" ").append(color == no_color ? std::string(blocked_word)
                                                    : std::to_string(color));
    }
    pending_ += '\n';
  }

  void tell_summary(const RouteOutcome& outcome) const {
    const RouteSummary& summary = outcome.summary;
    const Peaks& peaks = summary.peaks;
    tell(fmt::format("{}; the peaks are m = {}, n = {} and t = {}.{}", outcome.headline(),
                     peaks.m.text(), peaks.n.text(), peaks.t,
                     outcome.guarantee ? fmt::format(" No trace with this m takes it above {}.",
                                                     *outcome.guarantee)
                                       : ""));
    if (!peaks.m.is_exact()) tell("A larger --time-limit may narrow m.");
    if (!summary.first_blocked) return;
    const Blocking& first = *summary.first_blocked;
    const auto in_units = [&](const Weight& weight) { return (weight * file_.capacity()).text(); };
    tell(fmt::format(
        "Blocked: {} of {}. The first is call {} at {}, of weight {}; a color holds {}:",
        summary.blocked, summary.calls, detail::quote(first.call.id), outcome.first_blocked_at,
        in_units(first.call.weight), in_units(1)));
    constexpr std::size_t most_listed = 40;
    for (std::size_t i = 0; i < std::min(first.loads_at_u.size(), most_listed); ++i) {
      const bool has_room =
          fits(std::max(first.loads_at_u[i], first.loads_at_v[i]), first.call.weight);
      tell(fmt::format(
          "  color {} held {} at {} and {} at {}{}", i + 1, in_units(first.loads_at_u[i]),
          detail::quote(first.call.u), in_units(first.loads_at_v[i]), detail::quote(first.call.v),
          has_room && !request_.own ? fmt::format(", but is kept for {} calls",
                                                  is_heavy(first.call.weight) ? "light" : "heavy")
                                    : ""));
    }
    if (first.loads_at_u.size() > most_listed) tell("--json lists every color.");
  }

  const Arguments& arguments_;
  RouteRequest request_;
  bool is_json_;
  OutputFile output_;
  /// What has not been written yet.
  std::string pending_;
  std::string_view separator_;
  TraceFile file_;
};

Exit route(const Arguments& arguments) {
  RouteCommand command(arguments);
  try {
    return command.run();
  } catch (const detail::RouterError& error) {
    return command.fail(error);
  }
}

}  // namespace

Command route_command() {
  return {"route", "Color calls that arrive and depart, and say how many colors they need",
          "wec route calls.csv --capacity 100 --colors 4\n"
          "  wec route calls.csv --capacity 100 --colors 1..10 --picture curve.svg\n"
          "  wec route calls.csv --capacity 100 --colors 4 -- python3 my_router.py",
          route_options(), route};
}

}  // namespace wec::cli
