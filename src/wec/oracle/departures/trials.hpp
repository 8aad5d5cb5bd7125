// The judge of traces, as `conform` calls it.
#pragma once

#include "wec/oracle/dynamic.hpp"

namespace wec::detail {

/// Requires a contract with a routing.
inline RouterClaim claim_of(const Contract& contract) {
  return {contract.routing.value_or(Routing::first_fit), contract};
}

struct JudgedTraces {
  Conformance result;
  /// The failure, or else the trace that came nearest to the bound.
  TraceVerdict shown;
  std::size_t most_events = 0;
};

/// Tries the cases, then the theorem, and then the search. Only traces with an m within the
/// `limits` count.
JudgedTraces conform_traces(const ConformOptions& options, const TraceRouter& router,
                            RouterTrials limits = {});

Failure failure_of(const Contract& contract, const TraceVerdict& verdict);
/// What the lower bound with departures forces at this m, and the failure that it is the cause of.
Impossibility forced_with_departures(const Contract& contract, std::int64_t m);
Failure failure_by(const Impossibility& theorem);

}  // namespace wec::detail
