// graph6: a graph a line, as its number of vertices and then the bits of its upper triangle, six
// to a character.
#include <algorithm>

#include <fmt/core.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"

namespace wec::detail {
namespace {

constexpr std::string_view banner = ">>graph6<<";
constexpr unsigned bits_a_character = 6;

std::uint64_t bits_of(char letter) { return static_cast<std::uint64_t>(letter - '?'); }

/// Removes the number of vertices from the front of the line.
std::uint64_t take_order(std::string_view& line) {
  std::size_t length = 1;
  for (const std::size_t longer : {3U, 6U}) {
    if (!line.starts_with('~')) break;
    line.remove_prefix(1);
    length = longer;
  }
  std::uint64_t order = 0;
  for (const char letter : line.substr(0, length)) {
    order = order << bits_a_character | bits_of(letter);
  }
  const bool is_cut = line.size() < length;
  line.remove_prefix(std::min(length, line.size()));
  return is_cut ? max_declared : order;
}

/// Why the line is no graph; empty if it is one.
std::string fault_of(std::string_view line) {
  if (line.empty() ||
      !std::ranges::all_of(line, [](char letter) { return '?' <= letter && letter <= '~'; })) {
    return "graph6 holds only the characters from ? to ~; write one graph a line";
  }
  const std::uint64_t order = take_order(line);
  if (order > max_declared) {
    return fmt::format("the declared number of vertices is {}, above the limit of {}", order,
                       max_declared);
  }
  const std::uint64_t needed = (order * (order - 1) / 2 + bits_a_character - 1) / bits_a_character;
  if (line.size() == needed) return "";
  return fmt::format(
      "a graph6 line for {} vertices needs {} more characters, not {}; is it cut short?", order,
      needed, line.size());
}

std::string_view take_line(std::string_view& text) {
  const auto* const end =
      std::ranges::find_if(text, [](char letter) { return letter == '\n' || letter == '\r'; });
  std::string_view line = trim({text.begin(), end});
  text = trim({end, text.end()});
  if (line.starts_with(banner)) line.remove_prefix(banner.size());
  return line;
}

}  // namespace

bool looks_like_graph6(std::string_view text) {
  text = trim(text);
  if (text.starts_with(banner) || text.starts_with("~?") || text.starts_with("~~")) {
    return take_line(text).find_first_of(" \t,;") == std::string_view::npos;
  }
  // A word can be graph6 by chance, so the second line has a say.
  return fault_of(take_line(text)).empty() &&
         take_line(text).find_first_of(" \t,;") == std::string_view::npos;
}

std::vector<std::string_view> split_graph6(const Source& source) {
  std::vector<std::string_view> lines;
  for (std::string_view rest = trim(source.text()); !rest.empty();) {
    const auto offset = static_cast<std::size_t>(rest.data() - source.text().data());
    const std::string_view line = take_line(rest);
    if (line.empty()) continue;
    if (const std::string fault = fault_of(line); !fault.empty()) source.fail(offset, fault);
    lines.push_back(line);
  }
  if (lines.empty()) source.fail(0, "there is no graph here; write one graph a line");
  return lines;
}

GraphInput decode_graph6(Source& source, std::string_view line, const ReadOptions& options) {
  const auto offset = static_cast<std::size_t>(line.data() - source.text().data());
  const std::uint64_t order = take_order(line);
  GraphBuilder builder(source, options);
  std::size_t bit = 0;
  for (std::uint64_t v = 1; v < order; ++v) {
    for (std::uint64_t u = 0; u < v; ++u, ++bit) {
      if ((bits_of(line[bit / bits_a_character]) >>
               (bits_a_character - 1 - bit % bits_a_character) &
           1U) != 0) {
        builder.add(std::to_string(u), std::to_string(v), "1", offset);
      }
    }
  }
  return std::move(builder).finish();
}

}  // namespace wec::detail
