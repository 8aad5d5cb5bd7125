#include "wec/io/source.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <utility>

#include <fmt/format.h>
#include <iconv.h>
#include <sys/stat.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/gzip.hpp"

namespace wec {
namespace {

using namespace std::string_view_literals;

/// Why a file that starts like this cannot be read; empty if it may be text.
std::string binary_format(std::string_view start) {
  constexpr std::array<std::array<std::string_view, 3>, 7> formats = {{
      {"PK\x03\x04", "an xlsx workbook or another zip archive",
       "save the sheet as CSV, or unpack it"},
      {"\xd0\xcf\x11\xe0", "an xls workbook", "save the sheet as CSV"},
      {"BZh91AY", "bzip2", "unpack it first: bzip2 -dc FILE"},
      {"\xfd\x37zXZ", "xz", "unpack it first: xz -dc FILE"},
      {"\x28\xb5\x2f\xfd", "zstd", "unpack it first: zstd -dc FILE"},
      {"%PDF-", "PDF", "export the table as CSV"},
      {"\0\0\0\0"sv, "binary data", "give a text file, such as an edge list"},
  }};
  for (const auto& [magic, name, way_out] : formats) {
    if (start.starts_with(magic)) {
      return fmt::format("this is {}, which wec does not read; {}", name, way_out);
    }
  }
  return "";
}

/// UTF-16 or UTF-32, told by a byte-order mark or by where the zero bytes are.
std::string wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xff\xfe")) return "UTF-16LE";
  if (bytes.starts_with("\xfe\xff")) return "UTF-16BE";
  const std::string_view start = bytes.substr(0, 256);
  // In UTF-32 the highest byte of each four is 0, and the next is unless a character is very rare.
  const auto is_always_zero = [&](std::size_t place) {
    std::size_t others = 0;
    for (std::size_t i = place; i < start.size(); i += 4) others += start[i] == '\0' ? 0U : 1U;
    return start.size() >= 4 && bytes.size() % 4 == 0 && others <= start.size() / 16;
  };
  if (is_always_zero(2) && is_always_zero(3)) return "UTF-32LE";
  if (is_always_zero(0) && is_always_zero(1)) return "UTF-32BE";
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros.at(i % 2) += start[i] == '\0' ? 1U : 0U;
  if (std::max(zeros[0], zeros[1]) <= 1 + start.size() / 8 + 4 * std::min(zeros[0], zeros[1])) {
    return "";
  }
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// The offset of the first byte that is not UTF-8, or the size.
std::size_t valid_utf8(std::string_view text) {
  constexpr std::size_t block = 4096;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view next = text.substr(at, block);
    const std::size_t end = at + next.size();
    unsigned char bits = 0;
    for (const char byte : next) bits |= static_cast<unsigned char>(byte);
    if (bits < 0x80) at = end;
    while (at < end) {
      const std::size_t length = detail::utf8_length(text.substr(at));
      if (length == 0) return at;
      at += length;
    }
  }
  return text.size();
}

/// Text in a code page seldom forms UTF-8 characters by chance.
bool is_mostly_utf8(std::string_view text) {
  std::ptrdiff_t balance = 0;
  while (!text.empty()) {
    const std::size_t length = detail::utf8_length(text);
    if (length != 1) balance += length == 0 ? -1 : 1;
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return balance >= 0;
}

std::string declared_encoding(std::string_view text) {
  const std::string_view head = text.substr(0, std::min<std::size_t>(text.find("?>"), 200));
  const std::size_t key = head.find("encoding=");
  if (!head.starts_with("<?xml") || key == std::string_view::npos) return "";
  const std::string_view value = head.substr(std::min(key + 10, head.size()));
  const std::string name = detail::lower_case(value.substr(0, value.find_first_of("\"'")));
  return name.starts_with("utf") ? "" : name;
}

}  // namespace

Source::Source(std::string name, std::string bytes, const std::string& encoding,
               std::size_t first_line)
    : name_(std::move(name)), text_(std::move(bytes)), first_line_(first_line) {
  if (detail::is_gzip(text_)) text_ = detail::gunzip(name_, text_);
  if (detail::is_gzip(text_)) fail(0, "this is gzip inside gzip; unpack it first: gzip -dc FILE");
  if (const std::string cause = binary_format(text_); !cause.empty()) fail(0, cause);
  if (const std::string known = encoding.empty() ? wide_encoding(text_) : encoding;
      !known.empty()) {
    convert_from(known);
  } else if (const std::size_t bad = valid_utf8(text_); bad < text_.size()) {
    const std::string declared = declared_encoding(text_);
    if (declared.empty()) note(bad, "not UTF-8, so read as Windows-1252; --encoding overrules");
    if (text_.starts_with("\xef\xbb\xbf") || (declared.empty() && is_mostly_utf8(text_))) {
      fail(bad,
           "a byte here is not UTF-8, though the rest of the file is; retype it, or name the "
           "--encoding");
    }
    convert_from(declared.empty() ? "WINDOWS-1252" : declared);
  }
  while (text_.starts_with("\xef\xbb\xbf")) text_.erase(0, 3);
  if (text_.ends_with('\x1a')) text_.pop_back();  // The end-of-file mark of DOS.
  drop_code_fence();
  if (const std::size_t zero = text_.find('\0'); zero != std::string::npos) {
    fail(zero, "a zero byte, so this is not text; give a text file, or name its --encoding");
  }
}

void Source::drop_code_fence() {
  const std::string_view all = detail::trim(text_);
  if (!all.starts_with("```") || !all.ends_with("```")) return;
  const std::size_t opening_size = all.find_first_of("\r\n \t,;|");
  if (opening_size == std::string_view::npos ||
      (all[opening_size] != '\r' && all[opening_size] != '\n') ||
      all.find_last_of("\r\n") != all.size() - 4) {
    return;
  }
  const auto start = static_cast<std::size_t>(all.data() - text_.data());
  note(start, "skipped the Markdown fence around the text");
  text_.erase(start + all.size() - 3).erase(start, opening_size);
}

void Source::convert_from(const std::string& encoding) {
  iconv_t handle = iconv_open("UTF-8", encoding.c_str());
  if (std::bit_cast<std::intptr_t>(handle) == -1) {
    fail(0, detail::quote(encoding) + " is not a known encoding; iconv -l lists them");
  }
  const std::unique_ptr<void, int (*)(iconv_t)> closer(handle, iconv_close);
  std::string bytes = std::exchange(text_, {});
  counted_ = {};
  char* in = bytes.data();
  std::size_t in_left = bytes.size();
  std::array<char, 1U << 14U> block{};
  // A last call without input gives up the letter that was held back in case an accent followed.
  for (bool is_flushed = false; !is_flushed;) {
    is_flushed = in_left == 0;
    char* out = block.data();
    std::size_t out_left = block.size();
    const bool is_stuck =
        iconv(handle, is_flushed ? nullptr : &in, &in_left, &out, &out_left) == SIZE_MAX &&
        errno != E2BIG;
    text_.append(block.data(), out);
    if (is_stuck) {
      fail(text_.size(),
           fmt::format("this is not {} text; save the file as UTF-8, or name its --encoding",
                       detail::printable(encoding)));
    }
  }
}

Source Source::open(const std::string& path, const std::string& encoding) {
  const std::string name = path == "-" ? "<stdin>" : detail::printable(path);
  const auto cannot_read = [&] {
    return FileError(
        fmt::format("{}: cannot be read: {}; check the path, or give - for standard input", name,
                    std::generic_category().message(errno)));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> owned(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  std::FILE* file = path == "-" ? stdin : owned.get();
  if (file == nullptr) throw cannot_read();

  std::string bytes;
  struct stat status{};
  const bool is_sized = fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode);
  std::array<char, 1U << 16U> block{};
  std::size_t line_start = 0;
  for (bool more = true; more && binary_format(bytes).empty();) {
    const std::string_view got(block.data(), std::fread(block.data(), 1, block.size(), file));
    if (std::ferror(file) != 0) throw cannot_read();
    more = std::feof(file) == 0;
    if (got.find('\n') != std::string_view::npos || got.find('\r') != std::string_view::npos) {
      line_start = bytes.size();
      if (is_sized && status.st_size > std::ssize(bytes)) {
        bytes.reserve(static_cast<std::size_t>(status.st_size));
      }
    }
    if (bytes.size() + got.size() - line_start > max_line_bytes) {
      throw FileError(
          fmt::format("{}:{}: the line is longer than the limit of {} bytes; break it up", name,
                      std::ranges::count(bytes, '\n') + 1, max_line_bytes));
    }
    bytes += got;
  }
  return {name, std::move(bytes), encoding};
}

std::size_t Source::line_at(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  if (offset < counted_.first) counted_ = {};
  std::size_t ends = counted_.second;
  for (std::size_t i = counted_.first; i < offset; ++i) {
    if (text_[i] == '\n' || (text_[i] == '\r' && text_[i + 1] != '\n')) ++ends;
  }
  counted_ = {offset, ends};
  return first_line_ + ends;
}

void Source::hide_footer(std::size_t lines) {
  if (lines > 0 && first_line_ + lines > last_line()) {
    fail(0, "--skip-footer leaves no line; give fewer");
  }
  footer_start_ =
      lines == 0 ? std::string::npos : start_of_line(last_line() - first_line_ - lines + 2);
}

std::size_t Source::start_of_line(std::size_t line) const {
  std::size_t i = 0;
  for (; i < text_.size() && line > 1; ++i) {
    if (text_[i] == '\n' || (text_[i] == '\r' && text_[i + 1] != '\n')) --line;
  }
  return i;
}

std::string Source::place(std::size_t offset) const {
  return fmt::format("{}:{}: ", name_, line_at(offset));
}

void Source::fail(std::size_t offset, const std::string& cause) const {
  throw FileError(place(offset) + cause);
}

void Source::note(std::size_t offset, const std::string& remark) {
  notes_.push_back(place(offset) + remark);
}

std::vector<std::string> Source::take_notes() { return std::exchange(notes_, {}); }

}  // namespace wec
