// Which columns hold times. Names and values only raise a doubt here, and options settle it.
#include <functional>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/options.hpp"
#include "wec/io/table/header.hpp"

namespace wec::detail {
namespace {

/// The first of these endings that the word has, or nothing.
std::string_view ending_among(std::string_view word,
                              std::initializer_list<std::string_view> endings) {
  const auto* found =
      std::ranges::find_if(endings, [&](auto each) { return word.ends_with(each); });
  return found == endings.end() ? "" : *found;
}

/// The unit that ends a name such as "duration (ms)", unless it is seconds.
std::string unit_in(std::string name) {
  std::erase_if(name, [](char each) { return each == ')' || each == ']'; });
  if (name.ends_with("ions")) return "";
  return std::string(ending_among(
      lower_case(name), {"milliseconds", "microseconds", "nanoseconds", "millis", "msec", "usec",
                         "ms", "us", "ns", "minutes", "mins", "min", "hours", "hrs", "days"}));
}

/// The name without a unit of time.
std::string time_word(const Column& column) {
  std::string word = word_of(column.name);
  const std::string unit = unit_in(word);
  const std::size_t cut =
      unit.empty() ? ending_among(word, {"seconds", "secs", "sec"}).size() : unit.size();
  if (cut < word.size()) word.resize(word.size() - cut);
  return word;
}

std::string_view first_value(const Column& column) {
  return column.values.empty() ? "" : column.values[0];
}

bool names_duration(const Column& column) {
  const std::string word = time_word(column);
  return word.find("duration") != std::string::npos || word.starts_with("holding") ||
         word.starts_with("elapsed") || word_of(column.name) == "billsec" ||
         is_among(word,
                  " dur td hold holdtime lifetime talktime servicetime runtime traveltime "
                  "triptime airtime calllength seconds secs minutes ");
}

/// Such as start_ms or billed_seconds, which may be a moment or a duration.
bool names_unit_of_time(const Column& column) {
  const std::string name = lower_case(column.name);
  return name.find("per") == std::string::npos && name.find('/') == std::string::npos &&
         !ending_among(name, {"seconds", "secs", "minutes", "_sec", "_ms", "_us", "_ns"}).empty();
}

/// A log is mostly in the order of its starts. Ids that count up are no times.
bool is_ascending(const Column& column) {
  return !column.counts_up() && !column.is_constant() &&
         std::ranges::is_sorted(column.values, {}, [](std::string_view cell) {
           return std::pair(std::min(cell.find('.'), cell.size()), cell);
         });
}

/// Most of the values decide, since a footer or a bad row may be among them.
bool has_dates(const Column& column) {
  return 2 * std::ranges::count_if(column.values,
                                   [](std::string_view cell) {
                                     return is_date(cell) ||
                                            (cell.find(':') < 4 &&
                                             is_date(cell.substr(0, cell.find_first_of(".,")))) ||
                                            (cell.find('T') == 8 && all_digits(cell.substr(0, 8)));
                                   }) >
         std::ssize(column.values);
}
/// A clock may also be written as 0930, or as a bare hour.
bool has_clocks(const Column& column) {
  const std::string_view value = first_value(column);
  const bool is_compact = all_digits(value) && value.size() <= 6 &&
                          !ending_among(word_of(column.name), {"time", "hour"}).empty();
  return (is_compact || (has_dates(column) && value.find(':') < 4)) && !names_duration(column);
}
bool has_days(const Column& column) {
  const std::string word = word_of(column.name);
  const std::string_view value = first_value(column);
  return value.find_first_of(":T") == std::string_view::npos &&
         (has_dates(column) || word == "day" || (word.ends_with("date") && value.size() == 8));
}

/// A table whose columns are only looked at for times. Those that options name are taken.
struct TimeTable : Table {
  TimeTable(const Source& text, const ReadOptions& given)
      : Table(text, given, detect_dialect(text, given)), base(given) {
    if (rows.empty()) return;
    // Each call has a time, so a row of words above the calls is a header.
    const Place row = find_header(*this, [](Rows top, char separator) {
      return heads_edges(top, separator) || (top.size() > 1 && top[0].width == top[1].width &&
                                             !has_number(top[0]) && has_number(top[1]));
    });
    if (row && !options.header && !heads_edges(Rows(rows).subspan(*row), dialect.separator)) {
      base.header = true;
      if (*row > 0) base.skipped_lines = source.line_at(rows[*row].offset) - 1;
    }
    take_header(row);
    name_from_comment([](const Row& names) { return !has_number(names); });
    const auto [one, other] = two_columns(options.ends);
    for (std::size_t i = 0; i < columns.size(); ++i) {
      for (const std::string& name : {one, other, options.weight_column}) {
        if (!name.empty() &&
            (name == spelled(i) || lower_case(name) == lower_case(columns[i].name))) {
          take(i);
        }
      }
    }
  }

