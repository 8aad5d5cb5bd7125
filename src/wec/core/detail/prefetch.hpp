// Ways to ask for memory before it is needed. On millions of edges, waiting for it would dominate
// the time. None has an effect on any result; they are inlined by force, or GCC drops the calls.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

namespace wec::detail {

inline constexpr std::size_t cache_line = 64;
inline constexpr std::size_t prefetch_batch = 64;

/// Asks for the cache line at `address_of(item)`, and the next, for the first `prefetch_batch`
/// items. All the addresses are worked out first, since waits overlap only if they begin together.
template <class Item, class AddressOf>
[[gnu::always_inline]] inline void prefetch_together(std::span<const Item> items,
                                                     const AddressOf& address_of) {
  std::array<std::uintptr_t, prefetch_batch> addresses{};
  const std::size_t count = std::min(items.size(), addresses.size());
  for (std::size_t i = 0; i < count; ++i) {
    addresses[i] = std::bit_cast<std::uintptr_t>(address_of(items[i]));
  }
  for (const std::uintptr_t address : std::span(addresses).first(count)) {
    __builtin_prefetch(std::bit_cast<const void*>(address));
    __builtin_prefetch(std::bit_cast<const void*>(address + cache_line));
  }
}

/// Asks for the cache line after an entry's. The processor does that unasked for a few places that
/// are read or written in step, but not for thousands.
template <class Table>
[[gnu::always_inline]] inline void prefetch_after(const Table& table, std::size_t place) {
  constexpr std::size_t ahead = (cache_line + sizeof(table[0]) - 1) / sizeof(table[0]);
  __builtin_prefetch(&table[std::min(place + ahead, table.size() - 1)]);
}

/// `for (id : ids) visit(id)`, asking early for each `table[id]`, which may straddle two lines.
template <class Visit, class Table>
void for_each_id(std::span<const std::uint32_t> ids, const Visit& visit, const Table& table) {
  constexpr std::size_t ahead = 24;
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if (i + ahead < ids.size()) {
      const char* bytes = reinterpret_cast<const char*>(&table[ids[i + ahead]]);
      __builtin_prefetch(bytes);
      __builtin_prefetch(bytes + sizeof(table[0]) - 1);
    }
    visit(ids[i]);
  }
}

}  // namespace wec::detail
