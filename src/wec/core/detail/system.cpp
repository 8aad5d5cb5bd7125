#include "wec/core/detail/system.hpp"

#include <bit>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <mutex>

#include <fcntl.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

// POSIX leaves it to the program to declare this.
extern "C" char** environ;

namespace wec::detail {

#if defined(__linux__) && !defined(WEC_PORTABLE)

constexpr int stack_flag = MAP_STACK;

const char* descriptor_folder() { return "/proc/self/fd"; }

int open_nameless(const std::string& folder) {
  // Naming the file later goes through /proc.
  if (access(descriptor_folder(), F_OK) != 0) return -1;
  return open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
}

bool open_pipe(std::array<int, 2>& ends) { return pipe2(ends.data(), O_CLOEXEC) == 0; }

int spawn(pid_t& id, const posix_spawn_file_actions_t& actions, const posix_spawnattr_t& attributes,
          char* const* arguments) {
  return posix_spawnp(&id, *arguments, &actions, &attributes, arguments, environ);
}

void prefer_huge_pages(void* memory, std::size_t size) {
  constexpr std::size_t page = 4096;
  const std::size_t offset = std::bit_cast<std::uintptr_t>(memory) % page;
  madvise(static_cast<char*>(memory) - offset, size + offset, MADV_HUGEPAGE);
}

std::size_t stack_size() {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return 0;
  std::size_t size = 0;
  pthread_attr_getstacksize(&attributes, &size);
  pthread_attr_destroy(&attributes);
  return size;
}

#else

namespace {

/// A program that started between `pipe` and `fcntl` would keep another program's pipe open.
std::mutex starting;

}  // namespace

constexpr int stack_flag = 0;

const char* descriptor_folder() { return "/dev/fd"; }

int open_nameless(const std::string& /*folder*/) { return -1; }

bool open_pipe(std::array<int, 2>& ends) {
  const std::scoped_lock lock(starting);
  if (pipe(ends.data()) != 0) return false;
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  return true;
}

int spawn(pid_t& id, const posix_spawn_file_actions_t& actions, const posix_spawnattr_t& attributes,
          char* const* arguments) {
  const std::scoped_lock lock(starting);
  return posix_spawnp(&id, *arguments, &actions, &attributes, arguments, environ);
}

void prefer_huge_pages(void* /*memory*/, std::size_t /*size*/) {}

std::size_t stack_size() { return 0; }

#endif

bool give_name(int nameless, const std::string& name) {
  const std::string entry = std::string(descriptor_folder()) + '/' + std::to_string(nameless);
  return linkat(AT_FDCWD, entry.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

ssize_t write_without_sigpipe(int descriptor, std::string_view text) {
#ifdef F_SETNOSIGPIPE
  // macOS sends the signal to the whole process, so to block it in this thread is not enough.
  fcntl(descriptor, F_SETNOSIGPIPE, 1);
#endif
  sigset_t blocked;
  sigemptyset(&blocked);
  sigaddset(&blocked, SIGPIPE);
  sigset_t before;
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  const ssize_t count = write(descriptor, text.data(), text.size());
  const int error = errno;
  sigset_t pending;
  if (count != std::ssize(text) && sigpending(&pending) == 0 &&
      sigismember(&pending, SIGPIPE) == 1) {
    int taken = 0;
    sigwait(&blocked, &taken);
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  errno = error;
  return count;
}

void* map_stack(std::size_t size) {
  void* const memory =
      mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | stack_flag, -1, 0);
  return memory == MAP_FAILED ? nullptr : memory;
}

}  // namespace wec::detail
