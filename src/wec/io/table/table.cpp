// Edge lists, spreadsheet exports, and lists of sizes or colors.
#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/detail/moment.hpp"
#include "wec/io/table/header.hpp"

namespace wec::detail {
namespace {

void check_width(const Source& source, const Row& row, const Layout& layout) {
  const std::size_t found = row.cells.size();
  // With a separator other than blanks, a short row is accepted: an empty cell in the middle would
  // still show, so the missing cells are the last ones and the others are in their columns.
  if (found == layout.columns.size() ||
      (found < layout.columns.size() && layout.dialect.separator != ' ' && found > 1)) {
    return;
  }
  source.fail(
      row.offset,
      fmt::format("{} where {} has {}; {}", count_of(found, "column"),
                  layout.header.empty() ? "the first row" : "the header", layout.columns.size(),
                  found > layout.columns.size()
                      ? "give every row a weight (or --missing-weight W), and put quotes around a "
                        "name or a decimal that holds the separator. An adjacency list is not read"
                      : "fill in the weight (or give --missing-weight W), and put quotes "
                        "around a name that starts with # or %"));
}

/// A row such as "#tag,b,0.5" is a comment, but may have been meant as an edge.
void note_edge_like_comment(Source& source, const RowReader& reader, const Layout& layout) {
  for (const std::size_t offset : reader.comments()) {
    const std::string_view rest = source.text().substr(offset + 1, 200);
    const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
    if (!line.empty() && !is_blank(line.front()) && layout.dialect.separator != ' ' &&
        std::ranges::count(line, layout.dialect.separator) + 1 ==
            static_cast<std::ptrdiff_t>(layout.columns.size())) {
      source.note(offset,
                  "skipped this comment, which looks like a row; put quotes around a name that "
                  "starts with # or %");
      return;
    }
  }
}

/// The cell in that column, without the unit that stands beside each of the column's numbers.
std::optional<std::string_view> number_in(const Row& row, const Layout& layout, Place place) {
  if (!place) return std::nullopt;
  const std::string_view cell = row.cell(*place);
  const Column& column = layout.columns[*place];
  const bool has_unit = !column.has_numbers && !column.values.empty() &&
                        !marked_number(cell).empty() && mark_of(cell) == mark_of(column.values[0]);
  return has_unit ? marked_number(cell) : cell;
}

template <class Visit>
void for_each_row(Source& source, const Layout& layout, const Visit& visit) {
  RowReader reader(source, layout.dialect.separator, layout.dialect.offset);
  Row row;
  for (std::size_t skipped = 0; skipped < layout.skipped_rows; ++skipped) reader.next(row);
  while (reader.next(row)) visit(row);
  note_edge_like_comment(source, reader, layout);
}

GraphInput read_networkx(Source& source, const ReadOptions& options, const Layout& layout) {
  std::vector<Record> records;
  for_each_row(source, layout, [&](const Row& row) {
    if (!row.has_dictionary) {
      source.fail(row.offset, "expected u v {'weight': 0.5}, as in the first row");
    }
    records.push_back({std::string(row.cells[0]), std::string(row.cells[1]),
                       read_dictionary(source, row.cells[2], row.offset), row.offset});
  });
  return build_from_records(source, options, records,
                            {layout.dialect.name() + ", with dictionaries"});
}

/// Estimates the number of rows, for reserving memory. It extrapolates from the first 64 KiB and
/// adds a quarter, but allows at most one row for every 8 bytes.
std::size_t likely_rows(std::string_view text) {
  const std::string_view start = text.substr(0, std::size_t{1} << 16U);
  const auto lines = static_cast<std::size_t>(std::ranges::count(start, '\n'));
  return std::min(text.size() * (lines + lines / 4) / (start.size() + 1), text.size() / 8);
}

/// Removes the apostrophe that wec's CSV writer puts before a name which a spreadsheet would
/// otherwise run as a formula.
std::string_view unguarded(std::string_view name) {
  const bool is_guarded = name.size() > 1 && name[0] == '\'' &&
                          std::string_view("=+-@' ").find(name[1]) != std::string_view::npos;
  return name.substr(is_guarded ? 1 : 0);
}

/// The start or the end of a call, with its date if that has a column of its own.
std::string time_in(const Row& row, Place day, std::size_t place) {
  const std::string_view cell = row.cell(place);
  return day && !is_endless(cell) ? fmt::format("{} {}", row.cell(*day), cell) : std::string(cell);
}

void require_shape_of_edge(const Source& source, const ReadOptions& options, const Layout& layout,
                           const Row& row) {
  if (layout.columns.size() < 2) {
    source.fail(row.offset, "expected an edge, as in u v 0.5, but found only " +
                                quote(row.cell(0)) + "; put # before a title");
  }
  const bool lacks_one = row.cells.size() + 1 == layout.columns.size();
  const bool lacks_only_weight =
      lacks_one && layout.weight == row.cells.size() && layout.weight == layout.v + 1;
  const bool lacks_only_end = lacks_one && layout.times && layout.times->second == row.cells.size();
  if (layout.times && row.cells.size() == 1) {
    source.fail(row.offset, quote(row.cell(0)) + " is no call");
  }
  if ((!lacks_only_weight || options.missing_weight.empty()) && !lacks_only_end) {
    check_width(source, row, layout);
  }
  if (!layout.header.empty() && std::ranges::equal(row.cells, layout.header)) {
    source.fail(row.offset, "the header appears again; remove this row");
  }
}

/// The rows that cannot be read. Reading goes on past them, to learn which option would help.
class BadRows {
 public:
  BadRows(Source& source, const ReadOptions& options) : source_(source), options_(options) {}

