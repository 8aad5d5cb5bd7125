#include "wec/commands/worst.hpp"

#include "wec/claims/detail/checked.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/oracle/detail/channel.hpp"
#include "wec/report/worst_case_text.hpp"

namespace wec::detail::commands {

WorstRequest worst_request(const Arguments& arguments, const Function& function) {
  WEC_REQUIRE(!arguments.has("PROGRAM") || !arguments.has("--algorithm"),
              "give either --algorithm or a program after --");
  WEC_REQUIRE(
      arguments.text("--algorithm") == "first-fit",
      "of our algorithms only first-fit is a local rule, which sees nothing but the loads at "
      "an edge's ends; for " +
          quote(arguments.text("--algorithm")) + ", use wec search");
  WEC_REQUIRE(arguments.has("--m") && arguments.has("--grid"),
              "give --m and --grid, as in wec worst --m 2 --grid 9 -a first-fit");
  const auto [least, most] = weight_limits(arguments);
  const auto mebibytes = static_cast<std::size_t>(arguments.number("--memory-limit", 1, 1 << 24));
  WorstRequest request{scope_between(arguments.number("--m", 0, INT32_MAX),
                                     arguments.number("--grid", 0, INT32_MAX), least, most),
                       {mebibytes << 20U, arguments.has("--certificate")},
                       {arguments.all("PROGRAM"), arguments.seconds("--timeout")},
                       function};
  WEC_REQUIRE(!arguments.has("PROGRAM") || !request.program.command.empty(),
              "name the program after --");
  WEC_REQUIRE(request.program.timeout_seconds > 0, "--timeout must be positive");
  return request;
}

WorstOutcome run_worst(const WorstRequest& request, Budget& budget) {
  constexpr double most_listed_edges = 2e6;
  const auto& [scope, options, program, function] = request;
  WorstOutcome outcome;
  if (function || !program.command.empty()) {
    // The channel carries the rule's own questions, so it is opened as for any program.
    const std::unique_ptr<Channel> rule = open_channel({.start = function}, program.command);
    outcome.worst = decide_through(*rule, program.timeout_seconds, scope, budget, options);
  } else {
    outcome.worst = decide_first_fit(scope, budget, options);
  }
  if (outcome.worst.witness_edges() <= most_listed_edges) outcome.witness = outcome.worst.witness();
  outcome.cut_short =
      budget.cut_short() || outcome.worst.ending == DecidedWorstCase::Ending::out_of_time;
  return outcome;
}

Json json_of(const WorstOutcome& outcome) {
  const auto& [worst, witness, cut_short] = outcome;
  const WorstScope& scope = worst.certificate.scope;
  std::vector<std::string_view> rests_on;
  if (worst.rests_on_the_closure) rests_on.push_back(closure_search);
  return Json::object(
      {{"version", 1},
       {"algorithm", worst.certificate.is_first_fit ? Json("first-fit") : Json()},
       {"m", scope.m},
       {"grid", scope.grid},
       {"min_weight", Weight(scope.lightest, scope.grid)},
       {"max_weight", Weight(scope.heaviest, scope.grid)},
       {"lower_bound", worst.colors.lower},
       {"upper_bound",
        worst.colors.upper == Interval::unbounded ? Json() : Json(worst.colors.upper)},
       {"closed", worst.ending == DecidedWorstCase::Ending::closed},
       {"states", worst.states},
       {"statement", worst_case_statement(worst.certificate, worst.colors)},
       {"edges", witness ? Json::edges_of(*witness) : Json()},
       {"cut_short", cut_short},
       {"rests_on", Json::array_of(rests_on)}});
}

Options worst_options() {
  return Options{program_argument("a local rule"),
                 {"-a,--algorithm", "A", "The rule, unless a program is given", "first-fit"},
                 {"--m", "M", "Each vertex fits this many bins"},
                 {"--grid", "K", "The weights are the multiples of 1/K, up to 1"},
                 file_to_write("--certificate", "Write the evidence for both ends, for wec verify",
                               {"json"}),
                 file_to_write("--witness", "Write the witness as an edge list", {"edges"}),
                 picture_option(),
                 json_flag(),
                 {"--memory-limit", "MIB", "About how much memory the states may take", "4096"},
                 {"--timeout", "SECONDS", "How long to wait for one answer of a program", "5"}} +
         weight_limit_options() + search_options("600");
}

}  // namespace wec::detail::commands
