// The edge data that networkx writes: a Python dictionary.
#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/table/brackets.hpp"

namespace wec::detail {

std::vector<std::pair<std::string, std::string>> read_dictionary(const Source& source,
                                                                 std::string_view text,
                                                                 std::size_t offset) {
  std::vector<std::pair<std::string, std::string>> attributes;
  std::string_view rest = trim(text.substr(1));
  while (!rest.starts_with('}')) {
    const std::size_t end = find_outside(rest, ",}");
    const std::size_t colon = find_outside(rest.substr(0, end), ":");
    if (end == std::string_view::npos || colon == std::string_view::npos) {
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
