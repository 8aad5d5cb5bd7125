#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "wec/core/detail/hash_index.hpp"
#include "wec/packing/open_bins.hpp"

namespace wec::detail {

/// A hash table from a group to its open bin, which it holds in place: one cache line for each
/// look-up.
class OpenBinTable {
 public:
  /// The reference lasts until the next call.
  OpenBin& at(Group group) {
    if (3 * count_ >= 2 * slots_.size()) grow();
    Slot& slot = find(group);
    if (!slot.is_taken) {
      slot.group = group;
      slot.is_taken = true;
      ++count_;
    }
    return slot.open;
  }

  /// Where `at` will first look.
  const void* address_for(Group group) const {
    return slots_.empty() ? nullptr : &slots_[home(group)];
  }

  /// Calls `visit(group, bin)`, in no particular order.
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (const Slot& slot : slots_) {
      if (slot.is_taken) visit(slot.group, slot.open);
    }
  }

 private:
  struct Slot {
    Group group = 0;
    [[no_unique_address]] OpenBin open;  // The flag goes in its padding.
    bool is_taken = false;
  };

  std::size_t home(Group group) const { return mix(group) & (slots_.size() - 1); }
  Slot& find(Group group) {
    for (std::size_t at = home(group);; at = (at + 1) & (slots_.size() - 1)) {
      Slot& slot = slots_[at];
      if (!slot.is_taken || slot.group == group) return slot;
    }
  }
  void grow() {
    const std::size_t larger = std::max<std::size_t>(4, 2 * slots_.size());
    for (Slot& slot : std::exchange(slots_, std::vector<Slot>(larger))) {
      if (slot.is_taken) find(slot.group) = std::move(slot);
    }
  }

  std::vector<Slot> slots_;
  std::size_t count_ = 0;
};

}  // namespace wec::detail
