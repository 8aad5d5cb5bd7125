#include "cli/terminal.hpp"

#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include <fmt/format.h>
#include <unistd.h>

#include "wec/io/output_file.hpp"

namespace wec::cli {
namespace {

using Clock = std::chrono::steady_clock;

bool progress_is_shown = false;

void write_errors(std::string_view text) {
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

/// A wrapper such as `timeout` passes one Ctrl-C on twice, so a second must come a moment later.
void on_interrupt(int signal) {
  using namespace std::chrono_literals;
  static std::atomic<Clock::time_point> first;
  if (!Budget::interrupted()) first = Clock::now();
  Budget::interrupt();
  if (Clock::now() - first.load() < 20ms) return;
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

void clear_progress() {
  if (std::exchange(progress_is_shown, false)) write_errors("\r\x1b[K");
}

void tell(std::string_view line) {
  clear_progress();
  write_errors(std::string(line) + "\n");
}

void print(std::string_view text) {
  clear_progress();
  write_file("-", text);
}

void show_progress(const std::string& text) {
  using namespace std::chrono_literals;
  static const bool is_terminal = isatty(STDERR_FILENO) != 0 && environment("TERM") != "dumb";
  static const Clock::time_point start = Clock::now();
  static Clock::time_point next = start + 300ms;
  if (!is_terminal || Clock::now() < next) return;
  next = Clock::now() + 100ms;
  progress_is_shown = true;
  write_errors(fmt::format("\r\x1b[K{} s: {}", (Clock::now() - start) / 1s, text));
}

bool wants_terminal_colors() {
  return isatty(STDOUT_FILENO) != 0 && environment("NO_COLOR").empty() &&
         environment("TERM") != "dumb";
}

void catch_interrupts() { static_cast<void>(std::signal(SIGINT, on_interrupt)); }

void catch_every_ending() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    const auto before = std::signal(signal, [](int) { Budget::interrupt(); });
    // As under nohup.
    if (signal == SIGHUP && before == SIG_IGN) static_cast<void>(std::signal(signal, SIG_IGN));
  }
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
}

Budget start_budget(const Arguments& arguments) {
  Budget budget = arguments.budget();
  budget.on_progress(show_progress);
  catch_interrupts();
  return budget;
}

void tell_if_cut_short(const Budget& budget) {
  if (!budget.cut_short()) return;
  tell(Budget::interrupted()
           ? "Interrupted: this is the best answer so far."
           : "The time limit cut a search short; a larger --time-limit may give more.");
}

}  // namespace wec::cli
