// Where a table's rows start, and which column is which.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wec/io/table/columns.hpp"
#include "wec/io/table/rows.hpp"

namespace wec::detail {

struct Layout {
  Dialect dialect;
  /// The rows of the title and the header.
  std::size_t skipped_rows = 0;
  /// Empty if there is none.
  std::vector<std::string> header{};
  std::size_t width = 0;
  std::size_t u = 0;
  std::size_t v = 1;
  /// The column of the weights, or of the values of a list.
  std::optional<std::size_t> weight{};
  std::optional<std::size_t> color{};
  bool has_dictionaries = false;
};

Layout find_edge_layout(Source& source, const ReadOptions& options);
/// For a list of sizes (Role::weight) or of colors (Role::color).
Layout find_list_layout(Source& source, const ReadOptions& options, Role role);

}  // namespace wec::detail
