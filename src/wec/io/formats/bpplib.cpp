// BPPLIB: the number of lines to come, the capacity, then "size" or "size copies" on each.
#include <fmt/core.h>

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

SizesInput read_bpplib(Source& source, const ReadOptions& options) {
  // A short line must not ask for much memory: copies are limited in number and in digits.
  constexpr std::uint64_t most_copies = 1'000'000;
  const auto is_short = [](std::string_view number) {
    return all_digits(number) && number.size() <= 18;
  };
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
  if (options.capacity || options.capacity_is_max) {
    source.note(row.offset, "--capacity overrules the capacity on this line");
  } else {
    scaled.capacity = capacity;
  }

  SizesBuilder builder(source, scaled);
  std::uint64_t lines = 0;
  for (std::uint64_t copies_left = most_copies; reader.next(row); ++lines) {
    if (row.cells.size() > 2) {
      source.fail(row.offset, "expected a size, or a size and a number of copies");
    }
    const std::uint64_t copies =
        row.cells.size() == 2
            ? read_count(source, row.cells[1], row.offset, "the number of copies", copies_left)
            : 1;
    if (row.cells.size() == 2) copies_left -= copies;
    if (copies > 1 && !(is_short(row.cells[0]) && is_short(capacity_text))) {
      source.fail(row.offset,
                  "a size with copies, and the capacity, must be whole numbers of at most 18 "
                  "digits; rescale them");
    }
    builder.add(row.cells[0], row.offset, copies);
  }
  if (lines != declared) {
    source.fail(header, fmt::format("{} items are declared, but {} follow; is the file cut short? "
                                    "If not, correct this line",
                                    declared, lines));
  }
  return std::move(builder).finish();
}

}  // namespace wec::detail
