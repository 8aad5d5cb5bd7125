#include "wec/io/table/rows.hpp"

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/table/brackets.hpp"
#include "wec/io/table/columns.hpp"
#include "wec/io/table/numbers.hpp"

namespace wec::detail {
namespace {

constexpr std::string_view no_break_space = "\xc2\xa0";

}  // namespace

void RowReader::skip_blanks() {
  while (at_ < text_.size()) {
    if (text_[at_] == ' ' || (text_[at_] == '\t' && separator_ != '\t')) {
      ++at_;
    } else if (text_[at_] == no_break_space[0] && text_.substr(at_).starts_with(no_break_space)) {
      at_ += no_break_space.size();
    } else {
      return;
    }
  }
}

std::string_view RowReader::rest_of_line() {
  const std::size_t start = at_;
  while (!at_line_end()) ++at_;
  return trim(text_.substr(start, at_ - start));
}

std::string_view RowReader::bare_cell() {
  const char other = separator_ == ' ' ? '\t' : separator_;
  const char* const start = text_.data() + at_;
  const char* const last = text_.data() + text_.size();
  const char* end = start;
  while (end != last && *end != separator_ && *end != other && *end != '\n' && *end != '\r') ++end;
  std::string_view cell(start, end);
  at_ += cell.size();
  while (!cell.empty() && (is_blank(cell.back()) ||
                           (cell.back() == no_break_space[1] && cell.ends_with(no_break_space)))) {
    cell.remove_suffix(is_blank(cell.back()) ? 1 : no_break_space.size());
  }
  return cell;
}

std::string_view RowReader::quoted_cell() {
  const std::size_t opening = at_;
  std::string cell;
  for (;;) {
    const std::size_t quote = text_.find('"', ++at_);
    const std::string_view part = text_.substr(at_, quote - at_);
    if (quote == std::string_view::npos || quote - opening > max_cell_bytes ||
        (separator_ == ' ' && part.find_first_of("\r\n") != std::string_view::npos)) {
      source_.fail(opening, "a quotation mark is not closed; inside quotes, write one as \"\"");
    }
    cell += part;
    at_ = quote + 1;
    if (at_ == text_.size() || text_[at_] != '"') break;
    cell += '"';
  }
  const std::size_t after = at_;
  skip_blanks();
  if (!at_line_end() && (separator_ == ' ' ? at_ == after : text_[at_] != separator_)) {
    source_.fail(at_, "text follows a closing quotation mark; inside quotes, write one as \"\"");
  }
  if (cell.size() + 2 == after - opening) return text_.substr(opening + 1, cell.size());
  return unescaped_.emplace_front(std::move(cell));
}

/// Among blanks, a cell that starts with # or % ends the row, unless it is the % of "50 %".
bool RowReader::take_comment(Row& row) {
  if (separator_ != ' ' || (text_[at_] != '#' && text_[at_] != '%')) return false;
  const std::size_t start = at_;
  const bool may_be_percent =
      bare_cell() == "%" && is_digit(row.cells.back().empty() ? ' ' : row.cells.back().back());
  const std::string_view rest = rest_of_line();
  if (may_be_percent && row.cells.size() != 2 && (rest.empty() || is_digit(rest.front()))) {
    row.cells.back() = unescaped_.emplace_front(std::string(row.cells.back()) + "%");
    at_ = start + 1;
  }
  return true;
}

void RowReader::split(Row& row) {
  for (;;) {
    if (at_line_end()) {
      if (separator_ != ' ') row.cells.emplace_back();
      return;
    }
    const std::size_t cell_start = at_;
    if (text_[at_] == '"') {
      if (row.cells.size() < row.is_quoted.size()) row.is_quoted.at(row.cells.size()) = true;
      row.cells.push_back(quoted_cell());
    } else if (text_[at_] == '{' && row.cells.size() == 2) {
      row.has_dictionary = true;
      row.cells.push_back(rest_of_line());
    } else if (row.cells.empty() || !take_comment(row)) {
      row.cells.push_back(bare_cell());
    }
    if (at_ - cell_start > max_cell_bytes || row.cells.size() > max_cells) {
      source_.fail(row.offset,
                   fmt::format("the line is longer than the limit of {} cells of {} bytes; write "
                               "one edge a line",
                               max_cells, max_cell_bytes));
    }
    if (at_line_end()) return;
    if (separator_ != ' ') ++at_;
    skip_blanks();
  }
}

bool RowReader::next_in_brackets(Row& row) {
  row = {.cells = {}, .offset = skip_gap(text_, at_)};
  const std::optional<std::size_t> end = end_of_group(text_, row.offset);
  if (!end) return false;
  const std::string_view inside = text_.substr(0, *end - 1);
  for (at_ = skip_gap(inside, row.offset + 1); at_ < inside.size();) {
    const std::string_view cell = inside.substr(at_, find_outside(inside.substr(at_), " \t\r\n,"));
    // networkx puts a multigraph's key, which we have no use for, before the dictionary.
    if (row.cells.size() == 3 && cell.starts_with('{') && !row.has_dictionary) row.cells.pop_back();
    row.has_dictionary = row.has_dictionary || (row.cells.size() == 2 && cell.starts_with('{'));
    if (row.cells.size() < row.is_quoted.size()) row.is_quoted.at(row.cells.size()) = true;
    row.cells.push_back(Weight::is_number(cell)
                            ? without_decimal_zero(cell)
                            : std::string_view(unescaped_.emplace_front(plain_value(cell))));
    at_ = skip_gap(inside, at_ + cell.size());
  }
  if (row.cells.empty()) source_.fail(row.offset, "these brackets are empty; remove them");
  at_ = *end;
  row.width = row.cells.size();
  return true;
}

bool RowReader::next(Row& row) {
  if (separator_ == '(') return next_in_brackets(row);
  constexpr std::size_t comments_kept = 1000;
  row.cells.clear();
  row.has_dictionary = false;
  while (row.cells.empty() && at_ < text_.size()) {
    row.is_quoted = {};
    row.offset = at_;
    skip_blanks();
    // A table may start with a column that is named #.
    const bool is_a_name =
        at_ == 0 && separator_ != ' ' && text_.starts_with(std::string{'#', separator_});
    if (!at_line_end() && !is_a_name && (text_[at_] == '#' || text_[at_] == '%')) {
      if (comments_.size() < comments_kept) comments_.push_back(at_);
      const std::string_view line = rest_of_line();
      if (const std::string_view word = line.substr(0, line.find_first_of(" \t,;|"));
          is_among(word, " #N/A #REF! #DIV/0! #VALUE! #NAME? #NUM! #NULL! ")) {
        source_.fail(row.offset,
                     quote(word) + " is a spreadsheet's error, not a comment; correct the cell");
      }
    } else if (!at_line_end()) {
      split(row);
    }
    if (at_ < text_.size()) ++at_;
    row.width = row.cells.size();
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
  }
  return !row.cells.empty();
}

std::vector<Row> RowReader::sample() {
  constexpr std::size_t most_bytes = std::size_t{1} << 20U;
  constexpr std::size_t most_rows = 500;
  std::vector<Row> rows;
  try {
    for (Row row; rows.size() < most_rows && next(row);) {
      rows.push_back(row);
      if (at_ - rows.front().offset > most_bytes) break;
    }
  } catch (const FileError&) {
    // The error is dropped because the sample may be trying the wrong separator. If it is the right
    // one, the full reading reaches the same row and reports the error.
    return rows;
  }
  return rows;
}

}  // namespace wec::detail
