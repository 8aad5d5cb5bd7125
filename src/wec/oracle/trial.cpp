#include "wec/oracle/trial.hpp"

#include <charconv>
#include <map>

#include <fmt/core.h>

#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/detail/explain.hpp"
#include "wec/oracle/detail/process.hpp"

namespace wec {
namespace {

using Ending = detail::Transcript::Ending;

/// The most colors allowed on one graph, and why.
struct Palette {
  Weight colors;
  std::string rule;
  std::string state;
};

/// The claim of the registry for a packing. For a coloring, the first guarantee that is proved on
/// this graph.
std::optional<Guarantee> promise_on(const Contract& contract, Instance& instance) {
  const Algorithm& entry = contract.algorithm.entry();
  if (contract.problem == Problem::packing) {
    const Claim& claim = claim_named(entry.packing_claim);
    return Guarantee{claim.id, claim.statement, claim.status, GraphClass::any,
                     claim.inequalities.front().bound.text()};
  }
  for (const Guarantee& each : entry.guarantees) {
    if (each.status == Status::proved && instance.is_in(each.graph_class)) return each;
  }
  return std::nullopt;
}

/// Where m, y or the optimum stays an interval, the program gets the benefit of the doubt.
std::optional<Palette> palette_for(const Contract& contract, const Graph& graph) {
  constexpr std::int64_t steps = 1'000'000;
  Budget budget = Budget::steps(steps);
  if (contract.algorithm.kind == Algorithm::Kind::optimal) {
    Coloring colors = contract.algorithm.color(graph, budget).colors;
    const Color fewest = highest_color(colors);
    for (Color& color : colors) color -= 1 - contract.first_color;
    return Palette{std::int64_t{fewest}, "An optimal answer takes the fewest colors.",
                   fmt::format("{} suffice: {}", fewest, detail::join(colors, " ", [](Color color) {
                                 return std::to_string(color);
                               }))};
  }
  Instance instance(graph, budget);
  const std::optional<Guarantee> promise = promise_on(contract, instance);
  if (!promise) return std::nullopt;
  const Formula bound(promise->bound);
  instance.narrow_m();
  if (bound.uses('y')) instance.narrow_y();
  const Weight colors = bound_on(instance, bound).upper;
  return Palette{
      colors, fmt::format("{}: {}.", promise->id, promise->statement),
      fmt::format("m = {}, t = {}{}, so {} = {}", instance.m().text(), instance.t_history().back(),
                  bound.uses('y') ? ", y = " + instance.y().text() : "", bound.text(),
                  colors.text())};
}

class Trial {
 public:
  Trial(const Contract& contract, const Graph& graph) : contract_(contract), graph_(graph) {
    Budget unused = Budget::unlimited();
    if (contract.expectation() == Expectation::exact) {
      expected_ = contract.algorithm.color(graph, unused).colors;
    }
    if (contract.expectation() == Expectation::bound) palette_ = palette_for(contract, graph);
  }

  detail::Run run(std::span<const std::string> command, double timeout_seconds) && {
    std::vector<std::string> lines;
    for (const Edge& edge : graph_.edges()) {
      const std::string ends =
          contract_.problem == Problem::packing ? "" : fmt::format("{} {} ", edge.u, edge.v);
      lines.push_back(ends + spell(edge.weight, contract_.weights));
    }
    const auto accept = [&](std::string_view answer) {
      answers_.emplace_back(answer);
      failure_ = judge_answer(answer);
      return !failure_;
    };
    const detail::Transcript transcript =
        detail::converse({command, lines, contract_.algorithm.is_online() && !contract_.offline,
                          timeout_seconds, accept});
    if (transcript.ending != Ending::refused) failure_ = judge_ending(transcript, timeout_seconds);
    colors_.resize(transcript.answers);
    if (!failure_) return {std::move(colors_), {}};

    failure_->graph = graph_;
    failure_->answers = std::move(answers_);
    for (const Color color : expected_) {
      failure_->expected.push_back(color - 1 + contract_.first_color);
    }
    if (transcript.answers < graph_.edge_count()) {
      failure_->edge = static_cast<EdgeId>(transcript.answers);
    }
    failure_->error_output = transcript.error_output;
    return {std::move(colors_), std::move(failure_)};
  }