  void count_good_row() { ++good_; }
  /// `times` are the row's start and end, if it got that far.
  void add(const Row& row, std::string_view message, const std::array<std::string, 2>& times) {
    if (++bad_ <= 10) lines_.push_back(source_.line_at(row.offset));
    if (!options_.skip_bad_rows && is_hopeless()) doubt();
    if (bad_ > 1) return;
    offset_ = row.offset;
    cells_.assign(row.cells.begin(), row.cells.end());
    cause_ = message.substr(message.find(": ", source_.name().size()) + 2);
    good_before_ = good_;
    for (const std::string& time : times) {
      if (cause_.starts_with(quote(time) + " is not a time")) {
        formats_ = formats_that_fit(time, options_);
      }
    }
  }

  /// Throws Doubt, unless they may be left out; then it notes them.
  void finish() const {
    if (bad_ == 0) return;
    if (!options_.skip_bad_rows || good_ == 0) doubt();
    source_.note(offset_,
                 fmt::format("left out {}, on {} {}{}; here, {}", count_of(bad_, "bad row"),
                             bad_ == 1 ? "line" : "lines", fmt::join(lines_, ", "),
                             bad_ > lines_.size() ? " and later ones" : "", cause_));
  }

 private:
  /// Then the rest of the file is not looked at.
  bool is_hopeless() const { return bad_ > good_ + 100; }

  [[noreturn]] void doubt() const {
    // A row that ends before it starts is still a call, and no footer.
    const bool is_footer =
        good_ > 0 && good_ == good_before_ && !is_hopeless() && !cause_.starts_with("the end ");
    const std::string way_out = fmt::format("; {}--skip-bad-rows leaves out such rows",
                                            is_footer ? "--skip-footer or " : "");
    Doubt found(cause_ + (good_ > 0 ? way_out : ""));
    found.offset = offset_;
    found.rows = {cells_};
    found.readings = formats_;
    // A time that fits another format shows that the format is wrong, and not the row.
    const bool may_skip = formats_.empty() || options_.time_format.empty();
    if (is_footer && may_skip) {
      found.readings.emplace_back(options_).skipped_footer = source_.last_line() - lines_[0] + 1;
    } else if (good_ > bad_ && may_skip) {
      found.readings.emplace_back(options_).skip_bad_rows = true;
    } else if (formats_.empty()) {
      found.readings = time_readings(source_, options_);
    }
    throw Doubt(std::move(found));
  }

