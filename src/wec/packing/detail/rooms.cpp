#include "wec/packing/detail/rooms.hpp"

#include <bit>

#include "wec/core/contract.hpp"

namespace wec::detail {

Color Rooms::first_with_room(const GradedWeight& weight, Color first) const {
  Color bin = skip_refusing(weight, first);
  while (bin > low_.size() && !has_room(bin, weight)) ++bin;
  return bin;
}

Color Rooms::skip_refusing(const GradedWeight& weight, Color first) const {
  if (first <= low_.size()) {
    first = static_cast<Color>(low_.first_at_least(weight, first - 1) + 1);
    if (first <= low_.size()) return first;
  }
  return has_room(first, weight) ? first : first + 1;
}

bool Rooms::has_room(Color bin, const GradedWeight& weight) const {
  if (bin <= low_.size()) return low_.is_at_least(bin - 1, weight);
  const auto found = high_.find(bin);
  return found == high_.end() || found->second >= weight.exact();
}

Weight Rooms::room(Color bin) const {
  if (bin <= low_.size()) return low_[bin - 1];
  const auto found = high_.find(bin);
  return found == high_.end() ? 1 : found->second;
}

void Rooms::widen_to(Color bin) {
  if (bin <= low_.size()) return;
  low_.widen(std::bit_ceil(std::size_t{bin}));
  for (; !high_.empty() && high_.begin()->first <= low_.size(); high_.erase(high_.begin())) {
    low_.lower(high_.begin()->first - 1, std::move(high_.begin()->second));
  }
}

void Rooms::add(Color bin, const Weight& weight) {
  // The tree takes in a bin once that costs only a few leaves for each item.
  if (++additions_ * 2 >= bin) widen_to(bin);
  Weight left = room(bin) - weight;
  WEC_ASSERT(left >= 0, "First-Fit: no bin holds more than 1");
  if (bin <= low_.size()) {
    low_.lower(bin - 1, std::move(left));
  } else {
    high_[bin] = std::move(left);
  }
}

void Rooms::remove(Color bin, const Weight& weight) {
  if (bin <= low_.size()) {
    low_.raise(bin - 1, room(bin) + weight);
  } else {
    high_.at(bin) += weight;
  }
}

Color Rooms::roomiest(Color last) {
  if (const Color empty = first_with_room(Weight(1)); empty <= last) return empty;
  // All those bins are in use, so the tree can take them in.
  widen_to(last);
  return first_with_room(low_.largest_before(last));
}

}  // namespace wec::detail
