#include "property/helpers.hpp"
#include "support/naive_routing.hpp"
#include "wec/check/replay.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/dynamic/adversary.hpp"
#include "wec/dynamic/detail/live_table.hpp"
#include "wec/dynamic/traces.hpp"
#include "wec/io/trace_file.hpp"

namespace wec::test {
namespace {

/// Each step names one of a few ids. If that is live it departs, and otherwise it arrives. So any
/// list of steps is a valid trace, and RapidCheck can shrink it.
Trace draw_trace(int ids) {
  using Step = std::tuple<int, int, int, Weight>;
  const auto steps = *rc::gen::container<std::vector<Step>>(
      rc::gen::tuple(between(0, ids - 1), between(0, 3), between(1, 3), weights()));
  Trace trace;
  std::set<int> live;
  for (const auto& [id, u, step, weight] : steps) {
    if (live.erase(id) > 0) {
      trace.push_back(departure(std::to_string(id)));
    } else {
      live.insert(id);
      trace.push_back(
          {true, std::to_string(id), std::to_string(u), std::to_string((u + step) % 4), weight});
    }
  }
  RC_LOG() << detail::join(trace, "\n", [](const Event& event) { return line_of(event); });
  return trace;
}

Routing draw_routing() {
  return *rc::gen::element(0, 1) == 0 ? Routing::first_fit : Routing::split_first_fit;
}

RC_GTEST_PROP(Routers, AgreeWithTheTranscriptionAndKeepTheirBounds, ()) {
  const Trace trace = draw_trace(25);
  const Routing routing = draw_routing();
  const Color palette = *rc::gen::element<Color>(1, 2, 4, Router::no_limit, Router::no_limit);
  const auto [colors, summary] = route(trace, {routing, palette, 0});
  RC_ASSERT(colors == naive::route(trace, routing, palette));
  RC_ASSERT(is_proper(trace, colors));
  RC_ASSERT(summary.blocked == std::ranges::count(colors, no_color));
  RC_ASSERT(summary.highest_color <= guarantee_of(routing, summary.peaks.counted_m));
  RC_ASSERT(parse_trace({"f", detail::join(trace, "\n", [](const Event& event) {
                           return line_of(event);
                         })}) == trace);
}

RC_GTEST_PROP(Routers, MeasureThePeaksThatBruteForceFinds, ()) {
  const Trace trace = draw_trace(8);
  Peaks peaks;
  naive::for_each_moment(trace, [&](const std::vector<Event>& calls) {
    std::vector<Weight> sizes;
    std::set<std::string> ends;
    Weight total;
    for (const Event& call : calls) {
      total += sizes.emplace_back(call.weight);
      ends.insert({call.u, call.v});
    }
    peaks.m.lower = peaks.m.upper =
        std::max<std::int64_t>(peaks.m.lower, plain::fewest_bins(sizes));
    peaks.n = std::max(peaks.n, total);
    peaks.t = std::max(peaks.t, std::ssize(ends) - 1);
  });
  const Peaks found = route(trace).summary.peaks;
  RC_ASSERT(found.m == peaks.m && found.n == peaks.n && found.t == peaks.t);
  const Interval hurried = route(trace, {.seconds = 0}).summary.peaks.m;
  RC_ASSERT(hurried.lower <= peaks.m.lower && peaks.m.upper <= hurried.upper);
}

RC_GTEST_PROP(Routers, CountTheColorsInUseAndExplainTheFirstBlockedCall, ()) {
  const auto palette = *between<Color>(1, 3);
  Network network({draw_routing(), palette, 0});
  std::map<std::string, std::pair<Event, Color>> routed;
  const auto loads_at = [&](const std::string& end) {
    std::vector<Weight> loads(palette);
    for (const auto& each : routed) {
      const auto& [call, color] = each.second;
      if (call.u == end || call.v == end) loads[color - 1] += call.weight;
    }
    return loads;
  };
  bool was_blocked = false;
  for (const Event& event : draw_trace(25)) {
    const Color color = network.take(event);
    routed.erase(event.id);
    if (color != no_color) routed[event.id] = {event, color};
    std::set<Color> in_use;
    for (const auto& each : routed) in_use.insert(each.second.second);
    RC_ASSERT(network.colors_in_use() == std::ssize(in_use));
    if (!event.is_arrival || color != no_color || std::exchange(was_blocked, true)) continue;
    const Blocking first = network.summary().first_blocked.value_or(Blocking{});
    RC_ASSERT(first.call == event);
    RC_ASSERT(first.loads_at_u == loads_at(event.u) && first.loads_at_v == loads_at(event.v));
  }
}

RC_GTEST_PROP(Replays, RejectEachLowerColorThanFirstFitsLast, ()) {
  const Trace trace = draw_trace(25);
  Coloring colors = route(trace, {.seconds = 0}).colors;
  RC_PRE(!colors.empty());
  RC_PRE(colors.back() > 1U);
  colors.back() = *between<Color>(1, colors.back() - 1);
  RC_ASSERT_FALSE(is_proper(trace, colors));
}

RC_GTEST_PROP(Replays, NameTheCallsOfEachOverload, ()) {
  Replay replay;
  std::map<std::string, std::pair<Event, Color>> live;
  for (const Event& event : draw_trace(25)) {
    const Color color = event.is_arrival ? *between<Color>(0, 2) : no_color;
    const std::optional<Overload> found = replay.take(event, color);
    if (live.erase(event.id) == 0) live[event.id] = {event, color};
    std::vector<Overload> overloads;
    for (const std::string& end : {event.u, event.v}) {
      Overload at_end{end, color, 0, {}};
      for (const auto& [id, routed] : live) {
        if (routed.second != color || (routed.first.u != end && routed.first.v != end)) continue;
        at_end.load += routed.first.weight;
        at_end.calls.push_back(id);
      }
      if (color != no_color && at_end.load > 1) overloads.push_back(at_end);
    }
    RC_ASSERT(found.has_value() == !overloads.empty());
    if (!found) continue;
    RC_ASSERT(found->vertex == overloads[0].vertex && found->color == color);
    RC_ASSERT(found->load == overloads[0].load && found->calls == overloads[0].calls);
  }
}

RC_GTEST_PROP(DepartureGame, IsWonAgainstAnyAnswers, (std::uint64_t seed)) {
  const auto m = *between<std::int64_t>(2, 5);
  const int odds_of_a_new_color = *rc::gen::element(1, 3, 1000);
  Random random(seed);
  Color known = 0;
  const auto respond = [&](const VertexLoads& x, const VertexLoads& y, const Weight& weight) {
    Coloring with_room;
    for (Color color = 1; color <= known; ++color) {
      if (x.has_room(color, weight) && y.has_room(color, weight)) with_room.push_back(color);
    }
    return with_room.empty() || random.one_in(odds_of_a_new_color) ? ++known
                                                                   : random.pick(with_room);
  };
  RC_ASSERT(play_departure_game(m, respond) == known);
  RC_ASSERT(known >= 5 * m - 5);
}

RC_GTEST_PROP(LiveTables, AgreeWithAMap, ()) {
  detail::LiveTable<std::uint64_t, int> table;
  std::map<std::uint64_t, std::uint32_t> numbers;
  for (const auto key :
       *rc::gen::container<std::vector<std::uint64_t>>(300, between<std::uint64_t>(0, 30))) {
    const auto [number, is_new] = table.insert(key);
    RC_ASSERT(numbers.try_emplace(key, number).second == is_new);
    if (!is_new) {
      table.erase(number);
      numbers.erase(key);
    }
    for (const auto& [live, its_number] : numbers) RC_ASSERT(table.find(live) == its_number);
  }
}

TEST(Departures, TheTableEndsAtTheConstantOfTheTheorem) {
  EXPECT_EQ(detail::slope_for({1, 2}), Weight(358, 100));
  EXPECT_EQ(guarantee_of(Routing::split_first_fit, 101), 563);
  EXPECT_EQ(nonblocking_palette_below({1, 2}, 7), 4 * 7 - 3);
  EXPECT_EQ(nonblocking_palette_above({1, 3}, 7), 6 * 7 - 5);
}

TEST(Departures, TheAdversaryForcesItsBoundOnBothRouters) {
  for (const Routing routing : {Routing::first_fit, Routing::split_first_fit}) {
    for (std::int64_t m = 2; m <= 6; ++m) {
      Router router(routing);
      EXPECT_GE(
          play_departure_game(
              m, [&](const auto&... asked) { return router.choose(asked...).value_or(no_color); }),
          5 * m - 5);
    }
  }
}

}  // namespace
}  // namespace wec::test
