#include "wec/io/table/header.hpp"

#include <ranges>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/options.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec::detail {
namespace {

bool has_role(const Row& row, Role role) {
  return std::ranges::count(row.cells, role, role_of) > 0;
}

/// Whether one of the row's first few cells is in another row too, as a name in a header never is.
bool recurs(const Row& row, Rows rows) {
  const auto start_of = [](const Row& each) { return each.cells | std::views::take(8); };
  return std::ranges::any_of(rows, [&](const Row& other) {
    return other.cells != row.cells &&
           std::ranges::any_of(start_of(row), [&](std::string_view cell) {
             return !cell.empty() && std::ranges::count(start_of(other), cell) > 0;
           });
  });
}

/// Whether the first row has a word above a column of numbers or of dates.
bool heads_values(Rows rows, std::size_t column) {
  const std::string name = lower_case(rows[0].cell(column));
  return rows.size() > 2 && !name.empty() && !is_digit(name[0]) && name[0] != '.' &&
         name[0] != '-' && !is_among(name, " ? na n/a nan null none inf ") &&
         std::ranges::all_of(rows.subspan(1), [&](const Row& row) {
           return looks_like_number(row.cell(column)) || is_date(row.cell(column));
         });
}

bool starts_with_twins(const Row& row) {
  return are_twins(row.cell(0), row.cell(1)) && (row.cell(0).size() > 3 || names_ends(row));
}
bool is_full_header(const Row& row) {
  return names_ends(row) && names_weight(row) && !has_number(row);
}

/// After "node1 node2", a row such as "node3 node4" shows that those were vertices.
bool starts_a_series(Rows rows) {
  const std::string_view name = rows[0].cell(0);
  const std::string_view stem = name.substr(0, name.size() - 1);
  return is_among(lower_case(name.substr(stem.size())), " 1 a 2 b ") &&
         std::ranges::any_of(rows.subspan(1),
                             [&](const Row& row) { return row.cell(0).starts_with(stem); });
}

/// A header of two words looks just like an edge that touches no other. It is the likelier of the
/// two if its words are usual in a header, if the vertices below are numbered, or if all their
/// edges touch.
bool stands_apart(Rows rows, bool is_bare) {
  const Row& first = rows[0];
  const auto is_usual = [](std::string_view cell) {
    return cell.size() > 2 && (role_of(cell) == Role::party || role_of(cell) == Role::label);
  };
  const auto is_numbered = [](const Row& row) {
    return std::ranges::any_of(row.cell(0), is_digit);
  };
  const auto touches = [&](const Row& row) {
    return !is_bare && rows.size() > 3 && recurs(row, rows);
  };
  if (is_numbered(first)) return false;
  if (std::ranges::all_of(first.cells, is_usual) ||
      (first.cell(0).size() > 3 && are_twins(first.cell(0), first.cell(1)))) {
    return true;
  }
  // Single letters are the usual names of vertices.
  if (first.cell(0).size() <= 2 && !names_ends(first) && (is_bare || !is_numbered(rows[1]))) {
    return false;
  }
  return std::ranges::all_of(rows.subspan(1), is_numbered) ||
         std::ranges::all_of(rows.subspan(1), touches);
}

}  // namespace

bool names_ends(const Row& row) {
  return has_role(row, Role::source) && has_role(row, Role::target);
}
bool names_weight(const Row& row) {
  return has_role(row, Role::weight) || has_role(row, Role::amount);
}
bool has_number(const Row& row) {
  return row.has_dictionary || std::ranges::any_of(row.cells, looks_like_number) ||
         std::ranges::any_of(row.cells, is_date);
}

bool is_our_header(const std::vector<std::string>& header) {
  return (join(header, ",", std::identity()) + ",")
      .starts_with("source,target,weight,start,end,color,");
}

bool is_rule(const Row& row) {
  return std::ranges::all_of(row.cells, [](std::string_view cell) {
    return cell.empty() || (cell.find_first_not_of("-=:+") == std::string_view::npos &&
                            (cell.size() > 2 || cell == "--"));
  });
}

