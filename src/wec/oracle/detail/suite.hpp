// Which cases a program gets, and running them.
#pragma once

#include "wec/oracle/conform.hpp"
#include "wec/oracle/detail/palette.hpp"

namespace wec::detail {

/// The most edges of a graph that is made for a program.
inline std::size_t most_edges_at(Scale scale) { return scale == Scale::small ? 300 : 25'000; }

struct PlannedCase {
  TestCase test;
  /// Its bound, if there is one. That of a built-in case is always settled.
  std::optional<Palette> palette;
};

/// The directed cases and those that are built for the contract, at the scale of the options. It
/// adds to `notes` what they leave out.
std::vector<TestCase> fixed_cases(const ConformOptions& options, std::vector<std::string>& notes);

/// Whether the graph is within the limits of `Scale::small`.
bool is_small(const Graph& graph);

/// A right program must never be left undecided by a case of ours. So a case whose bound the
/// solvers do not settle is cut short until they do, before the program has seen it. `most_m` is an
/// upper bound on m that the caller knows.
PlannedCase settled(const Contract& contract, TestCase test,
                    std::int64_t most_m = Interval::unbounded);

class Plan {
 public:
  explicit Plan(const ConformOptions& options);

  std::size_t size() const { return size_; }
  PlannedCase at(std::size_t index) const;
  /// The case with this id, if there is one. The random and full graphs that follow the last fixed
  /// case are made only on demand, and are not found.
  std::optional<TestCase> find(std::string_view id) const;
  /// How many come before the first random one.
  std::size_t short_cases() const { return short_cases_; }
  /// Whether `ConformOptions::cases` leaves out none of the fixed cases.
  bool is_whole() const { return is_whole_; }
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  TestCase random(std::size_t number) const;

  const ConformOptions& options_;
  std::vector<TestCase> cases_;
  std::size_t size_ = 0;
  std::size_t short_cases_ = 0;
  std::size_t random_cases_ = 0;
  bool is_whole_ = false;
  std::vector<std::string> notes_;
};

// Two steps of a run are no fixed cases, but have ids so that they can be named and skipped.
inline constexpr std::string_view theorem_id = "theorem";
inline constexpr std::string_view search_id = "search";

bool skips(const ConformOptions& options, std::string_view id);
void set_failure(Conformance& result, std::string_view id, Failure failure);

/// What a judge made of one case.
struct CaseRun {
  std::string id;
  std::size_t lines = 0;
  Run run{};
  /// It is empty unless the case is undecided.
  std::string doubt{};
  /// A timeout on a long case shows that the program is slow, and not that it is wrong.
  bool is_long = false;
  /// It is false for a case outside the caller's limits, which is then left out of the result.
  bool counts = true;
};

/// Runs the first `count` cases on `options.jobs` threads, and stops at the first failure in order.
Conformance run_cases(const ConformOptions& options, std::size_t count,
                      const std::function<CaseRun(std::size_t)>& run_case);

/// Whether a few more runs of a failure all go as it did, which `goes_alike` tells of one.
bool repeats(const std::function<bool()>& goes_alike);
inline constexpr std::string_view not_deterministic =
    "The program is not deterministic: it answered otherwise when it got the same input again.";

/// Judges one graph. On a long one that is built in, slowness is no failure.
CaseRun run_planned(const ConformOptions& options, PlannedCase planned, bool is_built_in);
/// `run_cases` on the graphs of the plan. A failure is not shrunk.
Conformance run_plan(const ConformOptions& options, const Plan& plan, std::size_t count);

// These are the first and the last step of `conform`, for a caller who has cases of its own making.
/// Throws InputError if the options do not go together.
void validate(const ConformOptions& options);
/// Shrinks the failure, if there is one, and adds the hints and an answer that fits.
void examine_failure(const ConformOptions& options, Conformance& result);

}  // namespace wec::detail
