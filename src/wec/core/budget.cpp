#include "wec/core/budget.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "wec/core/contract.hpp"
#include "wec/core/interruption.hpp"

namespace wec {
namespace {

std::atomic<bool> interrupt_raised = false;
static_assert(std::atomic<bool>::is_always_lock_free);

}  // namespace

Budget Budget::unlimited(std::uint64_t seed) { return steps(INT64_MAX, seed); }

Budget Budget::uninterrupted() {
  Budget budget = unlimited();
  budget.obeys_interrupts_ = false;
  return budget;
}

Budget Budget::steps(std::int64_t limit, std::uint64_t seed) {
  Budget budget;
  budget.steps_left_ = limit;
  budget.seed_ = seed;
  return budget;
}

Budget Budget::seconds(double limit, std::uint64_t seed) {
  WEC_REQUIRE(limit >= 0, "a time limit cannot be negative");
  constexpr double decades = 1e9;  // Beyond this the clock would overflow.
  Budget budget = unlimited(seed);
  if (std::isinf(limit)) return budget;
  budget.deadline_ = Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                        std::chrono::duration<double>(std::min(limit, decades)));
  return budget;
}

Budget Budget::part(std::int64_t limit) {
  Budget budget = steps(limit, seed_);
  budget.whole_ = this;
  budget.obeys_interrupts_ = obeys_interrupts_;
  return budget;
}

Budget Budget::apart(std::uint64_t seed) const {
  Budget budget = unlimited(seed);
  budget.obeys_interrupts_ = obeys_interrupts_;
  for (const Budget* each = this; each != nullptr; each = each->whole_) {
    budget.deadline_ = std::min(budget.deadline_, each->deadline_);
    budget.steps_left_ = std::min(budget.steps_left_, each->steps_left_);
  }
  return budget;
}

Budget Budget::share(int percent) {
  const Budget left = apart(seed_);
  Budget budget = part(left.steps_left_ / 100 * percent);
  if (left.deadline_ != Clock::time_point::max()) {
    const Clock::time_point now = Clock::now();
    budget.deadline_ = now + (left.deadline_ - now) / 100 * percent;
  }
  return budget;
}

bool Budget::spend(std::int64_t steps) {
  constexpr std::int64_t steps_between_clocks = 64;
  steps_left_ = std::max<std::int64_t>(steps_left_ - steps, 0);
  steps_since_clock_ += steps;
  if (steps == 0 || steps_since_clock_ >= steps_between_clocks) {
    steps_since_clock_ = 0;
    timed_out_ = (obeys_interrupts_ && interrupted()) ||
                 (deadline_ != Clock::time_point::max() && Clock::now() >= deadline_);
    for (Budget* budget = this; timed_out_ && budget != nullptr; budget = budget->whole_) {
      budget->cut_short_ = true;
    }
  }
  const bool whole_goes_on = whole_ == nullptr || whole_->spend(steps);
  return whole_goes_on && steps_left_ > 0 && !timed_out_;
}

bool Budget::is_out_of_time() {
  spend(0);
  return timed_out_ || (whole_ != nullptr && whole_->is_out_of_time());
}

double Budget::seconds_left() const {
  const Clock::time_point deadline = apart(seed_).deadline_;
  if (deadline == Clock::time_point::max()) return HUGE_VAL;
  return std::max(std::chrono::duration<double>(deadline - Clock::now()).count(), 0.0);
}

void Budget::report(const std::string& progress) const {
  if (listener_) listener_(progress);
  if (whole_ != nullptr) whole_->report(progress);
}

void Budget::interrupt(bool raised) { interrupt_raised = raised; }
bool Budget::interrupted() { return interrupt_raised || Interruption::is_due(); }

}  // namespace wec
