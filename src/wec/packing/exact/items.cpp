#include "wec/packing/exact/items.hpp"

#include "wec/core/contract.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec::detail {

std::int64_t grid_of(std::span<const Weight> weights) {
  constexpr std::int64_t finest = std::int64_t{1} << 40;
  Weight grid = 1;
  for (const Weight& weight : weights) {
    grid = common_denominator(grid, weight);
    if (grid >= finest) return finest;
  }
  return grid.to_integer();
}

Items::Items(std::span<const Weight> list) : list_size_(list.size()) {
  for (const std::uint32_t item : heaviest_first(list)) {
    if (list[item] == 0) break;
    if (sizes.empty() || sizes.back() != list[item]) {
      sizes.push_back(list[item]);
      counts.push_back(0);
      positions_.emplace_back();
    }
    ++counts.back();
    positions_.back().push_back(item);
  }
  capacity = grid_of(sizes);
  for (Weight& size : sizes) {
    const Weight scaled = size * capacity;
    units.push_back(scaled.floor().to_integer());
    if (scaled.is_whole()) size = Weight(units.back(), capacity);  // Sums then need no gcd.
  }
}

Weight Items::load(const Pattern& pattern) const {
  Weight sum(0, capacity);
  for (const Kind kind : pattern) sum += sizes[kind];
  return sum;
}

Packing Items::to_packing(const Bins& bins) const {
  Packing packing(list_size_, 1);
  Counts left = counts;
  for (Color bin = 1; bin <= bins.size(); ++bin) {
    for (const Kind kind : bins[bin - 1]) {
      WEC_ASSERT(left[kind] > 0, "a packing holds no item twice");
      packing[positions_[kind][static_cast<std::size_t>(--left[kind])]] = bin;
    }
  }
  WEC_ASSERT(is_empty(left), "a packing holds every item");
  return packing;
}

Bins Items::to_bins(const Packing& packing) const {
  Bins bins(highest_color(packing));
  for (Kind kind = 0; kind < kinds(); ++kind) {
    for (const std::uint32_t item : positions_[kind]) bins[packing[item] - 1].push_back(kind);
  }
  return bins;
}

std::vector<Weight> Items::per_item(std::span<const Weight> values) const {
  std::vector<Weight> spread(list_size_);
  for (Kind kind = 0; kind < kinds(); ++kind) {
    for (const std::uint32_t item : positions_[kind]) spread[item] = values[kind];
  }
  return spread;
}

bool is_available(const Counts& counts, const Pattern& pattern) {
  std::int32_t run = 0;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    run = i > 0 && pattern[i] == pattern[i - 1] ? run + 1 : 1;
    if (run > counts[pattern[i]]) return false;
  }
  return true;
}

bool is_empty(const Counts& counts) {
  return std::ranges::all_of(counts, [](std::int32_t count) { return count == 0; });
}

}  // namespace wec::detail
