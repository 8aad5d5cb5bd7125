// A user's program, written against what release a0e711d added to the public headers that need no
// test framework. program.txt is what it printed there. Neither may be changed.
#include <iostream>

#include <wec/check/replay.hpp>
#include <wec/check/worst_case.hpp>
#include <wec/claims/quantities.hpp>
#include <wec/claims/registry.hpp>
#include <wec/core/description.hpp>
#include <wec/core/event.hpp>
#include <wec/core/interruption.hpp>
#include <wec/core/remedy.hpp>
#include <wec/core/worst_case.hpp>
#include <wec/dynamic/adversary.hpp>
#include <wec/dynamic/network.hpp>
#include <wec/dynamic/router.hpp>
#include <wec/dynamic/traces.hpp>
#include <wec/generate/constructions.hpp>
#include <wec/generate/families.hpp>
#include <wec/generate/lower_bounds.hpp>
#include <wec/io/output_file.hpp>
#include <wec/io/read.hpp>
#include <wec/io/trace_file.hpp>
#include <wec/io/worst_case_file.hpp>
#include <wec/oracle/attack.hpp>
#include <wec/oracle/conform.hpp>
#include <wec/oracle/dynamic.hpp>
#include <wec/oracle/dynamic_report.hpp>
#include <wec/oracle/local_program.hpp>
#include <wec/oracle/online_program.hpp>
#include <wec/report/gadgets.hpp>
#include <wec/report/route_chart.hpp>
#include <wec/report/worst_case_text.hpp>
#include <wec/search/anneal.hpp>
#include <wec/worst/decide.hpp>
#include <wec/worst/unexpanded.hpp>

