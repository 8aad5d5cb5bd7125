// Small text helpers for messages and parsers.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace wec::detail {

constexpr bool is_digit(char letter) { return '0' <= letter && letter <= '9'; }
constexpr bool is_blank(char letter) { return letter == ' ' || letter == '\t'; }

/// Whether the text is one or more digits.
bool all_digits(std::string_view text);
/// Without spaces, tabs and line ends on either side.
std::string_view trim(std::string_view text);
/// With ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// The length of the valid UTF-8 character that starts the text, or 0.
std::size_t utf8_length(std::string_view text);
/// With `\xNN` for each byte that could steer a terminal or that XML cannot hold: control
/// characters, overrides of the writing direction, and anything that is not UTF-8.
std::string printable(std::string_view text);
/// The same, but a backslash that would read as such an escape is escaped too. So two different
/// names never come out alike, as they must not in a file that is read again.
std::string printable_and_distinct(std::string_view text);
/// Printable, cut to a readable length, and in single quotes.
std::string quote(std::string_view text);
/// As one word for a shell, in quotes if it needs them.
std::string shell_word(std::string_view word);
/// "1 edge", "2 edges". The plural adds an s unless it is given.
std::string count_of(std::size_t count, std::string_view noun, std::string_view plural = {});

/// The items, as `show` spells them, with `separator` between.
template <class Items, class Show>
std::string join(const Items& items, std::string_view separator, const Show& show) {
  std::string text;
  bool first = true;
  for (const auto& item : items) {
    if (!first) text += separator;
    text += show(item);
    first = false;
  }
  return text;
}

}  // namespace wec::detail
