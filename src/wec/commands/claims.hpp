// The job of judging claims: on a graph, on a trace, or on the built-in cases.
#pragma once

#include <memory>

#include "wec/claims/survey.hpp"
#include "wec/commands/check.hpp"

namespace wec::detail::commands {

Options claims_options();

class ClaimsRequest {
 public:
  explicit ClaimsRequest(const Arguments& arguments);

  /// Those that --claim names, or all.
  std::span<const Claim> judged() const;

 private:
  std::vector<Claim> chosen_;
};

/// It refers to the request, the graph and the budget, which must outlive it.
struct ClaimsResult {
  Survey survey;
  /// What was judged. With neither, it was the built-in cases.
  std::unique_ptr<Instance> instance{};
  std::optional<TraceFacts> trace{};

  std::string json(const Budget& budget) const;
  std::string table(bool with_terminal_colors) const;
};

/// Without a graph, on the built-in cases.
ClaimsResult judge_claims(const ClaimsRequest& request, const Graph* graph, Budget& budget);
ClaimsResult judge_claims(const ClaimsRequest& request, const Trace& trace, Budget& budget);

/// All the events of the file. An id that is out of turn is refused at its line.
Trace events_to_judge(TraceFile& file);

}  // namespace wec::detail::commands
