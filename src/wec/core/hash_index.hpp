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

/// Numbers keys 0, 1, 2, ... as they first appear. The caller keeps the keys and their values in a
/// vector, so that walking them is deterministic and no entry is allocated on its own.
class HashIndex {
 public:
  /// The number of the key with this hash for which `matches(number)` holds, and false; or the
  /// next free number, and true.
  template <class Matches>
  std::pair<std::uint32_t, bool> find_or_add(std::uint64_t hash, const Matches& matches) {
    if (2 * std::size_t{count_} >= slots_.size()) grow();
    const auto tag = static_cast<std::uint32_t>(hash);
    for (std::size_t at = tag;; ++at) {
      Slot& slot = slots_[at & (slots_.size() - 1)];
      if (slot.number == vacant) {
        slot = {tag, count_};
        return {count_++, true};
      }
      if (slot.tag == tag && matches(slot.number)) return {slot.number, false};
    }
  }

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;
  struct Slot {
    std::uint32_t tag = 0;
    std::uint32_t number = vacant;
  };

  void grow() {
    std::vector<Slot> larger(std::max<std::size_t>(32, 2 * slots_.size()));
    for (const Slot& slot : slots_) {
      if (slot.number == vacant) continue;
      std::size_t at = slot.tag;
      while (larger[at & (larger.size() - 1)].number != vacant) ++at;
      larger[at & (larger.size() - 1)] = slot;
    }
    slots_ = std::move(larger);
  }

  std::vector<Slot> slots_;
  std::uint32_t count_ = 0;
};

}  // namespace wec::detail