 private:
  std::optional<Failure> judge_answer(std::string_view answer) {
    const auto edge = static_cast<EdgeId>(colors_.size());
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(answer.begin(), answer.end(), number);
    if (end != answer.end() || error != std::errc() || number >= UINT32_MAX) {
      return Failure{
          "garbage",
          fmt::format("answer {} is {}, which is not a color", edge + 1, detail::quote(answer)),
          "The protocol: an answer is a whole number below 2^32 - 1 on a line of its own. Print "
          "anything else to standard error."};
    }
    if (number < contract_.first_color) {
      Failure failure{"wrong-color",
                      fmt::format("answer {} is {}, below the first color", edge + 1, number),
                      fmt::format("The protocol: every edge gets a color, and colors start at {}.",
                                  contract_.first_color)};
      if (number == 0) {
        failure.hints.emplace_back("If your colors count from 0, give --first-color 0.");
      }
      return failure;
    }
    colors_.push_back(static_cast<Color>(number + 1 - contract_.first_color));
    if (!expected_.empty()) {
      if (colors_.back() == expected_[edge]) return std::nullopt;
      Failure failure =
          detail::explain_wrong_color(contract_, graph_, expected_, edge, colors_.back());
      if (edge == 0 && contract_.first_color == 0 && colors_.back() == expected_[0] + 1) {
        failure.hints.emplace_back("If your colors count from 1, leave out --first-color 0.");
      }
      return failure;
    }
    for (const Vertex vertex : {graph_.edge(edge).u, graph_.edge(edge).v}) {
      if ((loads_[{vertex, colors_.back()}] += graph_.edge(edge).weight) > 1) {
        return detail::explain_overfull(contract_, graph_, colors_);
      }
    }
    if (!palette_ || std::int64_t{colors_.back()} <= palette_->colors) return std::nullopt;
    return Failure{"over-bound",
                   fmt::format("answer {} is {}, outside a palette of {}", edge + 1, number,
                               palette_->colors.floor().text()),
                   palette_->rule,
                   {palette_->state}};
  }

  std::optional<Failure> judge_ending(const detail::Transcript& transcript,
                                      double timeout_seconds) const {
    const std::string progress = fmt::format("after {} of {}", transcript.answers,
                                             detail::count_of(graph_.edge_count(), "answer"));
    const std::string rule =
        "The protocol: one answer for each line, then exit code 0 at the end of the input.";
    switch (transcript.ending) {
      case Ending::extra_output:
        return Failure{
            "extra-output",
            fmt::format("it printed {} unasked, {}", detail::quote(transcript.detail), progress),
            rule};
      case Ending::crashed:
        return Failure{"crash", fmt::format("it ended with {} {}", transcript.detail, progress),
                       rule};
      case Ending::exited_early:
        return Failure{"early-exit", "its output ended " + progress, rule};
      case Ending::closed_input:
        return Failure{"closed-input", "it closed its input " + progress, rule};
      case Ending::lingered:
        return Failure{
            "no-exit",
            fmt::format("it did not exit within {} s of its last answer", timeout_seconds), rule};
      case Ending::timed_out: {
        Failure failure{"timeout",
                        fmt::format("nothing came for {} s, {}", timeout_seconds, progress), rule};
        failure.hints.emplace_back(
            transcript.answered_at_end_of_input
                ? "It answered once its input was closed. Flush after each line; or, if it reads "
                  "all its input first, give --offline."
                : "If it is only slow, raise --timeout. If it holds its output back, flush after "
                  "each line.");
        return failure;
      }
      default:
        return std::nullopt;
    }
  }

  const Contract& contract_;
  const Graph& graph_;
  Coloring expected_;
  std::optional<Palette> palette_;
  Coloring colors_;
  std::map<std::pair<Vertex, Color>, Weight> loads_;
  std::vector<std::string> answers_;
  std::optional<Failure> failure_;
};

}  // namespace

std::optional<Failure> try_case(const Contract& contract, const Graph& graph,
                                std::span<const std::string> command, double timeout_seconds) {
  return detail::run_case(contract, graph, command, timeout_seconds).failure;
}

detail::Run detail::run_case(const Contract& contract, const Graph& graph,
                             std::span<const std::string> command, double timeout_seconds) {
  return Trial(contract, graph).run(command, timeout_seconds);
}

}  // namespace wec
