#include <iostream>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/commands/subject.hpp"
#include "wec/dynamic/network.hpp"
#include "wec/io/trace_file.hpp"

namespace wec::cli {
namespace {

Exit serve_trace(const Contract& contract, Routing routing) {
  std::string answers;
  const auto flush = [&] { print(std::exchange(answers, {})); };
  TraceFile file("-", {.capacity = contract.capacity.value_or(1)}, "", flush);
  Network network({.routing = routing, .seconds = 0});
  while (const FileEvent* each = file.next()) {
    const Color color = at_its_line(file, [&] { return network.take(each->event); });
    if (each->event.is_arrival) answers += std::to_string(color - 1 + contract.first_color) + "\n";
  }
  flush();
  return Exit::fine;
}

Exit run_serve(const Arguments& arguments) {
  const Contract contract = contract_of(arguments, {});
  if (contract.routing) return serve_trace(contract, *contract.routing);
  const bool is_settled =
      serve(contract, std::cin, std::cout, arguments.seconds("--time-limit"), arguments.seed());
  WEC_REQUIRE(std::cout.good(), "standard output cannot be written");
  if (!is_settled) {
    tell("The time limit cut a search short, so the algorithm's promise is not established.");
  }
  return is_settled ? Exit::fine : Exit::undecided;
}

}  // namespace

Command serve_command() {
  return {"serve", "Answer the protocol of conform as the reference implementation",
          "echo '0 1 1/2' | wec serve --algorithm harmonic",
          protocol_options() + search_options("2"), run_serve};
}

}  // namespace wec::cli
