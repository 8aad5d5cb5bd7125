#include <fmt/format.h>

#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/write.hpp"
#include "wec/report/detail/chart.hpp"
#include "wec/report/picture.hpp"
#include "wec/report/survey_report.hpp"
#include "wec/worst/decide.hpp"

namespace wec {
namespace {

using detail::escape_xml;

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff;
       max-width: 1240px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-size: 13px; overflow-wrap: normal; }
th, td { text-align: left; padding: 4px 8px; border-bottom: 1px solid #ddd; }
.number { white-space: nowrap; text-align: right; font-variant-numeric: tabular-nums; }
.violated { background: #fdeeec; font-weight: bold; }
.undecided { background: #fff6d9; font-weight: bold; }
.not-applicable { color: #666; }
.bar { position: relative; width: 130px; height: 12px; }
.bar div { height: 100%; background: #0072b2; }
.violated .bar div { background: #b3261e; }
.bar::after { content: ""; position: absolute; left: 100px; top: -3px; height: 18px; border-left: 2px solid #000; }
.evidence td { background: #fffaf9; border-left: 4px solid #b3261e; }
.evidence p { margin: 6px 0; }
.evidence svg { max-width: 100%; height: auto; }
.notes { color: #444; font-size: 14px; }
</style>
)";

std::string table_row(const SurveyRow& row) {
  constexpr std::array signs = {"✓", "✗", "?", "–"};
  const Finding& finding = row.finding;
  const bool applies = finding.verdict != Verdict::not_applicable;
  const double bound =
      (finding.limit ? finding.limit->claimed : finding.deciding_bound()).approximate();
  const double observed = finding.limit ? finding.limit->proved_at_most.approximate()
                                        : static_cast<double>(finding.observed.upper);
  const double pixels = observed == 0 ? 0 : 100 * observed / std::max(bound, observed / 1.3);
  return fmt::format(
      R"(<tr class="{}"><th scope="row">{}</th><td>{}</td><td class="number">{}</td><td class="number">{}</td>)"
      R"(<td class="number">{}</td><td class="number">{}</td>)"
      "<td>{}</td><td>{} {}</td><td>{}</td><td>{}</td></tr>\n",
      name_of(finding.verdict), escape_xml(row.claim->id), escape_xml(detail::statement_text(row)),
      detail::m_text(finding), detail::t_text(finding), detail::observed_text(finding),
      detail::bound_text(finding),
      applies ? fmt::format(R"(<div class="bar"><div style="width:{:.0f}px"></div></div>)", pixels)
              : "",
      signs.at(static_cast<std::size_t>(finding.verdict)), escape_xml(detail::verdict_text(row)),
      name_of(row.claim->proof), finding.limit ? "" : escape_xml(row.case_name));
}

/// The edges of the vertex on which a packer takes the most bins, with that packing.
std::pair<Graph, Packing> fullest_vertex(Instance& instance, const Algorithm& packer) {
  const Graph& graph = instance.graph();
  const Incidence incidence(graph);
  std::pair<Graph, Packing> fullest;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    Packing packing = packer.pack(graph.weights(incidence.at(vertex)), instance.budget()).colors;
    if (highest_color(packing) <= highest_color(fullest.second)) continue;
    fullest = {Graph(), std::move(packing)};
    for (const EdgeId id : incidence.at(vertex)) {
      fullest.first.add_edge(graph.name(vertex), graph.name(vertex) + "'", graph.edge(id).weight);
    }
  }
  return fullest;
}

std::string counterexample(const SurveyRow& row, Instance& instance) {
  const auto& [quantity, bound] = row.claim->inequalities.front();
  if (quantity.algorithm.empty()) return "";
  const Algorithm& algorithm = algorithm_named(quantity.algorithm);
  PictureOptions options{fmt::format("{}: {}", row.claim->id, describe(row.finding)), &algorithm};
  if (!quantity.history) {
    options.palette = row.finding.bound.upper;
    options.palette_name = bound.text();
  }
  if (quantity.counts != Quantity::Counts::bins) {
    return draw_bins(instance.graph(), instance.solution(algorithm).colors, options);
  }
  options.rows = 1;
  const auto [graph, packing] = fullest_vertex(instance, algorithm);
  return draw_bins(graph, packing, options);
}

/// The scopes are those that take only a moment to decide.
std::string exact_worst_cases() {
  std::string section =
      "<h2>Exact worst cases of First-Fit</h2>\n"
      "<p>Each is the highest color over all multigraphs with this m and with weights in multiples "
      "of "
      "1/K. It was decided for this page, as by <code>wec worst</code>.</p>\n"
      R"(<div class="wide"><table id="exact"><thead><tr><th>m</th><th>Proved bound, 5m − 4</th>)"
      "<th>Worst case</th></tr></thead><tbody>\n";
  for (const auto& [m, grids] :
       {std::pair(2, std::vector{2, 3, 9}), {3, {2, 3, 4, 5}}, {4, {2, 3}}}) {
    const auto decide = [bins = m](int grid) {
      Budget budget = Budget::uninterrupted();
      return fmt::format("{} at K = {}", decide_first_fit({bins, grid}, budget).colors.text(),
                         grid);
    };
    section += fmt::format("<tr><td>{}</td><td>{}</td><td>{}</td></tr>\n", m, 5 * m - 4,
                           detail::join(grids, "; ", decide));
  }
  return section + "</tbody></table></div>\n";
}

/// Draws on the caller's graph if there is one, and otherwise on the built-in case of this name.
std::string figure_on(Instance* instance, const std::string& case_name,
                      const std::function<std::string(Instance&)>& draw) {
  if (instance != nullptr) return draw(*instance);
  for (const auto& [name, graph] : built_in_cases()) {
    if (name != case_name) continue;
    Budget budget = Budget::uninterrupted();
    Instance built_in(graph, budget);
    return draw(built_in);
  }
  return "";
}

/// What goes directly under a red row: its counterexample, and each of its repairs.
std::string evidence_row(const SurveyRow& row, Instance* instance) {
  std::string cell;
  if (row.finding.limit) {
    cell = "<p><b>Why:</b> " + escape_xml(row.finding.note) + ".</p>\n";
  } else if (!row.claim->inequalities.empty()) {
    cell = "<p><b>Counterexample:</b> " + escape_xml(describe(row.finding)) + ".</p>\n" +
           figure_on(instance, row.case_name,
                     [&](Instance& shown) { return counterexample(row, shown); });
  }
  for (const std::string_view id : row.claim->repairs) {
    const Claim& repair = claim_named(id);
    cell += fmt::format("<p><b>Repair:</b> {} (<code>{}</code>, {}).</p>\n",
                        escape_xml(repair.statement), id, name_of(repair.status));
  }
  return R"(<tr class="evidence"><td colspan="10">)" + cell + "</td></tr>\n";
}

std::string section_html(std::string_view title, const Survey& rows, Instance* instance,
                         bool has_cases) {
  if (rows.empty()) return "";
  std::string section = fmt::format(
      "<h2>{}</h2>\n"
      R"(<div class="wide"><table><thead><tr><th>Claim</th><th>Statement</th>)"
      R"(<th class="number">m</th><th class="number">t</th><th class="number">Observed</th>)"
      R"(<th class="number">Bound</th><th>Against the bound</th><th>Verdict</th><th>Proof</th>)"
      "<th>{}</th></tr></thead><tbody>\n",
      title, has_cases ? "Case" : "");
  for (const SurveyRow& row : rows) {
    section += table_row(row);
    if (row.finding.verdict == Verdict::violated) section += evidence_row(row, instance);
  }
  return section + "</tbody></table></div>\n";
}

}  // namespace

std::string survey_html(const Survey& survey, Instance* instance, std::string_view subject,
                        const std::optional<TraceFacts>& trace) {
  std::string page = fmt::format(
      "{0}<title>wec: {1}</title>\n</head>\n<body>\n<h1>The paper's claims on {1}</h1>\n", head,
      escape_xml(subject));
  const auto count = [&](Verdict verdict) {
    return std::ranges::count(survey, verdict,
                              [](const SurveyRow& row) { return row.finding.verdict; });
  };
  page += fmt::format(
      "<p>Of the claims in and around D. Sannyasi, <i>Improved Approximation Algorithms for "
      "Weighted Edge Coloring of Graphs</i>, arXiv:2012.15056: <b>{} hold here, {} violated, {} "
      "undecided</b>, {} not applicable.</p>\n",
      count(Verdict::holds), count(Verdict::violated), count(Verdict::undecided),
      count(Verdict::not_applicable));
  const bool is_built_in = instance == nullptr && !trace;
  for (const auto& [origin, title] : {std::pair(Origin::paper, "The paper"),
                                      {Origin::repair, "Repaired or sharpened"},
                                      {Origin::beyond, "Beyond the paper"}}) {
    page += section_html(title, detail::rows_from(origin, survey), instance, is_built_in);
  }
  page += "<ul class=\"notes\">\n";
  for (const std::string& note : detail::footnotes(survey, instance, trace)) {
    page += "<li>" + escape_xml(note) + "</li>\n";
  }
  page += "</ul>\n";
  if (is_built_in) page += exact_worst_cases();
  if (is_built_in ||
      (instance != nullptr && instance->graph().edge_count() > 0 && !instance->is_too_late())) {
    page +=
        fmt::format("<h2>Colors in use as the edges arrive{}</h2>\n<div class=\"wide\">{}</div>\n",
                    is_built_in ? ": random Clos traffic" : "",
                    figure_on(instance, "Clos traffic", detail::draw_arrival_chart));
  }
  return page + "</body>\n</html>\n";
}

}  // namespace wec
