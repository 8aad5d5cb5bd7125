// SNDlib's native format. A demand is "id ( source target ) routing-unit value longest-path".
#include <algorithm>
#include <array>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"

namespace wec::detail {
namespace {

/// Words, with each bracket as one, and without comments.
class Words {
 public:
  explicit Words(std::string_view text) : text_(text) {}

  /// Empty at the end.
  std::string_view next() {
    for (;;) {
      offset_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
      const std::string_view rest = text_.substr(offset_);
      const bool is_comment = rest.starts_with('#') || rest.starts_with("?SNDlib");
      const std::string_view word = rest.substr(
          0, std::max<std::size_t>(rest.find_first_of(is_comment ? "\r\n" : " \t\r\n()#"), 1));
      at_ = offset_ + word.size();
      if (!is_comment) return word;
    }
  }
  std::size_t offset() const { return offset_; }

 private:
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t offset_ = 0;
};

}  // namespace

GraphInput read_sndlib(Source& source, const ReadOptions& options) {
  Words words(source.text());
  std::ptrdiff_t depth = 0;
  for (std::string_view word = words.next(); word != "DEMANDS" || depth != 0; word = words.next()) {
    if (word.empty()) {
      source.fail(words.offset(),
                  "this SNDlib file has no DEMANDS section; give the network's file");
    }
    depth += (word == "(" ? 1 : 0) - (word == ")" ? 1 : 0);
  }
  const auto expect = [&](bool holds) {
    if (!holds) {
      source.fail(words.offset(),
                  "expected a demand like D1 ( A B ) 1 40.00 UNLIMITED, or the ) that ends them; "
                  "is the file cut short?");
    }
  };
  expect(words.next() == "(");
  GraphBuilder builder(source, options,
                       {"SNDlib",
                        {"each demand is an edge, and its value is the weight",
                         "left out the links, the routing units and the limits on paths"}});
  while (words.next() != ")") {
    const std::size_t offset = words.offset();
    std::array<std::string_view, 7> parts;
    for (std::string_view& part : parts) part = words.next();
    const auto [open, u, v, close, unit, value, longest] = parts;
    expect(open == "(" && close == ")" && looks_like_number(unit) &&
           (longest == "UNLIMITED" || all_digits(longest)));
    builder.add(u, v, options.weight_column == "none" ? "1" : value, offset);
  }
  return std::move(builder).finish();
}

}  // namespace wec::detail