  /// What --times could say for one time. A clock goes with the date in the same place among the
  /// dates, or with the last.
  std::vector<std::string> moments(const Places& places) const {
    const Places dates = select(columns, has_days);
    const bool is_split = !dates.empty() && !select(columns, has_clocks).empty();
    std::vector<std::string> found;
    std::size_t clocks = 0;
    for (const std::size_t i : places) {
      if (names_duration(columns[i]) || (is_split && has_days(columns[i]))) continue;
      const bool has_day = is_split && has_clocks(columns[i]);
      found.push_back((has_day ? spelled(dates[std::min(clocks++, dates.size() - 1)]) + "+" : "") +
                      spelled(i));
    }
    return found;
  }

  Readings readings() const {
    Places starts = select(columns, [](const Column& column) {
      return holds_times(column) ||
             (column.has_numbers && is_among(time_word(column), " start end first "));
    });
    Places lengths = select(columns, names_duration);
    if (lengths.empty()) lengths = select(columns, names_unit_of_time);
    // Where the names do not tell, any column of numbers may hold times.
    if (moments(starts).size() + select(columns, names_duration).size() < 2 ||
        moments(starts).empty()) {
      const bool has_start = !moments(starts).empty();
      const bool has_length = !lengths.empty();
      for (const std::size_t i : select(columns, std::mem_fn(&Column::has_numbers))) {
        if (columns[i].role() != Role::unknown && word_of(columns[i].name) != "length") continue;
        if (std::ranges::count(starts, i) > 0 || starts.size() > 8) continue;
        starts.push_back(i);
        if (!has_length) lengths.push_back(i);
      }
      // The start comes before both ends or after both, and so is seldom the second column.
      const auto likeliest = std::ranges::find_if(
          starts, [&](std::size_t i) { return i != 1 && is_ascending(columns[i]); });
      if (!has_start) std::ranges::rotate(starts, likeliest);
    }
    Readings found;
    std::vector<std::string> choices = moments(starts);
    choices.resize(std::min<std::size_t>(choices.size(), 10));
    for (const std::string& start : choices) {
      for (const std::string& end : choices) {
        if (start == end || !options.duration.empty()) continue;
        found.emplace_back(base).times = fmt::format("{},{}", start, end);
      }
      for (const std::size_t length : lengths) {
        found.emplace_back(base).times = start;
        found.back().duration = spelled(length);
      }
    }
    return found;
  }

  bool is_same_in_each_row(std::size_t place) const {
    RowReader reader(source, dialect.separator, body()[0].offset);
    for (Row row; reader.next(row);) {
      if (row.cell(place) != first_value(columns[place])) return false;
    }
    return true;
  }

