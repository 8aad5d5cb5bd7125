#include "wec/claims/detail/departures.hpp"

#include "wec/check/replay.hpp"
#include "wec/claims/detail/checked.hpp"
#include "wec/dynamic/adversary.hpp"
#include "wec/dynamic/traces.hpp"

namespace wec::detail {
namespace {

/// The two ends of the bound are its values at the two ends of m.
Finding colors_against(Interval observed, Interval m, Range bound) {
  Finding finding = finding_for({{"highest color", ""}, Formula("m")}, observed, std::move(bound));
  finding.values.m = m;
  return finding;
}

/// Churn at m = 2, 3 and 5, with the multiples of 1/12 between two limits.
std::vector<Trace> churns(Routing against, int lightest, int heaviest) {
  std::vector<Weight> weights;
  for (int twelfths = lightest; twelfths <= heaviest; ++twelfths) {
    weights.emplace_back(twelfths, 12);
  }
  std::vector<Trace> traces;
  Random random(1);
  for (const std::int64_t ports : {2, 3, 5}) {
    traces.push_back(random_churn({ports, 4, 300, weights, against}, random));
  }
  return traces;
}

/// Keeps the first finding that does not hold, or else the one with the fewest colors to spare.
void keep_closest(Finding& shown, Finding next) {
  const auto spare = [](const Finding& each) { return each.bound.lower - each.observed.upper; };
  if (shown.verdict == Verdict::not_applicable ||
      (shown.verdict == Verdict::holds && spare(next) < spare(shown))) {
    shown = std::move(next);
  }
}

/// The bound's lower end takes only the m that counting shows, so it rests on no search.
Finding judge_routing(Routing routing) {
  std::vector<Trace> traces = churns(routing, 1, 12);
  Budget steps = Budget::steps(200'000);
  hunt_first_fit_traces(2, 6, steps, [&](const Trace& trace) {
    traces.push_back(trace);
    return highest_color(route(trace).colors) < 7;
  });
  Finding shown;
  for (const Trace& trace : traces) {
    const auto [colors, summary] = route(trace, {routing});
    if (summary.peaks.m.upper < 2) continue;
    const std::int64_t observed =
        is_proper(trace, colors) ? highest_color(colors) : Interval::unbounded;
    const Interval m{summary.peaks.counted_m, summary.peaks.m.upper};
    keep_closest(shown, colors_against({observed, observed}, m,
                                       {guarantee_of(routing, m.lower), summary.guarantee}));
  }
  return shown;
}

/// Gives each call the emptiest color of the palette that has room, which scatters the loads and so
/// blocks the most. What is observed is the highest that the least color with room ever was.
Finding judge_palette(const std::vector<Trace>& traces,
                      const std::function<Weight(std::int64_t)>& palette_at) {
  Finding shown;
  for (const Trace& trace : traces) {
    const Peaks peaks = route(trace).summary.peaks;
    const Weight palette = palette_at(peaks.counted_m);
    std::map<std::string, VertexLoads> loads;
    std::map<std::string, std::pair<Event, Color>> live;
    Color needed = 0;
    for (const Event& event : trace) {
      if (!event.is_arrival) {
        const auto& [call, color] = live.at(event.id);
        for (const std::string& end : {call.u, call.v}) loads[end].remove(color, call.weight);
        continue;
      }
      VertexLoads& at_u = loads[event.u];
      VertexLoads& at_v = loads[event.v];
      std::vector<Color> with_room;
      for (Color color = 1; std::int64_t{color} <= palette || with_room.empty(); ++color) {
        if (at_u.has_room(color, event.weight) && at_v.has_room(color, event.weight)) {
          with_room.push_back(color);
        }
      }
      needed = std::max(needed, with_room.front());
      const Color color = std::ranges::min(
          with_room, {}, [&](Color each) { return at_u.of(each) + at_v.of(each); });
      at_u.add(color, event.weight);
      at_v.add(color, event.weight);
      live[event.id] = {event, color};
    }
    keep_closest(shown, colors_against({needed, needed}, {peaks.counted_m, peaks.m.upper},
                                       {palette, palette_at(peaks.m.upper)}));
  }
  shown.quantity = "least color with room";
  return shown;
}

}  // namespace

RoutedTrace route_until_interrupted(const Trace& trace, const RouteOptions& options) {
  Network network(options);
  Coloring colors;
  for (const Event& event : trace) {
    if (Budget::interrupted()) break;
    const Color color = network.take(event);
    if (event.is_arrival) colors.push_back(color);
  }
  return {std::move(colors), network.summary()};
}

Finding judge_routed(Routing routing, const Trace& trace, const Coloring& colors,
                     const Peaks& peaks) {
  Interval observed{highest_color(colors), highest_color(colors)};
  if (std::ssize(colors) < std::ranges::count(trace, true, &Event::is_arrival)) {
    observed.upper = Interval::unbounded;
  } else if (!is_proper(trace, colors)) {
    observed = {Interval::unbounded, Interval::unbounded};
  }
  Finding finding =
      colors_against(observed, peaks.m,
                     {guarantee_of(routing, peaks.m.lower), guarantee_of(routing, peaks.m.upper)});
  finding.values.t = peaks.t;
  if (finding.verdict == Verdict::holds &&
      observed.upper > guarantee_of(routing, peaks.counted_m)) {
    finding.rests_on.insert(packing_search);
  }
  return finding;
}

Finding judge_first_fit_dynamic(Budget& /*budget*/) { return judge_routing(Routing::first_fit); }
Finding judge_split_first_fit(Budget& /*budget*/) {
  return judge_routing(Routing::split_first_fit);
}

Finding judge_dynamic_lower_bound(Budget& /*budget*/) {
  Finding finding;
  for (std::int64_t m = 2; m <= 6; ++m) {
    for (const Routing routing : {Routing::split_first_fit, Routing::first_fit}) {
      Router router(routing);
      const std::int64_t forced = play_departure_game(
          m, [&](const VertexLoads& x, const VertexLoads& y, const Weight& weight) {
            return router.choose(x, y, weight).value_or(no_color);
          });
      finding = at_least(colors_against({forced, forced}, {m, m}, {5 * m - 5, 5 * m - 5}));
      if (finding.verdict != Verdict::holds) return finding;
    }
  }
  finding.note = "shown in the two-vertex game, at m = 2 to 6 against both algorithms";
  return finding;
}

Finding judge_nonblocking_light(Budget& /*budget*/) {
  Finding finding = judge_palette(churns(Routing::first_fit, 1, 6), [](std::int64_t m) {
    return nonblocking_palette_below({1, 2}, m);
  });
  finding.note = "shown for weights of at most B = 1/2";
  return finding;
}

Finding judge_nonblocking_heavy(Budget& /*budget*/) {
  Finding finding = judge_palette(churns(Routing::first_fit, 4, 12), [](std::int64_t m) {
    return nonblocking_palette_above({1, 3}, m);
  });
  finding.note = "shown for weights of at least b = 1/3";
  return finding;
}

}  // namespace wec::detail
