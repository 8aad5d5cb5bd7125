#pragma once

#include <string>

#include "wec/claims/instance.hpp"

namespace wec::detail {

/// The highest color of each online algorithm as the edges arrive, above a lower bound on m, in
/// SVG. Requires at least one edge.
std::string draw_arrival_chart(Instance& instance);

}  // namespace wec::detail
