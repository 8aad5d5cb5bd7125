// The job of packing a list, which is that of coloring the edges of one vertex.
#pragma once

#include "wec/commands/color.hpp"

namespace wec::detail::commands {

Options pack_options();

ColorResult pack_sizes(const ColorRequest& request, std::span<const Weight> sizes, Budget& budget);
Json pack_json(const Weight& capacity, const ColorResult& result);

}  // namespace wec::detail::commands
