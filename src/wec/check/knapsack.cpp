#include "wec/check/knapsack.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

#include "wec/core/contract.hpp"

namespace wec {
namespace {

/// An item, or a set of items.
struct Lot {
  Weight size;
  Weight value;
};

/// Each lot with and without the item, lightest first, less those that a lot no heavier matches
/// in value. Requires the lots lightest first.
std::vector<Lot> with_and_without(const std::vector<Lot>& lots, const Lot& item) {
  std::vector<Lot> with;
  for (const Lot& lot : lots) {
    if (lot.size + item.size <= 1) with.push_back({lot.size + item.size, lot.value + item.value});
  }
  std::vector<Lot> all;
  std::ranges::merge(lots, with, std::back_inserter(all), {}, &Lot::size, &Lot::size);
  std::vector<Lot> kept;
  for (Lot& lot : all) {
    if (kept.empty() || lot.value > kept.back().value) kept.push_back(std::move(lot));
  }
  return kept;
}

}  // namespace

std::optional<bool> some_bin_exceeds(std::span<const Weight> sizes, std::span<const Weight> values,
                                     const Weight& limit, Budget& budget) {
  WEC_REQUIRE(sizes.size() == values.size(), "each item needs one value");
  Lot weightless;
  std::vector<Lot> items;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    WEC_REQUIRE(values[i] >= 0, "a value cannot be negative");
    if (sizes[i] == 0) {
      weightless.value += values[i];
    } else {
      items.push_back({sizes[i], values[i]});
    }
  }
  std::ranges::sort(items, [](const Lot& left, const Lot& right) {
    return left.value * right.size > right.value * left.size;
  });

  constexpr std::size_t most_lots = 2'000'000;
  std::vector<Lot> lots{weightless};
  for (const Lot& item : items) {
    // No later item is worth more for its size, so a lot that cannot pass the limit even when it
    // is filled at this rate never will.
    const Weight rate = item.value / item.size;
    std::erase_if(lots, [&](const Lot& lot) { return lot.value + (1 - lot.size) * rate <= limit; });
    if (lots.empty()) return false;
    if (lots.size() > most_lots || !budget.spend(std::ssize(lots))) return std::nullopt;
    lots = with_and_without(lots, item);
  }
  return lots.back().value > limit;
}

}  // namespace wec
