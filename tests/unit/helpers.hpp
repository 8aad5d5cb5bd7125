#pragma once

#include <sstream>
#include <string>

#include <gmock/gmock.h>

#include "wec/core/contract.hpp"
#include "wec/io/read.hpp"

namespace wec::test {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

/// "a b 0.5; b c 1"
inline Graph edges(std::string text) {
  std::ranges::replace(text, ';', '\n');
  return parse_graph(text);
}

/// "0.5 1/3"
inline std::vector<Weight> sizes(const std::string& text) {
  std::istringstream words(text);
  std::vector<Weight> list;
  for (std::string word; words >> word;) list.push_back(Weight::parse(word));
  return list;
}

inline std::string project_file(const std::string& path) {
  return std::string(Source::open(WEC_ROOT "/" + path).text());
}

/// The message of the InputError that `action` throws.
template <class Action>
std::string refusal_of(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

}  // namespace wec::test

#define EXPECT_REFUSED(statement, cause) \
  EXPECT_THAT(::wec::test::refusal_of([&] { statement; }), ::testing::HasSubstr(cause))
