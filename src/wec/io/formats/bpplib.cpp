// BPPLIB: the number of lines to come, the capacity, then "size" or "size copies" on each.
#include <algorithm>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/formats.hpp"
#include "wec/io/table/rows.hpp"

namespace wec::detail {

bool looks_like_bpplib(const Source& source) {
  RowReader reader(source, ' ');
  const std::vector<Row> rows = reader.sample();
  const auto is_count = [](const Row& row) {
    return row.cells.size() == 1 && all_digits(row.cells[0]) && row.cells[0].size() < 18;
  };
  if (rows.size() < 3 || !is_count(rows[0]) || !is_count(rows[1]) ||
      Weight::parse(rows[1].cells[0]) <= 1) {
    return false;
  }
  std::size_t count = rows.size() - 2;
  for (Row row; reader.next(row);) ++count;
  return rows[0].cells[0] == std::to_string(count);
}

bool is_surely_bpplib(const Source& source, const ReadOptions& options) {
  RowReader reader(source, ' ');
  const std::vector<Row> rows = reader.sample();
  const bool has_copies =
      std::ranges::any_of(rows, [](const Row& row) { return row.cells.size() > 1; });
  return has_copies || (options.capacity ? *options.capacity == Weight::parse(rows[1].cells[0])
                                         : !options.capacity_is_max);
}

SizesInput read_bpplib(Source& source, const ReadOptions& options) {
  RowReader reader(source, ' ');
  Row row;
  const auto next_number = [&](std::string_view what) {
    if (!reader.next(row) || row.cells.size() != 1) {
      source.fail(row.offset, fmt::format("expected {} alone on this line", what));
    }
    return row.cells[0];
  };
  const std::string_view count = next_number("the number of items");
  const std::size_t header = row.offset;
  const std::uint64_t declared =
      read_count(source, count, header, "the declared number of items", max_declared);

  const ReadOptions as_written{.capacity_is_max = true};
  const std::string_view capacity_text = next_number("the capacity");
  const Weight capacity = WeightReader(source, as_written).read(capacity_text, row.offset);
  if (capacity == 0) source.fail(row.offset, "the capacity must be positive");
  ReadOptions scaled = options;
  const bool is_overruled =
      options.capacity ? *options.capacity != capacity : options.capacity_is_max;
  if (!is_overruled) scaled.capacity = capacity;

  SizesBuilder builder(
      source, scaled,
      {"BPPLIB",
       {fmt::format("first the number of lines, then the capacity {}{}", capacity.text(),
                    is_overruled ? ", which --capacity overrules" : "")}});
  std::uint64_t lines = 0;
  for (; reader.next(row); ++lines) {
    if (row.cells.size() > 2) {
      source.fail(row.offset, "expected a size, or a size and a number of copies");
    }
    builder.add(row.cells[0], row.offset,
                row.cells.size() == 2 ? std::optional(row.cells[1]) : std::nullopt);
  }
  if (lines != declared) {
    source.fail(header, fmt::format("{} items are declared, but {} follow; is the file cut short? "
                                    "If not, correct this line",
                                    declared, lines));
  }
  return std::move(builder).finish();
}

}  // namespace wec::detail
