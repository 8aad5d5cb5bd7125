// The layout of a table of edges.
#include <map>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/options.hpp"
#include "wec/io/table/header.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec::detail {
namespace {

bool splits_brackets(const Row& row) {
  const std::string_view name = row.cell(0);
  return !row.is_quoted[0] && name.find_first_of("([{") == 0 &&
         name.find_first_of(")]}") == std::string_view::npos &&
         (name.back() == ',' || row.cell(1).find_first_of(")]}") != std::string_view::npos);
}

class EdgeTable : public Table {
 public:
  using Table::Table;

  Layout lay_out() && {
    if (rows.empty()) return *this;
    skip_line_of_counts(*this);
    take_header(find_header(*this, heads_edges));
    name_from_comment([](const Row& row) { return names_ends(row) && row.cells.size() > 2; });
    has_dictionaries = rows[std::min(skipped_rows, rows.size() - 1)].has_dictionary;
    if (has_dictionaries && (!options.ends.empty() || !options.quantity_column.empty()) &&
        options.quantity_column != "none") {
      source.fail(offset, "--ends and --quantity-column do not apply to edges with dictionaries");
    }
    if (has_dictionaries &&
        (asks_for_times(options) || options.skip_bad_rows || options.keep_columns)) {
      source.fail(offset,
                  "the options for a table of calls do not apply to edges with dictionaries");
    }
    if (has_dictionaries) return *this;
    if (splits_brackets(rows.back())) {
      source.fail(rows.back().offset,
                  "the separator splits these brackets; write each edge as (u, v) or (u, v, "
                  "weight), or put quotes around a name that has brackets");
    }
    if (header.empty()) question_first_row(*this);
    if (columns.size() < 2) return *this;
    weight = take_named("--weight-column", options.weight_column);
    quantity = take_named("--quantity-column", options.quantity_column);
    if (asks_for_times(options)) take_times(*this);
    if (options.ends.empty()) leave_out_other_times();
    const bool is_plain = has_plain_order();
    choose_ends(is_plain);
    leave_out_other_times();
    color = is_plain && columns.size() == 4 && !columns[3].is_taken
                ? 3
                : find_role(columns, Role::color);
    if (options.weight_column.empty()) choose_weight(is_plain);
    rounded = rounded_beside(columns, weight, options);
    if (options.quantity_column.empty()) question_counts();
    describe(is_plain);
    return *this;
  }

 private:
  /// A further time or duration of a call is no end and no weight. Columns that hold dates are
  /// passed over as ends already, unless they are named as such.
  void leave_out_other_times() {
    for (const std::size_t i : times ? select(columns, holds_times) : Places()) {
      if (!columns[i].holds_dates()) take(i);
    }
  }

  void describe(bool is_plain) {
    // A small matrix with 0 on its diagonal looks like a list of edges.
    const bool is_square = columns.back().holds_numbers() && body().size() + 1 >= columns.size() &&
                           body().size() <= columns.size();
    const bool has_zero_corner = body().size() > 1 && body().back().cells.back() == "0";
    if (is_square && has_zero_corner && options.format == Format::automatic) {
      reading.rivals.push_back(with(&ReadOptions::format, Format::matrix));
    }
    const Place read_color = options.colors == ColorColumn::ignored ? Place() : color;
    others = describe_columns(
        columns,
        {{"one end", u},
         {"the other", v},
         {"the weight", weight},
         {"the number of copies", quantity},
         {"the date of the start", days[0]},
         {"the start", times ? times->first : Place()},
         {"the date of the end", days[1]},
         {options.duration.empty() ? "the end" : "the duration", times ? times->second : Place()},
         {"the color", read_color}},
        reading);
    const bool is_all_read = columns.size() == 2U + (weight ? 1 : 0) + (read_color ? 1 : 0);
    if (is_bare() && is_plain && is_all_read && reading.choices.size() == 1) reading.format.clear();
    const bool is_weight_stated =
        !options.weight_column.empty() ||
        (!weight && columns.size() <= 2U + (quantity ? 1 : 0) + (times ? 2 : 0));
    require_stated(!options.ends.empty() && is_weight_stated, reading_of({u, v}, weight));
  }

  /// The given options, and those that take these columns for the ends and the weight.
  ReadOptions reading_of(Ends ends, Place weights) const {
    ReadOptions other = options;
    if (other.ends.empty()) other.ends = spelled(ends.first) + "," + spelled(ends.second);
    if (other.weight_column.empty()) other.weight_column = spelled(weights);
    return other;
  }

