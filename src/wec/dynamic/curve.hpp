// How blocking falls as colors are added.
#pragma once

#include <memory>
#include <vector>

#include "wec/dynamic/network.hpp"

namespace wec {

/// What is blocked if there are only so many colors.
struct CurvePoint {
  Color colors = no_color;
  std::int64_t blocked = 0;
  Weight blocked_weight{};

  void block(const Weight& weight) {
    ++blocked;
    blocked_weight += weight;
  }
  /// The share of that many calls that is blocked, or 0 if there are none.
  Weight fraction_of(std::int64_t calls) const {
    return calls == 0 ? Weight() : Weight(blocked, calls);
  }
};

/// Routes one trace with several routers side by side, so that a stream is read only once. They
/// share the table of live calls and measure no peaks, so each takes far less than a Network.
class BlockingCurve {
 public:
  BlockingCurve();
  BlockingCurve(const BlockingCurve&) = delete;
  BlockingCurve& operator=(const BlockingCurve&) = delete;
  ~BlockingCurve();

  /// Adds a router, and its point. Requires that no event has been taken.
  void add(const RouteOptions& options);
  /// Throws InputError on an event that a Network would refuse.
  void take(const Event& event);
  /// Of the events so far, in the order of `add`.
  std::vector<CurvePoint> points() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace wec
