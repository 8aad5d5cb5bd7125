// Judging and attacking a router of calls that depart. It reads "+ id u v weight" and "- id", and
// answers each arrival with a color.
#pragma once

#include <functional>

#include "wec/dynamic/network.hpp"
#include "wec/oracle/conform.hpp"

namespace wec {

/// Routes a trace. It returns the answers that came, and says why if they are not all there.
struct RouterAnswers {
  std::vector<std::string> answers;
  /// Such as "crash" or "timeout", with a sentence.
  std::string reason{};
  std::string summary{};
};
using TraceRouter = std::function<RouterAnswers(const Trace&)>;

/// A new run of the program, or of the contract's function, for each trace.
TraceRouter program_router(std::vector<std::string> command, const Contract& contract,
                           double timeout_seconds);
TraceRouter built_in_router(Routing routing);

/// What a router claims. Its colors must always be proper.
struct RouterClaim {
  /// The algorithm whose very colors it gives, or whose bound it keeps.
  Routing routing = Routing::first_fit;
  /// Only its `expect`, `bound` and `first_color`, and the form of the weights, count.
  Contract contract{};

  Expectation expectation() const {
    return contract.expect.value_or(contract.bound ? Expectation::bound : Expectation::exact);
  }
};

struct TraceVerdict {
  Trace trace{};
  std::vector<std::string> answers{};
  /// Empty if the router kept its claim. Else such as "wrong-color", "improper" or "over-bound".
  std::string reason{};
  std::string summary{};
  /// The reference's colors, where they are expected.
  Coloring expected{};
  Peaks peaks{};
  std::int64_t highest_color = 0;
  /// Under a bound, its value at the upper end of m.
  std::optional<Weight> allowed{};
  /// The bound holds at one end of m's interval, and not at the other.
  bool is_undecided = false;
  /// The bound holds only by the solver's lower bound on m.
  bool rests_on_search = false;
  /// It is false if the router answered otherwise when it got the same trace again.
  bool repeats = true;
};
TraceVerdict judge_trace(const RouterClaim& claim, const TraceRouter& router, const Trace& trace);

struct RouterTrials {
  /// They run first.
  std::vector<NamedTrace> own{};
  /// How many others to run, at most. The fixed cases come before the random ones.
  std::size_t cases = 150;
  std::vector<std::string> skip{};
  bool shrinks = true;
  Scale scale = Scale::full;
  /// Under a bound, traces with an m outside these do not count.
  std::int64_t min_m = 1;
  std::int64_t max_m = INT64_MAX;
  /// The search keeps to these weights and to this many calls.
  Weight min_weight = 0;
  Weight max_weight = 1;
  std::size_t max_calls = SIZE_MAX;
  /// Whether the search first hunts for the traces that are hard for First-Fit.
  bool hunts = true;
};

struct RouterReport {
  /// The cases that were run, in order. If one failed, it is the last.
  std::vector<std::string> ids{};
  /// The failure, shrunk; or else the trace that came nearest to the bound.
  TraceVerdict shown{};
  std::vector<std::string> undecided{};
  bool rests_on_search = false;
  std::size_t most_events = 0;
  /// The least m at which the bound is below the 5m - 5 that an adversary forces.
  std::optional<std::int64_t> impossible_at{};

  bool has_failed() const { return !shown.reason.empty(); }
};

/// Runs cases that are made to show what goes wrong when room comes back, and random ones.
RouterReport conform_router(const RouterClaim& claim, const TraceRouter& router,
                            const RouterTrials& trials, Budget& budget);
/// Hunts for a trace that breaks the claim's bound, until the budget runs out.
RouterReport search_router(const RouterClaim& claim, const TraceRouter& router,
                           const RouterTrials& trials, Budget& budget);

/// A line of the protocol.
std::string request_for(const Contract& contract, const Event& event);

}  // namespace wec
