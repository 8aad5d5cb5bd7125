#include "wec/io/output_file.hpp"

#include <cerrno>
#include <csignal>
#include <filesystem>
#include <optional>
#include <system_error>
#include <tuple>
#include <utility>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include "wec/core/detail/system.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/source.hpp"

namespace wec {
namespace {

namespace fs = std::filesystem;

/// Holds back every signal that can be held, for as long as a file has its temporary name.
class Quiet {
 public:
  Quiet() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  Quiet(const Quiet&) = delete;
  Quiet& operator=(const Quiet&) = delete;
  ~Quiet() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

fs::path folder_of(const fs::path& path) { return path.parent_path() / "."; }

/// The device and inode of a file. One that does not exist yet has those of its folder, and its
/// name.
using Identity = std::tuple<dev_t, ino_t, std::string>;

std::optional<Identity> identity_of(int descriptor, const fs::path& path) {
  struct stat status{};
  if ((descriptor >= 0 ? fstat(descriptor, &status) : stat(path.c_str(), &status)) == 0) {
    if (S_ISCHR(status.st_mode)) return std::nullopt;
    return Identity(status.st_dev, status.st_ino, "");
  }
  if (descriptor >= 0 || stat(folder_of(path).c_str(), &status) != 0) return std::nullopt;
  return Identity(status.st_dev, status.st_ino, path.filename());
}

}  // namespace

OutputFile::OutputFile(const std::string& path)
    : name_(path == "-" ? "standard output" : detail::printable(path)),
      alias_(path == "-" ? STDOUT_FILENO : -1) {
  // Links are followed one at a time, since the last may dangle, and one may name a descriptor.
  constexpr int most_links = 40;
  std::error_code error;
  fs::path target = path;
  for (int links = 0; alias_ < 0; ++links) {
    const std::string last = target.filename();
    if (detail::all_digits(last) && last.size() < 9 &&
        fs::equivalent(folder_of(target), detail::descriptor_folder(), error)) {
      alias_ = std::stoi(last);
    }
    if (!fs::is_symlink(target, error)) break;
    errno = ELOOP;
    if (links == most_links) fail();
    target = target.parent_path() / fs::read_symlink(target, error);
  }
  target_ = target.string();
  if (alias_ >= 0) return;
  // Fail before a long search, not after it.
  if (access(target_.c_str(), W_OK) != 0 &&
      (errno != ENOENT || access(folder_of(target).c_str(), W_OK) != 0)) {
    fail();
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
}

bool OutputFile::is_same_file(const OutputFile& other) const {
  const std::optional<Identity> identity = identity_of(alias_, target_);
  return identity && identity == identity_of(other.alias_, other.target_);
}

void OutputFile::fail() const {
  throw FileError(fmt::format("{}: cannot be written: {}; choose another place, or make room",
                              name_, std::generic_category().message(errno)));
}

void OutputFile::open() {
  struct stat old{};
  is_open_ = true;
  replaces_ = alias_ < 0 && (stat(target_.c_str(), &old) != 0 || S_ISREG(old.st_mode));
  if (replaces_) {
    descriptor_ = detail::open_nameless(folder_of(target_));
    return;
  }
  descriptor_ = alias_ >= 0 ? fcntl(alias_, F_DUPFD_CLOEXEC, 0)
                            : ::open(target_.c_str(), O_WRONLY | O_CLOEXEC);
  if (descriptor_ < 0) fail();
}

void OutputFile::write_out(std::string_view text) const {
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor_, text.data(), text.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
  }
}

void OutputFile::write(std::string_view text) {
  if (!is_open_) open();
  if (descriptor_ < 0) {
    pending_ += text;
  } else {
    write_out(text);
  }
}

std::string OutputFile::link() {
  const bool is_pending = descriptor_ < 0;
  for (int attempt = 0;; ++attempt) {
    std::string name = folder_of(target_) / fmt::format("wec-{}-{}.part", getpid(), attempt);
    if (is_pending) {
      descriptor_ = ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    if (is_pending ? descriptor_ >= 0 : detail::give_name(descriptor_, name)) return name;
    if (errno != EEXIST) fail();
  }
}

void OutputFile::commit() {
  write("");
  if (!replaces_) {
    if (close(std::exchange(descriptor_, -1)) != 0) fail();
    return;
  }
  if (descriptor_ >= 0 && fsync(descriptor_) != 0) fail();
  const Quiet quiet;
  const std::string temporary = link();
  try {
    if (struct stat old{}; stat(target_.c_str(), &old) == 0) {
      // Only root may give a file away, but an owner may still keep its group.
      if (fchown(descriptor_, old.st_uid, old.st_gid) != 0) {
        std::ignore = fchown(descriptor_, getuid(), old.st_gid);
      }
      if (fchmod(descriptor_, old.st_mode & 0777U) != 0) fail();
    }
    write_out(pending_);
    if (fsync(descriptor_) != 0 || close(std::exchange(descriptor_, -1)) != 0 ||
        rename(temporary.c_str(), target_.c_str()) != 0) {
      fail();
    }
  } catch (const FileError&) {
    unlink(temporary.c_str());
    throw;
  }
}

}  // namespace wec
