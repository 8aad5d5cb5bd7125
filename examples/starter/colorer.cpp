#include "colorer.hpp"

#include <algorithm>

int Colorer::color(std::uint32_t u, std::uint32_t v, std::int64_t weight) {
  OpenColor& open = open_[std::minmax(u, v)];
  if (open.color == 0 || open.load + weight > capacity) {
    // The pair's color is closed for good, and the least color that is empty at both ends opens.
    // Every color below the closed one was in use when that one opened, so the search starts there.
    std::set<int>& at_u = used_[u];
    std::set<int>& at_v = used_[v];
    int color = open.color + 1;
    while (at_u.contains(color) || at_v.contains(color)) ++color;
    at_u.insert(color);
    at_v.insert(color);
    open = {color, 0};
  }
  open.load += weight;
  return open.color;
}
