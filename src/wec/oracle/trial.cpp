#include "wec/oracle/trial.hpp"

#include <charconv>
#include <map>
#include <set>

#include <fmt/format.h>

#include "wec/claims/detail/checked.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/detail/channel.hpp"
#include "wec/oracle/detail/explain.hpp"
#include "wec/oracle/detail/further_checks.hpp"
#include "wec/oracle/detail/ids.hpp"
#include "wec/oracle/detail/pace.hpp"
#include "wec/oracle/detail/palette.hpp"

namespace wec {
namespace {

using Ending = detail::Transcript::Ending;

class Trial {
 public:
  Trial(const Contract& contract, Graph graph, const detail::Palette* palette)
      : contract_(contract),
        graph_(std::move(graph)),
        noun_(contract.problem == Problem::packing ? "bin" : "color") {
    Budget unused = Budget::uninterrupted();
    if (contract.expectation() == Expectation::exact || has_free_labels()) {
      expected_ = contract.algorithm.color(graph_, unused).colors;
    }
    palette_ = palette != nullptr ? *palette : detail::palette_for(contract, graph_);
  }

  detail::Run run(std::span<const std::string> command, const detail::RunOptions& options) && {
    std::vector<std::string> lines(options.lines.begin(), options.lines.end());
    for (const auto& [u, v, weight] : std::span(graph_.edges()).subspan(lines.size())) {
      lines.push_back(contract_.request(graph_.name(u), graph_.name(v), weight));
    }
    const auto accept = [&](std::string_view answer) {
      answers_.emplace_back(answer);
      failure_ = judge_answer(answer);
      return !failure_;
    };
    const detail::Stopwatch stopwatch;
    const detail::Transcript transcript =
        open(command)->ask({lines, accept, options.timeout_seconds, options.total_seconds,
                            contract_.answers_at_once()});
    const double seconds = stopwatch.seconds();
    if (transcript.ending != Ending::refused) failure_ = judge_ending(transcript);
    colors_.resize(transcript.answers);
    detail::Run run{std::move(colors_), std::move(failure_), taken_, {}, seconds};
    if (palette_) run.allowed = palette_->colors.lower;
    run.is_undecided = !run.failure && palette_ && taken_ > palette_->colors.lower;
    if (palette_ && taken_ > palette_->checked.lower) run.rests_on = palette_->solver;
    if (!run.failure && transcript.ending == Ending::finished) {
      detail::check_further(contract_, graph_, command, options.timeout_seconds, run);
    }
    // A further check may have failed on a prefix, and then that is the case to report.
    if (!run.failure || run.failure->graph.edge_count() > 0) return run;

    Failure& failure = *run.failure;
    // A function gives all its answers together, so no one edge is at fault if it gives none.
    if (transcript.answers < graph_.edge_count() && !(contract_.function && answers_.empty())) {
      failure.edge = static_cast<EdgeId>(transcript.answers);
    }
    for (const Color color : expected_) {
      failure.expected.push_back(color - 1 + contract_.first_color);
    }
    failure.graph = std::move(graph_);
    failure.answers = std::move(answers_);
    failure.error_output = transcript.error_output;
    failure.lines = std::move(lines);
    return run;
  }

 private:
  bool has_free_labels() const { return contract_.expectation() == Expectation::partition; }

  std::optional<Failure> judge_answer(std::string_view answer) {
    const auto edge = static_cast<EdgeId>(colors_.size());
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(answer.data(), answer.data() + answer.size(), number);
    if (end != answer.data() + answer.size() || error != std::errc() ||
        (number >= UINT32_MAX && !has_free_labels())) {
      return Failure{
          "garbage",
          fmt::format("answer {} is {}, which is not a {}", edge + 1, detail::quote(answer), noun_),
          "The protocol: an answer is a whole number below 2^32 - 1 on a line of its own. Print "
          "anything else to standard error."};
    }
    if (number < contract_.first_color && !has_free_labels()) {
      return Failure{"wrong-color",
                     fmt::format("answer {} is {}, below the first {}", edge + 1, number, noun_),
                     fmt::format("The protocol: every line gets a {0}, and {0}s start at {1}.",
                                 noun_, contract_.first_color)};
    }
    colors_.push_back(has_free_labels() ? reference_color(number)
                                        : static_cast<Color>(number + 1 - contract_.first_color));
    if (auto failure = expected_.empty() ? judge_load() : compare_with_reference()) return failure;
    return judge_palette(number);
  }

  /// Translates one of the program's labels into the reference's numbering. A label that is seen
  /// for the first time maps to the reference's color for this edge, if no other label has that
  /// color. Otherwise it maps to an unused color, so that the comparison fails.
  Color reference_color(std::int64_t label) {
    if (const auto known = labels_.find(label); known != labels_.end()) return known->second;
    const Color expected = expected_[colors_.size()];
    return labels_[label] = used_.contains(expected) ? *used_.rbegin() + 1 : expected;
  }

  std::optional<Failure> compare_with_reference() const {
    const auto edge = static_cast<EdgeId>(colors_.size() - 1);
    if (colors_.back() == expected_[edge]) return std::nullopt;
    Failure failure =
        detail::explain_wrong_color(contract_, graph_, expected_, edge, colors_.back());
    if (has_free_labels()) failure.summary += ", in the reference's numbering";
    return failure;
  }

