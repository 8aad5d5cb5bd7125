#include <numeric>

#include <fmt/format.h>

#include "wec/claims/detail/checked.hpp"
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

/// The remark under a row: the claim's status and how it is proved, and the case that violates it,
/// if any. It is empty for a claim that is fully proved in Coq, has no remark of its own, and is
/// not violated here.
std::string remark_on(const SurveyRow& row) {
  const Claim& claim = *row.claim;
  constexpr std::array statuses = {"Proved", "False as printed: refuted", "Overstated: refuted",
                                   "Open"};
  constexpr std::array grounds = {"", " on paper only", " in Coq", " in Coq"};
  if (claim.status == Status::proved && claim.proof == Proof::coq && claim.remark.empty() &&
      row.finding.verdict != Verdict::violated) {
    return "";
  }
  std::string text = std::string(statuses.at(static_cast<std::size_t>(claim.status))) +
                     grounds.at(static_cast<std::size_t>(claim.proof));
  if (!claim.left_out.empty()) text += fmt::format(", except for {}", claim.left_out);
  if (!claim.remark.empty()) text += fmt::format("; {}", claim.remark);
  if (claim.status == Status::refuted && row.finding.verdict == Verdict::holds) {
    text += ", though it holds on this graph";
  }
  if (row.finding.limit) {
    text += "; the row shows the limit of colors/m, as proved and as claimed";
  } else if (row.finding.verdict == Verdict::violated && !row.case_name.empty()) {
    text += "; the case shown is \"" + row.case_name + "\"";
  }
  return text + ".";
}

/// Lines of at most this width, broken at spaces where there are any.
std::vector<std::string> wrapped(std::string_view text, std::size_t width) {
  std::vector<std::string> lines(1);
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (!lines.back().empty() && display_width(lines.back()) + 1 + display_width(word) > width) {
      lines.emplace_back();
    }
    lines.back() += (lines.back().empty() ? "" : " ") + std::string(word);
  }
  return lines;
}

constexpr std::size_t table_width = 100;

/// One section of the table. The column of statements gets the width that the other columns leave,
/// and a longer statement is wrapped onto further lines.
std::string section_text(std::string_view title, const Survey& rows, bool with_terminal_colors) {
  using Cells = std::array<std::string, 7>;
  std::vector<Cells> lines = {{std::string(title), "", "m", "t", "observed", "bound", "verdict"}};
  for (const SurveyRow& row : rows) {
    const bool applies = row.finding.verdict != Verdict::not_applicable;
    lines.push_back({row.claim->id, detail::statement_text(row), detail::m_text(row.finding),
                     detail::t_text(row.finding), detail::observed_text(row.finding),
                     detail::bound_text(row.finding),
                     applies ? std::string(name_of(row.finding.verdict)) : "n/a"});
  }
  std::array<std::size_t, 7> widths{};
  for (const Cells& cells : lines) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      widths.at(i) = std::max(widths.at(i), display_width(cells.at(i)));
    }
  }
  const std::size_t gaps = 2 * (widths.size() - 1);
  const std::size_t others = std::accumulate(widths.begin(), widths.end(), gaps) - widths[1];
  widths[1] = std::min(widths[1], table_width - std::min(others, table_width - 20));

  std::string text;
  for (std::size_t line = 0; line < lines.size(); ++line) {
    auto [id, statement, m, t, observed, bound, verdict] = lines[line];
    const std::vector<std::string> parts = wrapped(statement, widths[1]);
    if (with_terminal_colors && line > 0) {
      verdict = fmt::format("{}{}\x1b[0m", terminal_color(rows[line - 1]), verdict);
    }
    text += fmt::format("{:<{}}  {:<{}}  {:>{}}  {:>{}}  {:>{}}  {:>{}}  {}\n", id, widths[0],
                        parts[0], widths[1], m, widths[2], t, widths[3], observed, widths[4], bound,
                        widths[5], verdict);
    for (const std::string& part : std::span(parts).subspan(1)) {
      text += std::string(widths[0] + 2, ' ') + part + "\n";
    }
    if (const std::string remark = line == 0 ? "" : remark_on(rows[line - 1]); !remark.empty()) {
      for (const std::string& part : wrapped(remark, table_width - 4)) text += "    " + part + "\n";
    }
  }
  return text + "\n";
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
  if (!row.claim->repairs.empty()) json.set("repairs", Json::array_of(row.claim->repairs));
  if (!applies) return json;
  json.set("quantity", finding.quantity);
  json.set("relation", finding.is_at_least ? ">=" : "<=");
  if (!finding.observed.is_exact()) json.set("observed_interval", finding.observed);
  if (finding.limit) {
    json.set("limit", Json::object({{"claimed", finding.limit->claimed},
                                    {"proved_at_most", finding.limit->proved_at_most}}));
  }
  // A limit is not a bound on any one graph, so it has no parameters.
  const auto [m, t, n, y, beta] = finding.limit ? Finding::Values() : finding.values;
  if (m) json.set("m", *m);
  if (t) json.set("t", *t);
  if (n) json.set("n", *n);
  if (y) json.set("y", *y);
  if (beta) json.set("beta", *beta);
  if (finding.after_edges) json.set("after_edges", *finding.after_edges);
  if (!row.case_name.empty()) json.set("case", row.case_name);
  if (!finding.note.empty()) json.set("note", finding.note);
  json.set("rests_on", Json::array_of(finding.rests_on));
  return json;
}

}  // namespace

