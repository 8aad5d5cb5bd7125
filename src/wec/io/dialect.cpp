// Which character separates the cells of a table.
#include <algorithm>

#include "wec/core/text.hpp"
#include "wec/io/numbers.hpp"
#include "wec/io/rows.hpp"

namespace wec::detail {
namespace {

using Rows = std::vector<Row>;

template <class Test>
bool most(const Rows& rows, const Test& test) {
  return !rows.empty() && 2 * std::ranges::count_if(rows, test) >= std::ssize(rows);
}

bool has_weight(const Row& row) { return row.has_dictionary || looks_like_number(row.cell(2)); }

/// Whether "u v weight" between blanks explains the rows better than the separator that they hold.
bool blanks_explain_better(const Source& source, const Rows& by_blanks, const Rows& by_separator,
                           char separator) {
  if (separator == '\t') {
    // Tabs among spaces, or several tabs to line up the columns.
    const auto is_even = [](const Rows& rows) {
      return !rows.empty() &&
             std::all_of(rows.begin() + (rows.size() > 1 ? 1 : 0), rows.end(), [&](const Row& row) {
               return row.cells.size() == rows.back().cells.size() &&
                      std::ranges::count(row.cells, "") == 0;
             });
    };
    if (!is_even(by_blanks)) return false;
    if (by_blanks.back().cells.size() == 2) return !is_even(by_separator);
    return has_weight(by_blanks.back()) &&
           !(is_even(by_separator) && by_separator.back().cells.size() >= 3);
  }
  if (!most(by_blanks, has_weight)) return false;
  const auto names_are_clean = [&](const Row& row) {
    const bool is_quoted = source.text()[row.offset] == '"';
    return is_quoted || (row.cell(0).find(separator) == std::string_view::npos &&
                         row.cell(1).find(separator) == std::string_view::npos);
  };
  if (most(by_blanks, names_are_clean)) return true;
  // "Room 1,Room 2" is two names, but "(0,1) (1,1) 0.5" is an edge with a weight.
  return !most(by_separator, has_weight) &&
         (most(by_separator, [](const Row& row) { return row.cells.size() > 2; }) ||
          !most(by_blanks, [](const Row& row) { return all_digits(row.cell(2)); }));
}

}  // namespace

Dialect detect_dialect(const Source& source, bool is_list) {
  const std::string_view text = source.text();
  if (text.size() >= 6 && lower_case(text.substr(0, 4)) == "sep=" &&
      (text[5] == '\r' || text[5] == '\n')) {
    return {text[4], 6};
  }
  RowReader blank_reader(source, ' ');
  const Rows by_blanks = blank_reader.sample();
  for (const char separator : {'\t', ';', ',', '|'}) {
    RowReader reader(source, separator);
    const Rows rows = reader.sample();
    const auto is_split = [](const Row& row) { return row.width > 1; };
    // A long title may outnumber the rows of a short table.
    const bool ends_split =
        rows.size() >= 2 && is_split(rows.back()) && is_split(rows[rows.size() - 2]);
    if (!most(rows, is_split) && !(ends_split && rows.size() < 20)) continue;
    if (is_list) {
      const bool is_decimal =
          separator == ',' && std::ranges::none_of(by_blanks, [&](const Row& row) {
            return std::ranges::any_of(row.cells, [&](std::string_view cell) {
              return cell.find(',') != std::string_view::npos && !looks_like_number(cell);
            });
          });
      if (is_decimal && !by_blanks.empty()) continue;
    } else if (blanks_explain_better(source, by_blanks, rows, separator)) {
      break;
    }
    return {separator};
  }
  return {};
}

}  // namespace wec::detail
