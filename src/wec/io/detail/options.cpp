#include "wec/io/detail/options.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"

namespace wec::detail {
namespace {

bool names_a_column(const std::string& value) { return !value.empty() && value != "none"; }

std::string_view name_of(Format format) {
  constexpr std::array names = {"",     "a table", "DIMACS", "Matrix Market", "GraphML",
                                "JSON", "graph6",  "BPPLIB", "a matrix",      "SNDlib"};
  return names.at(static_cast<std::size_t>(format));
}

/// Refuses the options that only a table or a matrix has, if the format is neither.
template <class Refuse>
void refuse_table_options(const ReadOptions& options, Format format, const Refuse& refuse) {
  const bool has_cells = format == Format::table || format == Format::matrix;
  refuse(options.header == true && !has_cells, "--header");
  refuse(options.separator && !has_cells, "--separator");
  refuse(options.skipped_lines > 0 && !has_cells, "--skip-lines");
  refuse(options.skipped_footer > 0 && !has_cells, "--skip-footer");
  refuse(!options.duration.empty() && format != Format::table, "--duration");
  refuse(!options.time_format.empty() && format != Format::table, "--time-format");
  refuse(options.skip_bad_rows && format != Format::table, "--skip-bad-rows");
  refuse(options.keep_columns && format != Format::table, "--keep-columns");
}

}  // namespace

std::array<std::string, 2> two_columns(std::string_view value) {
  const std::size_t comma = std::min(value.find(','), value.size());
  return {std::string(trim(value.substr(0, comma))),
          std::string(trim(value.substr(std::min(comma + 1, value.size()))))};
}

std::vector<std::string> column_names_in(const ReadOptions& options) {
  const auto [u, v] = two_columns(options.ends);
  std::vector<std::string> names = {u, v, options.duration, options.weight_column,
                                    options.quantity_column};
  for (const std::string& time : two_columns(options.times)) {
    const std::size_t plus = time.find('+');
    names.insert(names.end(), {time.substr(0, plus), time.substr(plus + 1)});
  }
  std::erase_if(names,
                [](const std::string& name) { return !names_a_column(name) || all_digits(name); });
  return names;
}

bool asks_for_times(const ReadOptions& options) {
  return !options.times.empty() || !options.duration.empty() || !options.time_format.empty();
}

bool describes_a_table(const ReadOptions& options) {
  return !options.ends.empty() || asks_for_times(options) ||
         (options.header && names_a_column(options.weight_column));
}

void require_options_for_graph(const Source& source, const ReadOptions& options, Format format) {
  using enum Format;
  const auto refuse = [&](bool is_misplaced, std::string_view option) {
    if (!is_misplaced) return;
    source.fail(0, fmt::format("{} does not apply to {}; leave it out, or give another --format",
                               option, name_of(format)));
  };
  refuse_table_options(options, format, refuse);
  refuse(!options.ends.empty() && format != table, "--ends");
  refuse(!options.times.empty() && format != table, "--times");
  refuse(names_a_column(options.quantity_column) && format != table, "--quantity-column");
  refuse(options.sides && format == graph6, "--sides");
  if (options.sides &&
      options.matrix.value_or(MatrixKind::rows_columns) != MatrixKind::rows_columns) {
    source.fail(0,
                "--sides makes the rows and the columns different vertices, and --matrix does not; "
                "leave one out");
  }
  refuse(options.matrix && format != matrix && format != matrix_market, "--matrix");
  // These formats have one number for an edge, and an option may call it by its usual name.
  const std::string& weight = options.weight_column;
  const bool is_usual = weight == "weight" || (format == sndlib && weight == "demand") ||
                        (format == dimacs && (weight == "capacity" || weight == "cost")) ||
                        (weight == "3" && (format == dimacs || format == matrix_market));
  const bool has_names = format == table || format == graphml || format == json;
  refuse(names_a_column(weight) && !has_names && (!is_usual || format == graph6),
         "--weight-column");
}

void require_options_for_sizes(Source& source, const ReadOptions& options, Format format) {
  std::string_view what = "a list of sizes";
  const auto refuse = [&](bool is_misplaced, std::string_view option) {
    if (is_misplaced) {
      source.fail(0, fmt::format("{} does not apply to {}; leave it out", option, what));
    }
  };
  refuse(!options.ends.empty(), "--ends");
  refuse(options.sides, "--sides");
  refuse(!options.duration.empty(), "--duration");
  refuse(!options.time_format.empty(), "--time-format");
  refuse(options.skip_bad_rows, "--skip-bad-rows");
  refuse(options.matrix.has_value(), "--matrix");
  refuse(options.weight_column == "none", "--weight-column none");
  // Scripts that pass these to every command keep working, since they change no list.
  if (options.drop_loops || !options.missing_weight.empty()) {
    source.note(0, "--drop-loops and --missing-weight do not apply to a list of sizes");
  }
  what = name_of(format);
  refuse_table_options(options, format, refuse);
  if (format != Format::bpplib) return;
  refuse(!options.weight_column.empty() && options.weight_column != "1", "--weight-column");
  refuse(names_a_column(options.quantity_column) && options.quantity_column != "2",
         "--quantity-column");
}

void require_options_for_events(const Source& source, const ReadOptions& options) {
  const auto refuse = [&](bool is_misplaced, std::string_view option) {
    if (is_misplaced) {
      source.fail(0, fmt::format("{} does not apply to events; leave it out", option));
    }
  };
  refuse_table_options(options, Format::automatic, refuse);
  refuse(options.format != Format::automatic, "--format");
  refuse(options.matrix.has_value(), "--matrix");
  refuse(!options.ends.empty(), "--ends");
  refuse(!options.times.empty(), "--times");
  refuse(!options.weight_column.empty(), "--weight-column");
  refuse(names_a_column(options.quantity_column), "--quantity-column");
}

void require_no_note_if_strict(Source& source, const ReadOptions& options) {
  if (!options.strict) return;
  for (const std::string& note : source.take_notes()) {
    throw FileError(note +
                    "\n--strict takes only the plain form, or what --format and the other options "
                    "say outright");
  }
}

std::string flags_beyond(const ReadOptions& given, const ReadOptions& other) {
  std::string flags;
  const auto add = [&]<class Value>(Value ReadOptions::* field, std::string_view flag,
                                    const std::string& value) {
    // A value that starts like a flag needs an equals sign.
    if (given.*field != other.*field) {
      flags += fmt::format(" {}{}{}", flag, value.starts_with('-') ? '=' : ' ', shell_word(value));
    }
  };
  add(&ReadOptions::format, "--format", other.format == Format::matrix ? "matrix" : "bpplib");
  add(&ReadOptions::matrix, "--matrix", "rows-columns");
  add(&ReadOptions::skipped_lines, "--skip-lines", std::to_string(other.skipped_lines));
  add(&ReadOptions::separator, "--separator", other.separator == ',' ? "comma" : "tab");
  add(&ReadOptions::header, "--header", other.header == true ? "yes" : "no");
  add(&ReadOptions::times, "--times", other.times);
  add(&ReadOptions::duration, "--duration", other.duration);
  add(&ReadOptions::ends, "--ends", other.ends);
  add(&ReadOptions::weight_column, "--weight-column", other.weight_column);
  add(&ReadOptions::quantity_column, "--quantity-column", other.quantity_column);
  add(&ReadOptions::decimal_mark, "--decimal", other.decimal_mark == ',' ? "comma" : "point");
  add(&ReadOptions::capacity_is_max, "--capacity", "max");
  add(&ReadOptions::skipped_footer, "--skip-footer", std::to_string(other.skipped_footer));
  if (given.skip_bad_rows != other.skip_bad_rows) flags += " --skip-bad-rows";
  if (given.drop_loops != other.drop_loops) flags += " --drop-loops";
  add(&ReadOptions::time_format, "--time-format", other.time_format);
  return flags;
}

}  // namespace wec::detail
