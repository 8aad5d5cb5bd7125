#include "wec/oracle/detail/suite.hpp"

#include <algorithm>
#include <future>
#include <map>
#include <mutex>
#include <system_error>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/core/interruption.hpp"

namespace wec::detail {
namespace {

/// Hands out the cases in order to several threads, and keeps the first failure.
class Suite {
 public:
  Suite(const ConformOptions& options, std::size_t count,
        const std::function<CaseRun(std::size_t)>& run_case)
      : options_(options), run_case_(run_case), end_(count) {}

  Conformance run() && {
    const std::size_t jobs = std::min(options_.jobs, end_);
    std::vector<std::future<void>> others;
    try {
      while (others.size() + 1 < jobs) {
        others.push_back(
            std::async(std::launch::async, Interruption::passed_on([this] { work(); })));
      }
    } catch (const std::system_error& error) {
      stop();
      throw InputError(std::string("cannot start a thread: ") + error.what() + "; lower --jobs");
    }
    work();
    for (std::future<void>& other : others) other.get();
    finished_.erase(finished_.lower_bound(end_), finished_.end());
    summarize();
    result_.was_interrupted = !result_.failure && Budget::interrupted();
    return std::move(result_);
  }

 private:
  struct Finished {
    Conformance::Timing timing;
    std::int64_t taken = 0;
    std::optional<Weight> allowed;
    /// It is empty unless the case is undecided.
    std::string doubt;
    std::string_view rests_on;
  };

  void stop() {
    const std::scoped_lock lock(mutex_);
    end_ = 0;
  }

  void work() try {
    std::unique_lock lock(mutex_);
    while (next_ < end_ && !Budget::interrupted()) {
      const std::size_t index = next_++;
      if (options_.on_progress) options_.on_progress(fmt::format("case {} of {}", index + 1, end_));
      lock.unlock();
      CaseRun done = run_case_(index);
      lock.lock();
      if (Budget::interrupted()) return;
      if (done.counts) record(index, std::move(done));
    }
  } catch (...) {
    stop();
    throw;
  }

  void record(std::size_t index, CaseRun done) {
    Run& run = done.run;
    const Conformance::Timing timing{done.id, done.lines, run.seconds};
    if (!run.failure) finished_[index] = {timing, run.taken, run.allowed, done.doubt, run.rests_on};
    if (!run.failure || index >= end_) return;
    end_ = index;
    result_ = {};
    result_.seconds_by_id[done.id] = run.seconds;
    if (done.is_long && run.failure->reason == "timeout") {
      result_.too_slow = timing;
    } else {
      set_failure(result_, done.id, std::move(*run.failure));
    }
  }

  void summarize() {
    // Meeting a bound of one or two colors shows little. Adding 1 to the divisor makes a case with
    // a larger bound rank as nearer: 10 of 10 comes before 1 of 1.
    const auto nearness = [](std::int64_t taken, const Weight& allowed) {
      return taken / (allowed + 1);
    };
    std::vector<Conformance::Timing> timings;
    for (const auto& [index, each] : finished_) {
      result_.seconds_by_id[each.timing.id] = each.timing.seconds;
      if (!each.doubt.empty()) {
        result_.undecided.push_back({each.timing.id, each.doubt});
        continue;
      }
      (skips(options_, each.timing.id) ? result_.skipped : result_.passed)
          .push_back(each.timing.id);
      if (!each.rests_on.empty()) result_.rests_on[each.timing.id] = each.rests_on;
      if (!skips(options_, each.timing.id)) timings.push_back(each.timing);
      const auto& nearest = result_.nearest;
      if (each.allowed && (!nearest || nearness(each.taken, *each.allowed) >
                                           nearness(nearest->taken, nearest->allowed))) {
        result_.nearest = {each.timing.id, each.taken, *each.allowed};
      }
    }
    std::ranges::stable_sort(timings, {}, &Conformance::Timing::edges);
    for (const Conformance::Timing& each : timings) {
      if (result_.timings.empty() || each.seconds > 3 * result_.timings.back().seconds) {
        result_.timings.push_back(each);
      }
    }
  }

  const ConformOptions& options_;
  const std::function<CaseRun(std::size_t)>& run_case_;
  std::mutex mutex_;
  std::size_t next_ = 0;
  std::size_t end_;
  std::map<std::size_t, Finished> finished_;
  Conformance result_;
};

}  // namespace

bool skips(const ConformOptions& options, std::string_view id) {
  return std::ranges::count(options.skip, id) > 0;
}

void set_failure(Conformance& result, std::string_view id, Failure failure) {
  result.failed_id = id;
  result.edges_before_shrinking = failure.lines.size();
  result.failure = std::move(failure);
}

Conformance run_cases(const ConformOptions& options, std::size_t count,
                      const std::function<CaseRun(std::size_t)>& run_case) {
  return Suite(options, count, run_case).run();
}

bool repeats(const std::function<bool()>& goes_alike) {
  constexpr int runs = 3;
  Budget clock = Budget::seconds(2);
  for (int run = 0; run < runs && !clock.is_out_of_time(); ++run) {
    if (!goes_alike()) return Budget::interrupted();
  }
  return true;
}

CaseRun run_planned(const ConformOptions& options, PlannedCase planned, bool is_built_in) {
  const auto& [id, flags, graph] = planned.test;
  CaseRun done{id, graph.edge_count()};
  if (skips(options, id)) return done;
  // Built-in cases of more than 300 edges test the program's limits on size, and not its speed. The
  // whole of one may take a timeout for each hundred edges, and at least twelve.
  done.is_long = is_built_in && done.lines > 300;
  RunOptions how{.timeout_seconds = options.timeout_seconds, .lines = options.replay_lines};
  if (done.is_long) {
    how.total_seconds =
        options.timeout_seconds * static_cast<double>(std::max<std::size_t>(12, done.lines / 100));
  }
  how.palette = planned.palette ? &*planned.palette : nullptr;
  done.run = run_case(options.contract, graph, options.command, how);
  done.doubt = done.run.doubt;
  if (!done.run.is_undecided) return done;

  // The outcome hangs on a bound that is not settled, so the solvers get ten times as long.
  constexpr std::int64_t more_steps = 10'000'000;
  planned.palette = palette_for(options.contract, graph, more_steps);
  done.run = run_case(options.contract, graph, options.command, how);
  if (done.run.is_undecided && planned.palette) {
    done.doubt = fmt::format("It took {}, and {}.", done.run.taken, planned.palette->state);
  }
  return done;
}

Conformance run_plan(const ConformOptions& options, const Plan& plan, std::size_t count) {
  Conformance result = run_cases(options, count, [&](std::size_t index) {
    return run_planned(options, plan.at(index),
                       !options.replay && index >= options.own_cases.size());
  });
  result.notes = plan.notes();
  return result;
}

}  // namespace wec::detail
