#include "wec/core/detail/text.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace wec::detail {
namespace {

/// Requires one valid UTF-8 character.
bool is_control(std::string_view character) {
  const auto within = [&](std::string_view low, std::string_view high) {
    return low <= character && character <= high;
  };
  return character < " " || within("\x7f", "\xc2\x9f") ||
         // NOLINTNEXTLINE(misc-misleading-bidirectional): these are the characters to catch.
         within("\xe2\x80\xa8", "\xe2\x80\xae") || within("\xe2\x81\xa6", "\xe2\x81\xa9") ||
         within("\xef\xbf\xbe", "\xef\xbf\xbf");
}

}  // namespace

bool all_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::string_view trim(std::string_view text) {
  const auto is_space = [](char letter) {
    return is_blank(letter) || letter == '\n' || letter == '\r';
  };
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if ('A' <= letter && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::size_t utf8_length(std::string_view text) {
  if (text.empty()) return 0;
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const std::size_t length = 2U + (lead >= 0xe0 ? 1U : 0U) + (lead >= 0xf0 ? 1U : 0U);
  if (text.size() < length) return 0;
  for (std::size_t i = 1; i < length; ++i) {
    if ((byte(i) & 0xc0U) != 0x80) return 0;
  }
  const bool overlong = (lead == 0xe0 && byte(1) < 0xa0) || (lead == 0xf0 && byte(1) < 0x90);
  const bool outside = (lead == 0xed && byte(1) > 0x9f) || (lead == 0xf4 && byte(1) > 0x8f);
  return overlong || outside ? 0 : length;
}

std::string printable(std::string_view text) {
  if (std::ranges::all_of(text, [](char each) { return ' ' <= each && each <= '~'; })) {
    return std::string(text);
  }
  std::string shown;
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    if (length > 0 && !is_control(character)) {
      shown += character;
    } else {
      for (const char byte : character) {
        shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
      }
    }
    text.remove_prefix(character.size());
  }
  return shown;
}

std::string printable_and_distinct(std::string_view text) {
  std::string shown;
  for (std::size_t escape = 0; (escape = text.find("\\x")) != std::string_view::npos;) {
    shown += printable(text.substr(0, escape)) + "\\x5c";
    text.remove_prefix(escape + 1);
  }
  return shown + printable(text);
}

std::string quote(std::string_view text) {
  constexpr std::size_t readable = 48;
  std::size_t end = 0;
  while (end < std::min(text.size(), readable)) {
    end += std::max<std::size_t>(utf8_length(text.substr(end)), 1);
  }
  return "'" + printable(text.substr(0, end)) + (end < text.size() ? "...'" : "'");
}

std::string shell_word(std::string_view word) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./=:,+@";
  if (!word.empty() && word.find_first_not_of(plain) == std::string_view::npos) {
    return std::string(word);
  }
  // Control characters need the $'...' form of bash and zsh.
  const bool has_controls = printable(word) != word;
  std::string inside;
  for (const char letter : word) {
    if (letter == '\'') inside += has_controls ? "\\" : "'\\'";
    if (letter == '\\' && has_controls) inside += '\\';
    inside += letter;
  }
  return (has_controls ? "$'" : "'") + printable(inside) + "'";
}

std::string count_of(std::size_t count, std::string_view noun, std::string_view plural) {
  if (count == 1) return fmt::format("1 {}", noun);
  return plural.empty() ? fmt::format("{} {}s", count, noun) : fmt::format("{} {}", count, plural);
}

}  // namespace wec::detail
