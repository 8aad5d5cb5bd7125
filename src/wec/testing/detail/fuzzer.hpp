// What WEC_FUZZ does behind the entry points of a fuzzing engine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "wec/testing/detail/subject.hpp"

namespace wec::testing::detail {

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// Returns the size of the text, or 0 if it was too long to be copied.
inline std::size_t copy_if_it_fits(const std::string& text, std::uint8_t* out, std::size_t most) {
  return text.size() <= most ? text.copy(reinterpret_cast<char*>(out), most) : 0;
}

/// Puts the flags before the program's own words, which therefore overrule them.
void add_default_flags(int& count, char**& words, std::vector<std::string> flags);

class Fuzzer {
 public:
  using ByteMutator = std::size_t (*)(std::uint8_t* data, std::size_t size, std::size_t most);

  /// Ends the program with exit code 2 if the options do not go together. `mutate_bytes` is
  /// libFuzzer's, and null under an engine that has none.
  Fuzzer(const std::string& name, const Subject& subject, const Options& options,
         ByteMutator mutate_bytes);
  Fuzzer(const Fuzzer&) = delete;
  Fuzzer& operator=(const Fuzzer&) = delete;
  ~Fuzzer();

  /// Sets the engine's defaults. If the words are "--explain FILE", it does that and exits.
  void start(int& count, char**& words);
  /// On a finding, prints the report and aborts, so that the engine keeps the input.
  void run(std::string_view input);
  /// A new input, made from this one and from the other unless that is empty.
  std::string mutate(std::string_view input, std::string_view other, unsigned seed);
  /// Runs each file that the words name, and returns the exit code. It is for a build that has no
  /// engine.
  int replay(int count, char** words);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace wec::testing::detail