bool counts_rows(Rows rows) {
  std::size_t number = !rows.empty() && rows[0].cell(0) == "1" ? 1 : 0;
  return !rows.empty() && std::ranges::all_of(rows, [&](const Row& row) {
    return row.cell(0) == std::to_string(number++);
  });
}

bool counts_columns(const Row& row) {
  std::size_t number = 0;
  return std::all_of(row.cells.begin() + (row.cell(0).empty() ? 1 : 0), row.cells.end(),
                     [&](std::string_view cell) { return cell == std::to_string(number++); });
}

bool has_row_numbers(Rows rows, char separator) {
  const Rows later = rows.subspan(1);
  return (separator == ' ' || separator == '\t') && counts_rows(later) &&
         (later.size() > 1 || later[0].is_quoted[0]) &&
         std::ranges::all_of(later, [&](const Row& row) { return row.width == rows[0].width + 1; });
}

bool heads_edges(Rows rows, char separator) {
  const Row& row = rows[0];
  const std::size_t width = row.cells.size();
  if (width < 2 || has_number(row)) return false;
  if (names_ends(row) && width > 2 && (names_weight(row) || !recurs(row, rows))) return true;
  if (rows.size() == 1) {
    return names_ends(row) && row.cell(0).size() > 2 && !is_digit(row.cell(0).back());
  }
  const Row& next = rows[1];
  if (has_row_numbers(rows, separator) && (names_ends(row) || width > 2)) return true;
  // If the next row is a full header, this one is a title or names groups of columns.
  if (is_full_header(next) || recurs(row, rows)) return false;
  const bool is_pair = starts_with_twins(row);
  if (is_pair && !names_weight(row) && starts_a_series(rows)) return false;
  if (width != next.cells.size() && (separator == ' ' || !names_ends(row))) return false;
  if (names_ends(row)) return row.cell(0).size() > 1 || separator != ' ' || has_number(next);
  if ((width > 2 && names_weight(row)) || has_role(row, Role::weight) ||
      (is_pair && (separator != ' ' || row.is_quoted[0]))) {
    return true;
  }
  // A lone word above the weights of the plain form may be a faulty weight.
  const auto heads = std::ranges::count_if(std::views::iota(0UL, width),
                                           [&](std::size_t i) { return heads_values(rows, i); });
  return heads > (width == 2 || (separator == ' ' && heads_values(rows, 2)) ? 1 : 0) &&
         (width > 2 || row.cell(0).size() > 1);
}

Place find_header(const Table& table, bool (*is_header)(Rows, char)) {
  constexpr std::size_t longest_title = 20;
  const Rows rows = table.rows;
  if (table.options.header) return *table.options.header ? Place(0) : Place();
  const bool has_index = rows[0].cell(0).empty() || has_row_numbers(rows, table.dialect.separator);
  if (counts_columns(rows[0]) && has_index) return 0;
  const std::vector<std::string> names = column_names_in(table.options);
  for (std::size_t i = 0; i < std::min(rows.size(), longest_title); ++i) {
    const auto is_here = [&](const std::string& name) {
      // A name such as "start (UTC+1)" has been split at its plus.
      return std::ranges::any_of(rows[i].cells, [&](std::string_view cell) {
        return lower_case(fmt::format("+{}+", cell)).find(lower_case("+" + name + "+")) !=
               std::string::npos;
      });
    };
    if (is_header(rows.subspan(i), table.dialect.separator) ||
        (!names.empty() && std::ranges::all_of(names, is_here))) {
      return i;
    }
    // Only a title may stand above a header, so the search ends at a row that looks like the last.
    if (rows[i].cells.size() == rows.back().cells.size() &&
        has_number(rows[i]) == has_number(rows.back())) {
      break;
    }
  }
  return std::nullopt;
}

bool counts_the_rest(const Table& table, std::string_view cell) {
  std::size_t count = table.rows.size() - 1;
  if (cell.size() < std::to_string(count).size()) return false;
  RowReader reader(table.source, table.dialect.separator, table.rows.back().offset);
  for (Row row; reader.next(row);) ++count;
  return cell == std::to_string(count - 1);
}