  std::optional<Failure> judge_load() {
    const auto& [u, v, weight] = graph_.edges()[colors_.size() - 1];
    for (const Vertex end : {u, v}) {
      Weight& load = loads_[{end, colors_.back()}];
      load += weight;
      if (load > 1) {
        return detail::explain_overfull(contract_, graph_, colors_);
      }
    }
    return std::nullopt;
  }

  std::unique_ptr<detail::Channel> open(std::span<const std::string> command) const {
    if (!contract_.function) return detail::open_channel(contract_, command);
    const auto respond = [this](std::span<const std::string> /*lines*/, bool /*is_last*/) {
      return detail::Reply{contract_.function(graph_, contract_)};
    };
    return detail::open_function(respond, false);
  }

  /// Checks the bound. It applies to the highest color in a coloring, but to the number of
  /// different answers in a packing, or if the program may choose its labels freely.
  std::optional<Failure> judge_palette(std::int64_t number) {
    used_.insert(colors_.back());
    const bool counts = contract_.problem == Problem::packing || has_free_labels();
    taken_ = counts ? std::ssize(used_) : std::int64_t{*used_.rbegin()};
    if (!palette_ || taken_ <= palette_->colors.upper) return std::nullopt;
    const std::string most = palette_->colors.upper.text();
    Failure failure{"over-bound",
                    counts ? fmt::format("answer {} makes it {} {}s, and at most {} are allowed",
                                         colors_.size(), taken_, noun_, most)
                           : fmt::format("answer {} is {}, outside a palette of {}", colors_.size(),
                                         number, most),
                    palette_->rule,
                    {palette_->state}};
    failure.rests_on = trusted_for_the_excess();
    return failure;
  }

  /// A built-in case may come with an m that is known only from how it was made. The solvers then
  /// get a turn at finding the packings that show it.
  std::set<std::string_view> trusted_for_the_excess() const {
    if (!palette_ || taken_ > palette_->checked.upper) return {};
    const std::optional<detail::Palette> solved = detail::palette_for(contract_, graph_);
    if (solved && taken_ > solved->checked.upper) return {};
    return {solved && taken_ > solved->colors.upper ? solved->solver : detail::case_as_made};
  }

  std::optional<Failure> judge_ending(const detail::Transcript& transcript) const {
    const double timeout_seconds = transcript.patience_seconds;
    const std::string progress = fmt::format("after {} of {}", transcript.answers,
                                             detail::count_of(graph_.edge_count(), "answer"));
    const std::string rule =
        contract_.function
            ? fmt::format("The function returns, with one {} for each line of its input.", noun_)
            : "The protocol: one answer for each line, then exit code 0 at the end of the input.";
    switch (transcript.ending) {
      case Ending::extra_output:
        return Failure{
            "extra-output",
            fmt::format("it printed {} unasked, {}", detail::quote(transcript.detail), progress),
            rule};
      case Ending::crashed:
        return Failure{
            "crash",
            "it ended with " + transcript.detail + (contract_.function ? "" : " " + progress),
            rule};
      case Ending::exited_early:
        return Failure{"early-exit", "its output ended " + progress, rule};
      case Ending::closed_input:
        return Failure{"closed-input", "it closed its input " + progress, rule};
      case Ending::read_ahead:
        return Failure{"read-ahead",
                       "it asked for more input " + progress + ", before it gave the next",
                       "With --online, each color is yielded before the next item is taken."};
      case Ending::lingered:
        return Failure{
            "no-exit",
            fmt::format("it did not exit within {} s of its last answer", timeout_seconds), rule};
      case Ending::timed_out: {
        if (contract_.function) return Failure{"timeout", "it did not return in time", rule};
        Failure failure{"timeout",
                        fmt::format("nothing came for {} s, {}", timeout_seconds, progress),
                        "The protocol: each answer is printed and flushed within the --timeout."};
        if (transcript.answered_at_end_of_input) {
          failure.hints.push_back(fmt::format(
              "It answered once its input was closed. Flush after each line; or, if it reads all "
              "its input first, {}.",
              contract_.algorithm.is_online() ? "give --offline" : "leave out --online"));
        }
        return failure;
      }
      default:
        return std::nullopt;
    }
  }

  const Contract& contract_;
  Graph graph_;
  std::string_view noun_;
  Coloring expected_;
  std::optional<detail::Palette> palette_;

  std::vector<std::string> answers_;
  Coloring colors_;
  std::set<Color> used_;
  std::int64_t taken_ = 0;
  std::map<std::int64_t, Color> labels_;
  std::map<std::pair<Vertex, Color>, Weight> loads_;
  std::optional<Failure> failure_;
};

}  // namespace

std::optional<Failure> try_case(const Contract& contract, const Graph& graph,
                                std::span<const std::string> command, double timeout_seconds) {
  return detail::run_case(contract, graph, command, {timeout_seconds}).failure;
}

detail::Run detail::run_case(const Contract& contract, const Graph& graph,
                             std::span<const std::string> command, const RunOptions& options) {
  return Trial(contract, options.lines.empty() ? with_ids(graph) : graph, options.palette)
      .run(command, options);
}

}  // namespace wec
