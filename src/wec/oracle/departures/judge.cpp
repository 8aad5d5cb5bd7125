// One trace through one router, and the verdict on its answers.
#include <fmt/format.h>

#include "wec/check/replay.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/detail/channel.hpp"
#include "wec/oracle/dynamic.hpp"

namespace wec {
namespace {

RouterAnswers answers_after(const detail::Transcript& transcript,
                            std::vector<std::string> answers) {
  using enum detail::Transcript::Ending;
  const std::string_view errors = detail::last_line_of(transcript.error_output);
  const std::string progress =
      fmt::format("after {}{}", detail::count_of(transcript.answers, "answer"),
                  errors.empty() ? "" : "; it last said " + detail::printable(errors));
  switch (transcript.ending) {
    case finished:
      return {std::move(answers)};
    case interrupted:
      return {std::move(answers), "interrupted", "it was stopped " + progress};
    case extra_output:
      return {std::move(answers), "extra-output",
              fmt::format("it printed {} unasked, {}; a departure gets no answer",
                          detail::quote(transcript.detail), progress)};
    case crashed:
      return {std::move(answers), "crash",
              fmt::format("it ended with {} {}", transcript.detail, progress)};
    case timed_out:
      return {std::move(answers), "timeout",
              "no answer came in time, " + progress + "; flush each one, or raise --timeout"};
    case read_ahead:
      return {std::move(answers), "read-ahead",
              "it asked for more input " + progress + ", before it gave the next"};
    case lingered:
      return {std::move(answers), "no-exit", "it did not exit at the end of its input"};
    default:
      return {std::move(answers), "early-exit", "it stopped reading or writing " + progress};
  }
}

class TraceJudge {
 public:
  TraceJudge(const RouterClaim& claim, TraceVerdict& verdict) : claim_(claim), verdict_(verdict) {}

  /// Returns how many events there are up to the first fault, or all of them.
  std::size_t judge_each() {
    std::size_t call = 0;
    for (std::size_t i = 0; i < verdict_.trace.size(); ++i) {
      const Event& event = verdict_.trace[i];
      if (event.is_arrival && call == verdict_.answers.size()) return i + 1;
      if (!event.is_arrival) replay_.take(event);
      if (event.is_arrival && !accepts(event, call++)) return i + 1;
    }
    return verdict_.trace.size();
  }

 private:
  bool refuse(std::string reason, std::string summary) {
    verdict_.reason = std::move(reason);
    verdict_.summary = std::move(summary);
    return false;
  }

  bool accepts(const Event& event, std::size_t call) {
    const std::string& answer = verdict_.answers[call];
    const Color first = claim_.contract.first_color;
    if (!detail::all_digits(answer) || answer.size() > 9 || std::stoul(answer) < first) {
      return refuse("bad-answer", fmt::format("the answer {} is not a color from {}",
                                              detail::quote(answer), first));
    }
    const auto color = static_cast<Color>(std::stoul(answer) + 1 - first);
    verdict_.highest_color = std::max<std::int64_t>(verdict_.highest_color, color);
    if (const std::optional<Overload> overload = replay_.take(event, color)) {
      return refuse("improper",
                    fmt::format("with call {}, color {} holds {} at vertex {}", event.id, answer,
                                overload->load.text(), overload->vertex));
    }
    if (verdict_.expected.empty()) return true;
    const Color expected = verdict_.expected[call];
    const bool is_right = claim_.expectation() == Expectation::exact
                              ? color == expected
                              : ours_.try_emplace(color, expected).first->second == expected &&
                                    theirs_.try_emplace(expected, color).first->second == color;
    return is_right || refuse("wrong-color", fmt::format("call {} got color {}, and should get {}",
                                                         event.id, answer, expected + first - 1));
  }

