// The exact worst case of a local rule, over all multigraphs with a given m and grid of weights.
// docs/worst-cases.md describes the method, and spec/worst-cases.md proves it.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>

#include "wec/core/budget.hpp"
#include "wec/core/graph.hpp"
#include "wec/core/worst_case.hpp"

namespace wec {

/// A rule is local if an edge's color depends only on its weight and on the loads at its two ends.
/// It must return a color that has room at both.
using LocalRule = std::function<Color(std::int64_t grid, std::int64_t weight, const Loads& at_u,
                                      const Loads& at_v)>;

Color first_fit_rule(std::int64_t grid, std::int64_t weight, const Loads& at_u, const Loads& at_v);

/// What is thrown if a rule gives an improper answer, no answer, or two answers to one question.
class RuleError : public std::runtime_error {
 public:
  RuleError(std::string question, const std::string& cause)
      : std::runtime_error(cause), question_(std::move(question)) {}
  /// The question as a program is asked it, such as "12 5; 12 8; 0 0 7".
  const std::string& question() const { return question_; }

 private:
  std::string question_;
};

/// The scope with the multiples of 1/grid between two weights. Throws InputError if there is none.
WorstScope scope_between(std::int64_t m, std::int64_t grid, const Weight& least,
                         const Weight& most);

struct WorstOptions {
  /// The states may take about this much memory.
  std::size_t most_bytes = std::size_t{4} << 30U;
  /// Without it the certificate has no upper end, and so takes little memory.
  bool keeps_closed_set = false;
  /// A caller who wants only the witness can save the time of checking the upper end.
  bool checks_closed_set = true;
};

struct DecidedWorstCase {
  enum class Ending : std::uint8_t {
    closed,
    meets_proved_bound,
    out_of_time,
    out_of_memory,
    too_many_colors
  };

  /// The highest color. If the states were not closed, the upper end is First-Fit's proved 5m - 4,
  /// or `Interval::unbounded` for any other rule.
  Interval colors;
  Ending ending = Ending::closed;
  WorstCaseCertificate certificate{};
  std::size_t states = 0;
  /// The upper end rests on the search that closed the states, because the limits left no room to
  /// pass them through the checker.
  bool rests_on_the_closure = false;

  /// The tree of the recipe, on which the rule reaches `colors.lower`. Requires a size that fits in
  /// memory.
  Graph witness() const;
  /// It is only approximate beyond 2^53.
  double witness_edges() const;
};

/// Both throw InputError unless the scope is valid. First-Fit has a method of its own, which need
/// not try all pairs of states and so reaches much further.
DecidedWorstCase decide_first_fit(const WorstScope& scope, Budget& budget,
                                  const WorstOptions& options = {});
DecidedWorstCase decide_worst_case(const LocalRule& rule, const WorstScope& scope, Budget& budget,
                                   const WorstOptions& options = {});

namespace detail {

struct Question {
  std::int64_t weight = 0;
  const Loads* at_u = nullptr;
  const Loads* at_v = nullptr;

  std::string text(std::int64_t grid) const;
  /// Throws RuleError unless the color has room at both ends.
  void require_proper(std::int64_t grid, Color color) const;
};
/// Answers many questions at once, as suits a program. It returns fewer answers only if the budget
/// runs out.
using BatchRule = std::function<Coloring(std::span<const Question>, Budget&)>;

DecidedWorstCase decide_in_batches(const BatchRule& rule, const WorstScope& scope, Budget& budget,
                                   const WorstOptions& options);

}  // namespace detail
}  // namespace wec
