// The claims about calls that depart. No graph decides them, so each is judged on traces of its
// own, and the bounds of the two routers also on a trace of the caller's.
#pragma once

#include "wec/claims/claim.hpp"
#include "wec/dynamic/network.hpp"

namespace wec::detail {

/// As `route`, but an interrupt leaves the later calls without a color.
RoutedTrace route_until_interrupted(const Trace& trace, const RouteOptions& options);
/// Whether the router's colors are proper, and within its bound at the trace's peak of m.
Finding judge_routed(Routing routing, const Trace& trace, const Coloring& colors,
                     const Peaks& peaks);

Finding judge_first_fit_dynamic(Budget& budget);
Finding judge_split_first_fit(Budget& budget);
Finding judge_dynamic_lower_bound(Budget& budget);
Finding judge_nonblocking_light(Budget& budget);
Finding judge_nonblocking_heavy(Budget& budget);

}  // namespace wec::detail
