// Judging another implementation.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wec/oracle/trial.hpp"

namespace wec {

struct ConformOptions {
  Contract contract;
  std::vector<std::string> command;
  /// The directed cases come first, and random ones make up the number.
  std::size_t cases = 120;
  std::uint64_t seed = 1;
  double timeout_seconds = 5;
  std::size_t jobs = 1;
  /// The ids of cases to leave out.
  std::vector<std::string> skip{};
  /// If set, the only case, under the id "replay". It is not shrunk.
  std::optional<Graph> replay{};
  Budget::Listener on_progress{};
};

struct Conformance {
  std::vector<std::string> passed;
  std::vector<std::string> skipped;
  /// The first case in order that fails, shrunk for as long as it fails for the same reason.
  std::optional<Failure> failure;
  std::string failed_id;
  std::size_t edges_before_shrinking = 0;
  bool was_interrupted = false;

  std::size_t cases_run() const { return passed.size() + (failure ? 1 : 0); }
  bool is_pass() const { return !failure && !was_interrupted && !passed.empty(); }
};

/// Stops at the first failure. The result does not depend on `jobs`. Throws InputError if the
/// program cannot be started, or if the options leave no case to run.
Conformance conform(const ConformOptions& options);

}  // namespace wec
