// `conform_router` and its report. They are `conform` on traces, for a caller who has a
// TraceRouter.
#include "wec/claims/detail/checked.hpp"
#include "wec/core/interruption.hpp"
#include "wec/oracle/conform_report.hpp"
#include "wec/oracle/departures/trials.hpp"
#include "wec/oracle/detail/suite.hpp"
#include "wec/oracle/dynamic_report.hpp"

namespace wec {
namespace {

ConformOptions options_for(const RouterClaim& claim) {
  ConformOptions options{claim.contract, {}};
  options.contract.routing = claim.routing;
  options.contract.expect = claim.expectation();
  return options;
}

Conformance as_conformance(const RouterConformance& given) {
  const RouterReport& report = given.report;
  Conformance result;
  result.passed = report.ids;
  result.was_interrupted = given.was_interrupted;
  if (report.has_failed()) {
    detail::set_failure(result, report.ids.back(),
                        detail::failure_of(given.claim.contract, report.shown));
    result.passed.pop_back();
  } else if (report.impossible_at) {
    const Impossibility theorem =
        detail::forced_with_departures(given.claim.contract, *report.impossible_at);
    detail::set_failure(result, detail::theorem_id, detail::failure_by(theorem));
    result.impossibility = theorem;
  }
  if (result.failure) result.failure->replay = given.replay;
  for (const std::string& id : report.undecided) {
    std::erase(result.passed, id);
    result.undecided.push_back({id, "Its m was not settled."});
  }
  if (report.rests_on_search) result.rests_on["some traces"] = detail::packing_search;
  return result;
}

}  // namespace

RouterReport conform_router(const RouterClaim& claim, const TraceRouter& router,
                            const RouterTrials& trials, Budget& budget) {
  ConformOptions options = options_for(claim);
  options.cases = trials.cases;
  options.seed = budget.seed();
  options.skip = trials.skip;
  options.on_progress = [&](const std::string& progress) { budget.report(progress); };
  options.scale = trials.scale;
  options.shrinks = trials.shrinks;
  options.own_traces = trials.own;
  const Interruption deadline(
      [&] { return budget.seconds_left() == 0 || budget.steps_left() == 0; });
  const auto [result, shown, most_events] = detail::conform_traces(options, router, trials);

  RouterReport report{result.passed, shown, {}, !result.rests_on.empty(), most_events};
  for (const auto& [id, why] : result.undecided) {
    report.ids.push_back(id);
    report.undecided.push_back(id);
  }
  if (report.has_failed()) report.ids.push_back(result.failed_id);
  if (result.impossibility) report.impossible_at = result.impossibility->m;
  // This tells the budget that it was cut short, if it was.
  budget.spend(0);
  return report;
}

std::string_view RouterConformance::verdict() const {
  const Conformance result = as_conformance(*this);
  if (result.failure) return "FAIL";
  return result.is_pass() ? "PASS" : "UNDECIDED";
}

std::string RouterConformance::text() const {
  return conformance_text(options_for(claim), as_conformance(*this));
}

std::string RouterConformance::json() const {
  return conformance_json(options_for(claim), as_conformance(*this));
}

std::string RouterConformance::junit() const {
  return conformance_junit(options_for(claim), as_conformance(*this));
}

}  // namespace wec
