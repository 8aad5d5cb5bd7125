// What the claims count. An algorithm is given by its name in the registry.
#pragma once

#include <span>
#include <string_view>

#include "wec/claims/claim.hpp"

namespace wec::quantity {

/// Overfull colors, over every algorithm that takes the graph.
Quantity violations();

/// The highest color on the whole graph. For `best` and `optimal` this is the fewest colors, and
/// for them, as after a packing not proved to be within m, it is an interval.
Quantity highest_color(const Algorithm& algorithm);
/// The highest color of an online algorithm at every instant.
Quantity highest_color_so_far(std::string_view algorithm);
/// The closed colors at a vertex, at every instant.
Quantity closed_colors(std::string_view algorithm);

/// The bins that a packer takes on a vertex's edges.
Quantity bins(std::string_view algorithm);
Quantity bins(const Algorithm& packer);
/// The bins of the typed packer on a vertex's edges, at every instant.
Quantity closed_typed_bins(std::string_view algorithm);
Quantity open_typed_bins(std::string_view algorithm);
Quantity typed_bins(std::string_view algorithm);

}  // namespace wec::quantity

namespace wec::detail {

/// `quantity::violations` over the given algorithms, which must outlive the quantity.
Quantity violations_among(std::span<const Algorithm> among);

}  // namespace wec::detail
