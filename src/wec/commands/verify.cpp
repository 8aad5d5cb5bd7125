#include "wec/commands/verify.hpp"

#include <array>

#include <fmt/format.h>

#include "wec/check/worst_case.hpp"
#include "wec/io/worst_case_file.hpp"
#include "wec/oracle/detail/channel.hpp"
#include "wec/worst/decide.hpp"

namespace wec::detail::commands {

namespace {

using Outcome = Verification::Outcome;

bool is_about(const AnyCertificate& certificate,
              const std::variant<Graph, std::vector<Weight>>& input) {
  if (const Graph* const graph = graph_of(certificate)) return std::get<Graph>(input) == *graph;
  return std::get<std::vector<Weight>>(input) == std::get<PackingCertificate>(certificate).sizes;
}

/// Checks a worst case, and then asks the rule each question whose answer it records.
class RuleMatcher {
 public:
  RuleMatcher(const WorstCaseCertificate& certificate, const OwnWork& own, Budget& budget)
      : certificate_(certificate),
        timeout_seconds_(own.timeout_seconds),
        budget_(budget),
        rule_(open_channel({.start = own.function}, own.program)) {}

  VerifyOutcome run() && try {
    const Verification checked = verify_and_visit(certificate_, budget_, [&](const auto& answer) {
      constexpr std::size_t questions_at_once = 1'000;
      lines_.push_back(
          Question{answer.weight, &answer.at_u, &answer.at_v}.text(certificate_.scope.grid));
      recorded_.push_back(answer.color);
      if (lines_.size() == questions_at_once) ask();
    });
    if (checked.outcome != Outcome::verified) return {checked};
    if (!lines_.empty()) ask();
    return {checked, "rule", matched_};
  } catch (const Verification& mismatch) {
    return {mismatch};
  }

 private:
  /// Throws the verdict unless every answer is the recorded one.
  void ask() {
    const auto [given, fault] = ask_for_numbers(*rule_, lines_, timeout_seconds_, budget_);
    const auto place =
        static_cast<std::size_t>(std::ranges::mismatch(given, recorded_).in1 - given.begin());
    if (place < given.size() || !fault.empty()) {
      throw Verification{
          Outcome::rejected,
          {},
          fmt::format("on the line \"{}\", {}", lines_[std::min(place, lines_.size() - 1)],
                      place == given.size()
                          ? fault
                          : fmt::format("the rule answers {}, and the certificate records {}",
                                        given[place], recorded_[place]))};
    }
    if (given.size() < lines_.size()) {
      throw Verification{Outcome::undecided, {}, "the rule was not asked every question in time"};
    }
    matched_ += lines_.size();
    lines_.clear();
    recorded_.clear();
  }

  const WorstCaseCertificate& certificate_;
  double timeout_seconds_;
  Budget& budget_;
  std::unique_ptr<Channel> rule_;
  /// The questions that have not been asked yet, and the answers that are due.
  std::vector<std::string> lines_;
  Coloring recorded_;
  std::size_t matched_ = 0;
};

}  // namespace

Options verify_options() {
  return Options{{"CERTIFICATE", "FILE", "The certificate; - is standard input", "",
                  Option::Count::required},
                 {"FILE", "FILE", "If given, the certificate must be about this input"},
                 program_argument(
                     "a local rule, which must give the answers that a worst case records"),
                 {"--timeout", "SECONDS", "How long to wait for one answer of a program", "5"},
                 json_flag()} +
         search_options("60") + input_options();
}

VerifyRequest verify_request(const Source& source) {
  if (auto worst = read_worst_case_certificate(source)) return std::move(*worst);
  return read_any_certificate(source);
}

bool is_about_sizes(const VerifyRequest& request) {
  const auto* const certificate = std::get_if<AnyCertificate>(&request);
  return certificate != nullptr && graph_of(*certificate) == nullptr;
}

void require_kind(const VerifyRequest& request, bool has_input, bool has_rule) {
  const auto* const worst = std::get_if<WorstCaseCertificate>(&request);
  WEC_REQUIRE(worst == nullptr || !has_input,
              "the certificate of a worst case is about no input; leave out FILE");
  WEC_REQUIRE(worst != nullptr || !has_rule,
              "only the certificate of a worst case is about a rule; give the input in its place");
  WEC_REQUIRE(worst == nullptr || !worst->is_first_fit || !has_rule,
              "this certificate is about First-Fit, and records no answers to compare; have wec "
              "worst write one for your rule");
}

VerifyOutcome verify_certificate(const VerifyRequest& request, const OwnWork& own, Budget& budget) {
  require_kind(request, own.input.has_value(), own.has_rule());
  if (const auto* const worst = std::get_if<WorstCaseCertificate>(&request)) {
    return own.has_rule() ? RuleMatcher(*worst, own, budget).run()
                          : VerifyOutcome{verify(*worst, budget)};
  }
  const auto& certificate = std::get<AnyCertificate>(request);
  if (own.input && !is_about(certificate, *own.input)) {
    return {{Outcome::rejected, {}, "the certificate is about another input than FILE"}};
  }
  return {std::visit([&](const auto& each) { return verify(each, budget); }, certificate),
          own.input ? "input" : ""};
}

const Graph* graph_of(const AnyCertificate& certificate) {
  if (const auto* measure = std::get_if<MeasureCertificate>(&certificate)) return &measure->graph;
  const auto* coloring = std::get_if<ColoringCertificate>(&certificate);
  return coloring == nullptr ? nullptr : &coloring->graph;
}

std::string_view outcome_of(const Verification& result) {
  constexpr std::array names = {"verified", "partly-verified", "rejected", "undecided"};
  return names.at(static_cast<std::size_t>(result.outcome));
}

bool shows_something(const Verification& result) {
  return result.outcome == Verification::Outcome::verified ||
         result.outcome == Verification::Outcome::partly_verified;
}

Json verify_json(const VerifyOutcome& result) {
  return Json::object({{"version", 1},
                       {"verified", result.outcome == Verification::Outcome::verified},
                       {"outcome", outcome_of(result)},
                       {"shown", shows_something(result) ? Json(result.shown) : Json()},
                       {"reason", result.reason},
                       {"matched", result.matched.empty() ? Json() : Json(result.matched)}});
}

}  // namespace wec::detail::commands
