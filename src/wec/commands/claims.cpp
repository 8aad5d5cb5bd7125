#include "wec/commands/claims.hpp"

#include "wec/claims/registry.hpp"
#include "wec/report/survey_report.hpp"

namespace wec::detail::commands {

Options claims_options() {
  return Options{
             file_argument("The graph, or calls that depart", Option::Count::optional),
             json_flag(),
             file_to_write("--html", "Also write a self-contained report", {"html"}),
             {"--claim", "ID", "Judge only this claim; may be repeated", "", Option::Count::many}} +
         search_options("20") + call_input_options();
}

ClaimsRequest::ClaimsRequest(const Arguments& arguments) {
  for (const std::string& id : arguments.all("--claim")) chosen_.push_back(claim_named(id));
}

std::span<const Claim> ClaimsRequest::judged() const {
  return chosen_.empty() ? claims() : chosen_;
}

std::string ClaimsResult::json(const Budget& budget) const {
  const bool cut_short = budget.cut_short() || (trace && !trace->m.is_exact());
  return survey_json(survey, instance.get(), cut_short, trace);
}

std::string ClaimsResult::table(bool with_terminal_colors) const {
  return survey_table(survey, instance.get(), with_terminal_colors, trace);
}

ClaimsResult judge_claims(const ClaimsRequest& request, const Graph* graph, Budget& budget) {
  if (graph == nullptr) return {survey_built_in_cases(request.judged(), budget)};
  auto instance = std::make_unique<Instance>(*graph, budget);
  return {survey_graph(request.judged(), *instance), std::move(instance)};
}

ClaimsResult judge_claims(const ClaimsRequest& request, const Trace& trace, Budget& budget) {
  auto [survey, facts] = survey_trace(request.judged(), trace, budget);
  return {std::move(survey), nullptr, facts};
}

Trace events_to_judge(TraceFile& file) {
  Trace trace;
  Replay replay;
  while (const FileEvent* each = file.next()) {
    at_its_line(file, [&] { return replay.take(each->event); });
    trace.push_back(each->event);
  }
  return trace;
}

}  // namespace wec::detail::commands
