// The user's own router in `wec route`, where it gets a trace of the user's and may block calls.
#pragma once

#include <map>
#include <stdexcept>

#include "wec/core/event.hpp"
#include "wec/oracle/detail/channel.hpp"

namespace wec::detail {

/// The router gave an improper color, or none.
class RouterError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct OwnRouter {
  Contract contract;
  std::vector<std::string> command;
  double timeout_seconds = 5;
  /// A function that takes a list cannot be asked call by call, and needs the whole trace here.
  std::optional<Trace> whole_trace{};
};

/// The router knows of no limit on the colors. A call to which it gives a color above the palette
/// is blocked, and the router is then told that the call has left at once.
class OwnRouterRun {
 public:
  OwnRouterRun(const OwnRouter& router, Color palette);

  /// As `RouteOptions::choose`.
  Color choose(const Event& call, const VertexLoads& at_u, const VertexLoads& at_v);
  void depart(const std::string& id);
  /// Ends the router's input, and requires that it then exits.
  void finish();

 private:
  std::string line_for(const Event& call);
  void ask(Channel& channel, std::span<const std::string> lines, bool is_last);
  void ask_of_the_whole_trace(const Trace& trace);

  const OwnRouter& router_;
  Color palette_;
  std::unique_ptr<Channel> channel_;
  /// The protocol has only whole numbers for names. A call has its number while the router has it.
  std::map<std::string, std::size_t> vertices_;
  std::map<std::string, std::size_t> calls_;
  std::size_t arrivals_ = 0;
  /// The departures that go in front of the next arrival.
  std::string departures_;
  /// The answers that have come and have not been used, the next one last.
  Coloring answers_;
};

}  // namespace wec::detail
