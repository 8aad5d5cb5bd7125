// Traces that show what goes wrong when room comes back.
#pragma once

#include "wec/core/random.hpp"
#include "wec/oracle/dynamic.hpp"

namespace wec::detail {

/// From small to large.
std::vector<NamedTrace> fixed_traces(Routing routing, Scale scale);
/// Churn of a random size and kind.
Trace random_trace(Routing routing, Random& random);
/// With ids that are large, that differ only in their high bits, or that are used again.
Trace with_awkward_ids(Trace trace, Random& random);
/// With each weight moved to a near one that the contract allows.
Trace fitted_to(const Contract& contract, Trace trace);

}  // namespace wec::detail
