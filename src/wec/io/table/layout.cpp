#include "wec/io/table/layout.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/header.hpp"

namespace wec::detail {
namespace {

/// Fills in the header and the width, and describes the columns.
std::vector<Column> take_columns(Source& source, Rows rows, std::optional<std::size_t> header,
                                 Layout& layout) {
  const Row& first = rows[header.value_or(0)];
  layout.width = first.cells.size();
  std::vector<Column> columns(layout.width);
  for (std::size_t i = 0; i < layout.width; ++i) {
    columns[i].name = header ? first.cells[i] : std::to_string(i + 1);
  }
  if (header) {
    layout.skipped_rows = *header + 1;
    layout.header.assign(first.cells.begin(), first.cells.end());
    if (*header > 0) {
      source.note(rows.front().offset, "skipped " + count_of(*header, "row") + " above the header");
    }
  }
  for (const Row& row : rows.subspan(layout.skipped_rows)) {
    for (std::size_t i = 0; i < std::min(layout.width, row.cells.size()); ++i) {
      columns[i].observe(row.cells[i]);
    }
  }
  return columns;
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
    if (!end && columns.size() == 2 && !find_role(columns, Role::weight)) {
      end = columns[0].is_end ? 1 : 0;
    }
    if (!end) {
      source.fail(offset,
                  "the header names no two columns for the ends; name them source and target");
    }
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

}  // namespace

Layout find_edge_layout(Source& source, const ReadOptions& options) {
  Layout layout{detect_dialect(source, false)};
  RowReader reader(source, layout.dialect.separator, layout.dialect.offset);
  std::vector<Row> rows = reader.sample();
  if (rows.empty()) return layout;
  const auto header = find_edge_header(rows, options, layout.dialect.separator);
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
    if (layout.width == 2 && !options.header) {
      guard_against_header_as_edge(source, rows, layout.dialect.separator);
    }
  }
  return layout;
}

Layout find_list_layout(Source& source, const ReadOptions& options, Role role) {
  Layout layout{detect_dialect(source, true)};
  RowReader reader(source, layout.dialect.separator, layout.dialect.offset);
  const std::vector<Row> rows = reader.sample();
  if (rows.empty()) return layout;
  const auto header = find_list_header(rows, options, role);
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
