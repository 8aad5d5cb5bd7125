// Calling a user's function, which may throw, crash or hang.
#pragma once

#include <string>
#include <vector>

#include "wec/testing/detail/subject.hpp"

namespace wec::testing::detail {

/// The answers as text. If the function throws anything, this throws a FunctionFailure.
std::vector<std::string> call(const Subject& subject, const Graph& graph);

/// The same in a forked process. A crash is then a FunctionFailure too, and so is a call that takes
/// more than `seconds` for each 300 edges.
std::vector<std::string> call_in_a_process(const Subject& subject, const Graph& graph,
                                           double seconds);

/// While it lives, a fatal signal or a sanitizer's report also prints this text.
class LastWords {
 public:
  explicit LastWords(std::string text);
  LastWords(const LastWords&) = delete;
  LastWords& operator=(const LastWords&) = delete;
  ~LastWords();

 private:
  std::string text_;
};

}  // namespace wec::testing::detail
