// Which character separates the cells of a table.
#include <algorithm>
#include <array>
#include <span>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/brackets.hpp"
#include "wec/io/table/numbers.hpp"
#include "wec/io/table/rows.hpp"

namespace wec::detail {
namespace {

template <class Test>
bool most(const std::vector<Row>& rows, const Test& test) {
  return !rows.empty() && 2 * std::ranges::count_if(rows, test) >= std::ssize(rows);
}

/// Whether one of the first two cells holds the letter outside quotes.
bool is_bare_with(const Row& row, std::size_t end, char letter) {
  return !row.is_quoted.at(end) && row.cell(end).find(letter) != std::string_view::npos;
}

bool has_weight(const Row& row) { return row.has_dictionary || looks_like_number(row.cell(2)); }

/// Whether each row has as many cells as the last, and none is empty. The first may be a header.
bool is_even(const std::vector<Row>& rows) {
  return std::all_of(rows.begin() + (rows.size() > 1 ? 1 : 0), rows.end(), [&](const Row& row) {
    return row.cells.size() == rows.back().cells.size() && std::ranges::count(row.cells, "") == 0;
  });
}

/// Whether the first row is full, and the others are as wide, with their empty cells.
bool fills_first_row(const std::vector<Row>& rows) {
  return rows[0].cells.size() > 2 &&
         std::ranges::count(rows, rows[0].cells.size(), &Row::width) == std::ssize(rows);
}

/// Whether "u v weight" between blanks explains the rows better than the separator that they hold.
bool blanks_explain_better(const std::vector<Row>& by_blanks, const std::vector<Row>& by_separator,
                           char separator) {
  // A sample ends at the first row that cannot be split. If the one by blanks ends sooner, the file
  // has quotes that do not parse with blanks as the separator.
  if (by_blanks.empty() || by_blanks.back().offset < by_separator.back().offset) return false;
  if (!is_even(by_blanks) && (separator == '\t' || is_even(by_separator))) return false;
  if (separator == '\t') {
    // A file that is separated by blanks may hold tabs too: mixed with spaces, or several in a row
    // to line up the columns. Splitting at tabs alone then gives uneven rows or too few cells.
    if (by_blanks.back().cells.size() == 2) return !is_even(by_separator);
    return has_weight(by_blanks.back()) &&
           (!is_even(by_separator) || by_separator.back().cells.size() < 3);
  }
  // In "Sat May 3 2031,Lions,Jays" the third word is a number, but a later one holds the separator.
  const auto holds_separator = [&](const Row& row) {
    if (row.cell(1) == std::string(1, separator) && !row.is_quoted[1]) return true;
    return row.cells.size() > 3 &&
           std::any_of(row.cells.begin() + 3, row.cells.end(), [&](auto cell) {
             return cell.find(separator) != std::string_view::npos && !looks_like_number(cell);
           });
  };
  if (most(by_blanks, holds_separator)) return false;
  const auto names_are_clean = [&](const Row& row) {
    return !is_bare_with(row, 0, separator) && !is_bare_with(row, 1, separator) &&
           (row.cells.size() == 2 || has_weight(row));
  };
  if (std::ranges::all_of(by_blanks, names_are_clean)) return true;
  if (!most(by_blanks, has_weight)) return false;
  if (most(by_blanks, names_are_clean)) return true;
  // "Room 1,Room 2" is two names, but "(0,1) (1,1) 0.5" is an edge with a weight.
  return !most(by_separator, has_weight) &&
         (most(by_separator, [](const Row& row) { return row.cells.size() > 2; }) ||
          !most(by_blanks, [](const Row& row) { return all_digits(row.cell(2)); }));
}

/// How well a separator splits the rows, in percent, or -1 if it does not split them. Only the
/// later half of the rows is scored, so that a title does not count. A row with a quotation mark
/// left in one of its first two cells counts as badly split, since the split probably fell inside
/// quotes that belong with another separator.
std::ptrdiff_t fit_of(const std::vector<Row>& rows) {
  const auto is_split = [](const Row& row) { return row.width > 1; };
  // A long title may outnumber the rows of a short table.
  const bool ends_split =
      rows.size() >= 2 && is_split(rows.back()) && is_split(rows[rows.size() - 2]);
  if (!most(rows, is_split) && (!ends_split || rows.size() >= 20)) return -1;
  const auto later = std::span(rows).subspan(rows.size() / 2);
  const auto is_cleanly_split = [&](const Row& row) {
    return is_split(row) && !is_bare_with(row, 0, '"') && !is_bare_with(row, 1, '"');
  };
  return 100 * std::ranges::count_if(later, is_cleanly_split) / std::ssize(later);
}

bool commas_are_decimal(const std::vector<Row>& by_blanks) {
  if (by_blanks.empty()) return false;
  // A comma is no decimal mark in ",0", which is the header that pandas gives a series, nor in a
  // single line such as "1,200,300", which is a whole list.
  const std::string_view first = by_blanks[0].cells[0];
  if (first == ",0" || (by_blanks.size() == 1 && std::ranges::count(first, ',') > 1)) return false;
  return std::ranges::all_of(by_blanks, [](const Row& row) {
    return std::ranges::all_of(row.cells, [](std::string_view cell) {
      return cell.find(',') == std::string_view::npos || looks_like_number(cell);
    });
  });
}

}  // namespace

std::string Dialect::name() const {
  constexpr std::string_view separators = " \t,;|";
  constexpr std::array names = {"blanks", "tabs", "commas", "semicolons", "bars"};
  if (separator == '(') return "rows in brackets";
  const std::size_t place = separators.find(separator);
  return "a table with " +
         (place < names.size() ? names.at(place) : quote(std::string(1, separator)));
}

Dialect detect_dialect(const Source& source, const ReadOptions& options, bool is_list) {
  Dialect dialect{' ', source.start_of_line(options.skipped_lines + 1)};
  const std::string_view text = source.text().substr(dialect.offset);
  if (text.size() >= 6 && lower_case(text.substr(0, 4)) == "sep=" &&
      (text[5] == '\r' || text[5] == '\n')) {
    return {options.separator.value_or(text[4]), dialect.offset + 6};
  }
  if (options.separator) return {*options.separator, dialect.offset};
  if (const auto start = start_of_bracket_rows(text)) return {'(', dialect.offset + *start};
  std::forward_list<RowReader> readers;
  const auto split_at = [&](char separator) {
    return readers.emplace_front(source, separator, dialect.offset).sample();
  };
  std::pair<std::ptrdiff_t, bool> best{-1, true};
  for (const char separator : {'\t', ';', ',', '|'}) {
    const std::vector<Row> rows = split_at(separator);
    if (const std::pair fit{fit_of(rows),
                            !rows.empty() && (is_even(rows) || fills_first_row(rows))};
        fit > best) {
      best = fit;
      dialect.separator = separator;
    }
  }
  if (dialect.separator == ' ' ||
      (dialect.separator != '\t' && text.starts_with(std::string{'#', dialect.separator}))) {
    return dialect;
  }
  const std::vector<Row> by_blanks = split_at(' ');
  if ((is_list && dialect.separator == ',' && commas_are_decimal(by_blanks)) ||
      blanks_explain_better(by_blanks, split_at(dialect.separator), dialect.separator)) {
    dialect.separator = ' ';
  }
  return dialect;
}

}  // namespace wec::detail
