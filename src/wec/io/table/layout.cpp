#include "wec/io/table/layout.hpp"

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/options.hpp"
#include "wec/io/table/header.hpp"

namespace wec::detail {

Table::Table(const Source& text, const ReadOptions& given, Dialect found)
    : Layout{.dialect = found,
             .sampler = std::make_shared<RowReader>(text, found.separator, found.offset)},
      source(text),
      options(given),
      rows(sampler->sample()),
      offset(rows.empty() ? 0 : rows[0].offset) {}

void Table::take_header(Place row) {
  Row& first = rows[row.value_or(0)];
  offset = first.offset;
  reading.format = dialect.name() + (row ? ", under a header" : "");
  if (row) {
    if (has_row_numbers(Rows(rows).subspan(*row), dialect.separator)) {
      first.cells.emplace(first.cells.begin());
    }
    header.assign(first.cells.begin(), first.cells.end());
    skipped_rows = *row + 1;
    if (*row > 0) {
      reading.choices.push_back("skipped " + count_of(*row, "row") + " above the header");
    }
    if (!body().empty() && is_rule(body()[0])) {
      ++skipped_rows;
      reading.choices.emplace_back("skipped the line under the header");
    }
  }
  for (const std::string_view cell : first.cells) {
    columns.push_back({std::string(row ? cell : ""), !row});
  }
  for (const Row& each : body()) {
    for (std::size_t i = 0; i < std::min(columns.size(), each.cells.size()); ++i) {
      columns[i].observe(each.cells[i]);
    }
  }
}

void Table::name_from_comment(bool (*is_header)(const Row&)) {
  const auto after = std::ranges::lower_bound(sampler->comments(), offset);
  if (!header.empty() || options.header == false || after == sampler->comments().begin()) return;
  // Zeek has the names on a line of their own, behind the word #fields.
  const auto fields = std::find_if(sampler->comments().begin(), after, [&](std::size_t at) {
    return source.text().substr(at).starts_with("#fields\t");
  });
  RowReader reader(source, dialect.separator,
                   fields != after ? *fields + 8 : *std::prev(after) + 1);
  const std::vector<Row> found = reader.sample();
  if (found.empty() || found[0].offset >= offset || found[0].cells.size() != columns.size()) return;
  if (fields == after && !is_header(found[0]) && column_names_in(options).empty()) return;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    columns[i].name = found[0].cells[i];
    columns[i].is_unnamed = false;
  }
}

Place Table::take(Place place) {
  if (place) columns[*place].is_taken = true;
  return place;
}

Place Table::take_named(std::string_view option, const std::string& wanted) {
  if (wanted.empty() || wanted == "none") return std::nullopt;
  return take(named_column(source, offset, columns, option, wanted));
}

Ends Table::take_two(std::string_view option, const std::string& wanted) {
  const auto [first, second] = two_columns(wanted);
  const Place one = take_named(option, first);
  const Place other = take_named(option, second);
  if (!one || !other) source.fail(offset, std::string(option) + " takes two columns, as in 1,2");
  return {*one, *other};
}

std::string Table::spelled(Place place) const {
  if (!place) return "none";
  // A name outranks a number, and pandas names its columns 0, 1, 2.
  const std::string number = std::to_string(*place + 1);
  const bool is_a_name = std::ranges::count(header, number) > 0;
  return is_a_name && !columns[*place].name.empty() ? columns[*place].name : number;
}

void Table::doubt(const std::string& cause, Readings readings) const {
  Doubt doubt(cause);
  doubt.offset = offset;
  doubt.readings = std::move(readings);
  for (const Row& row : rows) {
    if (row.offset < offset || doubt.rows.size() == 4) continue;
    doubt.rows.emplace_back(row.cells.begin(), row.cells.end());
  }
  throw Doubt(std::move(doubt));
}

void Table::require_stated(bool roles_are_stated, ReadOptions stated) {
  if (!options.strict || reading.format.empty()) return;
  const bool is_header_stated =
      header.empty() || options.header || !column_names_in(options).empty();
  if (roles_are_stated && is_header_stated && offset == rows[0].offset) {
    reading.format.clear();
    return;
  }
  stated.header = !header.empty();
  if (offset != rows[0].offset) stated.skipped_lines = source.line_at(offset) - 1;
  doubt("this is not the plain form, so --strict needs options that say how to read it", {stated});
}

}  // namespace wec::detail
