// The channel to a program.
#include <array>
#include <chrono>
#include <cmath>

#include <poll.h>

#include "wec/core/budget.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/detail/channel.hpp"
#include "wec/oracle/detail/child.hpp"

namespace wec::detail {
namespace {

using Clock = std::chrono::steady_clock;
using Ending = Transcript::Ending;

/// One script, on a program that may have answered others before.
class Conversation {
 public:
  Conversation(const Script& script, Child& child, std::string& received, std::string& errors)
      : script_(script), child_(child), received_(received), errors_(errors) {
    // A program that gets all its input at once may think about all of it before it answers, and a
    // plain one thinks for longer than in proportion. So the wait grows with a long input.
    constexpr double lines_in_one_timeout = 300;
    const double lines =
        script.in_lockstep || !script.is_last ? 0 : static_cast<double>(script.lines.size());
    transcript_.patience_seconds =
        script.timeout_seconds * std::max(1.0, std::floor(lines / lines_in_one_timeout));
  }

  Transcript run() && {
    restart_clock(transcript_.patience_seconds);
    transcript_.ending = talk();
    if (transcript_.ending == Ending::finished) return std::move(transcript_);
    if (transcript_.ending == Ending::timed_out && script_.in_lockstep &&
        !whole_.is_out_of_time()) {
      probe_for_buffering();
    }
    for (int block = 0; block < most_blocks_in_a_pipe && read_errors(); ++block) {
    }
    transcript_.error_output = errors_;
    return std::move(transcript_);
  }

 private:
  static constexpr std::size_t longest_answer = 200;
  static constexpr std::size_t error_bytes_kept = 1500;
  static constexpr int most_blocks_in_a_pipe = 64;
  static constexpr double grace_seconds = 0.5;

  bool has_all_answers() const { return transcript_.answers == script_.lines.size(); }
  void restart_clock(double seconds) {
    since_ = Clock::now();
    patience_ = seconds;
  }
  bool is_late() const {
    return std::chrono::duration<double>(Clock::now() - since_).count() >= patience_;
  }

  Ending talk() {
    for (;;) {
      send();
      wait();
      read_errors();
      // Check for an exit before reading. If the program has ended, all of its output is then
      // already in the pipe, and none is missed.
      const std::optional<std::string> fate = child_.fate();
      for (int block = 0;
           block < (fate ? most_blocks_in_a_pipe : 1) && child_.output.read_into(received_);
           ++block) {
        if (const auto ending = take_answers()) return *ending;
      }
      if (fate || !child_.output.is_open()) {
        received_ += '\n';
        if (const auto ending = take_answers()) return *ending;
      }
      if (!script_.is_last && has_all_answers()) return Ending::finished;
      if (fate) return ending_after(*fate);
      if (Budget::interrupted()) return Ending::interrupted;
      if (is_late() || whole_.is_out_of_time()) return ending_when_late();
    }
  }

  Ending ending_after(const std::string& fate) {
    transcript_.detail = fate;
    if (!fate.empty()) return Ending::crashed;
    return has_all_answers() ? Ending::finished : Ending::exited_early;
  }
  Ending ending_when_late() const {
    if (has_all_answers()) return Ending::lingered;
    if (input_was_closed_) return Ending::closed_input;
    return child_.output.is_open() ? Ending::timed_out : Ending::exited_early;
  }

  void send() {
    while (asked_ < script_.lines.size() &&
           (!script_.in_lockstep || asked_ == transcript_.answers)) {
      (to_send_ += script_.lines[asked_++]) += '\n';
    }
    if (!child_.input.is_open()) return;
    if (!to_send_.empty() && !child_.input.write_from(to_send_)) lose_input();
    if (script_.is_last && to_send_.empty() && (has_all_answers() || !script_.in_lockstep)) {
      child_.input.reset();
    }
  }
  void lose_input() {
    input_was_closed_ = true;
    child_.input.reset();
  }

  void wait() {
    std::array<pollfd, 3> watched = {
        {{child_.input.number(), static_cast<short>(to_send_.empty() ? 0 : POLLOUT), 0},
         {child_.output.number(), POLLIN, 0},
         {child_.errors.number(), POLLIN, 0}}};
    // The timeout is short because `poll` does not notice the program's exit if its own children
    // keep the pipes open.
    poll(watched.data(), watched.size(), child_.output.is_open() ? 20 : 1);
    if ((watched[0].revents & POLLERR) != 0) lose_input();
  }

  bool read_errors() {
    const bool got_some = child_.errors.read_into(errors_);
    if (errors_.size() > error_bytes_kept) errors_.erase(0, errors_.size() - error_bytes_kept);
    return got_some;
  }

  std::optional<Ending> take_answers() {
    std::string_view rest = received_;
    while (rest.find('\n') != std::string_view::npos || rest.size() > longest_answer) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
      const std::string_view answer = trim(line).substr(0, longest_answer);
      if (answer.empty()) continue;
      if (transcript_.answers == asked_) {
        transcript_.detail = answer;
        return Ending::extra_output;
      }
      if (!script_.accept(answer)) return Ending::refused;
      ++transcript_.answers;
      restart_clock(transcript_.patience_seconds);
    }
    received_ = std::string(rest);
    return std::nullopt;
  }

  /// After a timeout, closes the program's input and records whether an answer then comes. If one
  /// does, the program probably does not flush, or reads all its input before it answers.
  void probe_for_buffering() {
    child_.input.reset();
    to_send_.clear();
    restart_clock(std::min(grace_seconds, script_.timeout_seconds));
    while (trim(received_).empty() && received_.size() < longest_answer &&
           child_.output.is_open() && !is_late()) {
      wait();
      read_errors();
      child_.output.read_into(received_);
    }
    transcript_.answered_at_end_of_input = !trim(received_).empty();
  }

  const Script& script_;
  Child& child_;
  std::string& received_;
  std::string& errors_;
  Transcript transcript_;
  std::size_t asked_ = 0;
  std::string to_send_;
  bool input_was_closed_ = false;
  Clock::time_point since_;
  double patience_ = 0;
  Budget whole_ = Budget::seconds(script_.total_seconds);
};

class ProgramChannel : public Channel {
 public:
  explicit ProgramChannel(std::span<const std::string> command) : child_(command) {}

  Transcript ask(const Script& script) override {
    return Conversation(script, child_, received_, errors_).run();
  }

 private:
  Child child_;
  /// The start of an answer whose line has not ended yet, and the end of the standard error.
  std::string received_;
  std::string errors_;
};

}  // namespace

std::unique_ptr<Channel> open_program(std::span<const std::string> command) {
  return std::make_unique<ProgramChannel>(command);
}

}  // namespace wec::detail
