#include "wec/io/detail/moment.hpp"

#include <chrono>
#include <ctime>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/columns.hpp"

namespace wec::detail {
namespace {

using TimeKind = LifetimeReader::Kind;
constexpr std::int64_t seconds_a_day = 86'400;

/// Takes out the fraction of a second that starts at that place, if one does.
Weight take_fraction(std::string& text, std::size_t at) {
  if (at >= text.size() || (text[at] != '.' && text[at] != ',')) return 0;
  const std::size_t end =
      std::min({text.find_first_not_of("0123456789", at + 1), text.size(), at + 101});
  const std::string digits = text.substr(at + 1, end - at - 1);
  text.erase(at, end - at);
  return Weight::parse("0." + digits + "0");
}

/// The seconds since 1970. strptime knows no fractions of a second, so we take them out first.
std::optional<Weight> seconds_by_format(std::string text, const std::string& format) {
  std::tm parts{};
  Weight fraction;
  if (const auto at = std::min({format.find("%S"), format.find("%T"), format.find("%s")});
      at != std::string::npos) {
    const char* end = strptime(text.c_str(), format.substr(0, at + 2).c_str(), &parts);
    if (end != nullptr && *end != format[at + 2]) {
      fraction = take_fraction(text, static_cast<std::size_t>(end - text.c_str()));
    }
  }
  // A format without a year gets 1972, which has a 29 February.
  parts = {};
  parts.tm_year = 72;
  parts.tm_mday = 1;
  const char* end = strptime(text.c_str(), format.c_str(), &parts);
  const int year = parts.tm_year + 1900;
  const auto date = std::chrono::year(year) / (parts.tm_mon + 1) / parts.tm_mday;
  // strptime would take the 31 of 6/27/31 for a whole year.
  const bool is_short = year < 1000 && text.find(fmt::format("{:04}", year)) == std::string::npos;
  if (end == nullptr || *end != '\0' || !date.ok() || is_short ||
      std::abs(parts.tm_gmtoff) >= seconds_a_day) {
    return std::nullopt;
  }
  return fraction + seconds_a_day * std::chrono::sys_days(date).time_since_epoch().count() +
         (3600 * parts.tm_hour + 60 * parts.tm_min + parts.tm_sec - parts.tm_gmtoff);
}

/// hh, h:mm or h:mm:ss.fff, with or without the colons. Timetables and durations go past 24 hours,
/// which strptime does not.
std::optional<Weight> seconds_on_clock(std::string text) {
  const std::size_t mark = text.find_first_of(".,");
  const Weight fraction = take_fraction(text, mark);
  const std::size_t hours = text.find(':') < 4 ? text.find(':') : 2;
  if (text.find(':') == std::string::npos && text.substr(0, 2) > "24") return std::nullopt;
  for (const std::size_t at : {hours, hours + 2}) {
    if (at + 1 < text.size() && text[at] == ':') text.erase(at, 1);
  }
  const bool is_short = text.size() == hours || text.size() == hours + 2;
  if (!all_digits(text) || hours == 0 ||
      (text.size() != hours + 4 && (!is_short || mark != std::string::npos))) {
    return std::nullopt;
  }
  text.resize(hours + 4, '0');
  const int digits = std::stoi(text);
  if (digits / 100 % 100 > 59 || digits % 100 > 60) return std::nullopt;
  return fraction + (digits / 10'000 * 3600 + digits / 100 % 100 * 60 + digits % 100);
}

/// A date of ISO 8601, perhaps with a clock and a zone.
std::optional<Weight> seconds_in_iso(std::string_view cell, TimeKind& kind) {
  const bool is_compact = all_digits(cell.substr(0, 8));
  if (cell.size() < 8 || !all_digits(cell.substr(0, 4))) return std::nullopt;
  const std::string day(cell.substr(0, is_compact ? 8 : 10));
  const char* const with_marks = cell[4] == '/' ? "%Y/%m/%d" : "%Y-%m-%d";
  const std::optional<Weight> date = seconds_by_format(day, is_compact ? "%Y%m%d" : with_marks);
  cell.remove_prefix(day.size());
  std::optional<Weight> clock = 0;
  if (cell.find_first_of("Tt ") == 0) {
    const std::size_t end = std::min(cell.find_first_not_of("0123456789:.,", 1), cell.size());
    clock = seconds_on_clock(std::string(cell.substr(1, end - 1)));
    cell = trim(cell.substr(end));
  }
  kind = cell.empty() ? TimeKind::date : TimeKind::date_with_zone;
  std::optional<Weight> zone;
  if (cell.empty() || is_among(cell, " Z z UTC GMT ")) zone = 0;
  if (cell.find_first_of("+-") == 0) zone = seconds_on_clock(std::string(cell.substr(1)));
  if (!date || !clock || !zone || *zone >= seconds_a_day) return std::nullopt;
  return *date + *clock + (cell.starts_with('-') ? *zone : 0 - *zone);
}

/// The format as strptime needs it. A fraction is read without Python's %f, and glibc would skip
/// any word for %Z, and so take summer time for winter time.
std::string for_strptime(std::string format) {
  for (const auto& [from, to] : {std::pair(".%f", ""), {",%f", ""}, {"%Z", "UTC"}}) {
    const std::size_t at = format.find(from);
    if (at != std::string::npos) format.replace(at, std::string_view(from).size(), to);
  }
  return format;
}

std::string text_of_time(const Weight& time, TimeKind kind) {
  if (kind == TimeKind::number) return time.text();
  const std::int64_t days =
      kind == TimeKind::clock ? 0 : (time / seconds_a_day).floor().to_integer();
  const std::int64_t seconds = time.floor().to_integer() - days * seconds_a_day;
  std::string clock =
      fmt::format("{:02}:{:02}:{:02}{}", seconds / 3600, seconds / 60 % 60, seconds % 60,
                  (time - time.floor()).decimal().value_or("0").substr(1));
  if (kind == TimeKind::clock) return clock;
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(days))};
  return fmt::format("{:04}-{:02}-{:02}T{}{}", int{date.year()}, unsigned{date.month()},
                     unsigned{date.day()}, clock, kind == TimeKind::date ? "" : "Z");
}

}  // namespace