  /// Each of these pairs, with each column of numbers as the weight, and with none.
  Readings readings_with(const std::vector<Ends>& pairs) const {
    Places weights = likeliest_weights(columns);
    const bool is_named = weights.size() == 1 && columns[weights[0]].role() == Role::weight;
    for (const std::size_t i : select(columns, [](const Column& column) {
           return column.has_numbers || column.holds_marked_numbers();
         })) {
      if (!is_named && i < 20) weights.push_back(i);
    }
    Readings readings;
    for (const Ends& ends : std::span(pairs).first(std::min<std::size_t>(pairs.size(), 20))) {
      // A log has many columns of numbers, which would crowd out the reading without weights.
      if (!is_named && times) readings.push_back(reading_of(ends, std::nullopt));
      for (const std::size_t i : weights) readings.push_back(reading_of(ends, i));
      if (!is_named) readings.push_back(reading_of(ends, std::nullopt));
    }
    if (options.ends.empty() && columns.size() > 3 &&
        std::ranges::all_of(std::span(columns).subspan(2), &Column::has_numbers)) {
      readings.insert(readings.begin(), 2, options);
      readings[0].format = Format::matrix;
      readings[1].matrix = MatrixKind::rows_columns;
    }
    return readings;
  }

  /// Whether the columns are u v, u v weight, or u v weight color as we write them.
  bool has_plain_order() const {
    if (!header.empty() || !columns[0].is_unnamed ||
        (!options.ends.empty() && options.ends != "1,2") || quantity || times) {
      return false;
    }

    if (columns.size() == 2) return true;
    if (has_joining_word() || holds_keys()) return false;
    if (columns.size() == 4 && options.colors == ColorColumn::required) return true;
    // With commas, 0,5 may be a decimal that lacks its quotes.
    const bool ends_in_colors = columns.size() == 4 && columns[3].holds_whole_numbers() &&
                                (dialect.separator != ',' || !columns[2].holds_whole_numbers());
    return columns[2].has_numbers && weight.value_or(2) == 2 &&
           (columns.size() == 3 || ends_in_colors);
  }

  /// Whether the rows are like "0-1 5", "a->b 5" or "ab 0.5", where the number is no likely vertex.
  bool may_be_pair_and_weight() const {
    const auto is_joined = [](std::string_view cell) {
      return cell.find('>', 1) != std::string_view::npos ||
             (is_among(mark_of(cell), " - : / , ") && !is_date(cell));
    };
    return options.ends.empty() && !columns[0].has_numbers && columns[1].holds_numbers() &&
           (!columns[1].holds_whole_numbers() || std::ranges::all_of(columns[0].values, is_joined));
  }

  /// Whether column 2 is an arrow, or "vs" between two names of one kind.
  bool has_joining_word() const {
    const bool is_versus = is_among(word_of(rows[0].cell(1)), " vs versus @ ") &&
                           columns[0].holds_whole_numbers() == columns[2].holds_whole_numbers() &&
                           columns[0].has_numbers == columns[2].has_numbers;
    return std::ranges::all_of(rows, [&](const Row& row) {
      return !row.is_quoted[1] &&
             (is_arrow(row.cell(1)) || (is_versus && row.cell(1) == rows[0].cell(1)));
    });
  }

  bool is_view_of_keys() const {
    return source.text().substr(0, dialect.offset).find("MultiEdgeView") != std::string_view::npos;
  }

  /// Whether column 3 numbers the edges of each pair from 0, as networkx does in a multigraph.
  bool holds_keys() const {
    std::map<std::pair<std::string_view, std::string_view>, int> seen;
    return dialect.separator == '(' &&
           (is_view_of_keys() || std::ranges::all_of(rows, [&](const Row& row) {
              return row.cell(2) == std::to_string(seen[std::minmax(row.cell(0), row.cell(1))]++);
            }));
  }

  void choose_ends(bool is_plain) {
    if (!options.ends.empty()) {
      std::tie(u, v) = take_two("--ends", options.ends);
      return;
    }
    if (is_plain && is_outdone(*this, {0, 1}) && options.colors != ColorColumn::required) {
      std::vector<Ends> pairs = possible_ends(*this);
      // The plain form itself stays the likelier reading, unless it would make vertices of dates.
      if (!is_bare() || (columns[0].holds_dates() && columns.size() == 3)) {
        doubt("the ends could be other columns than the first two", readings_with(pairs));
      }
      std::erase(pairs, Ends(0, 1));
      pairs.resize(std::min<std::size_t>(pairs.size(), 1));
      reading.rivals = readings_with(pairs);
    } else if (header.empty() && columns.size() > 2 && has_joining_word()) {
      take(1);
      v = 2;
    } else if (!is_plain && !(header.empty() && holds_keys())) {
      const std::optional<Ends> ends = find_ends(*this);
      if (!ends) {
        doubt(header.empty() && columns.size() == 3 && !columns[2].has_numbers
                  ? quote(rows[0].cell(2)) + " is not a number, so it may as well be an end"
                  : "no two columns are named as the ends, or several columns could hold one",
              readings_with(possible_ends(*this)));
      }
      std::tie(u, v) = *ends;
    }
    if (columns[v].is_taken) {
      source.fail(offset, "an end cannot be in a column that has another role; see --ends");
    }
    take(u);
    take(v);
  }