namespace detail {

std::string statement_text(const SurveyRow& row) {
  const auto& [m, t, n, y, beta] = row.finding.values;
  std::string text = row.claim->statement;
  if (n) text += ", at n=" + n->text();
  if (y) text += ", at y=" + y->text();
  if (beta) text += fmt::format(", at β={}", *beta);
  return text;
}

std::string m_text(const Finding& finding) {
  return finding.values.m && !finding.limit ? finding.values.m->text() : "";
}

std::string t_text(const Finding& finding) {
  return finding.values.t && !finding.limit ? std::to_string(*finding.values.t) : "";
}

std::string observed_text(const Finding& finding) {
  if (finding.verdict == Verdict::not_applicable) return "";
  if (!finding.limit) return finding.observed.text();
  // It is rounded up, so that what is printed stays true.
  constexpr int places = 10'000;
  return "≤ " + ((finding.limit->proved_at_most * places).ceil() / places).text();
}

std::string bound_text(const Finding& finding) {
  const auto& [lower, upper] = finding.bound;
  if (finding.verdict == Verdict::not_applicable) return "";
  if (finding.limit) return "≥ " + finding.limit->claimed.text();
  if (finding.is_at_least) return "≥ " + finding.deciding_bound().text();
  if (lower == upper || finding.verdict == Verdict::violated) return upper.text();
  return upper >= Interval::unbounded ? lower.text() + "+" : lower.text() + ".." + upper.text();
}

std::string verdict_text(const SurveyRow& row) {
  std::string text(name_of(row.finding.verdict));
  const std::string remark = remark_on(row);
  return remark.empty() ? text : text + ". " + remark;
}

Survey rows_from(Origin origin, Survey survey) {
  std::erase_if(survey, [&](const SurveyRow& row) { return row.claim->origin != origin; });
  return survey;
}

std::vector<std::string> footnotes(const Survey& survey, Instance* instance,
                                   const std::optional<TraceFacts>& trace) {
  std::vector<std::string> notes;
  std::string scope =
      "Each row shows a built-in case that violates the claim, or else the closest.";
  if (instance != nullptr) {
    const Graph& graph = instance->graph();
    notes.push_back(
        fmt::format("{}, {}, m = {}, t = {}.", count_of(graph.vertex_count(), "vertex", "vertices"),
                    count_of(graph.edge_count(), "edge"), instance->m().text(), t_of(*instance)));
    scope = "A verdict is about this graph only; n/a marks a claim about other graphs.";
  } else if (trace) {
    notes.push_back(fmt::format("{}, of which {} depart. At their peaks, m = {} and t = {}.",
                                count_of(static_cast<std::size_t>(trace->calls), "call"),
                                trace->departures, trace->m.text(), trace->t));
    scope = "A verdict is about this trace only; n/a marks a claim that no single trace can show.";
  }
  notes.emplace_back(
      "m: most bins that one vertex needs. n: most weight at a vertex. t: most neighbors.");
  notes.emplace_back(
      "y: most cycles through one edge. β: most independent cycles in one block. ρ = 391/231.");
  notes.push_back(scope);
  notes.emplace_back("A claim with no remark is proved in Coq, for all graphs that it names.");
  for (const SurveyRow& row : survey) {
    const Finding& finding = row.finding;
    if (!finding.note.empty()) notes.push_back(fmt::format("{}: {}.", row.claim->id, finding.note));
    if (!finding.rests_on.empty()) {
      notes.push_back(fmt::format("{}: {}", row.claim->id, trust_text(finding.rests_on)));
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
      "observed {}, bound {} ({}{})",
      finding.verdict == Verdict::not_applicable ? finding.observed.text()
                                                 : detail::observed_text(finding),
      detail::bound_text(finding), finding.limit ? "limit of colors/m" : finding.quantity,
      finding.after_edges ? ", after " + detail::count_of(*finding.after_edges, "edge") : "");
}

std::string survey_table(const Survey& survey, Instance* instance, bool with_terminal_colors,
                         const std::optional<TraceFacts>& trace) {
  constexpr std::array titles = {"claim of the paper", "claim, repaired or sharpened",
                                 "claim, beyond the paper"};
  std::string text;
  for (std::size_t section = 0; section < titles.size(); ++section) {
    const Survey rows = detail::rows_from(static_cast<Origin>(section), survey);
    if (!rows.empty()) text += section_text(titles.at(section), rows, with_terminal_colors);
  }
  for (const std::string& note : detail::footnotes(survey, instance, trace)) {
    text += detail::join(wrapped(note, table_width - 4), "\n    ", std::identity()) + "\n";
  }
  return text;
}

std::string survey_json(const Survey& survey, Instance* instance, bool cut_short,
                        const std::optional<TraceFacts>& trace) {
  Json json = Json::object({{"version", 1}});
  if (instance != nullptr) {
    json.set("vertices", instance->graph().vertex_count());
    json.set("edges", instance->graph().edge_count());
    json.set("m", instance->m());
    json.set("t", t_of(*instance));
  } else if (trace) {
    json.set("vertices", trace->vertices);
    json.set("edges", trace->calls);
    json.set("departures", trace->departures);
    json.set("m", trace->m);
    json.set("t", trace->t);
  }
  Json rows = Json::array();
  for (const SurveyRow& row : survey) rows.push(json_of(row));
  json.set("claims", std::move(rows));
  json.set("cut_short", cut_short);
  return json.dump() + "\n";
}

}  // namespace wec
