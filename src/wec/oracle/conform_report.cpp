#include "wec/oracle/conform_report.hpp"

#include <cmath>
#include <sstream>

#include <fmt/format.h>

#include "wec/claims/detail/checked.hpp"
#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/write.hpp"
#include "wec/oracle/detail/coverage.hpp"

namespace wec {
namespace {

using detail::Json;

using detail::shell_word;

std::string_view algorithm_of(const Contract& contract) {
  return contract.routing ? name_of(*contract.routing) : contract.algorithm.name;
}

std::string_view problem_of(const Contract& contract) {
  return contract.routing ? "dynamic" : name_of(contract.problem);
}

/// Whether the report should name the algorithm. It does not if the user gave only a bound or asked
/// only for proper colors, and the algorithm just stands in for the program's own.
bool names_algorithm(const Contract& contract) {
  if (contract.routing == Routing::first_fit) {
    return !contract.bound && contract.expect != Expectation::proper;
  }
  return !contract.bound || !detail::promises_nothing(contract.algorithm);
}

/// The lines that were sent. They are rebuilt from the graph if the failure has none, as may happen
/// when the caller constructed it.
std::vector<std::string> lines_of(const Contract& contract, const Failure& failure) {
  std::vector<std::string> lines = failure.lines;
  const Graph& graph = failure.graph;
  for (std::size_t place = lines.size(); place < graph.edge_count(); ++place) {
    const auto& [u, v, weight] = graph.edges()[place];
    lines.push_back(contract.request(graph.name(u), graph.name(v), weight));
  }
  return lines;
}

/// It is empty for a function, which no command can run.
std::string replay_command(const ConformOptions& options, const Failure& failure,
                           std::string_view wec_command) {
  if (options.command.empty() || !failure.replay.empty()) return failure.replay;
  const Contract& contract = options.contract;
  std::string text = shell_word(wec_command) + " conform";
  if (contract.routing) text += " --problem dynamic";
  if (names_algorithm(contract)) text += fmt::format(" --algorithm {}", algorithm_of(contract));
  if (contract.bound) text += " --bound " + shell_word(contract.bound->text());
  if (contract.problem == Problem::packing) text += " --problem packing";
  if (contract.expect) text += fmt::format(" --expect {}", name_of(*contract.expect));
  for (const std::string& option : detail::options_of(contract)) text += " " + option;
  if (options.timeout_seconds != ConformOptions().timeout_seconds) {
    text += fmt::format(" --timeout {}", options.timeout_seconds);
  }
  // One word of a command holds at most 128 KiB, so long cases come in several.
  constexpr std::size_t longest_word = 100'000;
  std::string word;
  for (const std::string& line : lines_of(contract, failure)) {
    if (word.size() > longest_word) text += " --replay " + shell_word(std::exchange(word, ""));
    word += (word.empty() ? "" : "; ") + line;
  }
  return fmt::format("{} --replay {} -- {}", text, shell_word(word),
                     detail::join(options.command, " ", shell_word));
}

std::string exchange_table(std::span<const std::string> lines, const Failure& failure) {
  // What a call met depends on which others have left, so a trace needs more context.
  const std::size_t context = failure.graph.edge_count() == 0 ? 60 : 12;
  const std::size_t focus = failure.edge.value_or(lines.size() - 1);
  const std::size_t first = focus > context ? focus - context : 0;
  const std::size_t end = std::min(lines.size(), focus + context);
  std::size_t width = 4;
  const auto shown = [&](std::size_t place) {
    const std::string line = detail::printable(lines[place]);
    return line.size() <= 100 ? line : line.substr(0, 97) + "...";
  };
  for (std::size_t i = first; i < end; ++i) width = std::max(width, shown(i).size());

  const std::vector<std::int64_t>& right =
      failure.expected.empty() ? failure.fitting : failure.expected;
  const std::string_view heading = failure.expected.empty() ? "    fits  " : "expected  ";
  std::string text =
      fmt::format("  line  {:<{}}  {}actual\n", "sent", width, right.empty() ? "" : heading);
  if (first > 0) text += fmt::format("  ({} earlier lines)\n", first);
  // A departure gets no answer.
  const auto is_answered = [](const std::string& line) { return !line.starts_with("- "); };
  auto answer = static_cast<std::size_t>(std::ranges::count_if(lines.first(first), is_answered));
  for (std::size_t i = first; i < end; ++i) {
    if (!is_answered(lines[i])) {
      text += fmt::format("  {:>4}  {}\n", i + 1, shown(i));
      continue;
    }
    const std::string expected = answer < right.size() ? std::to_string(right[answer]) : "";
    text += fmt::format("  {:>4}  {:<{}}  {}{:>6}{}\n", i + 1, shown(i), width,
                        right.empty() ? "" : fmt::format("{:>8}  ", expected),
                        answer < failure.answers.size()
                            ? detail::printable(failure.answers[answer].substr(0, 40))
                            : "-",
                        failure.edge == i ? "  <--" : "");
    ++answer;
  }
  if (end < lines.size()) text += fmt::format("  ({} later lines)\n", lines.size() - end);
  return text;
}

std::string theorem_text(const Impossibility& theorem) {
  std::string text =
      fmt::format("At m = {}{}, {} forces {} colors, and the bound allows {}.", theorem.m,
                  theorem.t == 0 ? "" : fmt::format(" and t = {}", theorem.t), theorem.name,
                  theorem.forced, theorem.allowed.text());
  if (theorem.claim.empty()) return text;
  return text + fmt::format(" That is the claim {}, {}.", theorem.claim,
                            claim_named(theorem.claim).proof == Proof::coq
                                ? "proved in Coq"
                                : "whose proof is by pencil and unreviewed");
}

/// What the verdict takes on trust. A failure does not rest on the cases that passed before it.
std::set<std::string_view> trusted_by(const Conformance& result) {
  if (result.failure) return result.failure->rests_on;
  std::set<std::string_view> names;
  for (const auto& [id, name] : result.rests_on) names.insert(name);
  return names;
}

std::string trust_line(const Conformance& result) {
  const std::set<std::string_view> names = trusted_by(result);
  if (names.empty()) return "";
  const std::string cases = detail::join(
      result.rests_on, ", ", [](const auto& each) { return detail::printable(each.first); });
  return fmt::format("Trust:  {}{}\n", detail::trust_text(names),
                     result.failure ? "" : " It does so on " + cases + ".");
}

std::string failure_text(const ConformOptions& options, const Conformance& result,
                         const Failure& failure, std::string_view wec_command) {
  std::string text = fmt::format("FAIL ({}): {}\n", failure.reason, failure.summary);
  if (result.impossibility) {
    text += fmt::format("Cause:  {}\n", theorem_text(*result.impossibility));
  }
  const std::vector<std::string> lines = lines_of(options.contract, failure);
  if (lines.empty()) {
    if (options.contract.routing) return text;
    return text + "No graph is shown, since none was built within the limits on size and time.\n";
  }
  text += "Case " + detail::printable(result.failed_id);
  if (lines.size() < result.edges_before_shrinking) {
    text +=
        fmt::format(", shrunk from {} lines to {}", result.edges_before_shrinking, lines.size());
  }
  text += fmt::format(", after {} passed.\n\n{}\n", result.passed.size(),
                      exchange_table(lines, failure));
  std::string_view label = "State:";
  for (const std::string& line : failure.state) {
    text += fmt::format("{:<8}{}\n", std::exchange(label, ""), line);
  }
  if (!failure.rule.empty()) text += fmt::format("Rule:   {}\n", failure.rule);
  text += trust_line(result);
  for (const std::string& hint : failure.hints) text += fmt::format("Hint:   {}\n", hint);
  std::istringstream errors(failure.error_output);
  label = "Stderr:";
  for (std::string line; std::getline(errors, line);) {
    text += fmt::format("{:<8}{}\n", std::exchange(label, ""), detail::printable(line));
  }
  const std::string replay = replay_command(options, failure, wec_command);
  return replay.empty() ? text : text + fmt::format("Replay: {}\n", replay);
}

std::string growth(const Conformance& result) {
  const auto took = [](const Conformance::Timing& each) {
    return fmt::format("{} took {:.2f} s", detail::count_of(each.edges, "line"), each.seconds);
  };
  std::string text = "Time:   " + detail::join(result.timings, ", ", took);
  if (const auto& slow = result.too_slow) {
    text +=
        fmt::format("{}the {} lines of {} were not done after {:.0f} s",
                    result.timings.empty() ? "" : ", and ", slow->edges, slow->id, slow->seconds);
  }
  return text + ".\n";
}

Json json_of(const Conformance::Timing& timing) {
  return Json::object({{"case", timing.id},
                       {"edges", timing.edges},
                       {"milliseconds", std::llround(1000 * timing.seconds)}});
}

Json json_of(const ConformOptions& options, const std::string& id, const Failure& failure,
             std::string_view wec_command) {
  const bool has_input = !lines_of(options.contract, failure).empty();
  Json json = Json::object(
      {{"reason", failure.reason},
       {"case", id},
       {"summary", failure.summary},
       {"edges", Json::edges_of(failure.graph)},
       {"edge", failure.edge ? Json(*failure.edge + 1) : Json()},
       {"expected", Json::array_of(failure.expected)},
       {"actual", Json::array_of(failure.answers)},
       {"fitting", Json::array_of(failure.fitting)},
       {"state", Json::array_of(failure.state)},
       {"rule", failure.rule},
       {"hints", Json::array_of(failure.hints)},
       {"stderr", failure.error_output},
       {"replay", has_input ? Json(replay_command(options, failure, wec_command)) : Json()}});
  if (options.contract.routing) json.set("events", Json::array_of(failure.lines));
  return json;
}

std::string_view verdict_of(const Contract& contract, const Conformance& result) {
  if (result.failure) return "FAIL";
  if (result.is_pass()) return "PASS";
  // Scripts that judge routers were released with only three verdicts.
  return result.was_interrupted && !result.too_slow && !contract.routing ? "INTERRUPTED"
                                                                         : "UNDECIDED";
}

constexpr std::string_view advice_if_slow =
    "No answer was wrong, but the program is slow or hangs on a long case. Raise --timeout, or "
    "give --scale small.";

}  // namespace

std::string conformance_text(const ConformOptions& options, const Conformance& result,
                             std::string_view wec_command) {
  if (result.failure) return failure_text(options, result, *result.failure, wec_command);
  const Contract& contract = options.contract;
  std::string text =
      fmt::format("{}: {} of {}{}{} ({}){}\n", verdict_of(options.contract, result),
                  detail::count_of(result.passed.size(), "case"),
                  names_algorithm(contract) ? std::string(algorithm_of(contract)) + " " : "",
                  problem_of(contract),
                  contract.bound ? " within " + detail::printable(contract.bound->text()) : "",
                  detail::join(detail::options_in_force(options), ", ", std::identity()),
                  result.skipped.empty() ? "" : fmt::format(", {} skipped", result.skipped.size()));
  for (const auto& [id, why] : result.undecided) {
    text += fmt::format("Open:   {}. {}\n", detail::printable(id), why);
  }
  if (const auto& nearest = result.nearest) {
    text += fmt::format("Nearest: it took {} of the {} {} allowed, on {}.\n", nearest->taken,
                        nearest->allowed.text(),
                        contract.problem == Problem::packing ? "bins" : "colors",
                        detail::printable(nearest->id));
  }
  for (const std::string& line : detail::scope_of(options, result)) {
    text += fmt::format("Scope:  {}\n", line);
  }
  text += trust_line(result);
  for (const std::string& note : result.notes) text += fmt::format("Note:   {}\n", note);
  if (result.too_slow) return text + growth(result) + fmt::format("Hint:   {}\n", advice_if_slow);
  constexpr double long_seconds = 20;
  if (!result.timings.empty() && result.timings.back().seconds > long_seconds) {
    text += growth(result) + "Hint:   --scale small leaves out the long cases.\n";
  }
  return text;
}

std::string conformance_json(const ConformOptions& options, const Conformance& result,
                             std::string_view wec_command) {
  // For traces, the released form lists only the ids of what is undecided, always has a `failure`,
  // and does not count the theorem as a case.
  const bool has_traces = options.contract.routing.has_value();
  Json json =
      Json::object({{"version", 1},
                    {"passed", result.is_pass()},
                    {"cases", result.cases_run() - (has_traces && result.impossibility ? 1 : 0)},
                    {"problem", problem_of(options.contract)},
                    {"skipped", Json::array_of(result.skipped)},
                    {"interrupted", result.was_interrupted},
                    {"algorithm", algorithm_of(options.contract)},
                    {"expect", name_of(options.contract.expectation())},
                    {"seed", options.seed},
                    {"scale", options.scale == Scale::small ? "small" : "full"},
                    {"notes", Json::array_of(result.notes)},
                    {"verdict", verdict_of(options.contract, result)},
                    {"options", Json::array_of(detail::options_in_force(options))},
                    {"scope", Json::array_of(detail::scope_of(options, result))}});
  Json undecided = Json::array();
  for (const auto& [id, why] : result.undecided) {
    undecided.push(has_traces ? Json(id) : Json::object({{"case", id}, {"why", why}}));
  }
  json.set("undecided", undecided);
  json.set("rests_on", Json::array_of(trusted_by(result)));
  if (const auto& search = result.search) {
    json.set("search", Json::object({{"graphs", search->graphs},
                                     {"most_edges", search->most_edges},
                                     {"too_slow", search->too_slow},
                                     {"untried", Json::array_of(search->untried)}}));
  }
  if (const auto& theorem = result.impossibility) {
    json.set("theorem",
             Json::object({{"name", theorem->name},
                           {"claim", theorem->claim.empty() ? Json() : Json(theorem->claim)},
                           {"m", theorem->m},
                           {"t", theorem->t == 0 ? Json() : Json(theorem->t)},
                           {"forced", theorem->forced},
                           {"bound", theorem->allowed}}));
  }
  if (const auto& nearest = result.nearest) {
    json.set("nearest", Json::object({{"case", nearest->id},
                                      {"observed", nearest->taken},
                                      {"bound", nearest->allowed}}));
  }
  if (result.too_slow) {
    Json slow = json_of(*result.too_slow);
    Json before = Json::array();
    for (const Conformance::Timing& each : result.timings) before.push(json_of(each));
    slow.set("smaller_cases", before);
    slow.set("hint", advice_if_slow);
    json.set("too_slow", slow);
  }
  if (result.failure || has_traces) {
    json.set("failure", result.failure
                            ? json_of(options, result.failed_id, *result.failure, wec_command)
                            : Json());
  }
  return json.dump() + "\n";
}

std::string conformance_junit(const ConformOptions& options, const Conformance& result,
                              std::string_view wec_command) {
  // A CI server keeps its history by these names, so those for traces stay as they were released.
  const bool has_traces = options.contract.routing.has_value();
  const std::string suite = fmt::format("wec.conform.{}", algorithm_of(options.contract));
  const std::size_t stops = result.was_interrupted || result.too_slow ? 1 : 0;
  std::string text;
  double total_seconds = 0;
  const auto add = [&](const std::string& id, std::string_view content) {
    const double seconds = result.seconds_by_id.contains(id) ? result.seconds_by_id.at(id) : 0;
    total_seconds += seconds;
    text += fmt::format("  <testcase classname=\"{}\" name=\"{}\" time=\"{:.6f}\">{}</testcase>\n",
                        has_traces ? "dynamic" : suite, detail::escape_xml(id), seconds, content);
  };
  for (const std::string& id : result.passed) add(id, "");
  for (const std::string& id : result.skipped) add(id, "<skipped/>");
  for (const auto& [id, why] : result.undecided) {
    add(id, fmt::format(R"(<error message="{}"/>)", detail::escape_xml(why)));
  }
  if (result.too_slow) {
    add(result.too_slow->id, fmt::format(R"(<error message="{}"/>)", advice_if_slow));
  } else if (result.was_interrupted) {
    add("interrupted", "<error message=\"the run was interrupted\"/>");
  }
  if (result.failure) {
    std::string body;
    std::istringstream report(conformance_text(options, result, wec_command));
    for (std::string line; std::getline(report, line);) body += detail::escape_xml(line) + "\n";
    add(result.failed_id,
        fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", result.failure->reason,
                    detail::escape_xml(result.failure->summary), body));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" "
      "time=\"{:.6f}\">\n{}</testsuite>\n",
      has_traces ? "wec conform" : suite, result.cases_run() + result.skipped.size() + stops,
      result.failure ? 1 : 0, stops + result.undecided.size(), result.skipped.size(), total_seconds,
      text);
}

}  // namespace wec
