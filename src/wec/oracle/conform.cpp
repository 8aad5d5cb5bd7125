#include "wec/oracle/conform.hpp"

#include <future>
#include <map>
#include <mutex>

#include <fmt/core.h>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/cases.hpp"
#include "wec/search/shrink.hpp"

namespace wec {
namespace {

/// Hands out the cases in order to several threads, and keeps the first failure.
class Suite {
 public:
  explicit Suite(const ConformOptions& options)
      : options_(options),
        directed_(options.replay ? std::vector<TestCase>{{"replay", {}, *options.replay}}
                                 : directed_cases(options.contract)),
        end_(options.replay ? 1 : options.cases) {}

  Conformance run() && {
    std::vector<std::future<void>> workers;
    workers.reserve(options_.jobs);
    for (std::size_t job = 0; job < std::min(options_.jobs, options_.cases); ++job) {
      workers.push_back(std::async(std::launch::async, [this] { work(); }));
    }
    for (std::future<void>& worker : workers) worker.get();
    for (const auto& [index, id] : finished_) {
      if (index < end_) (is_skipped(id) ? result_.skipped : result_.passed).push_back(id);
    }
    result_.was_interrupted = !result_.failure && Budget::interrupted();
    return std::move(result_);
  }

 private:
  bool is_skipped(const std::string& id) const { return std::ranges::count(options_.skip, id) > 0; }

  void work() {
    std::unique_lock lock(mutex_);
    while (next_ < end_ && !Budget::interrupted()) {
      const std::size_t index = next_++;
      if (options_.on_progress) options_.on_progress(fmt::format("case {} of {}", index + 1, end_));
      lock.unlock();
      const TestCase test = index < directed_.size() ? directed_[index]
                                                     : random_case(options_.contract, options_.seed,
                                                                   index - directed_.size() + 1);
      std::optional<Failure> failure;
      if (!is_skipped(test.id)) {
        failure =
            try_case(options_.contract, test.graph, options_.command, options_.timeout_seconds);
      }
      lock.lock();
      if (Budget::interrupted()) return;
      if (!failure) finished_[index] = test.id;
      if (!failure || index >= end_) continue;
      end_ = index;
      result_.failure = std::move(failure);
      result_.failed_id = test.id;
      result_.edges_before_shrinking = test.graph.edge_count();
    }
  }

  const ConformOptions& options_;
  std::vector<TestCase> directed_;
  std::mutex mutex_;
  std::size_t next_ = 0;
  std::size_t end_;
  std::map<std::size_t, std::string> finished_;
  Conformance result_;
};

/// Each try at such a failure would cost a whole timeout.
bool is_hang(const Failure& failure) {
  return failure.reason == "timeout" || failure.reason == "no-exit" ||
         failure.reason == "closed-input";
}

void shrink_failure(const ConformOptions& options, Failure& failure) {
  constexpr double seconds = 20;
  constexpr std::int64_t most_tries = 400;
  Budget clock = Budget::seconds(seconds);
  Budget tries = clock.part(most_tries);
  const auto fails_alike = [&](const Graph& graph) {
    if (!suits(options.contract, graph)) return false;
    if (options.on_progress) {
      options.on_progress("shrinking: " + detail::count_of(failure.graph.edge_count(), "edge"));
    }
    std::optional<Failure> smaller =
        try_case(options.contract, graph, options.command, options.timeout_seconds);
    if (smaller && is_hang(*smaller)) tries.spend(most_tries / 2);
    if (!smaller || smaller->reason != failure.reason || smaller->rule != failure.rule) {
      return false;
    }
    failure = std::move(*smaller);
    return true;
  };
  // The answers to later edges cannot matter online, and seldom do offline.
  if (failure.edge && *failure.edge + 1 < failure.graph.edge_count()) {
    fails_alike(failure.graph.prefix(*failure.edge + 1));
  }
  shrink(Graph(failure.graph), fails_alike, tries,
         [&](const Weight& weight) { return has_form(weight, options.contract.weights); });
}

void hint_at_rounding(const ConformOptions& options, Failure& failure) {
  const auto is_dyadic = [](const Edge& edge) { return has_form(edge.weight, WeightForm::dyadic); };
  const bool may_round =
      failure.is_wrong_answer() && !std::ranges::all_of(failure.graph.edges(), is_dyadic);
  const bool may_misread = options.contract.weights == WeightForm::fraction && failure.edge == 0 &&
                           failure.hints.empty();
  if (!may_round && !may_misread) return;
  ConformOptions dyadic = options;
  dyadic.contract.weights = WeightForm::dyadic;
  dyadic.cases = directed_cases(dyadic.contract).size() + 5;
  const Conformance second = Suite(dyadic).run();
  if (!second.is_pass()) return;
  failure.hints.push_back(fmt::format(
      "It passes {} cases with --weights dyadic, so it likely {}.", second.passed.size(),
      may_round ? "rounds or overflows. Use exact fractions"
                : "cannot read p/q. Parse it, or give --weights decimal"));
}

}  // namespace

Conformance conform(const ConformOptions& options) {
  options.contract.validate();
  WEC_REQUIRE(options.cases >= 1 && options.jobs >= 1 && options.timeout_seconds > 0,
              "--cases, --jobs and --timeout must be positive: zero cases is never a pass");
  WEC_REQUIRE(!options.replay ||
                  (options.replay->edge_count() > 0 && suits(options.contract, *options.replay)),
              "the case to replay does not suit the --algorithm, --problem or --weights");
  const std::vector<TestCase> known = directed_cases();
  for (const std::string& id : options.skip) {
    WEC_REQUIRE(
        id.starts_with("random-") || std::ranges::find(known, id, &TestCase::id) != known.end(),
        "no case has the id " + detail::quote(id) + "; wec vectors lists the directed ones");
  }

  Conformance result = Suite(options).run();
  WEC_REQUIRE(result.cases_run() > 0 || result.was_interrupted,
              "every case was skipped, and zero cases is never a pass");
  if (result.failure && !options.replay && !is_hang(*result.failure)) {
    shrink_failure(options, *result.failure);
    hint_at_rounding(options, *result.failure);
  }
  return result;
}

}  // namespace wec
