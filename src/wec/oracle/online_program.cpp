#include "wec/oracle/online_program.hpp"

#include <memory>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/oracle/detail/channel.hpp"

namespace wec {

Algorithm::Stepper start_online_program(const Contract& contract,
                                        std::span<const std::string> command,
                                        double timeout_seconds, const Budget& budget) {
  const std::shared_ptr<detail::Channel> channel = detail::open_channel(contract, command);
  return [=, clock = budget.apart(1)](Vertex u, Vertex v, const Weight& weight) mutable {
    WEC_REQUIRE(contract.allows(weight), "the program does not take the weight " + weight.text());
    const std::string line = contract.request(std::to_string(u), std::to_string(v), weight);
    const detail::Numbers answer = ask_for_numbers(*channel, {&line, 1}, timeout_seconds, clock);
    WEC_REQUIRE(answer.fault.empty(), fmt::format("on the line \"{}\": {}", line, answer.fault));
    WEC_REQUIRE(!clock.is_out_of_time(), "the game was stopped");
    WEC_REQUIRE(answer.numbers.front() >= contract.first_color,
                fmt::format("on the line \"{}\": colors start at 1, not at 0", line));
    return answer.numbers.front() + 1 - contract.first_color;
  };
}

}  // namespace wec
