#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace wec::detail {

/// How many steps ahead of its use memory is asked for.
inline constexpr std::size_t prefetch_distance = 24;

/// An entry may straddle two cache lines.
template <class Entry>
[[gnu::always_inline]] inline void prefetch(const Entry& entry) {
  const char* bytes = reinterpret_cast<const char*>(&entry);
  __builtin_prefetch(bytes);
  __builtin_prefetch(bytes + sizeof(Entry) - 1);
}

/// `for (id : ids) visit(id)`, asking early for each `table[id]`. The edges of one vertex lie
/// scattered over the whole graph, and waiting for each in turn would dominate the time.
template <class Visit, class... Tables>
void for_each_id(std::span<const std::uint32_t> ids, const Visit& visit, const Tables&... tables) {
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if (i + prefetch_distance < ids.size()) (prefetch(tables[ids[i + prefetch_distance]]), ...);
    visit(ids[i]);
  }
}

}  // namespace wec::detail
