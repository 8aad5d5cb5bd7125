// Asks Linux to back large allocations with huge pages. On millions of edges, page faults and
// misses in the page table are otherwise a third of the time. The library itself leaves the
// allocator alone.
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <new>

#include <sys/mman.h>

void* operator new(std::size_t size) {
  constexpr std::size_t huge_page = std::size_t{1} << 21U;
  constexpr std::size_t page = 4096;
  void* memory = std::malloc(size == 0 ? 1 : size);
  if (memory == nullptr) throw std::bad_alloc();
  if (size >= huge_page) {
    const std::size_t offset = std::bit_cast<std::uintptr_t>(memory) % page;
    madvise(static_cast<char*>(memory) - offset, size + offset, MADV_HUGEPAGE);  // Only a hint.
  }
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
