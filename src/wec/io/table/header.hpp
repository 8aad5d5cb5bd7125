// Whether a table has a header, and which of its first rows that is.
#pragma once

#include <optional>
#include <span>

#include "wec/io/table/columns.hpp"
#include "wec/io/table/rows.hpp"

namespace wec::detail {

/// The first rows of a table; at least one.
using Rows = std::span<const Row>;

bool names_ends(const Row& row);
bool names_weight(const Row& row);
bool has_number(const Row& row);

std::optional<std::size_t> find_edge_header(Rows rows, const ReadOptions& options, char separator);
/// For a list of sizes (Role::weight) or of colors (Role::color).
std::optional<std::size_t> find_list_header(Rows rows, const ReadOptions& options, Role role);

/// R's write.table starts each row with its number in quotes, and has no name for that column.
bool has_row_names(Rows rows, std::size_t header, char separator);

/// Without a weight to tell them apart, a header and an edge look alike. Notes a doubt, and throws
/// FileError on a strong one.
void guard_against_header_as_edge(Source& source, Rows rows, char separator);

}  // namespace wec::detail
