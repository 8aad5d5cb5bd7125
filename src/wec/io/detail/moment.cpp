#include "wec/io/detail/moment.hpp"

#include <chrono>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/columns.hpp"

namespace wec::detail {
namespace {

/// Takes a time apart from the left.
class TimeText {
 public:
  explicit TimeText(std::string_view text) : rest_(text) {}

  bool is_done() const { return rest_.empty(); }
  bool is_valid() const { return is_valid_ && is_done(); }
  bool skip(std::string_view any_of) {
    const bool is_there = !rest_.empty() && any_of.find(rest_[0]) != std::string_view::npos;
    rest_.remove_prefix(is_there ? 1 : 0);
    return is_there;
  }

  /// YYYY-MM-DD, in seconds.
  Weight date() {
    const std::chrono::year year(number(4, 9999));
    skip("-/");
    const std::chrono::month month(static_cast<unsigned>(number(2, 12)));
    skip("-/");
    const std::chrono::year_month_day date(year, month,
                                           std::chrono::day(static_cast<unsigned>(number(2, 31))));
    is_valid_ = is_valid_ && date.ok();
    return is_valid_ ? 86'400 * std::int64_t{std::chrono::sys_days(date).time_since_epoch().count()}
                     : 0;
  }

  /// hh, hh:mm or hh:mm:ss.fff, in seconds.
  Weight clock() {
    Weight seconds = 3600 * number(rest_.find(':') == 1 ? 1 : 2, 24);
    if (!goes_on()) return seconds;
    seconds += 60 * number(2, 59);
    if (!goes_on()) return seconds;
    seconds += number(2, 60);
    if (!skip(".,")) return seconds;
    const std::string_view digits =
        rest_.substr(0, std::min<std::size_t>(rest_.find_first_not_of("0123456789"), 100));
    rest_.remove_prefix(digits.size());
    return seconds + Weight::parse(fmt::format("0.{}0", digits));
  }

  /// Z, +hh or -hh:mm, as the seconds by which that zone is ahead.
  Weight zone() {
    skip(" ");
    if (skip("Zz")) return 0;
    if (skip("+")) return clock();
    is_valid_ = skip("-") && is_valid_;
    return 0 - clock();
  }

 private:
  bool goes_on() { return skip(":") || (!rest_.empty() && is_digit(rest_[0])); }
  int number(std::size_t digits, int most) {
    const std::string_view text = rest_.substr(0, digits);
    rest_.remove_prefix(text.size());
    const int value = text.size() == digits && all_digits(text) ? std::stoi(std::string(text)) : -1;
    is_valid_ = is_valid_ && 0 <= value && value <= most;
    return is_valid_ ? value : 1;
  }

  std::string_view rest_;
  bool is_valid_ = true;
};

}  // namespace

Weight LifetimeReader::moment(std::string_view cell, std::size_t offset) {
  std::string number(cell);
  if (options_.decimal_mark != '.') std::ranges::replace(number, ',', '.');
  std::string_view kind = "a number";
  Weight value;
  if (Weight::is_number(number)) {
    // In 1,200 the comma may as well group thousands.
    if (!options_.decimal_mark && cell.size() > 4 && cell[cell.size() - 4] == ',') {
      source_.fail(
          offset,
          quote(cell) +
              " is ambiguous; give --decimal comma, or remove a comma that groups thousands");
    }
    try {
      value = Weight::parse(number);
    } catch (const InputError& error) {
      source_.fail(offset, error.what());
    }
  } else {
    TimeText text(cell);
    const bool has_date = cell.find(':') > 2;
    kind = has_date ? "a date without a zone" : "a time of day";
    if (has_date) value = text.date();
    if (!has_date || text.skip("Tt ")) value += text.clock();
    if (has_date && !text.is_done()) {
      kind = "a date with a zone";
      value -= text.zone();
    }
    if (!text.is_valid()) {
      source_.fail(
          offset,
          quote(cell) + " is not a time; write a number, or ISO 8601 such as 2031-03-01T09:30:00Z");
    }
  }
  if (kind_.empty()) kind_ = kind;
  if (kind != kind_) {
    source_.fail(offset, fmt::format("{} is {}, and the first time is {}; write all in one form",
                                     quote(cell), kind, kind_));
  }
  return value;
}

Lifetime LifetimeReader::read(std::string_view start, std::string_view end, std::size_t offset) {
  if (start.empty()) source_.fail(offset, "the call has no start; fill it in");
  Lifetime lifetime{moment(start, offset), std::nullopt, std::string(start), ""};
  if (end.empty() ||
      (!is_digit(end.back()) && is_among(lower_case(end), " - none null nan nat na inf "))) {
    return lifetime;
  }
  lifetime.end = moment(end, offset);
  lifetime.end_text = end;
  if (lifetime.end < lifetime.start) {
    source_.fail(offset, fmt::format("the end {} is before the start {}; correct one of them",
                                     quote(end), quote(start)));
  }
  return lifetime;
}

}  // namespace wec::detail
