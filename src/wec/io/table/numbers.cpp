#include "wec/io/table/numbers.hpp"

#include <charconv>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"

namespace wec::detail {
namespace {

/// Whether the digits are grouped by thousands: 12,345,678.
bool is_grouped(std::string_view whole, char mark) {
  if (whole.starts_with('-') || whole.starts_with('+')) whole.remove_prefix(1);
  const std::size_t first = whole.find(mark);
  if (first > 3 || !all_digits(whole.substr(0, first)) || whole.front() == '0') return false;
  for (whole.remove_prefix(first); !whole.empty(); whole.remove_prefix(4)) {
    if (whole.size() < 4 || whole.front() != mark || !all_digits(whole.substr(1, 3))) return false;
  }
  return true;
}

struct Localized {
  /// As Weight::parse reads it.
  std::string text;
  bool is_percent = false;
  /// The decimal mark that was taken, or 0.
  char mark = 0;
  /// The mark could also group thousands.
  bool is_doubtful = false;
};

Localized localize(std::string_view cell, std::optional<char> decimal_mark) {
  Localized number{std::string(cell)};
  std::string& text = number.text;
  for (const std::string_view space : {"\xc2\xa0", "\xe2\x80\xaf"}) {
    for (std::size_t at = text.find(space); at != std::string_view::npos;
         at = text.find(space, at)) {
      text.replace(at, space.size(), " ");
    }
  }
  text = std::string(trim(std::string_view(text).substr(0, text.find(" #"))));
  number.is_percent = text.ends_with('%');
  if (number.is_percent) {
    text = std::string(trim(std::string_view(text).substr(0, text.size() - 1)));
  }

  std::size_t point = decimal_mark ? text.rfind(*decimal_mark) : text.find_last_of(".,");
  if (point != std::string_view::npos && !decimal_mark && text.find(text[point]) != point) {
    point = std::string_view::npos;
  }
  if (point != std::string_view::npos) {
    number.mark = text[point];
    number.is_doubtful = !decimal_mark && is_grouped(text, number.mark);
  }
  std::string whole = text.substr(0, point);
  for (const char group : {',', '.', ' ', '\''}) {
    if (group != number.mark && is_grouped(whole, group)) std::erase(whole, group);
  }
  if (decimal_mark == ',' && whole.find('.') != std::string_view::npos) return {""};
  text = point == std::string_view::npos ? whole : whole + "." + text.substr(point + 1);
  return number;
}

}  // namespace

bool is_mixed_number(std::string_view cell) {
  const std::size_t gap = cell.find(' ');
  const std::size_t slash = cell.find('/');
  if (gap >= slash || slash == std::string_view::npos) return false;
  const std::string_view above = cell.substr(gap + 1, slash - gap - 1);
  const std::string_view below = cell.substr(slash + 1);
  return all_digits(cell.substr(0, gap)) && all_digits(above) && all_digits(below) &&
         below.size() < 4 && std::pair(above.size(), above) < std::pair(below.size(), below);
}

bool looks_like_number(std::string_view cell) {
  return Weight::is_number(cell) || is_mixed_number(cell) ||
         (cell.size() <= Weight::max_length && Weight::is_number(localize(cell, {}).text));
}

std::uint64_t read_count(const Source& source, std::string_view text, std::size_t offset,
                         std::string_view what, std::uint64_t most) {
  if (!all_digits(text)) {
    source.fail(offset, fmt::format("{} must be a whole number, not {}", what, quote(text)));
  }
  std::uint64_t count = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), count).ec != std::errc() ||
      count > most) {
    source.fail(offset, fmt::format("{} is {}, above the limit of {}", what, quote(text), most));
  }
  return count;
}

std::string_view without_decimal_zero(std::string_view text) {
  const std::size_t mark = text.find_first_of(".,");
  const bool has_one = mark != std::string_view::npos &&
                       text.find_first_not_of('0', mark + 1) == std::string_view::npos &&
                       text.size() - mark <= 3 && all_digits(text.substr(0, mark));
  return has_one ? text.substr(0, mark) : text;
}

Color read_color(const Source& source, std::string_view text, std::size_t offset) {
  const auto color = static_cast<Color>(
      read_count(source, without_decimal_zero(text), offset, "a color", UINT32_MAX));
  if (color == no_color) source.fail(offset, "colors start at 1; add 1 to each");
  return color;
}

