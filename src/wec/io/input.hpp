// What the readers take and give. docs/formats.md describes each format.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec {

enum class Format : std::uint8_t {
  automatic,
  table,
  dimacs,
  matrix_market,
  graphml,
  json,
  graph6,
  bpplib,
  matrix,
  sndlib
};

/// Whether to read each edge's color too.
enum class ColorColumn : std::uint8_t { ignored, if_present, required };

/// What the entry in row i and column j of a matrix is.
enum class MatrixKind : std::uint8_t {
  /// One edge for i and j, with the same entry in row j and column i.
  symmetric,
  /// An edge between i and j, beside any for the other direction.
  directed,
  /// An edge between a row and a column, which are different vertices even if i = j.
  rows_columns,
};

struct ReadOptions {
  Format format = Format::automatic;
  /// Every weight is divided by this, which must be positive.
  std::optional<Weight> capacity{};
  /// Take the largest weight as the capacity, or 1 if all are 0.
  bool capacity_is_max = false;
  bool drop_loops = false;
  ColorColumn colors = ColorColumn::ignored;
  /// A column's name or its number from 1, or "none" for weight 1.
  std::string weight_column{};
  /// The weight of an edge that has none while others do. If empty, such an edge is an error.
  std::string missing_weight{};
  /// Whether a table's first row is a header.
  std::optional<bool> header{};
  /// '.' or ','.
  std::optional<char> decimal_mark{};
  /// The column with the copies of each size or edge, by name or number from 1, or "none".
  std::string quantity_column{};
  /// If set, a table is a matrix of this kind.
  std::optional<MatrixKind> matrix{};
  /// The two columns with the ends, such as "home,away" or "2,3". Names imply a header.
  std::string ends{};
  /// The first end is an input and the second an output. Their names get "in:" and "out:" before
  /// them, so that equal names are different vertices.
  bool sides = false;
  /// What would get a note is an error, unless these options say it outright.
  bool strict = false;
  /// Between the cells of a table. ' ' stands for any run of spaces and tabs.
  std::optional<char> separator{};
  /// The lines above a table that are no part of it.
  std::size_t skipped_lines = 0;
  /// The two columns with the start and the end of each edge, such as "start,end", or only the
  /// start if there is a `duration`. "day+start" joins a date and a clock.
  std::string times{};
  /// The column that says how long each call lasts.
  std::string duration{};
  /// How times are written, in the notation of strptime.
  std::string time_format{};
  /// The lines below a table that are no part of it. Blank lines at the very end do not count.
  std::size_t skipped_footer = 0;
  /// A row of a table that cannot be read is left out, with a note.
  bool skip_bad_rows = false;
  /// Whether to fill `GraphInput::other_columns`.
  bool keep_columns = false;
};

/// How a blocked call's color is written.
inline constexpr std::string_view blocked_word = "blocked";

/// When a call is live. The times are numbers, or seconds for a date.
struct Lifetime {
  Weight start;
  /// Nothing if it never departs.
  std::optional<Weight> end;
  /// As the file has them, unless it takes options to read them so.
  std::string start_text;
  std::string end_text;
};

struct GraphInput {
  /// With weights divided by the capacity.
  Graph graph;
  Weight capacity = 1;
  /// Empty unless colors were asked for and are there.
  Coloring colors{};
  std::size_t dropped_loops = 0;
  /// One for each edge, if times were asked for. A blocked call's color is then `no_color`.
  std::vector<Lifetime> lifetimes{};
  /// For each self-loop or bad row that was left out, the number of edges before it.
  std::vector<std::size_t> left_out{};
  /// If they were asked for, the columns without a role: a name, and a cell for each edge.
  std::vector<std::pair<std::string, std::vector<std::string>>> other_columns{};
};

struct SizesInput {
  /// Divided by the capacity.
  std::vector<Weight> sizes;
  Weight capacity = 1;
};

}  // namespace wec
