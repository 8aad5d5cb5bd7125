#include "cli/memory.hpp"

#include <cstdlib>
#include <tuple>

#include <gmp.h>
#include <unistd.h>

namespace wec::cli {
namespace {

/// GMP cannot be unwound by an exception, and would abort.
void* or_exit(void* memory) {
  if (memory != nullptr) return memory;
  std::ignore = write(STDERR_FILENO, out_of_memory.data(), out_of_memory.size());
  std::ignore = write(STDERR_FILENO, "\n", 1);
  _exit(2);
}

}  // namespace

void exit_when_gmp_lacks_memory() {
  mp_set_memory_functions(
      [](std::size_t size) { return or_exit(std::malloc(size)); },
      [](void* old, std::size_t, std::size_t size) { return or_exit(std::realloc(old, size)); },
      nullptr);
}

}  // namespace wec::cli
