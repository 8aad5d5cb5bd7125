// What a column or an attribute means, going by its name and by its values.
#pragma once

#include "wec/io/detail/reading.hpp"

namespace wec::detail {

enum class Role : std::uint8_t {
  source,
  target,
  weight,
  /// A usual name for a weight, such as "demand".
  amount,
  color,
  /// Neither a weight nor an end, such as "id".
  label,
  /// No weight, but perhaps an end, such as "team" or "route_id".
  party,
  unknown,
};

/// Ignores case, spacing, a unit in brackets, and words such as "node" and "edge".
Role role_of(std::string_view name);
/// The name in lower case, without spacing or a unit in brackets.
std::string word_of(std::string_view name);
/// Whether `word` is one of `words`, which must have a space before and after each word.
bool is_among(std::string_view word, std::string_view words);
/// Whether the name, or one of its words, is among `words`.
bool mentions(std::string_view name, std::string_view words);
bool names_quantity(std::string_view name);
/// Whether two names differ as those of two ends do, such as id1 and id2, or HomeTeam and AwayTeam.
bool are_twins(std::string_view first, std::string_view second);

/// Words that stand between two ends, and are no vertex unless they are in quotes: such as -> in a
/// table, and pp in SIF.
bool is_arrow(std::string_view word);
bool is_relation(std::string_view word);
/// A date or a time of day, in a usual form.
bool is_date(std::string_view cell);
/// The number in a cell such as 1200mm or x4, or nothing if there is no such mark beside one.
std::string_view marked_number(std::string_view cell);
std::string mark_of(std::string_view cell);

struct Column {
  std::string name;
  /// The table has no header.
  bool is_unnamed = false;
  /// Its first values that are not missing.
  std::vector<std::string_view> values{};
  /// Whether any value is a number.
  bool has_numbers = false;
  /// It has a role already, such as an end of the edge.
  bool is_taken = false;

  void observe(std::string_view value);
  Role role() const { return is_unnamed ? Role::unknown : role_of(name); }
  bool holds_numbers() const;
  bool holds_whole_numbers() const;
  bool holds_dates() const;
  /// Whether each value is a number with a unit or a sign such as x beside it.
  bool holds_marked_numbers() const;
  std::size_t count_different() const;
  /// The next two need a few values before they say yes.
  bool is_constant() const;
  /// Whether the values count up by one, as 7, 8, 9 or r1, r2, r3 do.
  bool counts_up() const;
};

/// The place of a column, counted from 0.
using Place = std::optional<std::size_t>;
using Places = std::vector<std::size_t>;
using Columns = std::vector<Column>;

/// The columns that pass the test and are not taken.
template <class Test>
Places select(const Columns& columns, const Test& test) {
  Places found;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (!columns[i].is_taken && test(columns[i])) found.push_back(i);
  }
  return found;
}
/// The first such column with the role.
Place find_role(const Columns& columns, Role role);
/// The column that an option names, by its name or its number from 1.
std::size_t named_column(const Source& source, std::size_t offset, const Columns& columns,
                         std::string_view option, const std::string& wanted);

/// The columns that are likeliest to hold the weights, going by their names.
Places likeliest_weights(const Columns& columns);
/// If the weights come from an exact_weight column, as wec writes it, returns the column that holds
/// their rounded values.
Place rounded_beside(const Columns& columns, Place weight, const ReadOptions& options);

/// "'cost', 'flow'", or "column 3" for one without a name.
std::string names_of(const Columns& columns, const Places& places);
/// Adds to the reading what each column was taken for, and the names of all the others, which it
/// returns.
Places describe_columns(const Columns& columns,
                        const std::vector<std::pair<std::string_view, Place>>& uses,
                        Reading& reading);

}  // namespace wec::detail
