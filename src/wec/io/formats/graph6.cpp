// nauty's formats: a graph a line, as its number of vertices and then bits, six to a character. In
// graph6 they are the upper triangle; in digraph6, after &, the whole matrix; and in sparse6, after
// a colon, a list of edges, which may be parallel.
#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"

namespace wec::detail {
namespace {

constexpr std::array<std::string_view, 3> banners = {">>graph6<<", ">>sparse6<<", ">>digraph6<<"};
constexpr unsigned bits_a_character = 6;

std::uint64_t bits_of(char letter) { return static_cast<std::uint64_t>(letter - '?'); }

/// Removes the colon or the ampersand from the front of the line; 0 if there is none.
char take_mark(std::string_view& line) {
  if (!line.starts_with(':') && !line.starts_with('&')) return 0;
  return std::exchange(line, line.substr(1)).front();
}

bool bit_at(std::string_view line, std::uint64_t place) {
  return (bits_of(line[place / bits_a_character]) >>
              (bits_a_character - 1 - place % bits_a_character) &
          1U) != 0;
}

/// Each step is a bit that moves v on, and a vertex: one above v becomes v, and any other joins it.
template <class Add>
void decode_sparse(std::string_view line, std::uint64_t order, const Add& add) {
  const auto width = static_cast<std::uint64_t>(order == 0 ? 0 : std::bit_width(order - 1));
  std::uint64_t v = 0;
  for (std::uint64_t place = 0; place + 1 + width <= line.size() * bits_a_character;) {
    v += bit_at(line, place++) ? 1U : 0U;
    std::uint64_t x = 0;
    for (std::uint64_t i = 0; i < width; ++i) x = 2 * x + (bit_at(line, place++) ? 1 : 0);
    if (std::max(x, v) >= order) return;
    if (x <= v) add(x, v);
    v = std::max(x, v);
  }
}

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
  if (line.starts_with(';')) {
    return "this is incremental sparse6, which wec does not read; convert it: nauty-copyg -s FILE";
  }
  const char mark = take_mark(line);
  if (line.empty() ||
      !std::ranges::all_of(line, [](char letter) { return '?' <= letter && letter <= '~'; })) {
    return "graph6 holds only the characters from ? to ~; write one graph a line";
  }
  const std::uint64_t order = take_order(line);
  if (order > max_declared) {
    return fmt::format("the declared number of vertices is {}, above the limit of {}", order,
                       max_declared);
  }
  const std::uint64_t bits = mark == '&' ? order * order : order * (order - 1) / 2;
  const std::uint64_t needed = (bits + bits_a_character - 1) / bits_a_character;
  if (line.size() == needed || (mark == ':' && order < max_declared)) return "";
  return fmt::format(
      "a graph6 line for {} vertices needs {} more characters, not {}; is it cut short?", order,
      needed, line.size());
}

std::string_view take_line(std::string_view& text) {
  const auto* const end =
      std::ranges::find_if(text, [](char letter) { return letter == '\n' || letter == '\r'; });
  std::string_view line = trim({text.begin(), end});
  text = trim({end, text.end()});
  for (const std::string_view banner : banners) {
    if (line.starts_with(banner)) line.remove_prefix(banner.size());
  }
  return line;
}

}  // namespace

bool looks_like_graph6(std::string_view text) {
  text = trim(text);
  const auto starts = [&](std::string_view banner) { return text.starts_with(banner); };
  if (std::ranges::any_of(banners, starts) || text.starts_with('&') || text.starts_with("~?") ||
      text.starts_with("~~")) {
    return take_line(text).find_first_of(" \t,;") == std::string_view::npos;
  }
  // A word can be graph6 by chance, so the second line has a say.
  return fault_of(take_line(text)).empty() &&
         take_line(text).find_first_of(" \t,") == std::string_view::npos;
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

GraphInput decode_graph6(Source& source, std::string_view line, const ReadOptions& options,
                         bool tells_reading) {
  const auto offset = static_cast<std::size_t>(line.data() - source.text().data());
  const char mark = take_mark(line);
  const std::uint64_t order = take_order(line);
  Reading reading;
  if (tells_reading) reading.format = mark == ':' ? "sparse6" : "graph6";
  if (tells_reading && mark == '&') reading = {"digraph6", {"each arc is an edge"}};
  GraphBuilder builder(source, options, std::move(reading));
  const auto add = [&](std::uint64_t u, std::uint64_t v) {
    builder.add(std::to_string(u), std::to_string(v), "1", offset);
  };
  if (mark == ':') decode_sparse(line, order, add);
  std::uint64_t place = 0;
  for (std::uint64_t v = 0; v < order && mark != ':'; ++v) {
    for (std::uint64_t u = 0; u < (mark == '&' ? order : v); ++u) {
      if (bit_at(line, place++)) add(mark == '&' ? v : u, mark == '&' ? u : v);
    }
  }
  return std::move(builder).finish();
}

}  // namespace wec::detail
