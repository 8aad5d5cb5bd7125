// A whole GoogleTest suite for a function of your own. Link `wec::properties`.
//
//     std::vector<int> mine(const wec::Graph& graph);
//     WEC_PROPERTIES(Mine, mine, {.algorithm = "harmonic"})
//
// A packer takes a std::vector<wec::Weight>. docs/test-your-own-code.md lists the properties.
#pragma once

#include <iostream>

#include <gtest/gtest.h>

#include "wec/testing/detail/property_list.hpp"

namespace wec::testing::detail {

class PropertyTest : public ::testing::Test {
 public:
  PropertyTest(Property property, const char* file, int line)
      : property_(std::move(property)), file_(file), line_(line) {}

  void TestBody() override {
    const std::vector<std::string> words = ::testing::internal::GetArgvs();
    const auto [kind, text] = property_.run(words.empty() ? "PROGRAM" : words.front());
    if (kind == Outcome::Kind::skipped) GTEST_SKIP() << text;
    if (kind == Outcome::Kind::failed) GTEST_FAIL_AT(file_, line_) << text;
    if (kind == Outcome::Kind::passed) std::cout << text;
  }

 private:
  Property property_;
  const char* file_;
  int line_;
};

inline bool register_properties(const char* suite, const Subject& subject, const Options& options,
                                const char* file, int line) {
  for (const Property& property : properties_of(suite, subject, options)) {
    ::testing::RegisterTest(
        suite, property.name.c_str(), nullptr, nullptr, file, line,
        [=]() -> ::testing::Test* { return new PropertyTest(property, file, line); });
  }
  return true;
}

}  // namespace wec::testing::detail

/// WEC_PROPERTIES(Suite, function, options) stands outside any function. The options are those of
/// wec/testing/options.hpp. If they do not go together, the suite has one test, which says why.
#define WEC_PROPERTIES(Suite, function, ...)           \
  [[maybe_unused]] static const bool wec_has_##Suite = \
      ::wec::testing::detail::register_properties(     \
          #Suite, ::wec::testing::detail::subject_of(function), __VA_ARGS__, __FILE__, __LINE__);
