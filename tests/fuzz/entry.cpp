// The entry point for a fuzzing engine. The build names the target.
#include <cstdio>
#include <cstdlib>

#include "fuzz/fuzz.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const wec::fuzz::Target& target = wec::fuzz::target_named(WEC_FUZZ_TARGET);
  try {
    wec::fuzz::Decoder decoder({data, size});
    target.run(decoder);
  } catch (const std::exception& finding) {
    static_cast<void>(std::fprintf(stderr, "\n%s\n", finding.what()));
    std::abort();
  }
  return 0;
}
