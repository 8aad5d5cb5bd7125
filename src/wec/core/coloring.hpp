#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace wec {

/// Colors count from 1. As in the paper, a bin is a color seen from one vertex.
using Color = std::uint32_t;
inline constexpr Color no_color = 0;

/// The color of each edge, or the bin of each item, in input order.
using Coloring = std::vector<Color>;
using Packing = Coloring;

/// The bins of a packer, or the colors at a vertex (Definition 2.5).
struct BinCount {
  std::uint32_t open = 0;
  std::uint32_t closed = 0;

  bool operator==(const BinCount&) const = default;
};

/// The least palette that holds the coloring; 0 if it is empty.
inline Color highest_color(std::span<const Color> colors) {
  return colors.empty() ? no_color : std::ranges::max(colors);
}

std::size_t distinct_colors(std::span<const Color> colors);

/// The same classes, numbered 1, 2, ... in order of first use.
Coloring renumbered(std::span<const Color> colors);

}  // namespace wec
