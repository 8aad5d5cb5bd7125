// The entry points for a fuzzing engine. The build names the target.
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "fuzz/fuzz.hpp"

namespace {

const wec::fuzz::Target& target() {
  static const wec::fuzz::Target& named = wec::fuzz::target_named(WEC_FUZZ_TARGET);
  return named;
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  try {
    wec::fuzz::Decoder decoder({data, size});
    target().run(decoder);
  } catch (const std::exception& finding) {
    static_cast<void>(std::fprintf(stderr, "\n%s\n", finding.what()));
    std::abort();
  }
  return 0;
}

#ifdef WEC_FUZZ_MUTATES
extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t most);

/// The mutator picks its own parents, so the engine's costly schedule is off unless it is asked
/// for.
extern "C" int LLVMFuzzerInitialize(int* count, char*** words) {
  static std::string flag = "-entropic=0";
  static std::vector<char*> longer(*words, *words + *count + 1);
  longer.insert(longer.begin() + 1, flag.data());
  ++*count;
  *words = longer.data();
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t most,
                                               unsigned seed) {
  const std::string made = target().mutate({data, size}, {}, seed);
  return made.empty() ? LLVMFuzzerMutate(data, size, most) : made.copy(data, most);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const char* first, std::size_t first_size,
                                                 const char* second, std::size_t second_size,
                                                 char* out, std::size_t most, unsigned seed) {
  return target().mutate({first, first_size}, {second, second_size}, seed).copy(out, most);
}
#endif
// NOLINTEND(readability-identifier-naming)
