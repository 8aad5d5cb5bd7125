#include "wec/commands/verify.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/report/worst_case_text.hpp"

namespace wec::cli {
namespace {

using Outcome = Verification::Outcome;

/// Null if it is about a list of sizes.
const Graph* graph_of(const AnyCertificate& certificate) {
  if (const auto* measure = std::get_if<MeasureCertificate>(&certificate)) return &measure->graph;
  const auto* coloring = std::get_if<ColoringCertificate>(&certificate);
  return coloring == nullptr ? nullptr : &coloring->graph;
}

bool is_about_file(const Arguments& arguments, const AnyCertificate& certificate) {
  if (const Graph* graph = graph_of(certificate)) {
    return Graphs(arguments).only("verify").graph == *graph;
  }
  Source source = open_input(arguments);
  const SizesInput input = read_sizes(source, read_options(arguments));
  tell_notes(source);
  return input.sizes == std::get<PackingCertificate>(certificate).sizes;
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

Exit run_verify(const Arguments& arguments) {
  const VerifyRequest request = verify_request(open_input(arguments, "CERTIFICATE"));
  const auto* const worst = std::get_if<WorstCaseCertificate>(&request);
  WEC_REQUIRE(worst == nullptr || !arguments.has("FILE"),
              "the certificate of a worst case is about no input; leave out FILE");
  tell_if_nothing_is_read(arguments);
  if (arguments.has("--seed")) tell("note: --seed has no effect, since a check takes no chances");
  Verification result{Outcome::rejected, {}, "the certificate is about another input than FILE"};
  if (!arguments.has("FILE") || is_about_file(arguments, std::get<AnyCertificate>(request))) {
    Budget budget = start_budget(arguments);
    result = verify_certificate(request, budget);
  }
  if (arguments.has("--json")) {
    print(verify_json(result).dump() + "\n");
  } else {
    std::string shown;
    if (shows_something(result)) {
      shown = worst != nullptr ? worst_case_statement(*worst, result.shown)
                               : statement(std::get<AnyCertificate>(request), result.shown);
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
          "wec verify certificate.json", verify_options(), run_verify};
}

}  // namespace wec::cli
