// The job `worst`.
#pragma once

#include "wec/commands/subject.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/oracle/local_program.hpp"

namespace wec::detail::commands {

struct WorstRequest {
  WorstScope scope;
  WorstOptions options;
  /// With neither a program nor a function, the rule is First-Fit.
  LocalProgram program;
  Function function;
};

struct WorstOutcome {
  DecidedWorstCase worst;
  /// Nothing if it is too large to list.
  std::optional<Graph> witness{};
  bool cut_short = false;
};

Options worst_options();
WorstRequest worst_request(const Arguments& arguments, const Function& function);
/// Throws RuleError if the rule gives a wrong answer or none.
WorstOutcome run_worst(const WorstRequest& request, Budget& budget);
Json json_of(const WorstOutcome& outcome);

}  // namespace wec::detail::commands
