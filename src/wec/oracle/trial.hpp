// One case against one program.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wec/oracle/protocol.hpp"

namespace wec {

struct Failure {
  /// One of wrong-color, improper, over-bound, garbage, extra-output, crash, early-exit,
  /// closed-input, timeout, no-exit, read-ahead, closed-bins and not-online.
  std::string reason;
  /// What happened, in a sentence.
  std::string summary;
  /// The rule of the paper or of the protocol that was broken.
  std::string rule;
  /// Lines that describe the state from which the right answer follows, such as loads and open
  /// colors, in the program's own numbering of colors.
  std::vector<std::string> state{};

  Graph graph{};
  /// The answers as they came, the one at fault included.
  std::vector<std::string> answers{};
  /// The reference's colors in the program's numbering, under `Expectation::exact`.
  std::vector<std::int64_t> expected{};
  /// The edge at fault, from 0, if there is one.
  std::optional<EdgeId> edge{};
  std::string error_output{};
  std::vector<std::string> hints{};
  /// What was sent, or was to be, for each edge.
  std::vector<std::string> lines{};
  /// Over a bound: a proper answer that keeps it, in the program's numbering, if one was found.
  std::vector<std::int64_t> fitting{};
  /// Over a bound: what that bound rests on, if the checkers could not confirm it.
  std::set<std::string_view> rests_on{};
  /// The command that runs it again, if the report is not to make one from the options.
  std::string replay{};

  bool is_wrong_answer() const {
    return reason == "wrong-color" || reason == "improper" || reason == "over-bound";
  }
};

/// Returns nothing if no fault was shown: the program passed, its bound could not be settled, or
/// the run was interrupted. Each answer is judged as it comes, so a wrong answer is reported even
/// if a crash or a timeout would follow it. Vertices are sent by their names if all of those are
/// whole numbers, and otherwise are numbered in order of appearance. Requires a valid contract that
/// the graph suits.
std::optional<Failure> try_case(const Contract& contract, const Graph& graph,
                                std::span<const std::string> command, double timeout_seconds);

namespace detail {

struct Palette;

struct Run {
  /// The answers that were accepted, counted from 1.
  Coloring colors;
  std::optional<Failure> failure;
  /// Under a bound: the highest color or the number of bins, and the most that is sure to be
  /// allowed.
  std::int64_t taken = 0;
  std::optional<Weight> allowed{};
  double seconds = 0;
  /// It took more than `allowed`, but the bound is known only as an interval that reaches as far.
  bool is_undecided = false;
  /// If it kept its bound only by a solver's word, that solver.
  std::string_view rests_on{};
  /// If it is a further check that is undecided, a sentence that says what is not known.
  std::string doubt{};
};

struct RunOptions {
  double timeout_seconds = 5;
  /// For all the answers together.
  double total_seconds = 1e9;
  /// If set, they are sent as they are, one for each edge.
  std::span<const std::string> lines{};
  /// The bound on this graph, if the caller has worked it out.
  const Palette* palette = nullptr;
};

/// As `try_case`.
Run run_case(const Contract& contract, const Graph& graph, std::span<const std::string> command,
             const RunOptions& options);

}  // namespace detail
}  // namespace wec
