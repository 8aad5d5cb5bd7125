#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <string>

namespace wec {

/// How long a search may go on, and the seed of its random choices. A search that runs out
/// returns what it has shown so far.
class Budget {
 public:
  using Listener = std::function<void(const std::string&)>;

  /// Until the answer is proved, or an interrupt comes.
  static Budget unlimited(std::uint64_t seed = 1);
  /// Not even an interrupt ends it. It is for short work whose result is needed in any case.
  static Budget uninterrupted();
  static Budget seconds(double limit, std::uint64_t seed = 1);
  /// A limit on work in place of time, so that the result is the same on every machine.
  static Budget steps(std::int64_t limit, std::uint64_t seed = 1);

  /// A budget that also ends after `limit` steps. What it spends, this one spends.
  Budget part(std::int64_t limit);
  /// A budget that also ends after this share of the time and steps that are left.
  Budget share(int percent);

  /// A budget with the time and steps that are left, for another thread. It charges nobody.
  Budget apart(std::uint64_t seed) const;

  /// Charges for work, a step being about a microsecond. False once the budget has run out.
  bool spend(std::int64_t steps = 1);
  bool exhausted() { return !spend(0); }
  /// Whether the clock or an interrupt has ended it, whatever steps are left.
  bool is_out_of_time();
  /// Whether the clock or an interrupt, and not the step count, has stopped any search.
  bool cut_short() const { return cut_short_; }
  /// What is left of each limit. Without a limit in time, the seconds are infinite.
  double seconds_left() const;
  std::int64_t steps_left() const { return apart(seed_).steps_left_; }
  std::uint64_t seed() const { return seed_; }

  /// Long searches describe their best answer so far to the listener.
  void on_progress(Listener listener) { listener_ = std::move(listener); }
  void report(const std::string& progress) const;

  /// Ends every budget in the process. Safe in a signal handler.
  static void interrupt(bool raised = true);
  /// Whether that, or an Interruption of this thread, has been raised.
  static bool interrupted();

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point deadline_ = Clock::time_point::max();
  std::int64_t steps_left_ = INT64_MAX;
  std::int64_t steps_since_clock_ = 0;
  std::uint64_t seed_ = 1;
  bool cut_short_ = false;
  bool timed_out_ = false;
  bool obeys_interrupts_ = true;
  Budget* whole_ = nullptr;
  Listener listener_;
};

}  // namespace wec
