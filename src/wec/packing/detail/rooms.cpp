#include "wec/packing/detail/rooms.hpp"

#include <bit>

#include "wec/core/contract.hpp"

namespace wec::detail {

Color Rooms::first_with_room(const Weight& weight, Color first) const {
  Color bin = skip_refusing(weight, first);
  while (bin > low_count() && room(bin) < weight) ++bin;
  return bin;
}

Color Rooms::skip_refusing(const Weight& weight, Color first) const {
  const std::size_t leaves = low_count();
  if (first <= leaves) {
    // Step right and up to the first subtree with room, then down to its first leaf with room.
    std::size_t node = first == 1 ? 1 : leaves + first - 1;
    while (node != 0 && tree_[node] < weight) {
      node = std::has_single_bit(node + 1) ? 0 : (node + 1) >> std::countr_one(node);
    }
    if (node != 0) {
      while (node < leaves) node = 2 * node + (tree_[2 * node] < weight ? 1 : 0);
      return static_cast<Color>(node - leaves + 1);
    }
    first = static_cast<Color>(leaves + 1);
  }
  return !high_.empty() && room(first) < weight ? first + 1 : first;
}

Weight Rooms::room(Color bin) const {
  if (bin <= low_count()) return tree_[low_count() + bin - 1];
  const auto found = high_.find(bin);
  return found == high_.end() ? 1 : found->second;
}

void Rooms::add(Color bin, const Weight& weight) {
  // The tree takes in a bin once that costs only a few leaves for each item.
  if (++additions_ * 2 >= bin && bin > low_count()) widen(std::bit_ceil(std::size_t{bin}));
  const bool is_low = bin <= low_count();
  const std::size_t leaf = low_count() + bin - 1;
  Weight& room = is_low ? tree_[leaf] : high_.try_emplace(bin, 1).first->second;
  room -= weight;
  WEC_ASSERT(room >= 0, "First-Fit: no bin holds more than 1");
  if (!is_low) return;
  for (std::size_t node = leaf / 2; node != 0; node /= 2) {
    const Weight& most = std::max(tree_[2 * node], tree_[2 * node + 1]);
    if (tree_[node] == most) break;
    tree_[node] = most;
  }
}

void Rooms::widen(std::size_t count) {
  std::vector<Weight> tree(2 * count, 1);
  for (std::size_t i = 0; i < low_count(); ++i) tree[count + i] = std::move(tree_[low_count() + i]);
  while (!high_.empty() && high_.begin()->first <= count) {
    tree[count + high_.begin()->first - 1] = std::move(high_.begin()->second);
    high_.erase(high_.begin());
  }
  for (std::size_t node = count - 1; node != 0; --node) {
    tree[node] = std::max(tree[2 * node], tree[2 * node + 1]);
  }
  tree_ = std::move(tree);
}

}  // namespace wec::detail
