#pragma once

#include <chrono>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "wec/oracle/detail/child.hpp"
#include "wec/oracle/protocol.hpp"

namespace wec::detail {

/// One run of an online program that colors graph after graph, each on fresh vertices. It is only
/// a fast way to ask: what goes wrong here is explained by a run of `try_case`.
class Session {
 public:
  Session(const Contract& contract, std::span<const std::string> command)
      : contract_(contract), child_(command) {}

  /// Counted from 1. Nothing unless every answer came in time and is a color.
  std::optional<Coloring> color(const Graph& graph, double timeout_seconds);
  /// Every edge so far.
  const std::vector<Edge>& sent() const { return sent_; }
  std::chrono::steady_clock::duration age() const {
    return std::chrono::steady_clock::now() - start_;
  }

 private:
  /// False on a line that is no color.
  bool take_answers(Coloring& colors);

  const Contract& contract_;
  Child child_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::vector<Edge> sent_;
  Vertex vertices_ = 0;
  std::string received_;
};

}  // namespace wec::detail
