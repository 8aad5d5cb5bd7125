#include "wec/commands/search.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/gadget_picture.hpp"
#include "cli/terminal.hpp"
#include "cli/worst_case_folder.hpp"
#include "wec/claims/detail/checked.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/output_file.hpp"
#include "wec/io/trace_file.hpp"
#include "wec/oracle/detail/channel.hpp"
#include "wec/report/survey_report.hpp"

namespace wec::cli {
namespace {

constexpr std::string_view nothing_counted =
    "None of the graphs counted; lower --min-m, or raise --time-limit, --max-edges or "
    "--max-vertices.";

/// The algorithm or the program, as the command line names it.
std::string subject_of(const Arguments& arguments) {
  if (arguments.has("PROGRAM")) {
    return "The program " +
           detail::printable(detail::join(arguments.all("PROGRAM"), " ", std::identity()));
  }
  return "The algorithm " + arguments.text("--algorithm") +
         (arguments.has("--types") ? " with " + arguments.text("--types") + " types" : "");
}

/// Prints the case that was found, unless JSON is asked for, and tells what it shows.
class SearchReport {
 public:
  SearchReport(const Arguments& arguments, const SearchRequest& request,
               const SearchOutcome& outcome)
      : arguments_(arguments),
        request_(request),
        outcome_(outcome),
        result_(outcome.found.search),
        is_json_(arguments.has("--json")),
        is_packing_(request.options.is_packing),
        capacity_(request.subject.contract.capacity.value_or(1)) {}

  Exit write() const {
    if (outcome_.trace) return trace(*outcome_.trace);
    if (outcome_.found.failure) return failure(*outcome_.found.failure);
    return request_.has_bound ? verdict() : worst_cases();
  }

 private:
  void show(const std::string& text) const {
    print(is_json_ ? json_of(request_, outcome_).dump() + "\n" : text);
  }

  /// An edge list, or one size a line.
  std::string text_of(const Graph& graph) const {
    if (is_packing_) {
      return detail::join(graph.edges(), "", [&](const Edge& edge) {
        return (edge.weight * capacity_).text() + "\n";
      });
    }
    std::string text;
    write_graph([&](std::string_view piece) { text += piece; }, graph, {}, OutputFormat::edges,
                capacity_);
    return text;
  }

  /// A comment for the top of a file, which says what the case shows.
  std::string caption_of(std::int64_t m, std::int64_t value) const {
    return fmt::format(
        "# {} takes {} here, where m = {}.{}\n", subject_of(arguments_),
        detail::count_of(static_cast<std::size_t>(value), is_packing_ ? "bin" : "color"), m,
        capacity_ == 1 ? "" : " Read this file with --capacity " + capacity_.text() + ".");
  }

  Exit verdict() const {
    const std::optional<Gadgets>& gadgets = outcome_.gadgets;
    if (gadgets) write_picture_if_asked(arguments_, *gadgets);
    const std::string recipe = gadgets ? gadgets_text(*gadgets) : "";
    show(result_.unlisted ? recipe : text_of(result_.graph));
    // A handful of edges are as easy to read as their recipe.
    constexpr std::size_t few_edges = 8;
    if (!is_json_ && gadgets && result_.graph.edge_count() > few_edges) tell(detail::trim(recipe));
    if (!gadgets && arguments_.has("--picture")) {
      tell("No picture was drawn, since there is no colored forest that breaks the bound.");
    }
    tell(fmt::format("Judged {} graphs, with up to {} vertices, {} edges and m = {}.",
                     result_.graphs_judged, result_.most_vertices, result_.most_edges,
                     result_.largest_m));
    if (result_.finding.verdict == Verdict::not_applicable) {
      tell(nothing_counted);
      return Exit::undecided;
    }
    const bool found = result_.finding.verdict == Verdict::violated;
    tell(fmt::format(
        "{} \"{}\"{}: {}, with {} and m = {}.",
        found ? "Counterexample to" : "No counterexample to", request_.claim.statement,
        found ? "" : " before the search was stopped. Closest case", describe(result_.finding),
        result_.unlisted
            ? fmt::format("{:.0f} edges, too many to list,", result_.unlisted->edge_count())
            : detail::count_of(result_.graph.edge_count(), is_packing_ ? "item" : "edge"),
        result_.m.text()));
    if (!result_.source.empty()) tell("It comes from " + result_.source + ".");
    if (!result_.finding.rests_on.empty()) tell(detail::trust_text(result_.finding.rests_on));
    return found ? Exit::found_wrong : Exit::fine;
  }