Readings formats_that_fit(std::string_view cell, const ReadOptions& given) {
  Readings readings;
  for (const char* date :
       {"%m/%d/%Y", "%d/%m/%Y", "%m/%d/%y",  "%d/%m/%y", "%y/%m/%d", "%d.%m.%Y", "%d.%m.%y",
        "%m-%d-%Y", "%d-%m-%Y", "%m-%d-%y",  "%d-%m-%y", "%y-%m-%d", "%d-%b-%Y", "%d-%b-%y",
        "%d %b %Y", "%b %d %Y", "%b %d, %Y", "%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%Y%m%d",
        "%Y/%m",    "%Y-%m",    "%m/%Y",     ""}) {
    for (const char* clock : {"", " %H", " %H:%M", " %H:%M:%S", " %I:%M %p", " %I:%M:%S %p"}) {
      for (const char* zone : {"", " %z", " UTC"}) {
        const std::string format(trim(fmt::format("{}{}{}", date, clock, zone)));
        if (format.size() < 5 || !seconds_by_format(std::string(cell), format)) continue;
        readings.emplace_back(given).time_format = format;
      }
    }
  }
  if (cell.size() == 14 && all_digits(cell)) {
    readings.emplace_back(given).time_format = "%Y%m%d%H%M%S";
  }
  return readings;
}

Weight LifetimeReader::number(std::string_view cell, std::size_t offset) {
  // If each time has one point, their order is the same whatever that point means.
  const bool has_one_point = std::ranges::count(cell, '.') == 1;
  if (separator_ == ';' && (!has_one_point || kind_ > Kind::number)) numbers_.doubt_points();
  try {
    return numbers_.parse(cell, offset);
  } catch (const InputError& error) {
    source_.fail(offset, error.what());
  }
}

bool LifetimeReader::is_date_in_digits(const std::string& cell) const {
  if (cell.find("/0") != std::string::npos) return true;
  // The other signs may be chance in a long column of numbers, so only the first time is asked.
  if (kind_) return false;
  if (cell.size() == 7) return seconds_by_format(cell, "%Y/%m") || seconds_by_format(cell, "%m/%Y");
  return cell.size() == 14 && !options_.duration.empty() && seconds_by_format(cell, "%Y%m%d%H%M%S");
}

