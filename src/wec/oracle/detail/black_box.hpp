#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>

#include "wec/oracle/attack.hpp"
#include "wec/oracle/detail/channel.hpp"
#include "wec/oracle/detail/pace.hpp"
#include "wec/search/detail/target.hpp"

namespace wec::detail {

/// What the program may be sent, beyond the weights and the class.
struct AttackLimits {
  /// It is empty if the program takes every graph. Any other graph goes unjudged.
  std::function<bool(const Graph&)> takes{};
  /// Whether one run of the program may get many graphs.
  bool shares_runs = true;
};

/// Runs another program on behalf of a search. A program that answers each line at once is kept
/// running, and colors one graph after another. Any other is started once for each batch of graphs.
/// Several threads may use one BlackBox.
///
/// Each call returns when its budget's time is up. A run that is cut off in this way gives no
/// result, and does not count as a failure or a timeout of the program.
class BlackBox {
 public:
  BlackBox(const Attack& target, AttackLimits limits);

  /// Runs the program on one edge, and returns the failure if there is one. It also measures how
  /// long the program takes to start, and finds out whether it answers each line at once.
  std::optional<Failure> greet(const Weight& weight, Budget& budget);
  /// Runs the program on this graph alone, and returns its highest color. After a failure both ends
  /// of the interval are unbounded, and after a timeout it goes from 0 to unbounded.
  Interval highest_color_on(const Graph& graph, Budget& budget);
  /// As `SearchTarget::batch_edges` and `SearchTarget::run_program`.
  std::size_t batch_edges() const;
  BatchObservation observe(std::span<const Graph> graphs, Budget& budget);

  /// Whether it answers each line at once, so that an adversary can play against it.
  bool is_online() const { return is_online_; }
  /// Whether it is expected to color so many edges within these seconds.
  bool can_color(std::size_t edges, double seconds) const { return pace_.allows(edges, seconds); }
  /// Runs the program on this graph alone. It returns no colors if that fails.
  Coloring colors_on(const Graph& graph, Budget& budget);
  /// It is false once two runs on one graph have given different colors.
  bool is_deterministic() const { return is_deterministic_; }

  /// Of the failures that `highest_color_on` has met, the one with the fewest edges.
  const std::optional<Failure>& failure() const { return failure_; }
  std::int64_t timeouts() const { return timeouts_; }

 private:
  /// One run of an online program that colors graph after graph, each on new vertices.
  struct Session {
    std::unique_ptr<Channel> channel;
    Stopwatch age{};
    std::vector<Edge> sent{};
    Vertex vertices = 0;
  };

  /// Returns nothing if an answer is late or is no color. To diagnose that, the caller runs the
  /// graph again on its own.
  std::optional<Coloring> color_in(Session& session, const Graph& graph, double seconds);
  bool takes(const Graph& graph) const { return !limits_.takes || limits_.takes(graph); }
  Run run(const Graph& graph, Budget& budget);
  BatchObservation observe_in_session(const Graph& graph, Budget& budget);
  BatchObservation observe_batch(std::span<const Graph> graphs, Budget& budget);
  void check_independence(const Graph& graph, std::int64_t in_company, Budget& budget);

  const Attack& target_;
  AttackLimits limits_;
  Contract contract_;
  double seconds_to_start_ = 0;
  bool is_online_ = false;
  Pace pace_;
  std::atomic<bool> is_deterministic_ = true;
  std::atomic<bool> answers_at_once_ = false;
  std::atomic<std::size_t> batch_ = 100;
  std::atomic<std::size_t> largest_batch_ = 50'000;
  std::atomic<int> trusted_runs_ = 0;
  std::atomic<std::int64_t> timeouts_ = 0;

  std::mutex mutex_;
  std::optional<Failure> failure_;
  std::vector<Session> idle_;
  /// The latest graph that had a run of its own, and its colors.
  std::pair<std::vector<Edge>, Coloring> latest_;
};

}  // namespace wec::detail
