// A traffic matrix, with or without labels. An entry that is 0, empty or a dash is no edge.
#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/table/header.hpp"

namespace wec::detail {
namespace {

bool is_blank_entry(std::string_view cell) { return cell.empty() || cell == "-"; }
bool is_entry(std::string_view cell) { return is_blank_entry(cell) || looks_like_number(cell); }
bool is_zero_entry(std::string_view cell) {
  const std::string_view digits = cell.substr(0, cell.find_first_of("eE/"));
  return is_entry(cell) && digits.find_first_of("123456789") == std::string_view::npos;
}

bool is_fraction(std::string_view cell) {
  return looks_like_number(cell) && !is_zero_entry(cell) &&
         without_decimal_zero(cell).find_first_of(".,/") != std::string_view::npos;
}

/// Removes a line of dashes under the header, and a column to the left of the labels that is empty
/// or only numbers the rows.
std::vector<Row> without_frame(std::vector<Row> rows) {
  if (rows.size() > 2 && is_rule(rows[1])) rows.erase(rows.begin() + 1);
  if (has_row_numbers(rows, ' ') && !is_entry(rows.back().cell(1))) {
    rows[0].cells.emplace(rows[0].cells.begin());
    ++rows[0].width;
  }
  const bool is_framed =
      std::ranges::all_of(rows, [](const Row& row) { return row.cell(0).empty(); }) ||
      (counts_rows(Rows(rows).subspan(1)) && !all_digits(rows[0].cell(0)));
  // Every row must keep a cell, so a column is no frame if some row has nothing beside it.
  if (std::ranges::any_of(rows, [](const Row& row) { return row.cells.size() < 2; })) return rows;
  if (!is_framed || (is_entry(rows.back().cell(1)) && rows[0].cell(1) != "Unnamed: 0")) return rows;
  for (Row& row : rows) {
    row.cells.erase(row.cells.begin());
    --row.width;
  }
  return rows;
}

/// The rows of a table, with the labels taken off.
struct Matrix {
  std::vector<Row> rows;
  /// Empty if there are none.
  std::vector<std::string_view> row_labels{};
  std::vector<std::string_view> column_labels{};
  std::size_t width = 0;
  /// Whether the header has nothing above the labels of the rows, or only a sign such as from/to.
  bool has_blank_corner = false;

  /// Requires a row.
  Matrix(std::vector<Row> all, std::optional<bool> header) : rows(without_frame(std::move(all))) {
    const Row top = rows.front();
    const bool is_short = rows.size() > 1 && top.width + 1 == rows[1].width;
    const bool has_words = !std::all_of(top.cells.begin() + 1, top.cells.end(), is_entry);
    const bool starts_blank = top.cell(0).empty() && rows.size() > 1 && !rows[1].cell(0).empty() &&
                              (!rows[1].cell(1).empty() || has_words);
    const bool has_header =
        rows.size() > 1 &&
        header.value_or(is_short || has_words || starts_blank || numbers_both_sides());
    if (has_header) rows.erase(rows.begin());
    has_blank_corner =
        has_header && (is_short || top.cell(0).empty() || top.cell(0) == "Unnamed: 0" ||
                       top.cell(0).find_first_of("\\/") != std::string_view::npos);
    const bool has_labels = has_blank_corner || !is_entry(rows[0].cell(0)) ||
                            (has_header && !has_words && !is_entry(top.cell(0)));
    if (has_header) {
      column_labels.assign(top.cells.begin() + (has_labels && !is_short ? 1 : 0), top.cells.end());
    }
    for (Row& row : rows) {
      if (!has_labels) break;
      row_labels.push_back(row.cells[0]);
      row.cells.erase(row.cells.begin());
      --row.width;
    }
    width = has_header ? column_labels.size() : rows[0].width;
  }

