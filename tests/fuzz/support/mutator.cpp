// The entry points through which a fuzzing engine asks a target to make its own inputs.
#include <vector>

#include "fuzz/support/fuzz.hpp"

// NOLINTBEGIN(readability-identifier-naming)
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
  const std::string made = wec::fuzz::this_target().mutate({data, size}, {}, seed);
  return made.empty() ? LLVMFuzzerMutate(data, size, most) : made.copy(data, most);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const char* first, std::size_t first_size,
                                                 const char* second, std::size_t second_size,
                                                 char* out, std::size_t most, unsigned seed) {
  return wec::fuzz::this_target()
      .mutate({first, first_size}, {second, second_size}, seed)
      .copy(out, most);
}
// NOLINTEND(readability-identifier-naming)
