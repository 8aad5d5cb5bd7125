// Judging another implementation.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "wec/oracle/cases.hpp"
#include "wec/oracle/trial.hpp"

namespace wec {

enum class Scale : std::uint8_t {
  full,
  /// At most 300 edges, ids in order from 0, and denominators of at most 41 digits.
  small,
};

struct ConformOptions {
  Contract contract;
  std::vector<std::string> command;
  /// How many cases to run. The fixed cases go from small to large, and random ones are added to
  /// reach this number.
  std::size_t cases = 150;
  std::uint64_t seed = 1;
  double timeout_seconds = 5;
  std::size_t jobs = 1;
  /// The ids of cases to leave out.
  std::vector<std::string> skip{};
  /// If set, the only case, under the id "replay". It is not shrunk.
  std::optional<Graph> replay{};
  Budget::Listener on_progress{};
  Scale scale = Scale::full;
  /// They run first, and do not count towards `cases`.
  std::vector<TestCase> own_cases{};
  /// The lines of `replay` as they are to be sent, if not as the contract spells them.
  std::vector<std::string> replay_lines{};
  bool shrinks = true;
  /// Under a bound, the most time for a search against the program once the cases have passed.
  double search_seconds = 0;
  /// In place of `own_cases`, if the contract has a routing. With no other `cases`, they are
  /// replayed.
  std::vector<NamedTrace> own_traces{};
};

/// A theorem by which no program can keep a bound.
struct Impossibility {
  /// Such as "the 5/4 tree".
  std::string name;
  /// The id of the claim that states it; empty if it is too plain to have one.
  std::string claim;
  /// The least m at which it forces more colors than the bound allows.
  std::int64_t m = 0;
  std::int64_t forced = 0;
  Weight allowed;
  /// The t of that graph if the bound has a t, and otherwise 0.
  std::int64_t t = 0;
};

struct Conformance {
  std::vector<std::string> passed;
  std::vector<std::string> skipped;
  /// The first case in order that fails, shrunk for as long as it fails for the same reason.
  std::optional<Failure> failure;
  std::string failed_id;
  std::size_t edges_before_shrinking = 0;
  bool was_interrupted = false;

  struct Timing {
    std::string id;
    std::size_t edges = 0;
    double seconds = 0;
  };
  /// The large case on which the time ran out. The result is then neither a failure nor a pass.
  std::optional<Timing> too_slow{};
  /// The cases that passed and took far longer than all smaller ones, by rising size.
  std::vector<Timing> timings{};

  struct Approach {
    std::string id;
    std::int64_t taken = 0;
    Weight allowed;
  };
  /// Under a bound, where the program came nearest to it.
  std::optional<Approach> nearest{};
  /// What the run did not try.
  std::vector<std::string> notes{};
  /// How long the program took on each case that was run, the one that failed included.
  std::map<std::string, double> seconds_by_id{};

  struct Undecided {
    std::string id;
    /// A sentence that says what is not known.
    std::string why;
  };
  /// The cases on which the program was shown neither to keep its bound nor to break it.
  std::vector<Undecided> undecided{};
  /// If it is set, it is the cause of `failure`, whose graph is empty if it would be too large.
  std::optional<Impossibility> impossibility{};

  struct Search {
    std::int64_t graphs = 0;
    std::size_t most_edges = 0;
    /// The graphs that went unjudged because the program was slow.
    std::int64_t too_slow = 0;
    /// The known cases that were left out, since the program was expected to be too slow on them.
    std::vector<std::string> untried{};
  };
  /// What the search against the program covered, if there was one.
  std::optional<Search> search{};
  /// The cases that passed only by a bound which the checkers could not confirm, each with the name
  /// of the solver's result that it rests on.
  std::map<std::string, std::string_view> rests_on{};

  std::size_t cases_run() const { return passed.size() + undecided.size() + (failure ? 1 : 0); }
  bool is_pass() const {
    return !failure && !was_interrupted && !too_slow && undecided.empty() && !passed.empty();
  }
};

/// Stops at the first failure. The result does not depend on `jobs`. Throws InputError if the
/// program cannot be started, or if the options leave no case to run.
Conformance conform(const ConformOptions& options);

}  // namespace wec
