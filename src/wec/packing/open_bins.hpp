#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/hash_index.hpp"
#include "wec/packing/scheme.hpp"

namespace wec {

/// Items of different groups never share a bin. These are the "types" of Lemma 3.1, and the pairs
/// of neighbors in Algorithms 1 and 2.
using Group = std::uint64_t;

struct OpenBin {
  Group group = 0;
  Type type = 0;
  Color bin = no_color;
  Weight load;
};

namespace detail {

/// A hash table from group and type to the open bin, which it holds in place: one cache line for
/// each look-up.
class OpenBins {
 public:
  /// Requires a type from 1. The reference lasts until the next call.
  OpenBin& at(Group group, Type type) {
    if (3 * count_ >= 2 * slots_.size()) grow();
    OpenBin& slot = find(group, type);
    if (slot.type == vacant) {
      slot.group = group;
      slot.type = type;
      ++count_;
    }
    return slot;
  }

  /// Inlined by force, or GCC drops the call for having no effect.
  [[gnu::always_inline]] void prefetch(Group group, Type type) const {
    const std::size_t slot = home(group, type);
    __builtin_prefetch(&slots_[slot]);
    __builtin_prefetch(&slots_[(slot + 2) & (slots_.size() - 1)]);
  }

  /// In no particular order.
  std::vector<OpenBin> all() const {
    std::vector<OpenBin> bins = slots_;
    std::erase_if(bins, [](const OpenBin& slot) { return slot.type == vacant; });
    return bins;
  }

 private:
  static constexpr Type vacant = 0;

  std::size_t home(Group group, Type type) const {
    return mix(group * Scheme::max_types + type) & (slots_.size() - 1);
  }
  OpenBin& find(Group group, Type type) {
    for (std::size_t at = home(group, type);; at = (at + 1) & (slots_.size() - 1)) {
      OpenBin& slot = slots_[at];
      if (slot.type == vacant || (slot.group == group && slot.type == type)) return slot;
    }
  }
  void grow() {
    for (OpenBin& slot : std::exchange(slots_, std::vector<OpenBin>(2 * slots_.size()))) {
      if (slot.type != vacant) find(slot.group, slot.type) = std::move(slot);
    }
  }

  std::vector<OpenBin> slots_ = std::vector<OpenBin>(32);
  std::size_t count_ = 0;
};

}  // namespace detail
}  // namespace wec
