// Asks Linux to back large allocations with huge pages. On millions of edges, page faults and
// misses in the page table are otherwise a third of the time. The library itself leaves the
// allocator alone.
#include <cstdlib>
#include <new>

#include "wec/core/detail/system.hpp"

void* operator new(std::size_t size) {
  constexpr std::size_t huge_page = std::size_t{1} << 21U;
  void* memory = std::malloc(size == 0 ? 1 : size);
  if (memory == nullptr) throw std::bad_alloc();
  if (size >= huge_page) wec::detail::prefer_huge_pages(memory, size);
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
