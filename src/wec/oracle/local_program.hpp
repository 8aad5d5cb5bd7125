// A program as a local rule. docs/worst-cases.md gives the protocol.
#pragma once

#include <string>
#include <vector>

#include "wec/worst/decide.hpp"

namespace wec {

struct LocalProgram {
  /// The program and its arguments. No shell reads them.
  std::vector<std::string> command;
  /// How long each answer may take.
  double timeout_seconds = 5;
};

/// Starts the program once, and ends it before it returns. Throws InputError if it cannot be
/// started, and RuleError if it ends, hangs or gives a wrong answer.
DecidedWorstCase decide_worst_case(const LocalProgram& program, const WorstScope& scope,
                                   Budget& budget, const WorstOptions& options = {});

namespace detail {
class Channel;
/// The same for a rule that has been started, be it a program or a function.
DecidedWorstCase decide_through(Channel& rule, double timeout_seconds, const WorstScope& scope,
                                Budget& budget, const WorstOptions& options);
}  // namespace detail
}  // namespace wec
