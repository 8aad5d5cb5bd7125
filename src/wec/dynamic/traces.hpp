// Traces to test with, and their shrinking.
#pragma once

#include <functional>

#include "wec/core/budget.hpp"
#include "wec/core/event.hpp"
#include "wec/core/random.hpp"
#include "wec/dynamic/router.hpp"

namespace wec {

struct Churn {
  /// Each vertex has this many ports, and the calls of a port weigh at most 1. So it bounds m.
  std::int64_t ports = 2;
  std::int64_t vertices = 4;
  std::int64_t calls = 100;
  /// The calls go through these in turn, a few times, with others mixed in.
  std::vector<Weight> weights;
  /// Of two calls that could leave, the one to which this gives the lower color does.
  Routing against = Routing::first_fit;
};

/// Random calls, each of which ends others until it fits its ports. Ids and vertices are whole
/// numbers from 0. Requires two vertices, a port and a weight. An interrupt cuts it short.
Trace random_churn(const Churn& churn, Random& random);

/// Hunts for traces with this m, in multiples of 1/grid, on which First-Fit takes a high color. It
/// reports each that beats the last, until `found` returns false or nothing is left to try. It
/// gives a vertex at most 2m + 1 calls, so it decides nothing. Requires an m of at most 3, and a
/// grid of at most 15.
void hunt_first_fit_traces(std::int64_t m, int grid, Budget& budget,
                           const std::function<bool(const Trace&)>& found);

/// Leaves out calls and departures, and renames what is left, for as long as `still_fails`.
Trace shrink_trace(Trace trace, const std::function<bool(const Trace&)>& still_fails,
                   Budget& budget);

}  // namespace wec
