// The properties of a user's function, apart from the test framework that runs them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "wec/testing/detail/subject.hpp"

namespace wec::testing::detail {

struct Outcome {
  /// A property with an undecided case has failed, since it was not shown to hold.
  enum class Kind : std::uint8_t { passed, failed, skipped };

  Kind kind = Kind::failed;
  std::string text;
};

struct Property {
  std::string name;
  /// It is told the path of the test program, for the command that replays a failure.
  std::function<Outcome(const std::string& program)> run;
};

/// Those that apply under the options. If the options do not go together, there is one property,
/// "Options", which fails with the reason.
std::vector<Property> properties_of(const std::string& suite, const Subject& subject,
                                    const Options& options);

}  // namespace wec::testing::detail