WeightReader::WeightReader(const Source& source, const ReadOptions& options)
    : source_(source), options_(options) {
  WEC_REQUIRE(!options.capacity || *options.capacity > 0, "the capacity must be positive");
}

Weight WeightReader::parse(std::string_view cell, std::size_t offset) {
  bool has_point = false;
  bool is_plain = !cell.empty();
  for (const char letter : cell) {
    if (is_digit(letter)) continue;
    has_point = has_point || letter == '.';
    saw_fraction_ = saw_fraction_ || letter == '/';
    is_plain = is_plain && (letter == '.' || letter == '/');
  }
  const bool point_is_settled = options_.decimal_mark != ',' && is_decimal_mark_[0];
  if ((is_plain && (!has_point || point_is_settled)) || cell.size() > Weight::max_length) {
    return Weight::parse(cell);
  }

  WEC_REQUIRE(!cell.empty(),
              "the weight is missing; fill it in, or for an edge give --missing-weight W");
  if (const std::size_t gap = cell.find(' '); is_mixed_number(cell)) {
    return Weight::parse(cell.substr(0, gap)) + Weight::parse(cell.substr(gap + 1));
  }
  const Localized number = localize(cell, options_.decimal_mark);
  WEC_REQUIRE(Weight::is_number(number.text),
              quote(cell) + " is not a number; write it like 0.35, 7/20, 3.5e-1 or 35%" +
                  (options_.decimal_mark ? ", with the mark that --decimal names" : ""));
  if (number.mark != 0) {
    const std::size_t mark = number.mark == '.' ? 0 : 1;
    if (!number.is_doubtful) is_decimal_mark_.at(mark) = true;
    if (number.is_doubtful && !doubts_.at(mark)) doubts_.at(mark) = {std::string(cell), offset};
  }
  return Weight::parse(number.text) / (number.is_percent ? 100 : 1);
}

Weight WeightReader::read(std::string_view cell, std::size_t offset) {
  Weight weight;
  try {
    weight = parse(cell, offset);
  } catch (const InputError& error) {
    source_.fail(offset, error.what());
  }
  if (weight < 0) {
    source_.fail(offset,
                 fmt::format("the weight {} is negative, and no --capacity brings it into [0, 1]; "
                             "correct it, or give --weight-column none for weight 1",
                             quote(cell)));
  }
  if (options_.capacity_is_max) {
    if (weight > largest_) largest_ = weight;
    return weight;
  }
  if (options_.capacity) weight /= *options_.capacity;
  if (weight > 1) {
    source_.fail(offset, fmt::format("the weight {} is above {}; give {} --capacity C to divide "
                                     "every weight by C, or --capacity max",
                                     quote(cell),
                                     options_.capacity ? "the capacity " + options_.capacity->text()
                                                       : "1, outside [0, 1]",
                                     options_.capacity ? "a larger" : "a"));
  }
  return weight;
}

Weight WeightReader::finish() const {
  for (const std::size_t mark : {0U, 1U}) {
    const bool is_suspect = mark == 1 || doubts_points_ || is_decimal_mark_[1];
    const std::optional<Doubt>& doubt = doubts_.at(mark);
    if (doubt && is_suspect && !is_decimal_mark_.at(mark)) {
      source_.fail(doubt->offset, quote(doubt->cell) +
                                      " is ambiguous: the mark may start the decimals or group "
                                      "thousands; give --decimal point or --decimal comma");
    }
  }
  if (options_.capacity_is_max) return largest_ == 0 ? 1 : largest_;
  return options_.capacity.value_or(1);
}

void WeightReader::widen(Weight& denominator, const Weight& weight, std::size_t offset) const {
  static const Weight limit = [] {
    Weight power = 1;
    for (int digits = 0; digits < max_denominator_digits; digits += 1000) {
      power *= Weight::parse("1e1000");
    }
    return power;
  }();
  denominator = common_denominator(denominator, weight);
  if (denominator > INT64_MAX && denominator >= limit) {
    source_.fail(
        offset,
        fmt::format("the common denominator of the weights that meet here passes the limit of {} "
                    "digits; round the weights to decimals",
                    max_denominator_digits));
  }
}

}  // namespace wec::detail
