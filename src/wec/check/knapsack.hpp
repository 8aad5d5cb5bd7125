#pragma once

#include <optional>
#include <span>

#include "wec/core/budget.hpp"
#include "wec/core/weight.hpp"

namespace wec {

/// Whether some set of the items fits one bin and is worth more than `limit`; nothing if the
/// budget, or room for two million partial bins, runs out first. Requires one value, at least 0,
/// for each size. Exact, and written apart from the solver whose bounds it checks.
std::optional<bool> some_bin_exceeds(std::span<const Weight> sizes, std::span<const Weight> values,
                                     const Weight& limit, Budget& budget);

}  // namespace wec
