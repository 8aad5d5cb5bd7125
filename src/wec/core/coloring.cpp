#include "wec/core/coloring.hpp"

#include "wec/core/detail/hash_index.hpp"

namespace wec {

Coloring renumbered(std::span<const Color> colors) {
  Coloring numbers;
  numbers.reserve(colors.size());
  detail::HashIndex index;
  for (const Color color : colors) {
    numbers.push_back(index.find_or_add(color, [](Color) { return true; }).first + 1);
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
