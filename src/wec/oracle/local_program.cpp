#include "wec/oracle/local_program.hpp"

#include <algorithm>

#include "wec/oracle/detail/channel.hpp"

namespace wec {

DecidedWorstCase decide_worst_case(const LocalProgram& program, const WorstScope& scope,
                                   Budget& budget, const WorstOptions& options) {
  return detail::decide_through(*detail::open_program(program.command), program.timeout_seconds,
                                scope, budget, options);
}

DecidedWorstCase detail::decide_through(Channel& rule, double timeout_seconds,
                                        const WorstScope& scope, Budget& budget,
                                        const WorstOptions& options) {
  const auto ask = [&](std::span<const Question> questions, Budget& left) {
    std::vector<std::string> lines;
    for (const Question& question : questions) lines.push_back(question.text(scope.grid));
    auto [colors, fault] = ask_for_numbers(rule, lines, timeout_seconds, left);
    left.spend(std::ssize(colors));
    if (!fault.empty()) throw RuleError(lines[std::min(colors.size(), lines.size() - 1)], fault);
    return colors;
  };
  return decide_in_batches(ask, scope, budget, options);
}

}  // namespace wec
