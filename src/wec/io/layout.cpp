#include "wec/io/layout.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "wec/core/text.hpp"
#include "wec/io/numbers.hpp"

namespace wec::detail {
namespace {

using Rows = std::span<const Row>;

constexpr std::size_t longest_title = 20;

bool has_role(const Row& row, Role role) {
  return std::ranges::any_of(row.cells,
                             [&](std::string_view cell) { return role_of(cell) == role; });
}
bool names_ends(const Row& row) {
  return has_role(row, Role::source) && has_role(row, Role::target);
}
bool names_weight(const Row& row) {
  return has_role(row, Role::weight) || has_role(row, Role::amount);
}
bool has_number(const Row& row) {
  return row.has_dictionary || std::ranges::any_of(row.cells, looks_like_number);
}

bool is_full_header(const Row& row) {
  return names_ends(row) && names_weight(row) && !has_number(row);
}

/// Whether one of the row's first two cells is an end in a later row too.
bool recurs(const Row& row, Rows later) {
  return std::ranges::any_of(later, [&](const Row& other) {
    const auto is_end = [&](std::string_view name) {
      return !name.empty() && (name == other.cell(0) || name == other.cell(1));
    };
    return other.cells != row.cells && (is_end(row.cell(0)) || is_end(row.cell(1)));
  });
}

/// "City 1, City 2" or "GeneA, GeneB": the common part, in lower case. Otherwise empty.
std::string stem_of_pair(const Row& row) {
  const std::string first = lower_case(row.cell(0));
  const std::string second = lower_case(row.cell(1));
  if (first.size() < 2 || first.size() != second.size()) return "";
  const std::string stem = first.substr(0, first.size() - 1);
  const bool is_pair = second.starts_with(stem) && (first.back() == '1' || first.back() == 'a') &&
                       second.back() == first.back() + 1;
  return is_pair ? stem : "";
}

/// "node1 node2" above "node3 node4".
bool starts_a_series(const Row& row, Rows later) {
  const std::string stem = stem_of_pair(row);
  return !stem.empty() && std::ranges::any_of(later, [&](const Row& other) {
    return lower_case(other.cell(0)).starts_with(stem);
  });
}

bool could_be_missing_value(std::string_view cell) {
  const std::set<std::string> marks = {"", "-", "?", "na", "n/a", "nan", "null", "none", "inf"};
  return marks.contains(lower_case(cell)) || is_digit(cell.front()) || cell.front() == '.' ||
         cell.front() == '-';
}

bool is_edge_header(const Row& row, Rows later, char separator) {
  if (row.cells.size() < 2 || has_number(row)) return false;
  if (names_ends(row) && row.cells.size() > 2 && (names_weight(row) || !recurs(row, later)))
    return true;
  if (!later.empty() && is_full_header(later.front())) return false;  // Groups above the names.
  if (recurs(row, later) || (starts_a_series(row, later) && !names_weight(row))) return false;
  if (later.empty()) return names_ends(row) && row.cell(0).size() > 1 && stem_of_pair(row).empty();
  if (names_ends(row) && later.front().cells.size() > 2 && separator == ' ') return false;
  if (names_ends(row))
    return row.cell(0).size() > 1 || separator != ' ' || has_number(later.front());
  if (row.cells.size() != later.front().cells.size()) return false;
  if ((row.cells.size() > 2 && names_weight(row)) || has_role(row, Role::weight)) return true;
  if (stem_of_pair(row).size() > 2 && separator != ' ') return true;
  // Words above columns that hold only numbers.
  const auto all_numbers = [&](std::size_t column) {
    return later.size() >= 2 && std::ranges::all_of(later, [&](const Row& other) {
             return looks_like_number(other.cell(column));
           });
  };
  if (row.cells.size() == 2 && row.cell(0).size() == 1) return false;
  return (all_numbers(0) && all_numbers(1)) ||
         (separator != ' ' && all_numbers(2) && !could_be_missing_value(row.cell(2)));
}

/// The header's place, if the rows above it can only be a title.
template <class IsHeader>
std::optional<std::size_t> find_header(Rows rows, const ReadOptions& options,
                                       const IsHeader& is_header) {
  if (options.header) return *options.header ? std::optional<std::size_t>(0) : std::nullopt;
  const Row& last = rows.back();
  for (std::size_t i = 0; i < std::min(rows.size(), longest_title); ++i) {
    if (is_header(rows[i], rows.subspan(i + 1))) return i;
    const bool looks_like_data =
        rows[i].cells.size() == last.cells.size() && has_number(rows[i]) == has_number(last);
    if (looks_like_data) break;
  }
  return std::nullopt;
}

/// Fills in the header and the width, and describes the columns.
std::vector<Column> take_columns(Source& source, Rows rows, std::optional<std::size_t> header,
                                 Layout& layout) {
  const Row& first = rows[header.value_or(0)];
  layout.width = first.cells.size();
  std::vector<Column> columns(layout.width);
  for (std::size_t i = 0; i < layout.width; ++i)
    columns[i].name = header ? first.cells[i] : std::to_string(i + 1);
  if (header) {
    layout.skipped_rows = *header + 1;
    layout.header.assign(first.cells.begin(), first.cells.end());
    if (*header > 0)
      source.note(rows.front().offset, "skipped " + count_of(*header, "row") + " above the header");
  }
  for (const Row& row : rows.subspan(layout.skipped_rows)) {
    for (std::size_t i = 0; i < std::min(layout.width, row.cells.size()); ++i)
      columns[i].observe(row.cells[i]);
  }
  return columns;
}

/// R's write.table starts each row with its number in quotes, and has no name for that column.
bool has_row_names(Rows rows, std::size_t header, char separator) {
  std::size_t number = 0;
  return (separator == ' ' || separator == '\t') && header + 1 < rows.size() &&
         std::ranges::all_of(rows.subspan(header + 1), [&](const Row& row) {
           return row.width == rows[header].width + 1 && row.is_quoted[0] &&
                  row.cell(0) == std::to_string(++number);
         });
}

/// A header behind a comment mark, as in "# source target weight".
bool name_from_comment(const Source& source, const RowReader& reader, const Row& first,
                       const Layout& layout, std::vector<Column>& columns) {
  const auto after = std::ranges::lower_bound(reader.comments(), first.offset);
  if (after == reader.comments().begin()) return false;
  RowReader comment_reader(source, layout.dialect.separator, *std::prev(after) + 1);
  const std::vector<Row> rows = comment_reader.sample();
  if (rows.empty() || rows.front().offset >= first.offset ||
      rows.front().cells.size() != columns.size() || !names_ends(rows.front()) ||
      !names_weight(rows.front())) {
    return false;
  }
  for (std::size_t i = 0; i < columns.size(); ++i) columns[i].name = rows.front().cells[i];
  return true;
}

void choose_ends(const Source& source, std::size_t offset, std::vector<Column>& columns,
                 Layout& layout) {
  std::vector<std::optional<std::size_t>> ends;
  for (const Role role : {Role::source, Role::target}) {
    // "source" and "target" themselves outrank "start" and "end", which may be times.
    const auto exact = std::ranges::find_if(columns, [&](const Column& column) {
      return lower_case(column.name) == (role == Role::source ? "source" : "target");
    });
    const auto count = std::ranges::count(
        columns, role, [](const Column& column) { return role_of(column.name); });
    if (exact == columns.end() && count > 1) {
      source.fail(offset,
                  "several columns could hold an end of the edge; name the two source and target");
    }
    ends.push_back(exact == columns.end() ? find_role(columns, role)
                                          : static_cast<std::size_t>(exact - columns.begin()));
    if (const auto& end = ends.back()) columns[*end].is_end = true;
  }
  for (auto& end : ends) {
    if (!end) end = find_role(columns, Role::unknown);
    if (!end && columns.size() == 2 && !find_role(columns, Role::weight))
      end = columns[0].is_end ? 1 : 0;
    if (!end)
      source.fail(offset,
                  "the header names no two columns for the ends; name them source and target");
    columns[*end].is_end = true;
    (&end == ends.data() ? layout.u : layout.v) = *end;
  }
}

/// Without a header the columns are u, v, weight and color.
void lay_out_by_position(Source& source, Rows rows, const ReadOptions& options,
                         std::vector<Column>& columns, Layout& layout) {
  const Row& first = rows.front();
  if (layout.width < 2) return;
  columns[0].is_end = columns[1].is_end = true;
  if (layout.width == 4) layout.color = 3;
  if (!options.weight_column.empty()) {
    layout.weight = choose_weight(source, first.offset, columns, options);
    if (layout.weight == layout.color) layout.color.reset();
    return;
  }
  // An empty third cell is a missing weight, not weight 1.
  if (layout.width == 2 && first.width > 2 && layout.dialect.separator != '\t') layout.width = 3;
  if (layout.width == 2 && !options.missing_weight.empty()) layout.width = 3;
  if (layout.width >= 3) layout.weight = 2;
  if (layout.width == 3 && !options.header && rows.size() > 1 && !has_number(first) &&
      !first.cell(2).empty() && has_number(rows[1])) {
    source.fail(first.offset, quote(first.cell(2)) +
                                  " is not a number; write the weight like 0.35 or 7/20, or give "
                                  "--header yes if this row is a header");
  }
  if (layout.width <= 3 || (layout.width == 4 && options.colors == ColorColumn::required)) return;
  const bool ends_in_colors =
      layout.width == 4 && std::ranges::all_of(rows, [&](const Row& row) {
        return all_digits(row.cell(3)) &&
               (layout.dialect.separator != ',' || !all_digits(row.cell(2)));
      });
  if (!ends_in_colors) {
    source.fail(
        first.offset,
        fmt::format("{} columns and no header, so the weight is in doubt; give --weight-column N, "
                    "or put quotes around a name or a decimal that holds the separator",
                    layout.width));
  }
  source.note(first.offset,
              "took column 3 for the weight and left column 4; --weight-column overrules");
}

/// Without a weight to tell them apart, a header and an edge look alike.
void guard_against_header_as_edge(Source& source, Rows rows, const Layout& layout) {
  for (std::size_t i = 0; i < std::min(rows.size(), longest_title); ++i) {
    const std::string names = lower_case(rows[i].cell(0)) + " " + lower_case(rows[i].cell(1));
    if ((names == "source target" || names == "from to") && rows[i].cells.size() == 2 &&
        !recurs(rows[i], rows)) {
      source.fail(rows[i].offset,
                  "this looks like a header, but the rows above it look like edges; put # before "
                  "a title, or give --header no");
    }
  }
  if (layout.dialect.separator != ' ' && rows.size() > 1 && !has_number(rows.front()) &&
      !recurs(rows.front(), rows)) {
    source.note(rows.front().offset,
                "took this row for an edge; give --header yes if it is a header");
  }
}

}  // namespace

Layout find_edge_layout(Source& source, const ReadOptions& options) {
  Layout layout{detect_dialect(source, false)};
  RowReader reader(source, layout.dialect.separator, layout.dialect.offset);
  std::vector<Row> rows = reader.sample();
  if (rows.empty()) return layout;
  const auto header = find_header(rows, options, [&](const Row& row, Rows later) {
    return is_edge_header(row, later, layout.dialect.separator);
  });
  if (header && has_row_names(rows, *header, layout.dialect.separator)) {
    source.note(rows[*header].offset,
                "the header has no name for the first column, so took that for row numbers");
    rows[*header].cells.insert(rows[*header].cells.begin(), "row");
  }
  std::vector<Column> columns = take_columns(source, rows, header, layout);
  const Row& first = rows[header.value_or(0)];
  layout.has_dictionaries = rows[std::min(layout.skipped_rows, rows.size() - 1)].has_dictionary;
  if (layout.has_dictionaries) return layout;

  if (header || (options.header.value_or(true) &&
                 name_from_comment(source, reader, first, layout, columns))) {
    if (header && !options.header && !names_ends(first)) {
      source.note(first.offset, "took this row for a header; give --header no if it is an edge");
    }
    choose_ends(source, first.offset, columns, layout);
    layout.weight = choose_weight(source, first.offset, columns, options);
    layout.color = find_role(columns, Role::color);
  } else {
    lay_out_by_position(source, rows, options, columns, layout);
    if (layout.width == 2 && !options.header) guard_against_header_as_edge(source, rows, layout);
  }
  return layout;
}

Layout find_list_layout(Source& source, const ReadOptions& options, Role role) {
  Layout layout{detect_dialect(source, true)};
  RowReader reader(source, layout.dialect.separator, layout.dialect.offset);
  const std::vector<Row> rows = reader.sample();
  if (rows.empty()) return layout;
  const auto header = find_header(rows, options, [&](const Row& row, Rows later) {
    const bool is_named = role == Role::color ? has_role(row, role) : names_weight(row);
    const bool is_wanted =
        std::ranges::count(row.cells, options.weight_column) > 0 && !options.weight_column.empty();
    return (is_named || is_wanted) && !has_number(row) &&
           (later.empty() || has_number(later.front()));
  });
  const std::vector<Column> columns = take_columns(source, rows, header, layout);
  const std::size_t offset = rows[header.value_or(0)].offset;
  if (layout.width == 1 && options.weight_column.empty()) {
    layout.weight = 0;
  } else if (role == Role::color) {
    layout.weight = header ? find_role(columns, role) : std::nullopt;
    if (!header && layout.width == 4) layout.weight = 3;
  } else {
    layout.weight = choose_weight(source, offset, columns, options);
  }
  if (!layout.weight) {
    source.fail(offset,
                role == Role::color
                    ? "expected one color a line, or a column named color"
                    : "expected one size a line; --weight-column picks a column of a table");
  }
  return layout;
}

}  // namespace wec::detail
