#include "wec/commands/worst.hpp"

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/gadget_picture.hpp"
#include "cli/terminal.hpp"
#include "wec/io/output_file.hpp"
#include "wec/io/worst_case_file.hpp"
#include "wec/report/worst_case_text.hpp"

namespace wec::cli {
namespace {

using detail::Json;

Exit report_rule_error(const Arguments& arguments, const RuleError& error) {
  if (arguments.has("--json")) {
    const Json failure = Json::object({{"line", error.question()}, {"cause", error.what()}});
    print(Json::object({{"version", 1}, {"failure", failure}}).dump() + "\n");
  } else {
    print(fmt::format("FAIL on the line \"{}\": {}\n", error.question(), error.what()));
  }
  return Exit::found_wrong;
}

void tell_why_it_is_open(const DecidedWorstCase& worst) {
  using enum DecidedWorstCase::Ending;
  if (worst.ending == out_of_time) {
    tell(Budget::interrupted() ? "Interrupted before the states were closed."
                               : "The states were not closed in time; see --time-limit.");
  } else if (worst.ending == out_of_memory) {
    tell("The states did not fit in memory; see --memory-limit.");
  } else if (worst.ending == too_many_colors) {
    tell("The colors went higher than are followed: 64 for First-Fit, and 10,000 for a program.");
  }
}

Exit report(const Arguments& arguments, const WorstOutcome& outcome) {
  const auto& [worst, witness, cut_short] = outcome;
  if (arguments.has("--certificate")) {
    OutputFile file(arguments.text("--certificate"));
    write_certificate(worst.certificate, [&](std::string_view text) { file.write(text); });
    file.commit();
    if (worst.certificate.closed_set.empty()) {
      tell(
          "The certificate shows only the lower bound, since no closed set was found or fitted in "
          "memory.");
    }
  }
  const Gadgets gadgets = gadgets_of(worst.certificate);
  write_picture_if_asked(arguments, gadgets);
  if (arguments.has("--witness") && witness) {
    write_file(arguments.text("--witness"), edge_list(*witness));
  }
  if (!witness) tell("The witness is too large to list, so only its recipe is given.");

  print(arguments.has("--json") ? json_of(outcome).dump() + "\n" : worst_case_text(worst, gadgets));
  if (worst.colors.is_exact()) return Exit::fine;
  tell_why_it_is_open(worst);
  return Exit::undecided;
}

Exit decide_worst(const Arguments& arguments) {
  const WorstRequest request = worst_request(arguments, {});
  Budget budget = start_budget(arguments);
  if (arguments.has("PROGRAM")) {
    catch_every_ending();
  } else if (arguments.has("--timeout")) {
    tell("note: --timeout has no effect without a program after --");
  }
  try {
    return report(arguments, run_worst(request, budget));
  } catch (const RuleError& error) {
    return report_rule_error(arguments, error);
  }
}

}  // namespace

Command worst_command() {
  return {"worst", "Decide the worst case of a local rule, over all graphs with a given m and grid",
          "wec worst --m 2 --grid 9 -a first-fit\n"
          "  wec worst --m 2 --grid 4 --certificate proof.json -- python3 best_fit.py",
          worst_options(), decide_worst};
}

}  // namespace wec::cli
