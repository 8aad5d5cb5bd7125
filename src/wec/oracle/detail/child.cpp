#include "wec/oracle/detail/child.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <vector>

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/system.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::detail {
namespace {

void make_pipe(Descriptor& read_end, Descriptor& write_end) {
  std::array<int, 2> ends{};
  WEC_REQUIRE(open_pipe(ends),
              "cannot make a pipe: " + std::generic_category().message(errno) + "; lower --jobs");
  read_end.reset(ends[0]);
  write_end.reset(ends[1]);
}

}  // namespace

void Descriptor::reset(int number) {
  if (is_open()) close(number_);
  number_ = number;
}

bool Descriptor::read_into(std::string& text) {
  if (!is_open()) return false;
  std::array<char, 1U << 14U> block{};
  const ssize_t count = read(number_, block.data(), block.size());
  if (count > 0) text.append(block.data(), static_cast<std::size_t>(count));
  if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) reset();
  return count > 0;
}

bool Descriptor::write_from(std::string& text) const {
  const ssize_t count = write_without_sigpipe(number_, text);
  const bool reader_is_gone = count < 0 && errno == EPIPE;
  if (count > 0) text.erase(0, static_cast<std::size_t>(count));
  return !reader_is_gone;
}

Child::Child(std::span<const std::string> command) {
  WEC_REQUIRE(!command.empty(), "no program was given; put it after --, as in: -- python3 mine.py");
  std::array<Descriptor, 3> theirs;
  make_pipe(theirs[0], input);
  make_pipe(output, theirs[1]);
  make_pipe(errors, theirs[2]);
  for (const Descriptor* ours : {&input, &output, &errors}) {
    fcntl(ours->number(), F_SETFL, O_NONBLOCK);
  }

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int stream = 0;
  for (const Descriptor& end : theirs) {
    posix_spawn_file_actions_adddup2(&actions, end.number(), stream++);
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  // The program starts with default signal handlers and no blocked signals, whatever this process
  // has set or inherited.
  sigset_t signals;
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);

  std::vector<std::string> words(command.begin(), command.end());
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  const int error = spawn(id_, actions, attributes, arguments.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  WEC_REQUIRE(
      error == 0,
      fmt::format(
          "cannot start '{}': {}; {}", printable(command.front()),
          std::generic_category().message(error),
          error == EAGAIN || error == ENOMEM
              ? "there are too many processes or too little memory, so lower --jobs"
              : "check the path, or name its interpreter first, as in: -- python3 mine.py"));
}

Child::~Child() {
  // `fate` leaves the child unreaped, so its id cannot have passed to another process, and these
  // signals reach only the child and its group.
  kill(-id_, SIGKILL);
  kill(id_, SIGKILL);
  while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

std::optional<std::string> Child::fate() const {
  siginfo_t info{};
  if (waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
      info.si_pid == 0) {
    return std::nullopt;
  }
  if (info.si_code != CLD_EXITED) return fmt::format("signal {}", info.si_status);
  return info.si_status == 0 ? "" : fmt::format("exit code {}", info.si_status);
}

}  // namespace wec::detail
