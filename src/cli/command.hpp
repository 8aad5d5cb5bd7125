// A command as data. Only main.cpp knows the parser, which is slow to compile.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "wec/commands/options.hpp"

namespace wec::cli {

using namespace detail::commands;

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  Options options;
  Exit (*run)(const Arguments&);
};

inline constexpr std::string_view summary =
    "Weighted edge coloring: an exact, checked companion to arXiv:2012.15056.";

/// In the order of the help.
std::vector<Command> all_commands();

Command manual_command();
Command completion_command();
Command color_command();
Command check_command();
Command measure_command();
Command pack_command();
Command route_command();
Command claims_command();
Command generate_command();
Command search_command();
Command worst_command();
Command enumerate_command();
Command conform_command();
Command serve_command();
Command vectors_command();
Command draw_command();
Command verify_command();

}  // namespace wec::cli
