// The entry points through which a fuzzing engine asks a target to make its own inputs.
#include "fuzz/support/fuzz.hpp"
#include "wec/testing/fuzz.hpp"

/// The mutator picks its own parents, so the engine's costly schedule is off unless it is asked
/// for.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int* count, char*** words) {
  wec::testing::detail::add_default_flags(*count, *words, {"-entropic=0"});
  return 0;
}

WEC_DETAIL_MUTATOR(wec::fuzz::this_target().mutate)
