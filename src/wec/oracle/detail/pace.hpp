#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <mutex>

namespace wec::detail {

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

/// How long a subject is likely to take on a graph, from its longest run so far. A function in this
/// process cannot be stopped halfway, and a program that is stopped has wasted the time. So a
/// search sends no graph that it expects to take too long. Several threads may use one Pace.
class Pace {
 public:
  void record(std::size_t edges, double seconds) {
    const std::scoped_lock lock(mutex_);
    if (edges < edges_) return;
    edges_ = edges;
    seconds_ = std::max(seconds, 0.0);
  }

  /// Many plain implementations take quadratic time, so that is what it assumes. A short graph is
  /// always allowed, since the first measurements must come from somewhere.
  bool allows(std::size_t edges, double seconds) const {
    constexpr std::size_t short_graph = 150;
    const std::scoped_lock lock(mutex_);
    const double growth = static_cast<double>(edges) / static_cast<double>(edges_);
    return edges <= short_graph || seconds_ * growth * growth <= seconds;
  }

 private:
  mutable std::mutex mutex_;
  std::size_t edges_ = 1;
  double seconds_ = 0;
};

}  // namespace wec::detail
