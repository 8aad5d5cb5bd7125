#include "wec/commands/search.hpp"

#include <fmt/format.h>

#include "wec/claims/detail/checked.hpp"
#include "wec/claims/registry.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/trace_file.hpp"
#include "wec/oracle/departures/trials.hpp"
#include "wec/oracle/detail/coverage.hpp"
#include "wec/oracle/detail/suite.hpp"

namespace wec::detail::commands {
namespace {

SearchOptions limits_of(const Arguments& arguments) {
  SearchOptions options{
      .min_m = arguments.number("--min-m", 0, 100'000),
      .max_edges = static_cast<std::size_t>(arguments.number("--max-edges", 1, 1'000'000)),
      .max_vertices = static_cast<Vertex>(
          arguments.number_if_given("--max-vertices", 2, 1'000'000).value_or(0)),
      .jobs = static_cast<std::size_t>(arguments.number("--jobs", 1, 256)),
      .is_packing = arguments.text("--problem") == "packing",
      .max_m = arguments.number_if_given("--max-m", 1, 1'000'000).value_or(Interval::unbounded),
      .uses_what_is_known = !arguments.has("--unaided"),
      // A limit on size that the user has set holds for every counterexample.
      .may_describe = !arguments.has("--max-edges") && !arguments.has("--max-vertices")};
  WEC_REQUIRE(options.min_m <= options.max_m, "--max-m is below --min-m");
  std::tie(options.min_weight, options.max_weight) = weight_limits(arguments);
  return options;
}

/// The claim that the arguments name or make. Without a bound, only its quantity and classes count.
Claim claim_to_attack(const Arguments& arguments, const Contract& contract, bool is_ours) {
  const bool is_packing = contract.problem == Problem::packing;
  const std::string bound = arguments.has("--bound") ? arguments.text("--bound") : "0";
  if (arguments.has("CLAIM")) {
    Claim claim = claim_named(arguments.text("CLAIM"));
    claim.classes.push_back(contract.graph_class);
    return claim;
  }
  if (is_ours && !contract.routing) {
    return is_packing ? custom_packing_claim(contract.algorithm, bound)
                      : custom_claim(contract.algorithm, bound, contract.graph_class);
  }
  const std::string_view subject = is_ours ? name_of(claim_of(contract).routing) : "the program";
  const std::string statement = fmt::format(
      "{}: ≤ {} {}", subject, arguments.has("--bound") ? printable(bound) : "its guarantee of",
      is_packing ? "bins" : "colors");
  return {"custom", statement, Status::open, {}, {}};
}

void settle_departures(const Arguments& arguments, SearchRequest& request) {
  arguments.refuse({"--max-vertices", "--output", "--picture", "--jobs"},
                   "does not apply to calls that depart; leave it out");
  const std::string& id = request.claim.id;
  WEC_REQUIRE(id == "custom" || id == "first-fit-dynamic" || id == "split-first-fit",
              "with departures, the claims to attack are first-fit-dynamic and split-first-fit");
  WEC_REQUIRE(request.is_ours || request.has_bound, "give the program's --bound");
  Contract& contract = request.subject.contract;
  if (id == "split-first-fit") contract.routing = Routing::split_first_fit;
  if (request.is_ours) contract.first_color = 1;
  contract.expect = Expectation::bound;
  contract.bound = request.subject.bound;
  request.has_bound = true;
  if (!arguments.has("--max-edges")) request.options.max_edges = SIZE_MAX;
  for (const std::string& path : arguments.all("--case")) {
    request.traces.push_back(read_trace_case(Source::open(path), contract));
  }
}

SearchOutcome search_traces(const SearchRequest& request, Budget& budget) {
  const auto& [contract, command, timeout_seconds, graph_class, bound] = request.subject;
  const SearchOptions& options = request.options;
  const RouterClaim claim = claim_of(contract);
  const RouterTrials trials{.own = request.traces,
                            .min_m = std::max<std::int64_t>(options.min_m, 1),
                            .max_m = options.max_m,
                            .min_weight = options.min_weight,
                            .max_weight = options.max_weight,
                            .max_calls = options.max_edges,
                            .hunts = options.uses_what_is_known};
  const RouterReport report =
      search_router(claim,
                    request.is_ours ? built_in_router(claim.routing)
                                    : program_router(command, contract, timeout_seconds),
                    trials, budget);
  SearchOutcome outcome{.trace = report.shown};
  SearchResult& result = outcome.found.search;
  result.graphs_judged = std::ssize(report.ids);
  result.most_edges = report.most_events;
  result.m = report.shown.peaks.m;
  outcome.found.is_deterministic = report.shown.repeats;
  if (report.has_failed() && report.shown.reason != "over-bound") {
    outcome.found.failure = failure_of(contract, report.shown);
    // A note of the search says so if the failure does not repeat.
    outcome.found.failure->hints.clear();
  }
  if (report.ids.empty()) return outcome;
  result.finding.verdict = report.has_failed() ? Verdict::violated : Verdict::holds;
  if (report.rests_on_search && !report.has_failed()) result.finding.rests_on = {packing_search};
  return outcome;
}

/// The colors of the claim's algorithm on a counterexample, if the claim is about its highest
/// color.
Coloring colors_of_find(const Claim& claim, const SearchResult& result) {
  const Quantity& quantity = claim.inequalities.front().quantity;
  if (result.finding.verdict != Verdict::violated || result.unlisted) return {};
  Budget budget = Budget::steps(100'000);
  Instance instance(result.graph, budget);
  if (quantity.colors) return quantity.colors(instance);
  if (quantity.counts != Quantity::Counts::fewest_colors) return {};
  return instance.solution(algorithm_named("optimal")).colors;
}

SearchOutcome search_ours(const SearchRequest& request, Budget& budget) {
  const Claim& claim = request.claim;
  SearchOutcome outcome;
  if (request.has_bound) {
    outcome.found.search = search_counterexample(claim, request.options, budget);
    outcome.found.colors = colors_of_find(claim, outcome.found.search);
    return outcome;
  }
  // An algorithm's last guarantee is its sharpest.
  const std::vector<Guarantee>& guarantees = request.subject.contract.algorithm.guarantees;
  std::optional<Formula> scale;
  if (!request.options.is_packing && !guarantees.empty() &&
      Formula(guarantees.back().bound).uses('t')) {
    scale.emplace(guarantees.back().bound);
    outcome.notes.push_back(
        "These colors grow with t, so each row is the case that came nearest to " + scale->text() +
        ".");
  }
  outcome.found.worst_cases = search_worst_cases(claim.inequalities.front().quantity, claim.classes,
                                                 request.options, budget, scale);
  return outcome;
}

SearchOutcome search_theirs(const SearchRequest& request, Budget& budget) {
  SearchOutcome outcome{attack(request.subject, request.options, budget)};
  AttackResult& found = outcome.found;
  if (found.timeouts > 0) {
    outcome.notes.push_back(
        fmt::format("{} went unjudged because the program was slow; see --timeout and --max-edges.",
                    count_of(static_cast<std::size_t>(found.timeouts), "graph")));
  }
  if (found.failure) {
    Budget steps = Budget::steps(100'000);
    found.search.graph = found.failure->graph;
    found.search.m = measure_m(found.failure->graph, steps).m;
    found.search.finding.verdict = Verdict::violated;
    found.search.finding.rests_on = found.failure->rests_on;
  } else if (found.search.finding.verdict != Verdict::violated && !found.is_online &&
             !request.options.is_packing && request.options.uses_what_is_known) {
    outcome.notes.emplace_back(
        "All edges were sent at once. If the program is online, --online lets adversaries play "
        "against it.");
  }
  return outcome;
}

Json worst_cases_json(std::span<const WorstCase> cases) {
  Json rows = Json::array();
  for (const auto& [graph, m, value] : cases) {
    rows.push(Json::object({{"m", m},
                            {"t", measure_t(graph)},
                            {"colors", value},
                            {"ratio", Weight(value, m)},
                            {"edges", Json::edges_of(graph)}}));
  }
  return rows;
}

void add_trace(Json& json, const TraceVerdict& shown, const Contract& contract) {
  Json events = Json::array();
  for (const Event& event : shown.trace) events.push(line_of(event, contract.capacity.value_or(1)));
  json.set("observed", shown.highest_color);
  json.set("bound", shown.allowed ? Json(*shown.allowed) : Json());
  json.set("reason", shown.reason);
  json.set("events", events);
}

void add_graph(Json& json, const SearchOutcome& outcome) {
  const SearchResult& result = outcome.found.search;
  const Finding& finding = result.finding;
  const bool has_values = finding.verdict != Verdict::not_applicable && !outcome.found.failure;
  const bool found = finding.verdict == Verdict::violated;
  json.set("observed",
           has_values ? Json(found ? finding.observed.lower : finding.observed.upper) : Json());
  json.set("bound", has_values ? Json(finding.deciding_bound()) : Json());
  json.set("edges", Json::edges_of(result.graph));
  json.set("source", result.source.empty() ? "search" : result.source);
  json.set("most_vertices", result.most_vertices);
  json.set("most_edges", result.most_edges);
  json.set("largest_m", result.largest_m);
  json.set("untried", Json::array_of(result.untried));
  json.set("recipe", outcome.gadgets ? Json(gadgets_text(*outcome.gadgets)) : Json());
  if (result.unlisted) {
    json.set("unlisted_edges", fmt::format("{:.0f}", result.unlisted->edge_count()));
  }
}

}  // namespace

SearchRequest search_request(const Arguments& arguments, const Function& function,
                             std::vector<std::string>& notes) {
  const bool names_ours = arguments.has("--algorithm") || arguments.has("--types");
  const bool is_ours = !arguments.has("PROGRAM") && !function;
  const bool has_bound = arguments.has("CLAIM") || arguments.has("--bound");
  WEC_REQUIRE(arguments.has("CLAIM") ? !names_ours && is_ours && !arguments.has("--bound")
                                     : names_ours == is_ours,
              "give either a claim's id, or --algorithm, or a program after --; the last two take "
              "a --bound");
  WEC_REQUIRE(!arguments.has("--output") || !has_bound,
              "--output names the folder for worst cases; a counterexample is printed");
  WEC_REQUIRE(
      !arguments.has("--picture") || has_bound,
      "--picture draws a counterexample; for a worst case, use wec draw --gadgets on its file");
  Contract contract =
      contract_of(arguments, function, names_ours ? nullptr : &algorithm_named("first-fit"));
  if (is_ours) arguments.refuse({"--online", "--local"}, "is for a program after --");
  if (is_ours && !contract.routing) {
    arguments.refuse({"--weights", "--no-zero", "--timeout", "--capacity"},
                     "is for a program after --");
  }
  // GCC 12 destroys a nested aggregate twice if a later initializer throws, so these are assigned.
  SearchRequest request{claim_to_attack(arguments, contract, is_ours), has_bound};
  request.is_ours = is_ours;
  request.options = limits_of(arguments);
  // The attack has the class itself, so that a packer is not refused for it.
  const GraphClass graph_class = std::exchange(contract.graph_class, GraphClass::any);
  if (!is_ours) contract.validate();
  request.subject = {contract, arguments.all("PROGRAM"), arguments.seconds("--timeout"),
                     graph_class};
  WEC_REQUIRE(request.subject.timeout_seconds > 0, "--timeout must be positive");
  if (arguments.has("--bound")) request.subject.bound.emplace(arguments.text("--bound"));
  if (contract.routing) {
    settle_departures(arguments, request);
    return request;
  }
  SearchOptions& options = request.options;
  for (const std::string& path : arguments.all("--case")) {
    const Graph graph = read_case(Source::open(path), contract, notes);
    options.cases.push_back(Graph::from_edges(graph.edges()));
    if (!arguments.has("--max-edges")) {
      options.max_edges = std::max(options.max_edges, graph.edge_count());
    }
  }
  return request;
}

SearchOutcome run_search(const SearchRequest& request, Budget& budget) {
  const auto run = request.is_ours ? search_ours : search_theirs;
  SearchOutcome outcome = (request.subject.contract.routing ? search_traces : run)(request, budget);
  const SearchResult& result = outcome.found.search;
  if (result.unlisted) {
    outcome.gadgets = gadgets_of(*result.unlisted, run_first_fit_unexpanded(*result.unlisted));
  } else if (!outcome.found.colors.empty() && !request.options.is_packing) {
    outcome.gadgets = gadgets_of(result.graph, outcome.found.colors);
  }
  if (!result.untried.empty()) outcome.notes.push_back(untried_text(result.untried));
  if (!outcome.found.is_deterministic) outcome.notes.emplace_back(not_deterministic);
  outcome.cut_short = budget.cut_short();
  return outcome;
}

Json json_of(const SearchRequest& request, const SearchOutcome& outcome) {
  Json json = Json::object({{"version", 1}});
  const SearchResult& result = outcome.found.search;
  const Verdict verdict = result.finding.verdict;
  if (lists_worst_cases(request, outcome)) {
    json.set("worst_cases", worst_cases_json(outcome.found.worst_cases));
  } else {
    json.set("claim", request.claim.id);
    json.set("found", verdict == Verdict::violated);
    json.set("verdict", name_of(verdict == Verdict::not_applicable ? Verdict::undecided : verdict));
    json.set("m", result.m);
    json.set("rests_on", Json::array_of(result.finding.rests_on));
    json.set(outcome.trace ? "traces_judged" : "graphs_judged", result.graphs_judged);
    outcome.trace ? add_trace(json, *outcome.trace, request.subject.contract)
                  : add_graph(json, outcome);
  }
  if (const std::optional<Failure>& failure = outcome.found.failure) {
    json.set("failure", Json::object({{"reason", failure->reason},
                                      {"summary", failure->summary},
                                      {"actual", Json::array_of(failure->answers)},
                                      {"stderr", failure->error_output}}));
  }
  json.set("notes", Json::array_of(outcome.notes));
  json.set("cut_short", outcome.cut_short);
  return json;
}

Options search_job_options() {
  return Options{
             {"CLAIM", "ID", "A claim's id, as wec claims lists them"},
             {"--bound", "FORMULA",
              "In m, n, t, y, beta and rho, with + - * /, floor, ceil, min and max. Without "
              "it, the worst case for each m is printed"},
             {"--graph", "CLASS",
              "any, bipartite, forest, simple, cactus, simple-forest or simple-bipartite", "any"},
             {"--min-m", "N", "Skip graphs with a smaller m", "1"},
             {"--max-m", "N", "Skip graphs with a larger m"},
             {"--unaided", "", "Do not try the known families, the adversary and closures first"},
             {"--case", "FILE", "Try this graph first, and go on from it; may be repeated", "",
              Option::Count::many},
             {"--max-edges", "N", "The most edges to try",
              std::to_string(SearchOptions().max_edges)},
             {"--max-vertices", "N", "The most vertices to try; by default the search varies it"},
             {"--jobs", "N", "How many cores to use", "1"},
             {"-o,--output", "FOLDER",
              "Where the worst cases go; by default a new temporary folder"},
             picture_option(),
             json_flag()} +
         weight_limit_options() + search_options("30") + protocol_options() + program_options() +
         subject_options();
}

}  // namespace wec::detail::commands
