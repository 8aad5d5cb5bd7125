#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "wec/core/contract.hpp"

namespace wec {

/// Bad input whose message already names the file and the line.
class FileError : public InputError {
 public:
  using InputError::InputError;
};

/// The text of one input, in UTF-8.
class Source {
 public:
  /// Reading stops at a line longer than this, whatever the format.
  static constexpr std::size_t max_line_bytes = std::size_t{1} << 27U;

  /// Unpacks gzip. Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Other bytes
  /// are taken in the encoding that XML declares, or else as Windows-1252, with a note. `encoding`,
  /// a name that iconv knows, overrules all that. Throws FileError on another archive or other
  /// binary data. A piece of a longer text may say at which line it starts.
  Source(std::string name, std::string bytes, const std::string& encoding = "",
         std::size_t first_line = 1);
  /// Reads a file; "-" is standard input.
  static Source open(const std::string& path, const std::string& encoding = "");

  const std::string& name() const { return name_; }
  std::string_view text() const { return std::string_view(text_).substr(0, footer_start_); }
  /// Hides that many last lines from `text`, in place of any that were hidden before.
  void hide_footer(std::size_t lines);
  /// The number of the last line that is not blank, hidden or not.
  std::size_t last_line() const { return line_at(text_.find_last_not_of(" \t\r\n") + 1); }

  /// Counted from 1. A line ends in LF, CRLF or CR.
  std::size_t line_at(std::size_t offset) const;
  /// The offset at which that line starts, or the end of the text.
  std::size_t start_of_line(std::size_t line) const;
  /// Throws FileError: "name:line: cause".
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;

  /// Records a choice that a reader made, which the user should hear of.
  void note(std::size_t offset, const std::string& remark);
  std::vector<std::string> take_notes();

  /// Frees the text, which can be as large as the graph. The name and the notes stay.
  void drop_text() { std::string().swap(text_); }

 private:
  std::string place(std::size_t offset) const;
  void convert_from(const std::string& encoding);
  /// Text that was copied from a README or a chat may come between two lines of backticks.
  void drop_code_fence();

  std::string name_;
  std::string text_;
  std::size_t first_line_;
  std::vector<std::string> notes_;
  std::size_t footer_start_ = std::string::npos;
  /// The last offset that `line_at` was asked for, and the line ends before it. Counting goes on
  /// from there, or else many bad rows would take quadratic time.
  mutable std::pair<std::size_t, std::size_t> counted_;
};

}  // namespace wec
