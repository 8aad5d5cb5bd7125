#include "wec/testing/detail/calling.hpp"

#include <array>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <iterator>
#include <memory>
#include <sstream>

#include <dlfcn.h>
#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/protocol.hpp"

namespace wec::testing::detail {
namespace {

using wec::detail::FunctionFailure;

/// A file without a name, through which a forked process tells its parent something.
class SharedFile {
 public:
  SharedFile() { WEC_REQUIRE(file_ != nullptr, "cannot make a temporary file"); }

  int descriptor() const { return fileno(file_.get()); }
  std::string read(std::size_t most = SIZE_MAX) const {
    const auto size = static_cast<std::size_t>(lseek(descriptor(), 0, SEEK_END));
    std::string text(std::min(size, most), '\0');
    WEC_REQUIRE(pread(descriptor(), text.data(), text.size(), 0) == std::ssize(text),
                "cannot read a temporary file");
    return text;
  }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{std::tmpfile(), &std::fclose};
};

constexpr char failure_mark = '!';

[[noreturn]] void answer_and_exit(const Subject& subject, const Graph& graph, int descriptor) {
  std::string text;
  try {
    text = wec::detail::join(call(subject, graph), " ", std::identity());
  } catch (const FunctionFailure& failure) {
    text = failure_mark + failure.fate;
  }
  _exit(write(descriptor, text.data(), text.size()) == std::ssize(text) ? 0 : 1);
}

constexpr std::array fatal_signals = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT};
std::array<struct sigaction, fatal_signals.size()> earlier_actions;
std::string_view last_words;

void say_last_words() {
  const std::string_view text = std::exchange(last_words, {});
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

void restore_actions() {
  for (std::size_t i = 0; i < fatal_signals.size(); ++i) {
    sigaction(fatal_signals.at(i), &earlier_actions.at(i), nullptr);
  }
}

/// The signal then goes to the handler that was there before, such as a sanitizer's. A bad address
/// is met again on return, with all its details, so only other signals are raised anew.
void on_fatal_signal(int number, siginfo_t* info, void* /*context*/) {
  say_last_words();
  restore_actions();
  if (number != SIGSEGV || info->si_code == SI_USER || info->si_code < 0) {
    static_cast<void>(std::raise(number));
  }
}

}  // namespace

std::vector<std::string> call(const Subject& subject, const Graph& graph) try {
  std::vector<std::string> answers;
  for (const std::int64_t answer : subject.answers_on(graph)) {
    answers.push_back(std::to_string(answer));
  }
  return answers;
} catch (const std::exception& error) {
  throw FunctionFailure{"an exception: " + wec::detail::printable(error.what())};
} catch (...) {
  throw FunctionFailure{"an exception that is no std::exception"};
}

std::vector<std::string> call_in_a_process(const Subject& subject, const Graph& graph,
                                           double seconds) {
  const SharedFile answers;
  const SharedFile errors;
  // Otherwise both processes would hold what has not been written yet.
  static_cast<void>(std::fflush(nullptr));
  const pid_t child = fork();
  WEC_REQUIRE(child >= 0, "cannot start a process for the function");
  if (child == 0) {
    dup2(errors.descriptor(), STDERR_FILENO);
    static_cast<void>(std::signal(SIGALRM, SIG_DFL));
    alarm(static_cast<unsigned>(std::ceil(seconds)) *
          static_cast<unsigned>(std::max<std::size_t>(graph.edge_count() / 300, 1)));
    answer_and_exit(subject, graph, answers.descriptor());
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (status != 0) {
    // A sanitizer's report starts with what went wrong, and where.
    constexpr std::size_t error_bytes_kept = 1'500;
    FunctionFailure failure{"", errors.read(error_bytes_kept)};
    if (WIFEXITED(status)) {
      failure.fate = fmt::format("exit code {}", WEXITSTATUS(status));
    } else if (WTERMSIG(status) != SIGALRM) {
      failure.fate = fmt::format("signal {}", WTERMSIG(status));
    }
    throw std::move(failure);
  }
  const std::string text = answers.read();
  if (text.starts_with(failure_mark)) throw FunctionFailure{text.substr(1)};
  std::istringstream words(text);
  return {std::istream_iterator<std::string>(words), {}};
}

LastWords::LastWords(std::string text) : text_(std::move(text)) {
  last_words = text_;
  struct sigaction action{};
  action.sa_sigaction = on_fatal_signal;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  for (std::size_t i = 0; i < fatal_signals.size(); ++i) {
    sigaction(fatal_signals.at(i), &action, &earlier_actions.at(i));
  }
  // A sanitizer ends the program without a signal. Only a program that has one has this function.
  if (void* const set = dlsym(RTLD_DEFAULT, "__sanitizer_set_death_callback")) {
    reinterpret_cast<void (*)(void (*)())>(set)(say_last_words);
  }
}

LastWords::~LastWords() {
  last_words = {};
  restore_actions();
}

}  // namespace wec::testing::detail