std::pair<Weight, std::string> LifetimeReader::moment(std::string_view cell, std::size_t offset) {
  const std::string& format = options_.time_format;
  std::string text(cell);
  Kind kind = Kind::clock;
  std::optional<Weight> value;
  if (!format.empty()) {
    value = seconds_by_format(text, for_strptime(format));
    if (format.find_first_of("YyCmbBdejFDcxsz") != std::string::npos) {
      kind = format.find("%z") == std::string::npos ? Kind::date : Kind::date_with_zone;
    }
    if (value && kind == Kind::clock) *value -= 730 * seconds_a_day;  // From 1970 to 1972.
    if (value) text = text_of_time(*value, kind);
  } else if (looks_like_number(cell) && !cell.ends_with('%')) {
    kind = Kind::number;
    if (!is_date_in_digits(text)) value = number(cell, offset);
    std::ranges::replace(text, ',', '.');
    const bool reads_alike = Weight::is_number(text) && Weight::parse(text) == value;
    text = reads_alike ? std::string(cell) : value.value_or(0).text();
  } else {
    value = cell.find(':') < 4 ? seconds_on_clock(text) : seconds_in_iso(cell, kind);
  }
  if (!value) {
    source_.fail(
        offset,
        quote(cell) + (format.empty() ? " is not a time; write a number, or ISO 8601 such as "
                                        "2031-03-01T09:30:00Z, or give a --time-format"
                                      : " is not a time in the --time-format " + quote(format)));
  }
  constexpr std::array names = {"a number", "a time of day", "a date without a zone",
                                "a date with a zone"};
  if (!kind_) kind_ = kind;
  if (kind != kind_) {
    source_.fail(offset, fmt::format("{} is {}, and the first time is {}; write all in one form",
                                     quote(cell), names.at(static_cast<std::size_t>(kind)),
                                     names.at(static_cast<std::size_t>(*kind_))));
  }
  return {*value, text};
}

Weight LifetimeReader::end_after(const Weight& start, std::string_view duration,
                                 std::size_t offset) {
  const bool is_bare = kind_ == Kind::number;
  std::optional<Weight> length;
  if (looks_like_number(duration) && !duration.ends_with('%')) length = number(duration, offset);
  // 3:25 could be minutes or hours, so it takes both colons.
  if (!is_bare && std::ranges::count(duration, ':') == 2) {
    length = seconds_on_clock(std::string(duration));
  }
  // We can write no end beyond the hour 999 or the year 9999.
  const Weight last = kind_ == Kind::clock ? 3'600'000 : 253'402'300'800;
  if (!length || *length < 0 || (!is_bare && (!length->decimal() || start + *length >= last))) {
    source_.fail(offset,
                 quote(duration) + " is not a duration; write " +
                     (is_bare ? "a number in the unit of the start" : "seconds, or h:mm:ss"));
  }
  return start + *length;
}

Lifetime LifetimeReader::read(std::string_view start, std::string_view end, std::size_t offset) {
  if (start.empty()) source_.fail(offset, "the call has no start; fill it in");
  Lifetime lifetime;
  std::tie(lifetime.start, lifetime.start_text) = moment(start, offset);
  if (!options_.duration.empty()) {
    lifetime.end = end_after(lifetime.start, end, offset);
    lifetime.end_text = text_of_time(*lifetime.end, kind_.value_or(Kind::number));
  } else if (!is_endless(end)) {
    std::tie(lifetime.end.emplace(), lifetime.end_text) = moment(end, offset);
  }
  if (lifetime.end && lifetime.end < lifetime.start) {
    source_.fail(offset, fmt::format("the end {} is before the start {}; correct one of them, or "
                                     "the order of --times",
                                     quote(end), quote(start)));
  }
  return lifetime;
}

bool is_endless(std::string_view end) {
  return end.empty() ||
         (!is_digit(end.back()) && is_among(lower_case(end), " - none null nan nat na inf "));
}

}  // namespace wec::detail
