#include "cli/words.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::cli {
namespace {

const Option* option_named(const Command& command, std::string_view name) {
  const auto found = std::ranges::find_if(command.options, [&](const Option& option) {
    return name.starts_with('-') &&
           (option.long_name() == name || option.names.starts_with(std::string(name) + ","));
  });
  return found == command.options.end() ? nullptr : &*found;
}

bool means_yes(std::string_view flag, std::string value) {
  constexpr std::array<std::string_view, 6> yes = {"true", "yes", "on", "1", "t", "y"};
  constexpr std::array<std::string_view, 6> no = {"false", "no", "off", "0", "f", "n"};
  const std::string as_given = value;
  for (char& letter : value) {
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  const bool is_yes = std::ranges::count(yes, value) > 0;
  WEC_REQUIRE(is_yes || std::ranges::count(no, value) > 0,
              fmt::format("{0} takes no value but true or false, not {1}; write just {0}", flag,
                          detail::quote(as_given)));
  return is_yes;
}

}  // namespace

std::vector<std::string> settle_values(const Command& command, std::vector<std::string> words) {
  std::vector<std::string> settled;
  auto word = words.begin();
  for (; word != words.end() && *word != "--"; ++word) {
    const std::size_t equals = word->starts_with("--") ? word->find('=') : std::string::npos;
    const std::string name = word->substr(0, equals);
    const Option* option = option_named(command, name);
    if (option != nullptr && option->value.empty()) {
      if (equals != std::string::npos && !means_yes(name, word->substr(equals + 1))) {
        // The last mention of a flag decides.
        std::erase(settled, name);
        continue;
      }
      settled.push_back(name);
      continue;
    }
    settled.push_back(*word);
    if (option == nullptr) continue;
    const std::string lacks_value =
        fmt::format("{0} lacks its value; write {0} {1}", name, option->value);
    if (equals != std::string::npos) {
      WEC_REQUIRE(equals + 1 < word->size(), lacks_value);
      continue;
    }
    ++word;
    WEC_REQUIRE(word != words.end(), lacks_value);
    WEC_REQUIRE(!word->starts_with("--") && option_named(command, *word) == nullptr,
                fmt::format("{}, or {}={} if that is the value", lacks_value, option->long_name(),
                            detail::printable(*word)));
    settled.push_back(*word);
  }
  settled.insert(settled.end(), word, words.end());
  return settled;
}

}  // namespace wec::cli
