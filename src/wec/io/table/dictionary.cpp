// The edge data that networkx writes: a Python dictionary.
#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"

namespace wec::detail {
namespace {

constexpr auto npos = std::string_view::npos;

/// The first of `stops` that is outside quotes and brackets.
std::size_t find_outside(std::string_view text, std::string_view stops) {
  int depth = 0;
  char quote = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (quote != 0) {
      if (letter == '\\') ++i;
      if (letter == quote) quote = 0;
    } else if (depth == 0 && stops.find(letter) != npos) {
      return i;
    } else if (letter == '\'' || letter == '"') {
      quote = letter;
    } else if (letter == '(' || letter == '[' || letter == '{') {
      ++depth;
    } else if (letter == ')' || letter == ']' || letter == '}') {
      --depth;
    }
  }
  return npos;
}

/// Strips 'text', np.float64(0.5) and Decimal('0.5'), and turns Fraction(1, 3) into 1/3.
std::string plain_value(std::string_view text) {
  text = trim(text);
  const bool is_fraction = text.starts_with("Fraction(");
  if ((is_fraction || text.starts_with("np.") || text.starts_with("Decimal(")) &&
      text.ends_with(')') && text.find('(') != npos) {
    text = text.substr(text.find('(') + 1);
    text.remove_suffix(1);
  }
  if (text.size() >= 2 && (text.front() == '\'' || text.front() == '"') &&
      text.back() == text.front()) {
    text = text.substr(1, text.size() - 2);
  }
  std::string value(text);
  if (const std::size_t comma = value.find(", "); is_fraction && comma != npos) {
    value.replace(comma, 2, "/");
  }
  return value;
}

}  // namespace

std::vector<std::pair<std::string, std::string>> read_dictionary(const Source& source,
                                                                 std::string_view text,
                                                                 std::size_t offset) {
  std::vector<std::pair<std::string, std::string>> attributes;
  std::string_view rest = trim(text.substr(1));
  while (!rest.starts_with('}')) {
    const std::size_t end = find_outside(rest, ",}");
    const std::size_t colon = find_outside(rest.substr(0, end), ":");
    if (end == npos || colon == npos) {
      source.fail(offset, quote(text) + " is not a dictionary like {'weight': 0.5}");
    }
    attributes.emplace_back(plain_value(rest.substr(0, colon)),
                            plain_value(rest.substr(colon + 1, end - colon - 1)));
    rest = trim(rest.substr(rest[end] == ',' ? end + 1 : end));
  }
  rest = trim(rest.substr(1));
  if (!rest.empty() && !rest.starts_with('#')) {
    source.fail(offset, "text follows the dictionary; remove " + quote(rest));
  }
  return attributes;
}

}  // namespace wec::detail
