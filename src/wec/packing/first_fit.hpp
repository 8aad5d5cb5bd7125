#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/weight.hpp"

namespace wec {

/// Each item goes to the first bin with room. Requires sizes in [0, 1]. O(items log items).
Packing pack_first_fit(std::span<const Weight> sizes);

/// First-Fit on the items from the heaviest down. The bins are given in input order.
Packing pack_first_fit_decreasing(std::span<const Weight> sizes);

/// The items' positions from the heaviest down, and equal ones in input order.
std::vector<std::uint32_t> heaviest_first(std::span<const Weight> sizes);

}  // namespace wec
