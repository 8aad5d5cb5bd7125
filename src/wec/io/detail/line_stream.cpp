#include "wec/io/detail/line_stream.hpp"

#include <array>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/source.hpp"

namespace wec::detail {

LineStream::LineStream(const std::string& path, std::function<void()> before_waiting)
    : name_(path == "-" ? "<stdin>" : printable(path)),
      before_waiting_(std::move(before_waiting)),
      descriptor_(path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) fail();
}

LineStream::~LineStream() {
  if (descriptor_ != STDIN_FILENO) close(descriptor_);
}

void LineStream::fail() const {
  throw FileError(
      fmt::format("{}: cannot be read: {}; check the path, or give - for standard input", name_,
                  std::generic_category().message(errno)));
}

bool LineStream::read_lines(std::string& text) {
  std::array<char, 1U << 16U> block{};
  while (!is_at_end_) {
    if (before_waiting_) before_waiting_();
    const ssize_t count = read(descriptor_, block.data(), block.size());
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail();
    is_at_end_ = count == 0;
    const std::string_view got(block.data(), static_cast<std::size_t>(count));
    const std::size_t whole = got.rfind('\n') + 1;
    if (whole > 0) {
      text.append(pending_).append(got.substr(0, whole));
      pending_ = got.substr(whole);
      return true;
    }
    pending_ += got;
    if (pending_.size() > Source::max_line_bytes) {
      throw FileError(fmt::format("{}: a line is longer than the limit of {} bytes; break it up",
                                  name_, Source::max_line_bytes));
    }
  }
  text += pending_;
  return !std::exchange(pending_, {}).empty();
}

}  // namespace wec::detail
