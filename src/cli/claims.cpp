#include "wec/commands/claims.hpp"

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/io/output_file.hpp"
#include "wec/report/survey_report.hpp"

namespace wec::cli {
namespace {

/// `subject` is a trace, a pointer to a graph, or null for the built-in cases.
template <class Subject>
Exit report_claims(const Arguments& arguments, const ClaimsRequest& request, const Subject& subject,
                   std::string_view name, bool is_one_of_several = false) {
  Budget budget = start_budget(arguments);
  const ClaimsResult result = judge_claims(request, subject, budget);
  if (arguments.has("--html")) {
    write_file(arguments.text("--html"),
               survey_html(result.survey, result.instance.get(), name, result.trace));
  }
  print(arguments.has("--json") || is_one_of_several ? result.json(budget)
                                                     : result.table(wants_terminal_colors()));
  tell_if_cut_short(budget);
  const Verdict verdict = overall_verdict(result.survey);
  if (verdict == Verdict::violated) return Exit::found_wrong;
  return verdict == Verdict::undecided ? Exit::undecided : Exit::fine;
}

/// Nothing if the file is to be judged as a graph. So is a table whose times cannot be read, unless
/// --times asks for them.
std::optional<Trace> trace_to_judge(const Arguments& arguments, const Source& source) {
  const ReadOptions options = read_options(arguments);
  if (!looks_like_trace(source, options)) return std::nullopt;
  ReadOptions as_table = options;
  as_table.format = Format::table;
  try {
    TraceFile file(source, options);
    Trace trace = events_to_judge(file);
    for (const std::string& note : file.take_notes()) tell("note: " + note);
    tell(std::string("note: these calls depart, so only the claims about departures are judged; "
                     "for those about graphs, ") +
         (file.table() == nullptr
              ? "give the calls as edges, u v weight"
              : "on all the calls at once, give --format table and no --times"));
    return trace;
  } catch (const FileError& error) {
    if (looks_like_trace(source, as_table)) throw;
    tell(std::string(
             "note: this is judged as a graph, since it cannot be read as calls that depart: ") +
         error.what());
    return std::nullopt;
  }
}

Exit run_claims(const Arguments& arguments) {
  const ClaimsRequest request(arguments);
  tell_if_nothing_is_read(arguments);
  if (!arguments.has("FILE")) {
    return report_claims(arguments, request, nullptr, "the built-in cases");
  }
  Source source = open_input(arguments);
  if (const std::optional<Trace> trace = trace_to_judge(arguments, source)) {
    return report_claims(arguments, request, *trace, source.name());
  }
  Graphs graphs(std::move(source), arguments, ColorColumn::ignored);
  if (arguments.has("--html")) graphs.only("--html");
  return graphs.for_each([&](const GraphInput& input) {
    return report_claims(arguments, request, &input.graph, graphs.name(), graphs.is_several());
  });
}

}  // namespace

Command claims_command() {
  return {"claims", "Judge the paper's claims on a graph, or on built-in cases",
          "wec claims traffic.edges --capacity max --html report.html", claims_options(),
          run_claims};
}

}  // namespace wec::cli
