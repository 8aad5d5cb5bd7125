#include "wec/commands/verify.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/report/worst_case_text.hpp"

namespace wec::cli {
namespace {

using Outcome = Verification::Outcome;

OwnWork own_work(const Arguments& arguments, const VerifyRequest& request) {
  OwnWork own{.program = arguments.all("PROGRAM"),
              .timeout_seconds = arguments.seconds("--timeout")};
  WEC_REQUIRE(!arguments.has("PROGRAM") || !own.program.empty(), "name the program after --");
  WEC_REQUIRE(own.timeout_seconds > 0, "--timeout must be positive");
  require_kind(request, arguments.has("FILE"), own.has_rule());
  if (!arguments.has("FILE")) return own;
  if (is_about_sizes(request)) {
    Source source = open_input(arguments);
    own.input = read_sizes(source, read_options(arguments)).sizes;
    tell_notes(source);
  } else {
    own.input = Graphs(arguments).only("verify").graph;
  }
  return own;
}

/// Says whether the statement was tied to the user's own work. First-Fit is nobody's own.
std::string tie_text(const Arguments& arguments, const WorstCaseCertificate* worst,
                     const VerifyOutcome& result) {
  if (worst != nullptr && worst->is_first_fit) return "";
  if (result.matched.empty()) {
    return fmt::format("; no {} was given to match it with",
                       worst == nullptr ? "input" : "program");
  }
  if (worst == nullptr) return ", and it is about " + detail::printable(arguments.text("FILE"));
  return ", and the program gives " +
         (result.answers == 1 ? "its one answer" : fmt::format("all {} answers", result.answers));
}

std::string statement(const AnyCertificate& certificate, Interval shown) {
  if (const auto* packing = std::get_if<PackingCertificate>(&certificate)) {
    return fmt::format("the fewest bins for {} are {}",
                       detail::count_of(packing->sizes.size(), "item"), shown.text());
  }
  const std::string edges = detail::count_of(graph_of(certificate)->edge_count(), "edge");
  return std::holds_alternative<MeasureCertificate>(certificate)
             ? fmt::format("a graph of {} has m = {}", edges, shown.text())
             : fmt::format("the fewest colors for {} are {}", edges, shown.text());
}

/// Only a worst case is about a program. After any other certificate, dashes may stand before FILE.
Arguments with_file_after_dashes(Arguments arguments) {
  if (!arguments.has("FILE") && arguments.all("PROGRAM").size() == 1) {
    arguments.given["FILE"] = arguments.all("PROGRAM");
    arguments.given.erase("PROGRAM");
  }
  return arguments;
}

Exit run_verify(const Arguments& given) {
  const VerifyRequest request = verify_request(open_input(given, "CERTIFICATE"));
  const auto* const worst = std::get_if<WorstCaseCertificate>(&request);
  const Arguments arguments = worst == nullptr ? with_file_after_dashes(given) : given;
  const OwnWork own = own_work(arguments, request);
  tell_if_nothing_is_read(arguments);
  if (arguments.has("--seed")) tell("note: --seed has no effect, since a check takes no chances");
  Budget budget = start_budget(arguments);
  if (own.has_rule()) {
    catch_every_ending();
  } else if (arguments.has("--timeout")) {
    tell("note: --timeout has no effect without a program after --");
  }
  const VerifyOutcome result = verify_certificate(request, own, budget);
  if (arguments.has("--json")) {
    print(verify_json(result).dump() + "\n");
  } else {
    std::string shown;
    if (shows_something(result)) {
      shown = worst != nullptr ? worst_case_statement(*worst, result.shown)
                               : statement(std::get<AnyCertificate>(request), result.shown);
      shown += tie_text(arguments, worst, result);
    }
    print(fmt::format("{}: {}{}{}\n", outcome_of(result), shown,
                      result.outcome == Outcome::partly_verified ? "; " : "", result.reason));
  }
  constexpr std::array exits = {Exit::fine, Exit::undecided, Exit::found_wrong, Exit::undecided};
  return exits.at(static_cast<std::size_t>(result.outcome));
}

}  // namespace

Command verify_command() {
  return {"verify", "Check a certificate of color, pack, measure or worst, without the solver",
          "wec verify certificate.json graph.edges\n  wec verify proof.json -- python3 best_fit.py",
          verify_options(), run_verify};
}

}  // namespace wec::cli
