#include "wec/packing/exact/greedy.hpp"

#include <set>

namespace wec::detail {
namespace {

/// The heaviest kind, from `first` on, that is at most `room`; `items.kinds()` if there is none.
Kind first_within(const Items& items, const Weight& room, Kind first = 0) {
  const auto found = std::partition_point(items.sizes.begin() + first, items.sizes.end(),
                                          [&](const Weight& size) { return size > room; });
  return static_cast<Kind>(found - items.sizes.begin());
}

/// A depth-first search for the fullest bin, heavy items first.
struct Filler {
  const Items& items;
  Counts& counts;
  int tries = 0;
  Pattern current{};
  Pattern best{};
  Weight best_room = 1;

  void extend(Kind first, const Weight& room) {
    bool is_full = true;
    for (Kind kind = first_within(items, room, first); kind < items.kinds() && tries > 0; ++kind) {
      if (counts[kind] == 0) continue;
      is_full = false;
      // One level of recursion for each kind, not each item: a bin may hold a million.
      Weight left = room;
      std::int32_t copies = 0;
      for (; copies < counts[kind] && items.sizes[kind] <= left; ++copies) {
        left -= items.sizes[kind];
        current.push_back(kind);
      }
      for (; copies > 0; --copies) {
        if (tries > 0) extend(kind + 1, left);
        left += items.sizes[kind];
        current.pop_back();
      }
    }
    if (!is_full) return;
    if (room < best_room) {
      best = current;
      best_room = room;
    }
    tries = room == 0 ? 0 : tries - 1;
  }
};

}  // namespace

Bins take_dominant_bins(const Items& items, Counts& counts) {
  std::multiset<Kind> left;
  for (Kind kind = 0; kind < items.kinds(); ++kind) {
    for (std::int32_t copy = 0; copy < counts[kind]; ++copy) left.insert(left.end(), kind);
  }
  Bins bins;
  for (Kind kind = 0; kind < items.kinds(); ++kind) {
    const Weight room = 1 - items.sizes[kind];
    while (counts[kind] > 0) {
      left.erase(left.find(kind));
      const auto partner = left.lower_bound(first_within(items, room));
      const bool two_fit =
          left.size() >= 2 &&
          items.sizes[*left.rbegin()] + items.sizes[*std::next(left.rbegin())] <= room;
      if (partner == left.end()) {
        bins.push_back({kind});
      } else if (!two_fit || items.sizes[*partner] == room) {
        bins.push_back({std::min(kind, *partner), std::max(kind, *partner)});
        left.erase(partner);
      } else {
        left.insert(kind);
        break;
      }
      take(counts, bins.back());
    }
  }
  return bins;
}

Bins fill_bins(const Items& items, Counts counts, int tries, Budget& budget) {
  Bins bins;
  for (Kind largest = 0; largest < items.kinds(); ++largest) {
    while (counts[largest] > 0) {
      Filler filler{items, counts, budget.spend(1 + tries / 16) ? tries : 1, {largest}};
      --counts[largest];
      filler.extend(largest, 1 - items.sizes[largest]);
      ++counts[largest];
      take(counts, filler.best);
      bins.push_back(std::move(filler.best));
    }
  }
  return bins;
}

}  // namespace wec::detail
