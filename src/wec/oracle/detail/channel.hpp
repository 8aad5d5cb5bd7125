// One run of whatever is under test. It gets lines, and gives an answer to each. It may be a
// program, a function in this process or a local rule, and no caller needs to know which. It may
// hang, crash or print anything.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "wec/oracle/protocol.hpp"

namespace wec::detail {

struct Script {
  /// One answer is due for each. A departure gets none, so it is sent in front of the next arrival,
  /// with a line break between them.
  std::span<const std::string> lines;
  /// Judges one answer. False ends the run.
  std::function<bool(std::string_view)> accept;
  /// How long to wait for each answer, and after the last one for the program to exit.
  double timeout_seconds = 0;
  /// For all the answers together.
  double total_seconds = 1e9;
  /// Send a line only after the answer to the one before.
  bool in_lockstep = false;
  /// The input ends after these lines. Otherwise the run can be asked again.
  bool is_last = true;
};

struct Transcript {
  enum class Ending : std::uint8_t {
    finished,
    /// `accept` refused an answer.
    refused,
    /// It gave more answers than it had been sent lines.
    extra_output,
    crashed,
    exited_early,
    closed_input,
    timed_out,
    /// Every answer came, but no exit.
    lingered,
    /// An online function asked for another line before it had answered the last.
    read_ahead,
    interrupted,
  };

  Ending ending = Ending::finished;
  std::size_t answers = 0;
  /// "exit code 3" or "signal 11", or the extra output.
  std::string detail{};
  /// The end of its standard error.
  std::string error_output{};
  /// After a timeout: the missing answer came as soon as the input was closed.
  bool answered_at_end_of_input = false;
  /// How long an answer was waited for.
  double patience_seconds = 0;
};

class Channel {
 public:
  virtual ~Channel() = default;
  /// After any ending but `finished`, and after the last script, it must not be asked again.
  virtual Transcript ask(const Script& script) = 0;
};

/// Starts the program in a process group of its own, which ends with the channel. Time and memory
/// are bounded whatever the program does. Throws InputError if it cannot be started.
std::unique_ptr<Channel> open_program(std::span<const std::string> command);
/// With `is_online`, the function gets one line at a time.
std::unique_ptr<Channel> open_function(Responder responder, bool is_online);
/// Turns each line of the contract's protocol into a question for a local rule, by keeping the
/// loads that the rule's own answers have made.
std::unique_ptr<Channel> open_local_rule(std::unique_ptr<Channel> rule, const Contract& contract);

/// Starts the contract's function if it has one, and otherwise the command.
std::unique_ptr<Channel> open_channel(const Contract& contract,
                                      std::span<const std::string> command);

/// The answers to some lines as numbers, for a caller that needs no more than a sentence on a
/// fault.
struct Numbers {
  Coloring numbers{};
  /// It is empty if all the answers came, or if the budget's time ran out first.
  std::string fault{};
};
/// Sends the lines at once. With `is_last`, it also ends the input and waits for the exit.
Numbers ask_for_numbers(Channel& channel, std::span<const std::string> lines,
                        double timeout_seconds, Budget& budget, bool is_last = false);

/// The last line of a standard error, which usually names the cause of a crash.
std::string_view last_line_of(std::string_view error_output);

}  // namespace wec::detail