  void choose_weight(bool is_plain) {
    // An empty cell after the ends is a missing weight, not weight 1.
    const bool lacks_weight = (rows[0].width > columns.size() && dialect.separator != '\t') ||
                              !options.missing_weight.empty();
    if (header.empty() && columns.size() == v + 1 && lacks_weight && options.ends.empty()) {
      weight = columns.size();
      columns.emplace_back();
      return;
    }
    if (is_plain && columns.size() == 2 && may_be_pair_and_weight()) {
      doubt(
          "column 2 may be the weight of a pair in column 1; if so, write each edge as u v weight",
          {with(&ReadOptions::ends, "1,2")});
    }
    if (is_plain && columns.size() > 2) {
      weight = take(2);
      return;
    }
    if (is_view_of_keys() && columns.size() > 2) take(2);
    leave_out_what_is_no_weight();
    const Places found = likeliest_weights(columns);
    if (const std::string cause = doubt_on_weight(found); !cause.empty()) {
      doubt(cause, readings_with({{u, v}}));
    }
    if (!found.empty()) weight = take(found[0]);
  }

  /// Twins such as lat1 and lat2 describe the two ends, and numbers that count up before the ends
  /// are the ids of the rows.
  void leave_out_what_is_no_weight() {
    for (std::size_t i = 0; i < std::min<std::size_t>(columns.size(), 40); ++i) {
      if (columns[i].role() != Role::unknown) continue;
      if (i < std::min(u, v) && columns[i].counts_up()) take(i);
      for (std::size_t j = 0; j < i; ++j) {
        if (are_twins(columns[j].name, columns[i].name)) {
          columns[i].is_taken = columns[j].is_taken = true;
        }
      }
    }
  }

  std::string doubt_on_weight(const Places& found) const {
    if (found.size() > 1) return "the weight could be any of " + names_of(columns, found);
    const std::size_t last_end = std::max(u, v);
    if (!found.empty()) {
      const Column& column = columns[found[0]];
      if (column.role() == Role::amount && !column.has_numbers && !column.values.empty() &&
          marked_number(column.values[0]).empty()) {
        return quote(column.values[0]) + " is not a number, so " + names_of(columns, found) +
               " may hold no weights";
      }
      // A name such as "flow" or "count" does not outweigh an unknown one that follows the ends.
      const Places unknown = select(
          columns, [](auto& each) { return each.role() == Role::unknown && each.has_numbers; });
      const bool is_weak =
          column.role() == Role::amount && (names_quantity(column.name) || found[0] < last_end);
      if (is_weak && !unknown.empty() && unknown.back() > last_end) {
        return "the weight could be any of " + names_of(columns, {found[0], unknown.back()});
      }
      const bool is_guessed = column.role() == Role::unknown && column.holds_whole_numbers();
      const bool is_odd =
          (found[0] < last_end &&
           (columns[u].role() != Role::source ||
            column.count_different() == std::max<std::size_t>(column.values.size(), 3))) ||
          (column.counts_up() && column.values.size() > 3);
      if (header.empty() && holds_keys()) {
        return "column 3 may hold the keys of a multigraph, or the weights";
      }
      return is_guessed && is_odd ? names_of(columns, found) + " may hold the weights, or only ids"
                                  : "";
    }
    const Places marked = select(columns, [](const Column& column) {
      // A time with few digits is likelier a duration than a moment.
      const bool is_duration =
          word_of(column.name) == "time" && column.holds_numbers() && column.values[0].size() < 6;
      return is_duration || (column.holds_marked_numbers() && column.role() == Role::unknown);
    });
    if (!marked.empty()) return names_of(columns, marked) + " may hold the weights";
    const Column& next = columns[std::min(last_end + 1, columns.size() - 1)];
    if (header.empty() && !next.is_taken && !next.values.empty() && !next.holds_dates()) {
      return quote(next.values[0]) + " is not a number, and stands where the weight would";
    }
    return "";
  }

  void question_counts() const {
    const Places counts = select(columns, [](const Column& column) {
      return names_quantity(column.name) && column.holds_whole_numbers() &&
             !(column.is_constant() && column.values[0] == "1");
    });
    if (counts.empty() || options.colors == ColorColumn::required) return;
    Readings readings(2, options);
    readings[0].quantity_column = spelled(counts[0]);
    readings[1].quantity_column = "none";
    doubt(names_of(columns, counts) + " may count the copies of each edge", readings);
  }
};

}  // namespace

Layout find_edge_layout(const Source& source, const ReadOptions& options) {
  return EdgeTable(source, options, detect_dialect(source, options)).lay_out();
}

}  // namespace wec::detail