bool has_line_of_counts(const Table& table) {
  if (table.rows.empty()) return false;
  const Row& first = table.rows[0];
  if (first.cells.size() > 3 || !std::ranges::all_of(first.cells, all_digits)) return false;
  const auto is_within = [&](std::string_view name, std::string_view most) {
    return !all_digits(name) || std::pair(name.size(), name) <= std::pair(most.size(), most);
  };
  const auto bounds = [&](std::size_t second) {
    return std::ranges::all_of(Rows(table.rows).subspan(1), [&](const Row& row) {
      return is_within(row.cell(0), first.cell(0)) && is_within(row.cell(1), first.cell(second));
    });
  };
  if (first.cells.size() == 1) return counts_the_rest(table, first.cell(0));
  // A third number above rows of two may be anything, such as the vertex to start from.
  if (first.cells.size() > table.rows.back().cells.size() && bounds(0) &&
      counts_the_rest(table, first.cell(1))) {
    return true;
  }
  return bounds(first.cells.size() - 2) && counts_the_rest(table, first.cells.back());
}

void skip_line_of_counts(Table& table) {
  if (table.rows.size() < 3 || table.rows[0].width == table.rows[1].width || table.options.header ||
      !table.options.missing_weight.empty() || !has_line_of_counts(table)) {
    return;
  }
  table.rows.erase(table.rows.begin());
  table.dialect.offset = table.rows[0].offset;
  table.reading.doubts.emplace_back("The first line counts the others, so it was left out");
}

void question_first_row(Table& table) {
  const Rows rows = table.rows;
  if (table.options.header || table.options.skipped_lines > 0 || rows.size() < 2) return;
  const Row& first = rows[0];
  const bool is_uneven = first.cells.size() != rows[1].cells.size();
  const ReadOptions skipping =
      is_uneven ? table.with(&ReadOptions::skipped_lines, table.source.line_at(rows[1].offset) - 1)
                : table.with(&ReadOptions::header, true);
  const Readings both = {skipping, table.with(&ReadOptions::header, false)};
  if (has_line_of_counts(table)) {
    // Above only one or two rows, an edge has such numbers too often by chance.
    if (is_uneven || rows.size() > 3 || !has_number(rows[1])) {
      table.doubt("this row may count the vertices and the edges", both);
    }
    table.reading.rivals = {skipping};
  }
  if (rows.size() > 2 && first.cells.size() != rows.back().cells.size() &&
      rows[2].cells.size() == rows.back().cells.size() && table.options.missing_weight.empty() &&
      std::ranges::all_of(first.cells, all_digits)) {
    table.doubt(
        "this row is unlike the others, so it may hold counts, or lack a weight",
        {table.with(&ReadOptions::skipped_lines, table.source.line_at(rows[1].offset) - 1)});
  }
  if (has_number(first)) {
    if (table.dialect.separator != ' ' && table.dialect.separator != '(' && counts_columns(first)) {
      table.reading.rivals = {skipping};
    }
    return;
  }
  if (const Row& next = rows[1]; names_ends(next) && next.cell(0).size() > 3 &&
                                 !is_digit(next.cell(0).back()) && !recurs(next, rows)) {
    table.offset = next.offset;
    table.doubt(
        "this looks like a header, but the row above it looks like an edge",
        {table.with(&ReadOptions::skipped_lines, table.source.line_at(next.offset) - 1), both[1]});
  }
  if (recurs(first, rows) || is_uneven || first.cells.size() < 2) return;
  if (first.cells.size() > 2 && has_number(rows[1])) {
    table.doubt(quote(first.cell(2)) + " is not a number; this row may be a header", both);
  }
  if (first.cells.size() > 2 || stands_apart(rows, table.is_bare())) {
    table.doubt("this row may be a header, or an edge", both);
  }
  if (!table.is_bare()) table.reading.rivals = {skipping};
}

}  // namespace wec::detail