  const RouterClaim& claim_;
  TraceVerdict& verdict_;
  Replay replay_;
  /// Under free labels: our color for each of theirs, and the reverse.
  std::map<Color, Color> ours_;
  std::map<Color, Color> theirs_;
};

void judge_bound(const RouterClaim& claim, TraceVerdict& verdict) {
  const Peaks& peaks = verdict.peaks;
  const auto bound_at = [&](Interval m) -> Range {
    if (claim.contract.bound) {
      return claim.contract.bound->evaluate({.m = m, .t = peaks.t, .n = peaks.n});
    }
    return {guarantee_of(claim.routing, m.lower), guarantee_of(claim.routing, m.upper)};
  };
  const Range bound = bound_at(peaks.m);
  verdict.allowed = bound.upper;
  if (verdict.highest_color > bound.upper) {
    verdict.reason = "over-bound";
    verdict.summary = fmt::format("it takes {} colors at m = {}, and at most {} are allowed",
                                  verdict.highest_color, peaks.m.text(), bound.upper.text());
  } else if (verdict.highest_color > bound.lower) {
    verdict.is_undecided = true;
  } else {
    verdict.rests_on_search =
        verdict.highest_color > bound_at({peaks.counted_m, peaks.counted_m}).lower;
  }
}

}  // namespace

std::string request_for(const Contract& contract, const Event& event) {
  return event.is_arrival ? "+ " + event.id + " " + contract.request(event.u, event.v, event.weight)
                          : "- " + event.id;
}

TraceRouter program_router(std::vector<std::string> command, const Contract& contract,
                           double timeout_seconds) {
  WEC_REQUIRE(contract.start || !command.empty(), "name the program after --");
  WEC_REQUIRE(timeout_seconds > 0, "--timeout must be positive");
  return [command = std::move(command), contract, timeout_seconds](const Trace& trace) {
    // One answer is due for each piece, so departures go with the arrival that follows them.
    std::vector<std::string> pieces(1);
    for (const Event& event : trace) {
      pieces.back() += request_for(contract, event) + (event.is_arrival ? "" : "\n");
      if (event.is_arrival) pieces.emplace_back();
    }
    pieces.pop_back();
    std::vector<std::string> answers;
    const auto accept = [&](std::string_view answer) {
      answers.emplace_back(answer);
      return true;
    };
    const detail::Transcript transcript = detail::open_channel(contract, command)
                                              ->ask({.lines = pieces,
                                                     .accept = accept,
                                                     .timeout_seconds = timeout_seconds,
                                                     .in_lockstep = !contract.offline});
    return answers_after(transcript, std::move(answers));
  };
}

TraceRouter built_in_router(Routing routing) {
  return [routing](const Trace& trace) {
    RouterAnswers result;
    for (const Color color : route(trace, {.routing = routing, .seconds = 0}).colors) {
      result.answers.push_back(std::to_string(color));
    }
    return result;
  };
}

TraceVerdict judge_trace(const RouterClaim& claim, const TraceRouter& router, const Trace& trace) {
  const Expectation expectation = claim.expectation();
  const bool has_bound = expectation == Expectation::bound || claim.contract.bound;
  RoutedTrace reference =
      route(trace, {.routing = claim.routing, .seconds = has_bound ? 1.0 : 0.0});
  RouterAnswers given = router(trace);
  TraceVerdict verdict{
      trace, std::move(given.answers), std::move(given.reason), std::move(given.summary),
      {},    reference.summary.peaks};
  if (expectation == Expectation::exact || expectation == Expectation::partition) {
    verdict.expected = std::move(reference.colors);
  }
  const auto arrivals = std::ranges::count(trace, true, &Event::is_arrival);
  if (verdict.reason.empty() && std::ssize(verdict.answers) != arrivals) {
    verdict.reason = std::ssize(verdict.answers) < arrivals ? "early-exit" : "extra-output";
    verdict.summary =
        fmt::format("it gave {} answers to {} arrivals", verdict.answers.size(), arrivals);
  }
  const std::size_t events = TraceJudge(claim, verdict).judge_each();
  if (!verdict.reason.empty()) {
    verdict.trace.resize(events);
    const auto calls =
        static_cast<std::size_t>(std::ranges::count(verdict.trace, true, &Event::is_arrival));
    verdict.answers.resize(std::min(verdict.answers.size(), calls));
    verdict.expected.resize(std::min(verdict.expected.size(), calls));
  } else if (has_bound && !trace.empty()) {
    judge_bound(claim, verdict);
  }
  return verdict;
}

}  // namespace wec
