#include "wec/io/detail/gzip.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <memory>
#include <new>

#include <fmt/format.h>
#include <zlib.h>

#include "wec/io/source.hpp"

namespace wec::detail {

std::string gunzip(const std::string& name, std::string_view bytes) {
  constexpr std::size_t most_bytes = std::size_t{1} << 28U;
  constexpr int gzip_only = 16 + MAX_WBITS;
  z_stream stream{};
  if (inflateInit2(&stream, gzip_only) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);

  std::string text;
  std::array<char, 1U << 16U> block{};
  for (std::size_t line_start = 0;;) {
    stream.next_in = std::bit_cast<Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(std::min(bytes.size(), block.size()));
    stream.next_out = std::bit_cast<Bytef*>(block.data());
    stream.avail_out = block.size();
    const int status = inflate(&stream, Z_NO_FLUSH);
    bytes.remove_prefix(std::min(bytes.size(), block.size()) - stream.avail_in);
    const std::string_view got(block.data(), block.size() - stream.avail_out);
    if (got.find('\n') != std::string_view::npos || got.find('\r') != std::string_view::npos) {
      line_start = text.size();
    }
    if (text.size() + got.size() > most_bytes ||
        text.size() - line_start > Source::max_line_bytes) {
      throw FileError(
          fmt::format("{}: unpacked, this passes the limit of {} bytes, or of {} in a line; unpack "
                      "it first: gzip -dc FILE",
                      name, most_bytes, Source::max_line_bytes));
    }
    text += got;
    if (status == Z_OK) continue;
    if (status == Z_STREAM_END && bytes.find_first_not_of('\0') == std::string_view::npos) {
      return text;
    }
    if (status != Z_STREAM_END || !is_gzip(bytes)) {
      throw FileError(name + ": this gzip file is damaged or cut short; fetch it again");
    }
    inflateReset(&stream);
  }
}

}  // namespace wec::detail
