// The verdicts as a table, as JSON and as a page.
#pragma once

#include <string>
#include <string_view>

#include "wec/claims/survey.hpp"

namespace wec {

/// `instance` is the graph that was surveyed, or null for a `trace` or the built-in cases.
std::string survey_table(const Survey& survey, Instance* instance, bool with_terminal_colors,
                         const std::optional<TraceFacts>& trace = {});
/// One line.
std::string survey_json(const Survey& survey, Instance* instance, bool cut_short,
                        const std::optional<TraceFacts>& trace = {});
/// One self-contained page, with no script and nothing to fetch.
std::string survey_html(const Survey& survey, Instance* instance, std::string_view subject,
                        const std::optional<TraceFacts>& trace = {});

/// "observed 37, bound 32.316 (highest color)"
std::string describe(const Finding& finding);

namespace detail {

/// The statement, with the value of n, y or beta if its bound uses one. A table has columns only
/// for m and t, which are empty where the finding has none.
std::string statement_text(const SurveyRow& row);
std::string m_text(const Finding& finding);
std::string t_text(const Finding& finding);
/// The observed value as a table shows it, or the proved limit if the verdict rests on one.
std::string observed_text(const Finding& finding);
/// The bound as a table shows it: one number, or both ends if the verdict is undecided.
std::string bound_text(const Finding& finding);
/// The verdict, with the status if that is not `proved`.
std::string verdict_text(const SurveyRow& row);
/// The rows of one section: the paper's claims, our forms of them, or the rest.
Survey rows_from(Origin origin, Survey survey);
/// The meaning of the symbols, and the notes on single rows.
std::vector<std::string> footnotes(const Survey& survey, Instance* instance,
                                   const std::optional<TraceFacts>& trace = {});

}  // namespace detail
}  // namespace wec