  /// The given options, and those that find the header when columns are given by number.
  ReadOptions base;
};

}  // namespace

bool holds_times(const Column& column) {
  const std::string word = time_word(column);
  const bool is_named =
      names_duration(column) || names_unit_of_time(column) || word.starts_with("time") ||
      !ending_among(word,
                    {"time", "starthour", "endhour", "timestamp", "seen", "epoch", "switched"})
           .empty() ||
      !ending_among(lower_case(column.name), {"_at", "_ts", "_start", "_end"}).empty() ||
      is_among(word,
               " t ts te t0 t1 t2 tin tout tstart tend begin stop finish last arrival departure "
               "since until ");
  return has_dates(column) ||
         (is_named && std::ranges::any_of(column.values, [](std::string_view cell) {
            return is_digit(cell[0]) || cell.find(':') != std::string_view::npos;
          }));
}

Readings time_readings(const Source& source, const ReadOptions& options) {
  return TimeTable(source, options).readings();
}

void question_times(const Source& source, const ReadOptions& options, bool may_be_wide) {
  const TimeTable table(source, options);
  const Columns& columns = table.columns;
  if (options.times.empty()) {
    // A start or an end is a vertex, unless another column is named as that vertex.
    const Places found = select(columns, [&](const Column& column) {
      if (column.role() != Role::source && column.role() != Role::target) {
        return holds_times(column);
      }
      return std::ranges::count(columns, column.role(), &Column::role) > 1 &&
             (has_dates(column) || is_among(word_of(column.name), " start end "));
    });
    const bool has_times = !found.empty() && found.size() + 2 <= columns.size();
    const bool is_wide = !may_be_wide && !table.rows.empty() && table.rows.back().cells.size() > 4;
    if (!has_times && !is_wide && !asks_for_times(options)) return;
    table.doubt(
        (has_times ? names_of(columns, found) + " may hold times, but " : "") +
            "no two columns are named start and end; give --times with their names or "
            "numbers, or with a start and a --duration, or use wec color if no call departs",
        table.readings());
  }
  const auto start = std::ranges::find(columns, two_columns(options.times)[0], &Column::name);
  if (start == columns.end() || is_our_header(table.header)) return;
  Places parts = select(columns, has_days(*start) ? has_clocks : has_days);
  if (has_clocks(*start)) {
    std::erase_if(parts, [&](std::size_t i) { return table.is_same_in_each_row(i); });
  }
  if (parts.empty() || (!has_days(*start) && !has_clocks(*start))) return;
  // Without the plus, the named columns are read as they are.
  Readings readings = table.readings();
  readings.push_back(options);
  table.doubt(names_of(columns, parts) +
                  " may hold a part of the times; --times joins a date and a clock with +",
              readings);
}

void take_times(Table& table) {
  const ReadOptions& options = table.options;
  const auto [start, end] = two_columns(options.times);
  if (start.empty() || end.empty() == options.duration.empty()) {
    table.doubt("--times takes two columns, as in 1,2, or only the start if there is a --duration",
                time_readings(table.source, options));
  }
  std::array<std::size_t, 2> places{};
  for (const std::size_t side : {0U, 1U}) {
    const bool is_length = side == 1 && end.empty();
    std::string name = side == 0 ? start : end + options.duration;
    const std::size_t plus = name.find('+');
    if (!is_length && plus != std::string::npos &&
        std::ranges::count(table.header, lower_case(name), lower_case) == 0) {
      // The start and the end may share one date.
      const bool is_shared = side == 1 && start.starts_with(name.substr(0, plus + 1));
      table.days.at(side) =
          is_shared ? table.days[0] : table.take_named("--times", name.substr(0, plus));
      name.erase(0, plus + 1);
    }
    const std::size_t place = named_column(table.source, table.offset, table.columns,
                                           is_length ? "--duration" : "--times", name);
    table.take(places.at(side) = place);
    if (!is_length && names_duration(table.columns[place])) {
      table.doubt(names_of(table.columns, {place}) + " is named as a duration, which is no moment",
                  time_readings(table.source, options));
    }
  }
  table.times = {places[0], places[1]};
  const Column& first = table.columns[places[0]];
  const Column& length = table.columns[places[1]];
  // A number with ten digits before its point counts the seconds since 1970.
  const bool counts_seconds =
      !first.has_numbers || !options.time_format.empty() ||
      first_value(first).substr(0, first_value(first).find('.')).size() == 10;
  if (end.empty() && counts_seconds && length.has_numbers && !unit_in(length.name).empty()) {
    table.source.fail(table.offset, "beside these starts a duration is in seconds, but " +
                                        quote(length.name) +
                                        " names another unit; convert the column, and rename it");
  }
}

}  // namespace wec::detail
