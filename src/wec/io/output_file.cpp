#include "wec/io/output_file.hpp"

#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/source.hpp"

namespace wec {

OutputFile::OutputFile(const std::string& path)
    : name_(path == "-" ? "standard output" : detail::printable(path)), target_(path) {
  if (path == "-") return;
  // Fail before a long search, not after it; but leave no temporary file around while it runs.
  const std::filesystem::path folder = std::filesystem::path(path).parent_path();
  const bool exists = access(path.c_str(), F_OK) == 0;
  if (access(exists ? path.c_str() : (folder / ".").c_str(), W_OK) != 0) fail();
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::fail() const {
  throw FileError(fmt::format("{}: cannot be written: {}; choose another place, or make room",
                              name_, std::generic_category().message(errno)));
}

void OutputFile::open() {
  struct stat old{};
  const bool exists = stat(target_.c_str(), &old) == 0;
  if (target_ == "-" || target_ == "/dev/stdout") {
    descriptor_ = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
  } else if (exists && !S_ISREG(old.st_mode)) {
    descriptor_ = ::open(target_.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    if (exists) target_ = std::filesystem::canonical(target_).string();  // Keep a symbolic link.
    for (int attempt = 0; descriptor_ < 0; ++attempt) {
      const std::string name = fmt::format("{}.{}-{}.part", target_, getpid(), attempt);
      descriptor_ = ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      if (descriptor_ < 0 && errno != EEXIST) fail();
      if (descriptor_ >= 0) temporary_ = name;
    }
    if (exists && fchmod(descriptor_, old.st_mode & 0777U) != 0) fail();
  }
  if (descriptor_ < 0) fail();
}

void OutputFile::write(std::string_view text) {
  if (descriptor_ < 0) open();
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor_, text.data(), text.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
  }
}

void OutputFile::commit() {
  write("");
  if (!temporary_.empty() && fsync(descriptor_) != 0) fail();
  if (close(std::exchange(descriptor_, -1)) != 0) fail();
  if (!temporary_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
}

}  // namespace wec
