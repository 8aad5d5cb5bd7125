// Edge lists, spreadsheet exports, and lists of sizes or colors.
#include <algorithm>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/detail/moment.hpp"
#include "wec/io/table/layout.hpp"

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

}  // namespace

GraphInput read_table(Source& source, const ReadOptions& options, const Layout& layout) {
  if (layout.has_dictionaries) return read_networkx(source, options, layout);
  const std::string names = join(layout.header, ",", std::identity());
  const bool is_ours = names == "source,target,weight,start,end,color" ||
                       names == "source,target,weight,color" || names.ends_with(",exact_weight") ||
                       (names == "source,target,weight" && layout.dialect.separator == ',');

  GraphBuilder builder(source, options, layout.reading);
  if (layout.dialect.separator == ';') builder.weights().doubt_points();
  LifetimeReader lifetimes(source, options);
  builder.reserve(likely_rows(source.text()));
  for_each_row(source, layout, [&](const Row& row) {
    if (layout.columns.size() < 2) {
      source.fail(row.offset, "expected an edge, as in u v 0.5, but found only " +
                                  quote(row.cell(0)) + "; put # before a title");
    }
    const bool lacks_only_weight = row.cells.size() + 1 == layout.columns.size() &&
                                   layout.weight == row.cells.size() &&
                                   layout.weight == layout.v + 1;
    const bool lacks_only_end = layout.times && layout.times->second == row.cells.size() &&
                                row.cells.size() + 1 == layout.columns.size();
    if ((!lacks_only_weight || options.missing_weight.empty()) && !lacks_only_end) {
      check_width(source, row, layout);
    }
    if (!layout.header.empty() && std::ranges::equal(row.cells, layout.header)) {
      source.fail(row.offset, "the header appears again; remove this row");
    }
    const std::string_view u = row.cell(layout.u);
    const std::string_view v = row.cell(layout.v);
    builder.add(is_ours ? unguarded(u) : u, is_ours ? unguarded(v) : v,
                number_in(row, layout, layout.weight).value_or("1"), row.offset,
                layout.color ? row.cell(*layout.color) : "",
                number_in(row, layout, layout.quantity));
    if (layout.times) {
      builder.set_lifetime(lifetimes.read(row.cell(layout.times->first),
                                          row.cell(layout.times->second), row.offset));
    }
    if (layout.weight && layout.rounded) {
      builder.require_agreement(row.cell(*layout.weight), row.cell(*layout.rounded), row.offset);
    }
  });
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