  Source& source_;
  const ReadOptions& options_;
  std::size_t bad_ = 0;
  std::size_t good_ = 0;
  std::vector<std::size_t> lines_;
  /// The rest is about the first bad row.
  std::size_t good_before_ = 0;
  std::size_t offset_ = 0;
  std::vector<std::string> cells_;
  std::string cause_;
  Readings formats_;
};

/// Gives the row's cells without a role to the edges that it has added.
void keep_other_cells(const Row& row, const Layout& layout, GraphInput& input) {
  input.other_columns.resize(layout.others.size());
  for (std::size_t i = 0; i < layout.others.size(); ++i) {
    const std::size_t place = layout.others[i];
    auto& [name, cells] = input.other_columns[i];
    if (name.empty()) name = layout.columns[place].name;
    if (name.empty()) name = fmt::format("column_{}", place + 1);
    cells.resize(input.graph.edge_count(), std::string(row.cell(place)));
  }
}

}  // namespace

GraphInput read_table(Source& source, const ReadOptions& options, const Layout& layout) {
  if (layout.has_dictionaries) return read_networkx(source, options, layout);
  const std::string names = join(layout.header, ",", std::identity());
  const bool is_ours = is_our_header(layout.header) || names == "source,target,weight,color" ||
                       names.ends_with(",exact_weight") ||
                       (names == "source,target,weight" && layout.dialect.separator == ',');

  GraphBuilder builder(source, options, layout.reading);
  GraphInput& input = builder.input();
  if (layout.dialect.separator == ';') builder.weights().doubt_points();
  LifetimeReader lifetimes(source, options, layout.dialect.separator);
  builder.reserve(likely_rows(source.text()));
  const bool reads_on = layout.times || options.skip_bad_rows;
  BadRows bad(source, options);
  Lifetime lifetime;
  for_each_row(source, layout, [&](const Row& row) {
    const std::string_view u = row.cell(layout.u);
    const std::string_view v = row.cell(layout.v);
    const std::string_view weight = number_in(row, layout, layout.weight).value_or("1");
    std::array<std::string, 2> times;
    try {
      require_shape_of_edge(source, options, layout, row);
      if (layout.times) {
        times = {time_in(row, layout.days[0], layout.times->first),
                 time_in(row, layout.days[1], layout.times->second)};
        lifetime = lifetimes.read(times[0], times[1], row.offset);
      }
      if (reads_on) builder.require_readable(u, v, weight, row.offset);
    } catch (const FileError& error) {
      if (!reads_on) throw;
      bad.add(row, error.what(), times);
      input.left_out.push_back(input.graph.edge_count());
      return;
    }
    bad.count_good_row();
    builder.add(is_ours ? unguarded(u) : u, is_ours ? unguarded(v) : v, weight, row.offset,
                layout.color ? row.cell(*layout.color) : "",
                number_in(row, layout, layout.quantity));
    if (layout.times) input.lifetimes.resize(input.graph.edge_count(), lifetime);
    if (options.keep_columns) keep_other_cells(row, layout, input);
    if (layout.weight && layout.rounded) {
      builder.require_agreement(row.cell(*layout.weight), row.cell(*layout.rounded), row.offset);
    }
  });
  bad.finish();
  lifetimes.finish();
  return std::move(builder).finish();
}

void refuse_total(const Source& source, std::string_view label, std::size_t offset) {
  if (is_among(word_of(label), " total totals subtotal grandtotal sum summe gesamt somme ")) {
    source.fail(offset, quote(label) + " looks like a total; remove it, or rename it if it is not");
  }
}

SizesInput read_size_table(Source& source, const ReadOptions& options, const Layout& layout) {
  SizesBuilder builder(source, options, layout.reading);
  if (layout.dialect.separator == ';') builder.weights().doubt_points();
  const std::size_t column = layout.weight.value_or(0);
  bool has_labels = false;
  for_each_row(source, layout, [&](const Row& row) {
    // pandas ends a printed series with its type.
    if (row.cells.size() > 1 && row.cells[row.cells.size() - 2] == "dtype:") return;
    if (layout.is_all_sizes) {
      for (const std::string_view cell : row.cells) builder.add(cell, row.offset);
      return;
    }
    if (layout.columns.size() > 1) {
      for (const std::string_view cell : row.cells) refuse_total(source, cell, row.offset);
      has_labels = has_labels || !row.cell(0).empty();
      if (has_labels && row.cell(0).empty() && column > 0 && !layout.header.empty() &&
          layout.header[0].empty()) {
        source.fail(row.offset, "this row has no label, as a total would; remove it, or label it");
      }
    }
    if (layout.columns.size() == 1 && row.cells.size() > 1) {
      source.fail(row.offset,
                  "this line has several numbers, and the first has one; if all are sizes, give "
                  "--quantity-column none");
    }
    check_width(source, row, layout);
    builder.add(number_in(row, layout, column).value_or(""), row.offset,
                number_in(row, layout, layout.quantity));
  });
  return std::move(builder).finish();
}

Coloring read_color_table(Source& source) {
  const Layout layout = find_color_layout(source);
  Coloring colors;
  for_each_row(source, layout, [&](const Row& row) {
    check_width(source, row, layout);
    colors.push_back(read_color(source, row.cell(layout.weight.value_or(0)), row.offset));
    if (colors.size() == 1) {
      layout.reading.tell(source, {}, row.offset, fmt::format("the first color is {}", colors[0]));
    }
  });
  return colors;
}

}  // namespace wec::detail
