#pragma once

#include <optional>
#include <string>

#include "wec/oracle/protocol.hpp"

namespace wec::detail {

/// The most colors allowed on one graph, and why.
struct Palette {
  Weight colors;
  std::string rule;
  std::string state;
};

/// Where m, y or the optimum stays an interval after this many steps, the program gets the benefit
/// of the doubt. Nothing if no bound is proved on this graph.
std::optional<Palette> palette_for(const Contract& contract, const Graph& graph,
                                   std::int64_t steps);

}  // namespace wec::detail