  /// Whether the top left cell is a word, and the rest of the first row equals the rest of the
  /// first column. Both are then labels, even if they are numbers.
  bool numbers_both_sides() const {
    return !is_entry(rows[0].cell(0)) &&
           std::ranges::equal(std::span(rows[0].cells).subspan(1), std::span(rows).subspan(1), {},
                              {}, [](const Row& row) { return row.cell(0); });
  }
  bool is_all_entries() const {
    return std::ranges::all_of(rows, [&](const Row& row) {
      return row.cells.size() <= width && std::ranges::all_of(row.cells, is_entry);
    });
  }
  /// Whether rows and columns are the same vertices.
  bool is_square() const {
    return rows.size() == width && (row_labels.empty() || column_labels.empty() ||
                                    std::set(row_labels.begin(), row_labels.end()) ==
                                        std::set(column_labels.begin(), column_labels.end()));
  }
  bool has_zero_diagonal() const {
    std::size_t place = 0;
    return std::ranges::all_of(rows,
                               [&](const Row& row) { return is_zero_entry(row.cell(place++)); });
  }
  /// Whether, read as edges, it would have vertices such as 0.6.
  bool has_fractions_for_ends() const {
    return std::ranges::any_of(
        rows, [](const Row& row) { return is_fraction(row.cell(0)) || is_fraction(row.cell(1)); });
  }
};

/// The usual sample of rows, extended if need be to one row more than a square matrix of this width
/// has with its header. That is enough to tell whether the table is square.
std::vector<Row> sample_of(RowReader& reader) {
  std::vector<Row> rows = reader.sample();
  try {
    for (Row row; rows.size() > 1 && rows.size() <= rows[1].width + 1 && reader.next(row);) {
      rows.push_back(row);
    }
  } catch (const FileError&) {
    rows.clear();
  }
  return rows;
}

class MatrixReader {
 public:
  MatrixReader(Source& source, const ReadOptions& options, Matrix matrix)
      : source_(source), options_(options), matrix_(std::move(matrix)) {
    for (const Row& row : matrix_.rows) {
      if (row.cells.size() > matrix_.width || row.width < matrix_.width) {
        source.fail(
            row.offset,
            fmt::format("this row of the matrix has {}, and the first has {}; write 0 for no edge",
                        count_of(row.width, "entry", "entries"), matrix_.width));
      }
    }
    const bool is_square = matrix_.is_square() && options.matrix != MatrixKind::rows_columns;
    const auto& [down, across] = std::tie(matrix_.row_labels, matrix_.column_labels);
    tails_ =
        names(down.empty() && is_square ? across : down, matrix_.rows.size(), is_square ? "" : "r");
    heads_ =
        names(across.empty() && is_square ? down : across, matrix_.width, is_square ? "" : "c");
    for (std::size_t i = 0; i < tails_.size(); ++i) row_of_[tails_[i]] = i;
    for (std::size_t j = 0; j < heads_.size(); ++j) column_of_[heads_[j]] = j;
    if (is_square) return;
    if (options.matrix && options.matrix != MatrixKind::rows_columns) {
      source.fail(offset(),
                  "the rows and the columns are not the same vertices; give --matrix rows-columns");
    }
    kind_ = MatrixKind::rows_columns;
    if (std::ranges::none_of(heads_,
                             [&](const std::string& name) { return row_of_.contains(name); })) {
      return;
    }
    for (std::string& name : tails_) name.insert(0, "r:");
    for (std::string& name : heads_) name.insert(0, "c:");
  }

  GraphInput read(const Dialect& dialect) {
    Reading reading{"a matrix, in " + dialect.name()};
    if (!kind_) kind_ = kind_of_square(reading);
    constexpr std::array meanings = {"taken as symmetric, so each pair is one edge",
                                     "taken as directed, so (i, j) and (j, i) are two edges",
                                     "taken as rows against columns, which are different vertices"};
    reading.choices = {meanings.at(static_cast<std::size_t>(*kind_)),
                       "left out the entries that are 0 or empty"};
    GraphBuilder builder(source_, options_, std::move(reading));
    if (dialect.separator == ';') builder.weights().doubt_points();
    for (std::size_t i = 0; i < tails_.size(); ++i) {
      const Row& row = matrix_.rows[i];
      for (std::size_t j = 0; j < row.cells.size(); ++j) {
        if (is_zero_entry(row.cells[j]) ||
            (kind_ == MatrixKind::symmetric && row_of_.at(heads_[j]) < i)) {
          continue;
        }
        builder.add(tails_[i], heads_[j], options_.weight_column == "none" ? "1" : row.cells[j],
                    row.offset);
      }
    }
    return std::move(builder).finish();
  }

 private:
  std::size_t offset() const { return matrix_.rows[0].offset; }

  std::vector<std::string> names(const std::vector<std::string_view>& labels, std::size_t count,
                                 const std::string& prefix) const {
    std::vector<std::string> all(labels.begin(), labels.end());
    for (const std::string_view label : labels) refuse_total(source_, label, offset());
    while (all.size() < count) all.push_back(prefix + std::to_string(all.size() + 1));
    if (std::set(all.begin(), all.end()).size() < all.size()) {
      source_.fail(offset(),
                   "two rows or two columns of the matrix have the same label; rename one");
    }
    return all;
  }

