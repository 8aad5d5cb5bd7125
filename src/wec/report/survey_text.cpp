#include <fmt/core.h>

#include "wec/core/detail/text.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/report/survey_report.hpp"

namespace wec {
namespace {

using detail::Json;

std::int64_t t_of(Instance& instance) {
  return instance.t_history().empty() ? 0 : instance.t_history().back();
}

std::size_t display_width(std::string_view text) {
  return static_cast<std::size_t>(
      std::ranges::count_if(text, [](char byte) { return (byte & '\xc0') != '\x80'; }));
}

std::string_view terminal_color(const SurveyRow& row) {
  constexpr std::array colors = {"\x1b[32m", "\x1b[1;31m", "\x1b[1;33m", "\x1b[2m"};
  return colors.at(static_cast<std::size_t>(row.finding.verdict));
}

Json json_of(const SurveyRow& row) {
  const Finding& finding = row.finding;
  const bool applies = finding.verdict != Verdict::not_applicable;
  const bool shows_lower = (finding.verdict == Verdict::violated) != finding.is_at_least;
  Json formulas = Json::array();
  for (const Inequality& each : row.claim->inequalities) formulas.push(each.bound.text());
  Json json = Json::object(
      {{"id", row.claim->id},
       {"statement", row.claim->statement},
       {"status", name_of(row.claim->status)},
       {"proof", name_of(row.claim->proof)},
       {"formulas", formulas},
       {"verdict", name_of(finding.verdict)},
       {"observed",
        applies ? Json(shows_lower ? finding.observed.lower : finding.observed.upper) : Json()},
       {"bound", applies ? Json(finding.deciding_bound()) : Json()}});
  if (!row.claim->left_out.empty()) json.set("proof_leaves_out", row.claim->left_out);
  if (!applies) return json;
  json.set("quantity", finding.quantity);
  json.set("relation", finding.is_at_least ? ">=" : "<=");
  if (!finding.observed.is_exact()) json.set("observed_interval", finding.observed);
  if (finding.after_edges) json.set("after_edges", *finding.after_edges);
  if (!row.case_name.empty()) json.set("case", row.case_name);
  if (!finding.note.empty()) json.set("note", finding.note);
  return json;
}

}  // namespace

namespace detail {

std::string bound_text(const Finding& finding) {
  const auto& [lower, upper] = finding.bound;
  if (finding.verdict == Verdict::not_applicable) return "";
  if (finding.is_at_least) return "≥ " + finding.deciding_bound().text();
  if (lower == upper || finding.verdict == Verdict::violated) return upper.text();
  return upper >= Interval::unbounded ? lower.text() + "+" : lower.text() + ".." + upper.text();
}

std::string verdict_text(const SurveyRow& row) {
  std::string text(name_of(row.finding.verdict));
  if (row.claim->status == Status::proved || row.finding.verdict == Verdict::not_applicable) {
    return text;
  }
  return fmt::format("{} ({})", text, name_of(row.claim->status));
}

std::vector<std::string> footnotes(const Survey& survey, Instance* instance) {
  std::vector<std::string> notes;
  if (instance != nullptr) {
    const Graph& graph = instance->graph();
    notes.push_back(
        fmt::format("{}, {}, m = {}, t = {}.", count_of(graph.vertex_count(), "vertex", "vertices"),
                    count_of(graph.edge_count(), "edge"), instance->m().text(), t_of(*instance)));
  }
  notes.emplace_back(
      "m: most bins that one vertex needs. n: most weight at a vertex. t: most neighbors.");
  notes.emplace_back(
      "y: most cycles through one edge. β: most independent cycles in one block. ρ = 391/231.");
  notes.emplace_back(instance != nullptr
                         ? "A verdict is about this graph only. In brackets: what is known in "
                           "general, if the claim is not proved."
                         : "Each row shows a violating case, or else the closest. In brackets: the "
                           "status of a claim that is not proved.");
  for (const SurveyRow& row : survey) {
    const Finding& finding = row.finding;
    if (!finding.note.empty()) notes.push_back(fmt::format("{}: {}.", row.claim->id, finding.note));
    if (!row.claim->left_out.empty()) {
      notes.push_back(
          fmt::format("{}: the Coq proof leaves out {}.", row.claim->id, row.claim->left_out));
    }
    if (row.claim->id == "chung-ross" && finding.verdict != Verdict::not_applicable) {
      notes.emplace_back("chung-ross: a draft by Gajjala and Khan claims it for all large m.");
    }
    if (finding.verdict == Verdict::violated && row.claim->is_expected_to_hold()) {
      notes.push_back(fmt::format("{}: {}. That is a discovery or a bug: please report it.",
                                  row.claim->id, describe(finding)));
    }
  }
  if (std::ranges::any_of(
          survey, [](const SurveyRow& row) { return row.finding.verdict == Verdict::undecided; })) {
    notes.emplace_back("undecided: the intervals overlap; a larger --time-limit may decide it.");
  }
  return notes;
}

}  // namespace detail

std::string describe(const Finding& finding) {
  return fmt::format(
      "observed {}, bound {} ({}{})", finding.observed.text(), detail::bound_text(finding),
      finding.quantity,
      finding.after_edges ? ", after " + detail::count_of(*finding.after_edges, "edge") : "");
}

std::string survey_table(const Survey& survey, Instance* instance, bool with_terminal_colors) {
  using Cells = std::array<std::string, 7>;
  constexpr std::size_t verdict_column = 4;
  std::vector<Cells> lines = {{"claim", "statement", "observed", "bound", "verdict", "proof",
                               instance == nullptr ? "case" : ""}};
  for (const SurveyRow& row : survey) {
    const bool applies = row.finding.verdict != Verdict::not_applicable;
    lines.push_back({row.claim->id, row.claim->statement,
                     applies ? row.finding.observed.text() : "", detail::bound_text(row.finding),
                     detail::verdict_text(row), std::string(name_of(row.claim->proof)),
                     row.case_name});
  }
  std::array<std::size_t, 7> widths{};
  for (const Cells& cells : lines) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      widths.at(i) = std::max(widths.at(i), display_width(cells.at(i)));
    }
  }

  std::string text;
  for (std::size_t line = 0; line < lines.size(); ++line) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      std::string cell = lines[line].at(i);
      const std::string padding(widths.at(i) - display_width(cell), ' ');
      if (with_terminal_colors && line > 0 && i == verdict_column) {
        cell = fmt::format("{}{}\x1b[0m", terminal_color(survey[line - 1]), cell);
      }
      text += (i == 2 || i == 3 ? padding + cell : cell + padding) + "  ";
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text + "\n" + detail::join(detail::footnotes(survey, instance), "\n", std::identity()) +
         "\n";
}

std::string survey_json(const Survey& survey, Instance* instance, bool cut_short) {
  Json json = Json::object({{"version", 1}});
  if (instance != nullptr) {
    json.set("vertices", instance->graph().vertex_count());
    json.set("edges", instance->graph().edge_count());
    json.set("m", instance->m());
    json.set("t", t_of(*instance));
  }
  Json rows = Json::array();
  for (const SurveyRow& row : survey) rows.push(json_of(row));
  json.set("claims", std::move(rows));
  json.set("cut_short", cut_short);
  return json.dump() + "\n";
}

}  // namespace wec
