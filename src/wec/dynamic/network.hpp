// Routes calls as they come and go. In a Clos network, a color is a middle switch.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "wec/core/event.hpp"
#include "wec/core/interval.hpp"
#include "wec/dynamic/router.hpp"

namespace wec {

struct RouteOptions {
  Routing routing = Routing::first_fit;
  /// A call that finds no room in the colors up to this one is blocked.
  Color colors = Router::no_limit;
  /// The time for the search for m. With less, m may be an interval.
  double seconds = 10;
  /// If set, it chooses each color in place of the algorithm, from the loads at the call's two
  /// ends. It must return a color with room at both, or `no_color` to block the call.
  std::function<Color(const Event&, const VertexLoads&, const VertexLoads&)> choose{};
};

/// The highest values over time. They count the blocked calls too.
struct Peaks {
  Interval m{0, 0};
  /// As much of m's lower end as counting shows, without the solver.
  std::int64_t counted_m = 0;
  Weight n{};
  std::int64_t t = 0;
};

/// A blocked call, with what colors 1, 2, ... held at its two ends.
struct Blocking {
  Event call;
  /// Among the arrivals, from 0.
  std::int64_t position = 0;
  std::vector<Weight> loads_at_u{};
  std::vector<Weight> loads_at_v{};
};

struct RouteSummary {
  std::int64_t calls = 0;
  std::int64_t departures = 0;
  std::int64_t blocked = 0;
  Color highest_color = no_color;
  Peaks peaks{};
  /// The most colors that the algorithm can take on any trace with this m.
  std::int64_t guarantee = 0;
  std::optional<Blocking> first_blocked{};
};

/// Its memory follows the live calls, and not the length of the trace.
class Network {
 public:
  explicit Network(const RouteOptions& options = {});
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;
  ~Network();

  /// Returns an arrival's color, and `no_color` for a blocked call or a departure. Throws
  /// InputError, and changes nothing, on a live id that arrives, an unknown id that departs, a
  /// self-loop or a weight outside [0, 1]. An arrival takes time in proportion to its color.
  Color take(const Event& event);

  /// How many colors the live calls have, and what counting shows of their m.
  std::int64_t colors_in_use() const;
  std::int64_t least_m_now() const;
  /// Of the events so far.
  RouteSummary summary();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

struct RoutedTrace {
  /// One for each arrival.
  Coloring colors;
  RouteSummary summary;
};
RoutedTrace route(const Trace& trace, const RouteOptions& options = {});

}  // namespace wec
