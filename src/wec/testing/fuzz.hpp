// A libFuzzer target for a function of your own. Link `wec::fuzz`, and build with clang.
//
//     std::vector<int> mine(const wec::Graph& graph);
//     WEC_FUZZ(mine, {.algorithm = "harmonic"})
//
// A packer takes a std::vector<wec::Weight>. docs/test-your-own-code.md says how to run it.
#pragma once

#include <cstddef>
#include <cstdint>

#include "wec/testing/detail/fuzzer.hpp"

// NOLINTBEGIN(readability-identifier-naming): the names that a fuzzing engine calls.
extern "C" {
/// It is weak, so that a target also links with an engine that lacks it.
[[gnu::weak]] std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);
int LLVMFuzzerInitialize(int* count, char*** words);
int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);
std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most,
                                    unsigned seed);
std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* first, std::size_t first_size,
                                      const std::uint8_t* second, std::size_t second_size,
                                      std::uint8_t* out, std::size_t most, unsigned seed);
}
// NOLINTEND(readability-identifier-naming)

/// Lets the engine ask `mutate(input, other, seed)` for a new input. If that returns nothing, or
/// more than the engine has room for, the engine changes the bytes itself.
#define WEC_DETAIL_MUTATOR(mutate)                                                                 \
  extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,             \
                                                 std::size_t most, unsigned seed) {                \
    using namespace ::wec::testing::detail;                                                        \
    const std::size_t made = copy_if_it_fits(mutate(as_text(data, size), {}, seed), data, most);   \
    return made > 0 || LLVMFuzzerMutate == nullptr ? made : LLVMFuzzerMutate(data, size, most);    \
  }                                                                                                \
  extern "C" std::size_t LLVMFuzzerCustomCrossOver(                                                \
      const std::uint8_t* first, std::size_t first_size, const std::uint8_t* second,               \
      std::size_t second_size, std::uint8_t* out, std::size_t most, unsigned seed) {               \
    using namespace ::wec::testing::detail;                                                        \
    return copy_if_it_fits(mutate(as_text(first, first_size), as_text(second, second_size), seed), \
                           out, most);                                                             \
  }

// wec::fuzz defines this macro if the compiler has no engine. The program then only replays files.
#ifdef WEC_FUZZ_WITHOUT_AN_ENGINE
#define WEC_DETAIL_MAIN                       \
  int main(int count, char** words) {         \
    LLVMFuzzerInitialize(&count, &words);     \
    return wec_fuzzer().replay(count, words); \
  }
#else
#define WEC_DETAIL_MAIN
#endif

/// WEC_FUZZ(function, options) stands once in a program, outside any function or namespace. The
/// options are those of wec/testing/options.hpp. If they do not go together, the program says why
/// and ends with exit code 2.
#define WEC_FUZZ(function, ...)                                                                  \
  namespace {                                                                                    \
  ::wec::testing::detail::Fuzzer& wec_fuzzer() {                                                 \
    static ::wec::testing::detail::Fuzzer wec_state(                                             \
        #function, ::wec::testing::detail::subject_of(function), __VA_ARGS__, LLVMFuzzerMutate); \
    return wec_state;                                                                            \
  }                                                                                              \
  }                                                                                              \
  extern "C" int LLVMFuzzerInitialize(int* count, char*** words) {                               \
    wec_fuzzer().start(*count, *words);                                                          \
    return 0;                                                                                    \
  }                                                                                              \
  extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {            \
    wec_fuzzer().run(::wec::testing::detail::as_text(data, size));                               \
    return 0;                                                                                    \
  }                                                                                              \
  WEC_DETAIL_MUTATOR(wec_fuzzer().mutate)                                                        \
  WEC_DETAIL_MAIN
