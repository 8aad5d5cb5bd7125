#include "wec/core/interruption.hpp"

#include <utility>

namespace wec {

namespace {

thread_local Interruption* innermost = nullptr;

}  // namespace

Interruption*& Interruption::current() { return innermost; }

Interruption::Interruption(std::function<bool()> should_stop)
    : should_stop_(std::move(should_stop)),
      before_(std::exchange(current(), this)),
      outer_(before_) {}

Interruption::~Interruption() { current() = before_; }

bool Interruption::is_due() {
  Interruption* own = current();
  // Those that this one replaces belong to this thread too, and must still be asked.
  for (Interruption* each = own; each != nullptr; each = each->before_) {
    if (!each->should_stop_ || each->is_raised_ ||
        std::chrono::steady_clock::now() < each->next_question_) {
      continue;
    }
    if (each->should_stop_()) each->raise();
    each->next_question_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(20);
  }
  for (const Interruption* each = own; each != nullptr; each = each->outer_) {
    if (each->is_raised_) return true;
  }
  return false;
}

}  // namespace wec
