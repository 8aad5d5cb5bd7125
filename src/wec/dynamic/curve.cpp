#include "wec/dynamic/curve.hpp"

#include <array>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/dynamic/detail/live_table.hpp"

namespace wec {

struct BlockingCurve::State {
  struct Call {
    std::array<std::uint32_t, 2> ends{};
    Weight weight;
  };
  /// One router, with its loads and its colors by the numbers of the live vertices and calls.
  struct Run {
    Router router;
    decltype(RouteOptions::choose) choose;
    CurvePoint point;
    std::vector<VertexLoads> loads{};
    Coloring colors{};
  };

  void arrive(const Event& event) {
    WEC_REQUIRE(event.u != event.v, "the call " + detail::quote(event.id) + " is a self-loop");
    require_unit_interval(event.weight);
    const auto [number, is_new] = calls.insert(event.id);
    WEC_REQUIRE(is_new, "the call " + detail::quote(event.id) + " is still live");
    const std::uint32_t u = calls_at.insert(event.u).first;
    const std::uint32_t v = calls_at.insert(event.v).first;
    calls[number] = {{u, v}, event.weight};
    ++calls_at[u];
    ++calls_at[v];
    for (Run& run : runs) {
      if (std::max(u, v) >= run.loads.size()) run.loads.resize(std::max(u, v) + 1);
      if (number >= run.colors.size()) run.colors.resize(number + 1);
      VertexLoads& at_u = run.loads[u];
      VertexLoads& at_v = run.loads[v];
      const Color color = run.choose
                              ? run.choose(event, at_u, at_v)
                              : run.router.choose(at_u, at_v, event.weight).value_or(no_color);
      run.colors[number] = color;
      if (color == no_color) {
        run.point.block(event.weight);
      } else {
        at_u.add(color, event.weight);
        at_v.add(color, event.weight);
      }
    }
  }

  void depart(const std::string& id) {
    const std::uint32_t number = calls.find(id);
    WEC_REQUIRE(number != decltype(calls)::absent, "no live call has the id " + detail::quote(id));
    const Call& call = calls[number];
    for (const std::uint32_t end : call.ends) {
      for (Run& run : runs) {
        if (run.colors[number] != no_color) run.loads[end].remove(run.colors[number], call.weight);
      }
      if (--calls_at[end] == 0) calls_at.erase(end);
    }
    calls.erase(number);
  }

  std::vector<Run> runs;
  detail::LiveTable<std::string, Call> calls;
  /// How many live calls each vertex has. It is forgotten when its last call leaves.
  detail::LiveTable<std::string, std::int64_t> calls_at;
  bool has_started = false;
};

BlockingCurve::BlockingCurve() : state_(std::make_unique<State>()) {}
BlockingCurve::~BlockingCurve() = default;

void BlockingCurve::add(const RouteOptions& options) {
  WEC_REQUIRE(!state_->has_started, "a router must be added before the first event");
  state_->runs.push_back(
      {Router(options.routing, options.colors), options.choose, {options.colors}});
}

void BlockingCurve::take(const Event& event) {
  state_->has_started = true;
  if (event.is_arrival) {
    state_->arrive(event);
  } else {
    state_->depart(event.id);
  }
}

std::vector<CurvePoint> BlockingCurve::points() const {
  std::vector<CurvePoint> points;
  points.reserve(state_->runs.size());
  for (const State::Run& run : state_->runs) points.push_back(run.point);
  return points;
}

}  // namespace wec
