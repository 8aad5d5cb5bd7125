#include "wec/core/coloring.hpp"

#include "wec/core/hash_index.hpp"

namespace wec {

Coloring renumbered(std::span<const Color> colors) {
  Coloring numbers;
  numbers.reserve(colors.size());
  std::vector<Color> seen;
  detail::HashIndex index;
  for (const Color color : colors) {
    const auto [number, is_new] =
        index.find_or_add(detail::mix(color), [&](Color known) { return seen[known] == color; });
    if (is_new) seen.push_back(color);
    numbers.push_back(number + 1);
  }
  return numbers;
}

std::size_t distinct_colors(std::span<const Color> colors) {
  const Color highest = highest_color(colors);
  if (highest > 8 * colors.size()) return highest_color(renumbered(colors));
  std::vector<char> used(std::size_t{highest} + 1);
  for (const Color color : colors) used[color] = 1;
  return static_cast<std::size_t>(std::ranges::count(used, 1));
}

}  // namespace wec
