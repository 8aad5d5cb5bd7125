// The job `search`: against a claim, one of our algorithms or the user's own code, on graphs, lists
// or traces.
#pragma once

#include "wec/commands/subject.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/oracle/attack.hpp"
#include "wec/oracle/dynamic.hpp"
#include "wec/report/gadgets.hpp"

namespace wec::detail::commands {

struct SearchRequest {
  /// For the user's own code, only its id and its statement count.
  Claim claim;
  /// Without a bound, the search is for the worst case at each m.
  bool has_bound = true;
  /// Its contract says what the problem is, even if the subject is one of our own algorithms.
  Attack subject{};
  bool is_ours = true;
  SearchOptions options{};
  std::vector<NamedTrace> traces{};
};

struct SearchOutcome {
  /// With departures, its `search` has no graph, and `trace` is in the place of that.
  AttackResult found{};
  std::optional<TraceVerdict> trace{};
  std::optional<Gadgets> gadgets{};
  /// Sentences on what the search could not do.
  std::vector<std::string> notes{};
  bool cut_short = false;
};

Options search_job_options();
/// It adds to `notes` how the user's own cases were read.
SearchRequest search_request(const Arguments& arguments, const Function& function,
                             std::vector<std::string>& notes);
SearchOutcome run_search(const SearchRequest& request, Budget& budget);

/// Whether the outcome is a list of worst cases, and not one case.
inline bool lists_worst_cases(const SearchRequest& request, const SearchOutcome& outcome) {
  return !request.has_bound && !outcome.found.failure;
}
Json json_of(const SearchRequest& request, const SearchOutcome& outcome);

}  // namespace wec::detail::commands
