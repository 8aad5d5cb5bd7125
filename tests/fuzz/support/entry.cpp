// The entry point for a fuzzing engine.
#include <cstdio>
#include <cstdlib>

#include "fuzz/support/fuzz.hpp"

namespace wec::fuzz {

const Target& this_target() {
  static const Target& named = target_named(target_name());
  return named;
}

}  // namespace wec::fuzz

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  try {
    wec::fuzz::Decoder decoder({data, size});
    wec::fuzz::this_target().run(decoder);
  } catch (const std::exception& finding) {
    static_cast<void>(std::fprintf(stderr, "\n%s\n", finding.what()));
    std::abort();
  }
  return 0;
}

/// To record the stack of every allocation costs a tenth of the time. A report then lacks only
/// where its memory came from, which a replay under ASAN_OPTIONS=malloc_context_size=30 shows.
// NOLINTNEXTLINE(readability-identifier-naming,bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
extern "C" const char* __asan_default_options() { return "malloc_context_size=2"; }