  MatrixKind kind_of_square(Reading& reading) const {
    const ReadOptions as_written{.capacity_is_max = true, .decimal_mark = options_.decimal_mark};
    WeightReader numbers(source_, as_written);
    const auto entry = [&](std::size_t i, std::size_t j) {
      const Row& row = matrix_.rows[i];
      return is_zero_entry(row.cell(j)) ? 0 : numbers.read(row.cell(j), row.offset);
    };
    bool is_symmetric = true;
    for (std::size_t i = 0; i < tails_.size(); ++i) {
      const std::size_t own_column = column_of_.at(tails_[i]);
      const std::size_t line = matrix_.rows[i].offset;
      if (!options_.drop_loops && entry(i, own_column) != 0) {
        source_.fail(line,
                     "the diagonal of the matrix is not 0. If rows and columns are different "
                     "switches, give --matrix "
                     "rows-columns; if they are the same, --drop-loops leaves the diagonal out");
      }
      for (std::size_t j = 0; j < heads_.size() && is_symmetric; ++j) {
        is_symmetric = entry(i, j) == entry(row_of_.at(heads_[j]), own_column);
      }
      if (!is_symmetric && options_.matrix == MatrixKind::symmetric) {
        source_.fail(line, "this row differs from its column; give --matrix directed");
      }
    }
    if (options_.matrix) return *options_.matrix;
    reading.doubts.push_back(
        std::string(is_symmetric ? "For an edge in each direction, give --matrix directed; if"
                                 : "If") +
        " rows and columns are different switches, give --matrix rows-columns");
    return is_symmetric ? MatrixKind::symmetric : MatrixKind::directed;
  }

  Source& source_;
  const ReadOptions& options_;
  Matrix matrix_;
  std::optional<MatrixKind> kind_;
  std::vector<std::string> tails_;
  std::vector<std::string> heads_;
  std::map<std::string, std::size_t> row_of_;
  std::map<std::string, std::size_t> column_of_;
};

}  // namespace

bool looks_like_matrix(const Source& source, const ReadOptions& options) {
  const Dialect dialect = detect_dialect(source, options);
  RowReader reader(source, dialect.separator, dialect.offset);
  const std::vector<Row> rows = sample_of(reader);
  if (rows.size() < 3 || (!options.weight_column.empty() && options.weight_column != "none") ||
      options.colors == ColorColumn::required) {
    return false;
  }
  const Matrix matrix(rows, options.header);
  if (matrix.width < 2 || !matrix.is_all_entries()) return false;
  const bool has_both_labels = !matrix.row_labels.empty() && !matrix.column_labels.empty();
  if (has_both_labels && matrix.is_square()) {
    // A list of three edges from pandas also has the labels 0, 1, 2 on both its rows and its
    // columns, so such a table needs another sign of being a matrix.
    return matrix.width > 3 || !counts_columns(rows[0]) || matrix.has_zero_diagonal() ||
           matrix.has_fractions_for_ends();
  }
  if (names_ends(rows[0]) || names_weight(rows[0])) return false;
  if (has_both_labels) {
    return matrix.has_blank_corner && !std::ranges::all_of(matrix.row_labels, all_digits);
  }
  if (!matrix.is_square() || matrix.width < 3) return false;
  const bool could_be_edges =
      matrix.width == 3 && matrix.row_labels.empty() && !matrix.has_fractions_for_ends();
  if (matrix.has_zero_diagonal()) return !could_be_edges;
  if (matrix.width == 3 && matrix.row_labels.empty() && !could_be_edges) {
    source.fail(rows[0].offset,
                "this may be a matrix, or edges between vertices that are named by fractions; give "
                "--format matrix or --format table");
  }
  return false;
}

GraphInput read_matrix(Source& source, const ReadOptions& options) {
  const Dialect dialect = detect_dialect(source, options);
  RowReader reader(source, dialect.separator, dialect.offset);
  std::vector<Row> rows;
  for (Row row; reader.next(row);) rows.push_back(row);
  if (rows.empty()) return GraphBuilder(source, options, {}).finish();
  return MatrixReader(source, options, Matrix(std::move(rows), options.header)).read(dialect);
}

}  // namespace wec::detail
