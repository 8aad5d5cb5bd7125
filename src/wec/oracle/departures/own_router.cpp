#include "wec/oracle/departures/own_router.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/dynamic.hpp"

namespace wec::detail {

OwnRouterRun::OwnRouterRun(const OwnRouter& router, Color palette)
    : router_(router), palette_(palette) {
  if (router.whole_trace) {
    ask_of_the_whole_trace(*router.whole_trace);
  } else {
    channel_ = open_channel(router.contract, router.command);
  }
}

std::string OwnRouterRun::line_for(const Event& call) {
  WEC_REQUIRE(has_form(call.weight, router_.contract.weights),
              fmt::format("the weight {} cannot be sent with --weights {}", call.weight.text(),
                          name_of(router_.contract.weights)));
  const auto number = [&](const std::string& name) {
    return std::to_string(vertices_.try_emplace(name, vertices_.size()).first->second);
  };
  const std::string id = std::to_string(calls_[call.id] = arrivals_++);
  return std::exchange(departures_, "") +
         request_for(router_.contract, {true, id, number(call.u), number(call.v), call.weight});
}

void OwnRouterRun::depart(const std::string& id) {
  if (const auto call = calls_.extract(id)) departures_ += fmt::format("- {}\n", call.mapped());
}

void OwnRouterRun::ask(Channel& channel, std::span<const std::string> lines, bool is_last) {
  Budget unlimited = Budget::unlimited();
  auto [numbers, fault] =
      ask_for_numbers(channel, lines, router_.timeout_seconds, unlimited, is_last);
  if (fault.empty() && numbers.size() < lines.size()) fault = "the run was interrupted";
  if (!fault.empty()) throw RouterError(fault);
  answers_.assign(numbers.rbegin(), numbers.rend());
  const Color first = router_.contract.first_color;
  for (Color& answer : answers_) {
    constexpr Color highest = 10'000'000;
    if (answer < first || answer > highest) {
      throw RouterError(
          fmt::format("the answer {} is not a color from {} to {}", answer, first, highest));
    }
    answer += 1 - first;
  }
}

/// Which calls are blocked is known only from the answers, and each one changes the input after it.
/// So the function is run again for each blocked call.
void OwnRouterRun::ask_of_the_whole_trace(const Trace& trace) {
  for (std::vector<bool> is_blocked;;) {
    std::vector<std::string> lines;
    for (const Event& event : trace) {
      if (event.is_arrival) lines.push_back(line_for(event));
      const bool is_known_blocked =
          lines.size() <= is_blocked.size() && event.is_arrival && is_blocked[lines.size() - 1];
      if (!event.is_arrival || is_known_blocked) depart(event.id);
    }
    ask(*open_channel(router_.contract, router_.command), lines, true);
    calls_.clear();
    departures_.clear();
    arrivals_ = 0;
    const auto next = std::find_if(answers_.rbegin() + std::ssize(is_blocked), answers_.rend(),
                                   [&](Color color) { return color > palette_; });
    if (next == answers_.rend()) return;
    is_blocked.resize(static_cast<std::size_t>(next - answers_.rbegin()));
    is_blocked.push_back(true);
  }
}

Color OwnRouterRun::choose(const Event& call, const VertexLoads& at_u, const VertexLoads& at_v) {
  if (channel_) {
    const std::string line = line_for(call);
    ask(*channel_, {&line, 1}, false);
  }
  const Color color = answers_.back();
  answers_.pop_back();
  if (color > palette_) {
    depart(call.id);
    return no_color;
  }
  for (const auto& [end, loads] : {std::pair(&call.u, &at_u), std::pair(&call.v, &at_v)}) {
    if (loads->has_room(color, call.weight)) continue;
    throw RouterError(fmt::format("the answer is improper: with call {}, color {} holds {} at {}",
                                  quote(call.id), color, (loads->of(color) + call.weight).text(),
                                  quote(*end)));
  }
  return color;
}

void OwnRouterRun::finish() {
  if (channel_) ask(*channel_, {}, true);
}

}  // namespace wec::detail
