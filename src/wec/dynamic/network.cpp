#include "wec/dynamic/network.hpp"

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/dynamic/detail/peak_meter.hpp"

namespace wec {

struct Network::State {
  /// A vertex is forgotten when its last call leaves.
  struct Site {
    std::int64_t calls = 0;
    VertexLoads loads;
  };
  struct Call {
    std::array<std::uint32_t, 2> ends{};
    Color color = no_color;
    Weight weight;
  };

  explicit State(const RouteOptions& options)
      : routing(options.routing),
        choose(options.choose),
        router(options.routing, options.colors),
        meter(options.seconds) {}

  Color arrive(const Event& event) {
    WEC_REQUIRE(event.u != event.v, "the call at " + detail::quote(event.u) +
                                        " is a self-loop, which has no meaning here");
    require_unit_interval(event.weight);
    const auto [number, is_new] = calls.insert(event.id);
    WEC_REQUIRE(is_new, "the call " + detail::quote(event.id) +
                            " is still live; let it depart first, or give this one another id");
    Call& call = calls[number] = {
        {sites.insert(event.u).first, sites.insert(event.v).first}, no_color, event.weight};
    Site& u = sites[call.ends[0]];
    Site& v = sites[call.ends[1]];
    ++u.calls;
    ++v.calls;
    meter.arrive(number, call.ends, call.weight);
    call.color = choose ? choose(event, u.loads, v.loads)
                        : router.choose(u.loads, v.loads, call.weight).value_or(no_color);
    if (call.color == no_color) {
      if (summary.blocked++ == 0) record_blocking(event, u.loads, v.loads);
    } else {
      u.loads.add(call.color, call.weight);
      v.loads.add(call.color, call.weight);
      summary.highest_color = std::max(summary.highest_color, call.color);
      calls_of_color.resize(summary.highest_color);
      if (calls_of_color[call.color - 1]++ == 0) ++colors_in_use;
    }
    ++summary.calls;
    return call.color;
  }

  void record_blocking(const Event& event, const VertexLoads& at_u, const VertexLoads& at_v) {
    Blocking& blocking = summary.first_blocked.emplace(Blocking{event, summary.calls});
    for (Color color = 1; color <= summary.highest_color; ++color) {
      blocking.loads_at_u.push_back(at_u.of(color));
      blocking.loads_at_v.push_back(at_v.of(color));
    }
  }

  void depart(const std::string& id) {
    const std::uint32_t number = calls.find(id);
    WEC_REQUIRE(number != decltype(calls)::absent, "no live call has the id " + detail::quote(id) +
                                                       "; it has not arrived, or has left already");
    const Call& call = calls[number];
    meter.depart(number);
    if (call.color != no_color && --calls_of_color[call.color - 1] == 0) --colors_in_use;
    for (const std::uint32_t end : call.ends) {
      if (call.color != no_color) sites[end].loads.remove(call.color, call.weight);
      if (--sites[end].calls == 0) sites.erase(end);
    }
    calls.erase(number);
    ++summary.departures;
  }

  Routing routing;
  decltype(RouteOptions::choose) choose;
  Router router;
  detail::PeakMeter meter;
  detail::LiveTable<std::string, Site> sites;
  detail::LiveTable<std::string, Call> calls;
  std::vector<std::int64_t> calls_of_color;
  std::int64_t colors_in_use = 0;
  RouteSummary summary;
};

Network::Network(const RouteOptions& options) : state_(std::make_unique<State>(options)) {}
Network::~Network() = default;

Color Network::take(const Event& event) {
  if (event.is_arrival) return state_->arrive(event);
  state_->depart(event.id);
  return no_color;
}

std::int64_t Network::colors_in_use() const { return state_->colors_in_use; }
std::int64_t Network::least_m_now() const { return state_->meter.least_m_now(); }

RouteSummary Network::summary() {
  RouteSummary summary = state_->summary;
  summary.peaks = state_->meter.peaks();
  summary.guarantee = guarantee_of(state_->routing, summary.peaks.m.upper);
  return summary;
}

RoutedTrace route(const Trace& trace, const RouteOptions& options) {
  Network network(options);
  Coloring colors;
  for (const Event& event : trace) {
    const Color color = network.take(event);
    if (event.is_arrival) colors.push_back(color);
  }
  return {std::move(colors), network.summary()};
}

}  // namespace wec