namespace {

using namespace wec;

template <class... Values>
void say(std::string_view label, const Values&... values) {
  std::cout << label << ':';
  ((std::cout << ' ' << values), ...) << '\n';
}

template <class Values>
std::string listed(const Values& values) {
  std::string text;
  for (const auto& each : values) text += (text.empty() ? "" : ",") + std::to_string(each);
  return '[' + text + ']';
}

/// A program that answers every line with color 1.
std::vector<std::string> always_one() { return {"sh", "-c", "while read -r l; do echo 1; done"}; }

void use_routers(const Trace& trace) {
  const Routing split = routing_named("split-first-fit");
  say("routing", name_of(split), guarantee_of(Routing::first_fit, 3),
      guarantee_of(Routing::split_first_fit, 30), nonblocking_palette_below({1, 2}, 3).text(),
      nonblocking_palette_above({1, 3}, 3).text(), is_heavy({1, 2}));
  VertexLoads loads;
  loads.add(1, {2, 3});
  loads.add(2, {1, 4});
  loads.remove(2, {1, 4});
  say("loads", loads.of(1).text(), loads.has_room(1, {1, 3}), loads.total().text(),
      loads.heavy_calls(), Router(split).choose(loads, {}, {1, 2}).value_or(no_color),
      Router(Routing::first_fit, 1).choose(loads, {}, {1, 2}).has_value());
  Router router(Routing::first_fit, Router::no_limit);
  const Responder respond = [&](const VertexLoads& x, const VertexLoads& y, const Weight& weight) {
    return router.choose(x, y, weight).value();
  };
  say("game", play_departure_game(3, respond) >= 10);

  const RoutedTrace routed = route(trace);
  const Peaks& peaks = routed.summary.peaks;
  say("route", listed(routed.colors), peaks.m.text(), peaks.counted_m, peaks.n.text(), peaks.t,
      is_proper(trace, routed.colors), is_proper(trace, {1, 1, 1}));
  Network network(RouteOptions{.routing = Routing::first_fit, .colors = 1, .seconds = 60});
  RouteChart chart;
  double time = 0;
  for (const Event& event : trace) {
    const Color color = network.take(event);
    say("event", line_of(event, 10), color, network.colors_in_use(), network.least_m_now());
    chart.record(network, ++time, event.id);
  }
  const RouteSummary summary = network.summary();
  const Blocking& blocked = summary.first_blocked.value();
  say("summary", summary.calls, summary.departures, summary.blocked, summary.highest_color,
      summary.guarantee, blocked.call.id, blocked.position, blocked.loads_at_u.at(0).text(),
      blocked.loads_at_v.at(0).text(), chart.svg("calls", "event").starts_with("<svg"));

  Replay replay;
  replay.take(trace[0], 1);
  const Overload overload = replay.take(trace[1], 1).value();
  say("overload", overload.vertex, overload.color, overload.load.text(), overload.calls.size(),
      replay.take(departure("a")).has_value());
}

void use_traces(const Trace& trace, Budget& budget) {
  Random random(1);
  const Churn churn{
      .ports = 2, .vertices = 3, .calls = 20, .weights = {{1, 2}}, .against = Routing::first_fit};
  const RouteSummary churned = route(random_churn(churn, random)).summary;
  bool has_found = false;
  hunt_first_fit_traces(2, 2, budget, [&](const Trace& found) {
    has_found = !found.empty();
    return false;
  });
  const auto takes_two = [](const Trace& each) { return route(each).summary.highest_color > 1; };
  say("traces", churned.calls, churned.peaks.m.upper <= 2, has_found,
      shrink_trace(trace, takes_two, budget).size());
}

void use_files(const Trace& trace) {
  const Source events("calls", "+ a x y 0.6\n+ b x z 1/2\n- a\n+ a x y 0.7\n");
  const Event& first = trace.front();
  say("events", looks_like_trace(events, {}), parse_trace(events) == trace, first.is_arrival,
      first.u, first.v, first.weight.text(), TraceFile(events, {}).next()->event == first,
      TraceFile("/dev/null", {}, "", [] {}).table() == nullptr);
  TraceFile file(Source("table", "My calls\nhome;away;weight;on;off\n1;1;6;0;2\n1;2;5;1;\n"),
                 {.capacity = 10,
                  .ends = "home,away",
                  .sides = true,
                  .separator = ';',
                  .skipped_lines = 1,
                  .times = "on,off"});
  while (const FileEvent* each = file.next()) {
    say("row", each->row, each->event.is_arrival, each->color, each->text.empty(),
        at_its_line(file, [&] { return each->event.is_arrival ? file.moment() : "departs"; }));
  }
  const Lifetime& life = file.table()->lifetimes.at(1);
  say("table", file.capacity().text(), file.take_notes().empty(), life.start.text(),
      life.end.has_value(), life.start_text, life.end_text.empty());
  Source colors("colors", "1\n" + std::string(blocked_word) + "\n");
  write_routed_table([](std::string_view piece) { std::cout << piece; }, *file.table(),
                     read_routed_colors(colors));
  try {
    file.fail("no more");
  } catch (const FileError& error) {
    say("failed", std::string_view(error.what()).ends_with("no more"));
  }
  const Source piece("piece", "a\nb\n", "", 7);
  const OutputFile output("-");
  say("files", piece.line_at(2), piece.start_of_line(8), output.is_descriptor(),
      output.is_same_file(OutputFile("/dev/null")),
      parse_graph("a b 1", {.strict = true}).edge_count(),
      in_words_of_arguments("give --capacity max or --drop-loops to wec route"));
}

void use_worst_cases(Budget& budget) {
  const WorstScope scope = scope_between(2, 4, {1, 2}, 1);
  say("scope", scope == WorstScope{.m = 2, .grid = 4, .lightest = 2, .heaviest = 4},
      scope.is_valid(), WorstScope::most_m >= 100, WorstScope::most_grid >= 1000);
  const WorstOptions options{.most_bytes = 1U << 28U, .keeps_closed_set = true};
  const DecidedWorstCase worst = decide_first_fit(scope, budget, options);
  say("worst", worst.colors.text(), worst.ending == DecidedWorstCase::Ending::closed,
      worst.states > 0, worst.witness_edges() > 0,
      highest_color(color(worst.witness(), "first-fit")));
  std::string text;
  write_certificate(worst.certificate, [&](std::string_view piece) { text += piece; });
  const WorstCaseCertificate read = read_worst_case_certificate(Source("proof", text)).value();
  const RecipeStep& step = read.recipe.front();
  const VertexState& state = step.state;
  say("certificate", read.scope == scope, read.is_first_fit, read.colors.text(),
      read.closed_set.empty(), read.answers.empty(), verify(read, budget).shown.text(), step.u,
      step.v, step.color, step.root_is_v ? step.v : step.u, state.loads == Loads{step.weight},
      state.rooms.size());
  say("statement", worst_case_statement(read, read.colors));
  say("text", worst_case_text(worst, gadgets_of(read)).starts_with(worst.colors.text()));

  const LocalRule rule = first_fit_rule;
  say("rule", rule(4, 2, {4, 1}, {0, 3}), decide_worst_case(rule, scope, budget).colors.text());
  try {
    decide_worst_case(LocalProgram{.command = always_one(), .timeout_seconds = 60}, scope, budget);
  } catch (const RuleError& error) {
    say("improper rule", error.question().starts_with("4 "));
  }
}

void use_descriptions() {
  const Description tree = first_fit_family(3);
  const UnexpandedRun run = run_first_fit_unexpanded(tree);
  const UnexpandedMeasure measured = measure_unexpanded(tree);
  say("unexpanded", run.highest_color, run.colors == run_unexpanded(tree, first_fit_rule).colors,
      measured.m.text(), measured.n.text(), measured.t, tree.capacity > 0, tree.edge_count());
  const Gadgets gadgets = gadgets_of(tree, run);
  const Gadget::Part& part = gadgets.back().parts.front();
  const Gadget::Edges& edges = part.edges.front();
  say("gadgets", gadgets.size(), part.gadget, part.copies, listed(part.colors), edges.weight.text(),
      edges.count, gadgets_text(gadgets).empty(), gadgets_svg(gadgets).starts_with("<svg"),
      gadgets_tikz(gadgets).find("tikzpicture") != std::string::npos);
  say("listed", gadgets_of(tree.graph(), color(tree.graph(), "first-fit")).has_value(),
      gadgets_of(cycle_graph(3), Coloring{1, 2, 3}).has_value());
}

void use_router_oracle(const Trace& trace, Budget& budget) {
  const TraceRouter ours = built_in_router(Routing::first_fit);
  const TraceRouter ones = [](const Trace&) { return RouterAnswers{.answers = {"1", "1", "1"}}; };
  const RouterClaim exact{.routing = Routing::first_fit};
  const TraceVerdict wrong = judge_trace(exact, ones, trace);
  say("verdict", exact.expectation() == Expectation::exact, wrong.trace.size(),
      wrong.answers.size(), wrong.reason, listed(wrong.expected), wrong.summary);
  const RouterClaim bounded{.contract = {.bound = Formula("6*m")}};
  const TraceVerdict kept = judge_trace(bounded, ours, trace);
  say("kept", kept.reason.empty(), kept.peaks.m.text(), kept.highest_color,
      kept.allowed.value().text(), kept.is_undecided, kept.rests_on_search);
  const RouterAnswers crash = program_router({"false"}, {}, 60)(trace);
  say("crash", crash.answers.size(), crash.reason, crash.summary.empty(),
      request_for({.capacity = 10}, {true, "0", "1", "2", {1, 2}}));

  const RouterTrials trials{.own = {NamedTrace{.id = "mine", .trace = trace}},
                            .cases = 2,
                            .skip = {},
                            .shrinks = false,
                            .scale = Scale::small,
                            .min_m = 1,
                            .max_m = 4};
  const RouterReport report = conform_router(exact, ours, trials, budget);
  const RouterConformance result{
      .claim = exact, .report = report, .was_interrupted = false, .replay = ""};
  say("router", report.ids.front(), report.has_failed(), report.undecided.size(),
      report.rests_on_search, report.most_events >= trace.size(), report.impossible_at.has_value(),
      result.verdict(), result.text().starts_with("PASS"), result.json().starts_with("{"),
      result.junit().starts_with("<?xml"));
  say("router search",
      search_router({.contract = {.bound = Formula("m")}}, ours, {}, budget).shown.reason);
}

void use_oracle(Budget& budget) {
  const auto function = [](const Graph& graph, const Contract&) {
    std::vector<std::string> answers;
    for (const Color each : color(graph, "first-fit")) answers.push_back(std::to_string(each));
    return answers;
  };
  const Contract contract{
      .algorithm = algorithm_named("first-fit"), .offline = true, .function = function};
  const Conformance pass =
      conform({.contract = contract, .command = {}, .cases = 2, .search_seconds = 0});
  say("function", pass.is_pass(), pass.cases_run(), pass.seconds_by_id.size(),
      pass.undecided.size(), pass.search.has_value(), pass.rests_on.size());
  const Contract online{
      .algorithm = algorithm_named("best"), .bound = Formula("13*m/4+20"), .online = true};
  const Conformance fail = conform({.contract = online, .command = always_one(), .shrinks = false});
  const Impossibility& theorem = fail.impossibility.value();
  say("theorem", online.answers_at_once(), theorem.name, theorem.claim, theorem.m, theorem.forced,
      theorem.allowed.text(), fail.failure->fitting.size(), fail.failure->rests_on.size());
  say("online program", start_online_program({}, always_one(), 60, budget)(0, 1, {1, 2}),
      AttackResult().colors.size());
  const FamilyOptions family{.first_fit_m = 3, .opponent = algorithm_named("first-fit").start()};
  say("adversary", family.first_fit_m,
      distinct_colors(color(sharp_online_adversary(2, family.opponent), "first-fit")));
}

void use_algorithms() {
  for (const char* name : {"harmonic", "first-fit", "tree-packed", "optimal"}) {
    const Algorithm::Traits& traits = algorithm_named(name).traits();
    say(name, traits.is_online, traits.is_determined, traits.packs, traits.has_open_colors,
        traits.packs_each_vertex, traits.minimizes, traits.is_exact, traits.color_rule.empty(),
        traits.bin_rule.empty());
  }
  Algorithm own = algorithm_named("harmonic").with_types(3);
  own.stated_traits = Algorithm::Traits{.is_online = false};
  const Guarantee promise{"own", "own: at most m colors", Status::proved, GraphClass::any,
                          "m",   Proof::pencil,           Origin::repair, "a remark"};
  say("own", own.has_other_types(), own.is_online(), own.scheme->is_harmonic(),
      Scheme::compact().is_harmonic(), name_of(promise.proof), promise.origin == Origin::repair,
      promise.remark, name_of(GraphClass::simple_bipartite), name_of(graph_classes.front()));
}

void use_claims_and_search(Budget& budget) {
  const Graph triangle = cycle_graph(3);
  const Algorithm& optimal = algorithm_named("optimal");
  Instance instance(triangle, budget);
  instance.narrow_solution(optimal, 0);
  const Claim packing = custom_packing_claim(algorithm_named("next-fit"), "m");
  const Quantity& bins = packing.inequalities.front().quantity;
  const Finding finding = judge(packing, instance);
  say("claims", instance.checked_m().text(), instance.n().text(),
      instance.checked_lower_bound(optimal), bins.counts == Quantity::Counts::bins,
      bins.checked_lower_end == nullptr, name_of(finding.verdict), finding.limit.has_value(),
      finding.rests_on.size(), claim_named("lemma-2.1").origin == Origin::paper,
      packing.remark.empty());
  const SearchOptions options{.max_m = 2,
                              .min_weight = {1, 2},
                              .max_weight = 1,
                              .uses_what_is_known = true,
                              .may_describe = false,
                              .cases = {triangle}};
  const SearchResult found = search_counterexample(
      custom_claim(algorithm_named("first-fit"), "m", GraphClass::any), options, budget);
  say("search", options.allows({1, 3}), name_of(found.finding.verdict), found.source,
      found.unlisted.has_value());
}

void use_interruption() {
  const Budget few = Budget::steps(5);
  say("budget", few.steps_left(), few.seconds_left() > 1e9);
  Interruption interruption([] { return false; });
  const auto work = Interruption::passed_on([] { return Interruption::is_due(); });
  say("before", interruption.is_raised(), work());
  interruption.raise();
  say("after", interruption.is_raised(), work(), Budget::interrupted());
}

}  // namespace

int main() {
  Budget budget = Budget::steps(100'000'000);
  const Trace trace = {{true, "a", "x", "y", {3, 5}},
                       {true, "b", "x", "z", {1, 2}},
                       departure("a"),
                       {true, "a", "x", "y", {7, 10}}};
  use_routers(trace);
  use_traces(trace, budget);
  use_files(trace);
  use_worst_cases(budget);
  use_descriptions();
  use_router_oracle(trace, budget);
  use_oracle(budget);
  use_algorithms();
  use_claims_and_search(budget);
  use_interruption();
}
