// Matrix Market. A square matrix is an adjacency matrix; any other joins rows to columns.
#include <set>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/table/rows.hpp"

namespace wec::detail {
namespace {

struct Banner {
  bool is_dense = false;
  bool is_pattern = false;
  bool is_symmetric = false;

  std::size_t numbers_in_the_sizes() const { return is_dense ? 2 : 3; }
  std::size_t numbers_in_an_entry() const { return (is_dense ? 0U : 2U) + (is_pattern ? 0U : 1U); }
};

bool is_zero(std::string_view cell) {
  return Weight::is_number(cell) &&
         cell.substr(0, cell.find_first_of("eE")).find_first_not_of("+-0.") ==
             std::string_view::npos;
}

Banner read_banner(const Source& source) {
  const std::string_view start = trim(source.text().substr(0, 400));
  const std::string line = lower_case(start.substr(0, start.find_first_of("\r\n")));
  const auto says = [&](std::string_view word) { return line.find(word) != std::string::npos; };
  if (!says("%matrixmarket") || !(says("coordinate") || says("array"))) {
    source.fail(0, "expected the line: %%MatrixMarket matrix coordinate real general");
  }
  if (says("complex") || says("hermitian") || says("skew")) {
    source.fail(0,
                "a complex or skew-symmetric matrix has no weights in [0, 1]; export its pattern "
                "or its absolute values");
  }
  return {says("array"), says("pattern"), says("symmetric")};
}

/// Turns the stored entries into edges.
class Entries {
 public:
  Entries(Source& source, const ReadOptions& options, Banner banner, std::uint64_t rows,
          std::uint64_t columns)
      : source_(source),
        banner_(banner),
        rows_(rows),
        columns_(columns),
        is_square_(rows == columns && options.matrix != MatrixKind::rows_columns),
        is_weighted_(!banner.is_pattern && options.weight_column != "none"),
        builder_(source, options, {"Matrix Market", {meaning()}}) {}

  void add(std::uint64_t i, std::uint64_t j, std::string_view weight, std::size_t offset) {
    if (i == 0 || j == 0 || i > rows_ || j > columns_) {
      source_.fail(
          offset,
          fmt::format("the entry ({}, {}) is outside the {} by {} matrix, which counts from 1", i,
                      j, rows_, columns_));
    }
    if (banner_.is_symmetric && !banner_.is_dense) stored_.emplace(i, j);
    if (i != j && stored_.contains({j, i})) {
      source_.fail(
          offset,
          fmt::format("({0}, {1}) and ({1}, {0}) are both here, but a symmetric matrix stores one "
                      "triangle; remove one, or write general for symmetric",
                      i, j));
    }
    const auto join = [&](std::uint64_t row, std::uint64_t column) {
      builder_.add((is_square_ ? "" : "r") + std::to_string(row),
                   (is_square_ ? "" : "c") + std::to_string(column), is_weighted_ ? weight : "1",
                   offset);
    };
    join(i, j);
    if (banner_.is_symmetric && !is_square_ && i != j) join(j, i);
  }
  GraphInput finish() && { return std::move(builder_).finish(); }

 private:
  std::string meaning() const {
    if (!is_square_) return "taken as rows r1, r2, ... against columns c1, c2, ...";
    return banner_.is_symmetric ? "taken as symmetric, so each stored entry is one edge"
                                : "taken as directed, so (i, j) and (j, i) are two edges";
  }

  const Source& source_;
  Banner banner_;
  std::uint64_t rows_;
  std::uint64_t columns_;
  bool is_square_;
  bool is_weighted_;
  GraphBuilder builder_;
  std::set<std::pair<std::uint64_t, std::uint64_t>> stored_;
};

}  // namespace

GraphInput read_matrix_market(Source& source, const ReadOptions& options) {
  const Banner banner = read_banner(source);
  RowReader reader(source, ' ');
  Row row;
  if (!reader.next(row) || row.cells.size() != banner.numbers_in_the_sizes()) {
    source.fail(row.offset, banner.is_dense ? "expected the sizes: ROWS COLUMNS"
                                            : "expected the sizes: ROWS COLUMNS ENTRIES");
  }
  const std::size_t header = row.offset;
  const std::uint64_t rows =
      read_count(source, row.cells[0], header, "the declared number of rows", max_declared);
  const std::uint64_t columns =
      read_count(source, row.cells[1], header, "the declared number of columns", max_declared);
  std::uint64_t declared = banner.is_symmetric ? rows * (rows + 1) / 2 : rows * columns;
  if (!banner.is_dense) {
    declared =
        read_count(source, row.cells[2], header, "the declared number of entries", max_declared);
  }
  if (banner.is_symmetric && rows != columns) {
    source.fail(
        header,
        "a symmetric matrix must be square; correct the sizes, or write general for symmetric");
  }
  Entries edges(source, options, banner, rows, columns);
  const auto add = [&](std::uint64_t i, std::uint64_t j, std::string_view weight) {
    edges.add(i, j, weight, row.offset);
  };
  const std::size_t width = banner.numbers_in_an_entry();
  std::uint64_t entries = 0;
  for (std::uint64_t i = 1, j = 1; reader.next(row); ++entries) {
    if (row.cells.size() != width) {
      source.fail(row.offset, "expected " + count_of(width, "number") + ", as the first line says");
    }
    if (!banner.is_dense) {
      const std::uint64_t from =
          read_count(source, row.cells[0], row.offset, "a row", max_declared);
      add(from, read_count(source, row.cells[1], row.offset, "a column", max_declared),
          row.cell(2));
      continue;
    }
    // A dense matrix goes down each column, and 0 means no edge.
    if (!is_zero(row.cells[0])) add(i, j, row.cells[0]);
    if (++i > rows) {
      ++j;
      i = banner.is_symmetric ? j : 1;
    }
  }
  if (entries != declared) {
    source.fail(header, fmt::format("{} entries are declared, but {} follow; is the file cut "
                                    "short? If not, correct this line",
                                    declared, entries));
  }
  return std::move(edges).finish();
}

}  // namespace wec::detail
