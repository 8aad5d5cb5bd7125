#include "wec/oracle/detail/channel.hpp"

#include <charconv>

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"

namespace wec::detail {
namespace {

class FunctionChannel : public Channel {
 public:
  FunctionChannel(Responder responder, bool is_online)
      : responder_(std::move(responder)), is_online_(is_online) {}

  Transcript ask(const Script& script) override {
    using enum Transcript::Ending;
    if (!is_online_) return exchange(script.lines, script.is_last, script, {});
    Budget whole = Budget::seconds(script.total_seconds);
    Transcript transcript;
    for (const std::string& line : script.lines) {
      if (whole.is_out_of_time()) {
        transcript.ending = Budget::interrupted() ? interrupted : timed_out;
      }
      if (transcript.ending != finished) break;
      transcript = exchange({&line, 1}, false, script, std::move(transcript));
    }
    if (transcript.ending != finished || !script.is_last) return transcript;
    return exchange({}, true, script, std::move(transcript));
  }

 private:
  Transcript exchange(std::span<const std::string> lines, bool is_last, const Script& script,
                      Transcript so_far) const try {
    using enum Transcript::Ending;
    const Reply reply = responder_(lines, is_last);
    if (Budget::interrupted()) return {interrupted, so_far.answers};
    if (reply.has_read_ahead) return {read_ahead, so_far.answers};
    for (std::size_t i = 0; i < reply.answers.size(); ++i) {
      if (i == lines.size()) return {extra_output, so_far.answers, reply.answers[i]};
      if (!script.accept(reply.answers[i])) return {refused, so_far.answers};
      ++so_far.answers;
    }
    if (reply.answers.size() < lines.size()) so_far.ending = exited_early;
    return so_far;
  } catch (const FunctionFailure& failure) {
    using enum Transcript::Ending;
    return {failure.fate.empty() ? timed_out : crashed,
            so_far.answers,
            failure.fate,
            failure.error_output,
            false,
            script.timeout_seconds};
  }

  Responder responder_;
  bool is_online_;
};

/// A function of whole graphs gets all the edges so far, and its last answers are the new ones.
Responder on_all_edges_so_far(const Contract& contract) {
  return [contract, graph = Graph()](std::span<const std::string> lines, bool /*is_last*/) mutable {
    const std::size_t answered = graph.edge_count();
    for (const std::string& line : lines) add_request(graph, contract, line);
    std::vector<std::string> answers = contract.function(graph, contract);
    answers.erase(answers.begin(), answers.begin() + static_cast<std::ptrdiff_t>(
                                                         std::min(answered, answers.size())));
    return Reply{std::move(answers)};
  };
}

std::string fault_in(const Transcript& transcript, std::string_view refused_answer,
                     bool has_all_answers) {
  using enum Transcript::Ending;
  switch (transcript.ending) {
    case refused:
      return fmt::format(
          "the answer {} is not a color; print one whole number, and send any other text to "
          "standard error",
          quote(refused_answer));
    case extra_output:
      return "the program gave more answers than there were questions";
    case timed_out:
      return fmt::format(
          "no answer came within {} s; flush the output after each one, or raise --timeout",
          transcript.patience_seconds);
    case read_ahead:
      return "the function took another line before it had answered this one";
    case lingered:
      return "the program did not exit at the end of its input";
    default:
      return has_all_answers ? "the program ended with " + transcript.detail
                             : "the program ended without an answer";
  }
}

}  // namespace

std::unique_ptr<Channel> open_function(Responder responder, bool is_online) {
  return std::make_unique<FunctionChannel>(std::move(responder), is_online);
}

std::unique_ptr<Channel> open_channel(const Contract& contract,
                                      std::span<const std::string> command) {
  if (contract.function) return open_function(on_all_edges_so_far(contract), false);
  std::unique_ptr<Channel> channel =
      contract.start ? open_function(contract.start(contract), contract.online && !contract.local)
                     : open_program(command);
  return contract.local ? open_local_rule(std::move(channel), contract) : std::move(channel);
}

Numbers ask_for_numbers(Channel& channel, std::span<const std::string> lines,
                        double timeout_seconds, Budget& budget, bool is_last) {
  Numbers result;
  std::string latest;
  const auto accept = [&](std::string_view answer) {
    Color number = 0;
    const auto [stop, error] =
        std::from_chars(answer.data(), answer.data() + answer.size(), number);
    latest = answer;
    if (stop != answer.data() + answer.size() || error != std::errc()) return false;
    result.numbers.push_back(number);
    return true;
  };
  const Transcript transcript = channel.ask({.lines = lines,
                                             .accept = accept,
                                             .timeout_seconds = timeout_seconds,
                                             .total_seconds = budget.seconds_left(),
                                             .is_last = is_last});
  if (transcript.ending == Transcript::Ending::finished || budget.is_out_of_time()) return result;
  result.fault = fault_in(transcript, latest, result.numbers.size() == lines.size());
  if (const std::string_view said = last_line_of(transcript.error_output); !said.empty()) {
    result.fault += "; it last said " + quote(said);
  }
  return result;
}

std::string_view last_line_of(std::string_view error_output) {
  const std::string_view errors = trim(error_output);
  return errors.substr(errors.rfind('\n') + 1);
}

}  // namespace wec::detail
