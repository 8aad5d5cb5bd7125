#include "wec/packing/first_fit.hpp"

#include <numeric>

#include "wec/packing/detail/rooms.hpp"

namespace wec {
namespace {

Color place(detail::Rooms& rooms, const Weight& size) {
  require_unit_interval(size);
  const Color bin = rooms.first_with_room(size);
  rooms.add(bin, size);
  return bin;
}

}  // namespace

Packing pack_first_fit(std::span<const Weight> sizes) {
  detail::Rooms rooms;
  Packing packing;
  packing.reserve(sizes.size());
  for (const Weight& size : sizes) packing.push_back(place(rooms, size));
  return packing;
}

Packing pack_first_fit_decreasing(std::span<const Weight> sizes) {
  detail::Rooms rooms;
  Packing packing(sizes.size());
  for (const std::uint32_t item : heaviest_first(sizes)) packing[item] = place(rooms, sizes[item]);
  return packing;
}

std::vector<std::uint32_t> heaviest_first(std::span<const Weight> sizes) {
  std::vector<std::uint32_t> order(sizes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(
      order, [&](std::uint32_t left, std::uint32_t right) { return sizes[left] > sizes[right]; });
  return order;
}

}  // namespace wec
