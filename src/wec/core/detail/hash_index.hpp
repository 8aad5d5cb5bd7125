#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace wec::detail {

/// Spreads the bits of a key (the finalizer of SplitMix64).
constexpr std::uint64_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31U);
}

/// Numbers keys 0, 1, 2, ... as they first appear. The caller keeps the values in a vector, so that
/// walking them is deterministic and no entry is allocated on its own.
class HashIndex {
 public:
  /// The number with this key for which `matches(number)` holds, and false; or the next free
  /// number, and true. `matches` tells apart the things that share a key.
  template <class Matches>
  std::pair<std::uint32_t, bool> find_or_add(std::uint64_t key, const Matches& matches) {
    if (is_crowded()) grow();
    for (std::size_t at = mix(key);; ++at) {
      Slot& slot = slots_[at & (slots_.size() - 1)];
      if (slot.number == vacant) {
        slot = {key, count_};
        return {count_++, true};
      }
      if (slot.key == key && matches(slot.number)) return {slot.number, false};
    }
  }

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;
  struct Slot {
    std::uint64_t key = 0;
    std::uint32_t number = vacant;
  };

  /// A second probe is a mispredicted branch, so a table is kept sparse while that is cheap.
  bool is_crowded() const {
    constexpr std::size_t small_table = std::size_t{1} << 15U;
    return (slots_.size() < small_table ? 4 : 2) * std::size_t{count_} >= slots_.size();
  }

  void grow() {
    std::vector<Slot> larger(std::max<std::size_t>(32, 2 * slots_.size()));
    for (const Slot& slot : slots_) {
      if (slot.number == vacant) continue;
      std::size_t at = mix(slot.key);
      while (larger[at & (larger.size() - 1)].number != vacant) ++at;
      larger[at & (larger.size() - 1)] = slot;
    }
    slots_ = std::move(larger);
  }

  std::vector<Slot> slots_;
  std::uint32_t count_ = 0;
};

}  // namespace wec::detail
