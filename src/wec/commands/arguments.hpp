// The options of a job as data, and the values that a caller gave them. The command fills them from
// its words, and Python from its keyword arguments. So an option is declared, given its default and
// checked in one place, whichever way it is called.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "wec/core/budget.hpp"

namespace wec::detail::commands {

enum class Exit : std::uint8_t {
  fine = 0,
  found_wrong = 1,
  bad_input = 2,
  undecided = 3,
  bug = 70
};

struct Option {
  enum class Count : std::uint8_t { optional, required, many };

  /// "--long", "-s,--long", or "NAME" for a positional argument.
  std::string names;
  /// The value's name in the help; empty for a flag.
  std::string value;
  std::string help;
  std::string fallback{};
  Count count = Count::optional;
  /// If it names a file to write, these are the formats that it can hold, the default first.
  std::vector<std::string> formats{};

  std::string long_name() const { return names.substr(names.find(',') + 1); }
};

using Options = std::vector<Option>;

inline Options operator+(Options left, const Options& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

/// What was given, by long name. The readers throw InputError on a value of the wrong form.
class Arguments {
 public:
  std::map<std::string, std::vector<std::string>, std::less<>> given;
  std::map<std::string, std::string, std::less<>> fallbacks;
  /// How wec was called.
  std::string program;

  bool has(std::string_view name) const { return given.contains(name); }
  std::vector<std::string> all(std::string_view name) const;
  std::string text(std::string_view name) const;
  std::int64_t number(std::string_view name, std::int64_t least, std::int64_t most) const;
  std::uint64_t seed() const;
  double seconds(std::string_view name) const;
  /// Nothing if the option was not given.
  std::optional<std::int64_t> number_if_given(std::string_view name, std::int64_t least,
                                              std::int64_t most) const;
  /// A budget of --time-limit and --seed, whose clock starts now.
  Budget budget() const;
  /// Throws InputError if one of these options was given. `why` follows its name in the message.
  void refuse(std::initializer_list<std::string_view> names, std::string_view why) const;
};

}  // namespace wec::detail::commands
