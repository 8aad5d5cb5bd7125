#pragma once

#include "wec/coloring/algorithms.hpp"
#include "wec/core/certificate.hpp"

namespace wec {

/// The solution's colors, with the best evidence for its lower bound that the budget allows. The
/// evidence may show more than the solution knew. If it shows less, the rest is `by_search`.
ColoringCertificate certify_coloring(const Graph& graph, const Solution& solution, Budget& budget);

}  // namespace wec
