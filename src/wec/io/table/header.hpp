// What the first rows of a table are: a title, a header, a line of counts, or records.
#pragma once

#include "wec/io/table/layout.hpp"

namespace wec::detail {

bool names_ends(const Row& row);
bool names_weight(const Row& row);
bool has_number(const Row& row);
/// Whether it is the header that `wec route` writes.
bool is_our_header(const std::vector<std::string>& header);
/// A line of dashes, as Markdown and database shells put under a header.
bool is_rule(const Row& row);
/// Whether the first column counts the rows, from 0 or from 1.
bool counts_rows(Rows rows);
/// Whether the cells are 0, 1, 2, ..., as pandas names columns, perhaps after an empty one.
bool counts_columns(const Row& row);
/// R and pandas start each row with its number, and may print no name for that column.
bool has_row_numbers(Rows rows, char separator);

/// Whether the first of these rows is a header.
bool heads_edges(Rows rows, char separator);
/// The header: the first row that the options or `is_header` say is one, under any title.
Place find_header(const Table& table, bool (*is_header)(Rows, char));
/// Whether the first row is "vertices edges", or "rows columns entries" as above a sparse matrix.
bool has_line_of_counts(const Table& table);
/// Leaves out a first row that counts the others, and is too short or too long to be one of them.
void skip_line_of_counts(Table& table);
/// Stops if the first row of edges could as well be a header or a line of counts.
void question_first_row(Table& table);
/// Whether the cell is the number of rows below the first.
bool counts_the_rest(const Table& table, std::string_view cell);

}  // namespace wec::detail
