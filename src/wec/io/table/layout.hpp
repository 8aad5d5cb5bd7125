// Where a table's rows start, and which column is which. One rule decides: a reading must account
// for the whole table. Where another column could as well play a role, the reader stops and asks.
#pragma once

#include <memory>
#include <span>

#include "wec/io/detail/advice.hpp"
#include "wec/io/table/columns.hpp"
#include "wec/io/table/rows.hpp"

namespace wec::detail {

using Rows = std::span<const Row>;
using Ends = std::pair<std::size_t, std::size_t>;

struct Layout {
  Dialect dialect;
  /// The rows of the title and the header.
  std::size_t skipped_rows = 0;
  /// Empty if there is none.
  std::vector<std::string> header{};
  /// The values of the columns last as long as this reader.
  std::shared_ptr<RowReader> sampler{};
  Columns columns{};
  std::size_t u = 0;
  std::size_t v = 1;
  /// The column of the weights, or of the values of a list.
  Place weight{};
  Place color{};
  /// The column of rounded weights that wec writes beside an exact_weight column.
  Place rounded{};
  Place quantity{};
  /// The columns with the start of a call, and with its end or its duration.
  std::optional<Ends> times{};
  /// The columns with the dates of those two, if they hold only a clock.
  std::array<Place, 2> days{};
  /// The columns that have no role.
  Places others{};
  bool has_dictionaries = false;
  /// In a list, every cell is a size.
  bool is_all_sizes = false;
  Reading reading{};
};

/// The first rows of a table, while its layout is worked out.
struct Table : Layout {
  Table(const Source& text, const ReadOptions& given, Dialect found);

  /// Names the columns after that row, if there is one, and fills them from the rows below.
  void take_header(Place row);
  /// Without a header, takes the names from the comment above the rows, if that is one.
  void name_from_comment(bool (*is_header)(const Row&));
  Rows body() const { return Rows(rows).subspan(skipped_rows); }
  /// Whether blanks part the cells and there is no header, as in the plain form.
  bool is_bare() const { return dialect.separator == ' ' && header.empty(); }
  Place take(Place place);
  /// The column that an option names, or nothing if it is empty or "none".
  Place take_named(std::string_view option, const std::string& wanted);
  /// The two columns that an option such as --ends names.
  Ends take_two(std::string_view option, const std::string& wanted);
  /// What an option must say to name the column: mostly its number.
  std::string spelled(Place place) const;
  /// The given options, with one more.
  template <class Field, class Value>
  ReadOptions with(Field ReadOptions::* field, Value value) const {
    ReadOptions other = options;
    other.*field = value;
    return other;
  }
  [[noreturn]] void doubt(const std::string& cause, Readings readings) const;
  /// Under --strict, requires that the options say all of this reading, which `stated` does.
  void require_stated(bool roles_are_stated, ReadOptions stated);

  const Source& source;
  const ReadOptions& options;
  std::vector<Row> rows;
  /// Of the header, or else of the first row.
  std::size_t offset = 0;
};

/// The ends, going by the names in the header, then by the values, and only then by position.
/// Nothing if another column could as well be one.
std::optional<Ends> find_ends(const Table& table);
/// The pairs of columns that could be the ends, the likeliest first.
std::vector<Ends> possible_ends(const Table& table);
/// Whether the values speak against a pair as the ends, and for another pair.
bool is_outdone(const Table& table, Ends ends);

/// Whether the name or the values are those of times or of durations.
bool holds_times(const Column& column);
/// Each way in which columns could be the times of the calls.
Readings time_readings(const Source& source, const ReadOptions& options);
/// For a table of calls whose times, if any, were found by their names. Throws Doubt if that leaves
/// out a time or a part of one. Without times, only the plain form's four columns are let through,
/// unless the table `may_be_wide`.
void question_times(const Source& source, const ReadOptions& options, bool may_be_wide);
/// Takes the columns that --times and --duration name.
void take_times(Table& table);

Layout find_edge_layout(const Source& source, const ReadOptions& options);
Layout find_size_layout(const Source& source, const ReadOptions& options);
Layout find_color_layout(const Source& source);

}  // namespace wec::detail
