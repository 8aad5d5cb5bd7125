#include "wec/dynamic/traces.hpp"

#include <algorithm>
#include <set>

#include "wec/core/contract.hpp"
#include "wec/dynamic/network.hpp"

namespace wec {
namespace {

/// Without the events in [first, last). An arrival takes its departure along, and a departure stays
/// if its id is needed again.
Trace without_events(const Trace& trace, std::size_t first, std::size_t last) {
  Trace rest;
  std::set<std::string> live;
  for (std::size_t i = 0; i < trace.size(); ++i) {
    const Event& event = trace[i];
    if (first <= i && i < last) continue;
    if (event.is_arrival && !live.insert(event.id).second) rest.push_back(departure(event.id));
    if (event.is_arrival || live.erase(event.id) > 0) rest.push_back(event);
  }
  return rest;
}

/// With whole numbers from 0, in order of appearance, in those fields.
Trace renamed(Trace trace, std::initializer_list<std::string Event::*> fields) {
  std::map<std::string, std::size_t> numbers;
  for (Event& event : trace) {
    for (const auto field : fields) {
      if (!(event.*field).empty()) {
        event.*field =
            std::to_string(numbers.try_emplace(event.*field, numbers.size()).first->second);
      }
    }
  }
  return trace;
}

}  // namespace

Trace random_churn(const Churn& churn, Random& random) {
  WEC_REQUIRE(churn.vertices >= 2 && churn.ports >= 1 && !churn.weights.empty(),
              "calls need two vertices, a port and a weight");
  struct Live {
    Event call;
    std::array<std::int64_t, 2> ports;
    Color color;
  };
  Trace trace;
  Network network({.routing = churn.against, .seconds = 0});
  std::vector<Live> live;
  std::map<std::int64_t, Weight> load_of_port;
  for (std::int64_t i = 0; i < churn.calls && !Budget::interrupted(); ++i) {
    const auto turn = static_cast<std::size_t>(4 * i * std::ssize(churn.weights) / churn.calls);
    const Weight& weight =
        random.one_in(3) ? random.pick(churn.weights) : churn.weights[turn % churn.weights.size()];
    const std::int64_t u = random.below(churn.vertices);
    const std::int64_t v = (u + random.between(1, churn.vertices - 1)) % churn.vertices;
    const std::array ports = {u * churn.ports + random.below(churn.ports),
                              v * churn.ports + random.below(churn.ports)};
    for (const std::int64_t port : ports) {
      while (!fits(load_of_port[port], weight)) {
        std::vector<std::size_t> here;
        for (std::size_t j = 0; j < live.size(); ++j) {
          if (std::ranges::count(live[j].ports, port) > 0) here.push_back(j);
        }
        const std::size_t leaver = std::ranges::min({random.pick(here), random.pick(here)}, {},
                                                    [&](std::size_t j) { return live[j].color; });
        for (const std::int64_t its : live[leaver].ports) {
          load_of_port[its] -= live[leaver].call.weight;
        }
        network.take(trace.emplace_back(departure(live[leaver].call.id)));
        live.erase(live.begin() + static_cast<std::ptrdiff_t>(leaver));
      }
    }
    for (const std::int64_t port : ports) load_of_port[port] += weight;
    trace.push_back({true, std::to_string(i), std::to_string(u), std::to_string(v), weight});
    live.push_back({trace.back(), ports, network.take(trace.back())});
  }
  return trace;
}

Trace shrink_trace(Trace trace, const std::function<bool(const Trace&)>& still_fails,
                   Budget& budget) {
  const auto attempt = [&](Trace smaller) {
    const bool is_taken = smaller != trace && budget.spend() && still_fails(smaller);
    if (is_taken) trace = std::move(smaller);
    return is_taken;
  };
  for (std::size_t before = SIZE_MAX; trace.size() < before;) {
    before = trace.size();
    for (std::size_t span = (trace.size() + 1) / 2; span > 0; span /= 2) {
      for (std::size_t first = 0; first < trace.size() && !budget.exhausted();) {
        Trace smaller = without_events(trace, first, first + span);
        if (smaller.size() >= trace.size() || !attempt(std::move(smaller))) first += span;
      }
    }
  }
  attempt(renamed(trace, {&Event::id}));
  attempt(renamed(trace, {&Event::u, &Event::v}));
  return trace;
}

}  // namespace wec