  Exit failure(const Failure& failure) const {
    show(text_of(failure.graph));
    tell(fmt::format("The program fails on this input ({}): {}.", failure.reason, failure.summary));
    for (const std::string& line : failure.state) tell("State:  " + line);
    if (!failure.rule.empty()) tell("Rule:   " + failure.rule);
    for (const std::string& line : failure.hints) tell("Hint:   " + line);
    if (const std::string_view said = detail::last_line_of(failure.error_output); !said.empty()) {
      tell("Stderr: " + detail::printable(said));
    }
    return Exit::found_wrong;
  }

  Exit worst_cases() const {
    const std::vector<WorstCase>& cases = outcome_.found.worst_cases;
    std::string folder = arguments_.text("--output");
    if (folder.empty() && !is_json_ && !cases.empty()) folder = make_temporary_folder();
    if (!folder.empty()) set_earlier_cases_aside(folder);
    constexpr std::string_view columns = "{:>5} {:>5} {:>7} {:>7} {:>7}  {}\n";
    std::string table = fmt::format(columns, "m", "t", is_packing_ ? "bins" : "colors", "ratio",
                                    is_packing_ ? "items" : "edges", "file");
    for (const auto& [graph, m, value] : cases) {
      const std::string file = worst_case_file(folder, m, is_packing_);
      if (!folder.empty()) write_file(file, caption_of(m, value) + text_of(graph));
      const Weight ratio(value, m);
      table += fmt::format(columns, m, measure_t(graph), value,
                           fmt::format("{:.3f}", ratio.approximate()), graph.edge_count(),
                           detail::printable(file));
    }
    show(table);
    tell(cases.empty()
             ? nothing_counted
             : "These are the worst cases found, not the worst possible. An m may be left out "
               "if a smaller one did as badly.");
    return cases.empty() ? Exit::undecided : Exit::fine;
  }

  Exit trace(const TraceVerdict& shown) const {
    show(detail::join(shown.trace, "",
                      [&](const Event& event) { return line_of(event, capacity_) + "\n"; }));
    tell(fmt::format("Judged {} traces, with up to {} events.", result_.graphs_judged,
                     result_.most_edges));
    if (result_.finding.verdict == Verdict::not_applicable) return Exit::undecided;
    if (result_.finding.verdict == Verdict::violated) {
      tell(fmt::format("Counterexample, with {}: {}.",
                       detail::count_of(shown.trace.size(), "event"), shown.summary));
      return Exit::found_wrong;
    }
    tell(fmt::format(
        "No counterexample before the search was stopped. Closest case: {} colors at m = "
        "{}, where {} are allowed.",
        shown.highest_color, shown.peaks.m.text(), shown.allowed.value_or(0).text()));
    return Exit::fine;
  }

  const Arguments& arguments_;
  const SearchRequest& request_;
  const SearchOutcome& outcome_;
  const SearchResult& result_;
  bool is_json_;
  bool is_packing_;
  Weight capacity_;
};

Exit search(const Arguments& arguments) {
  std::vector<std::string> notes;
  const SearchRequest request = search_request(arguments, {}, notes);
  for (const std::string& note : notes) tell("note: " + note);
  // A folder that cannot be made is refused before the search.
  if (arguments.has("--output")) make_folder(arguments.text("--output"));
  Budget budget = start_budget(arguments);
  if (!request.is_ours) catch_every_ending();
  const SearchOutcome outcome = run_search(request, budget);
  const Exit exit = SearchReport(arguments, request, outcome).write();
  for (const std::string& note : outcome.notes) tell(note);
  return exit;
}

}  // namespace

Command search_command() {
  return {"search", "Hunt for a counterexample to a claim or a bound, or for worst cases",
          "wec search theorem-4.3-harmonic\n"
          "  wec search --algorithm first-fit --bound \"2*m+t\" --graph bipartite\n"
          "  wec search --bound \"2*m\" --min-m 2 -- python3 mine.py\n"
          "  wec search --algorithm first-fit --time-limit 10",
          search_job_options(), search};
}

}  // namespace wec::cli
