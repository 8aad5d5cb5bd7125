#include <fmt/core.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/write.hpp"
#include "wec/report/survey_report.hpp"
#include "wec/search/anneal.hpp"

namespace wec::cli {
namespace {

using detail::Json;

Claim chosen_claim(const Arguments& arguments) {
  const bool is_custom =
      arguments.has("--algorithm") || arguments.has("--bound") || arguments.has("--types");
  WEC_REQUIRE(
      is_custom ? arguments.has("--bound") && !arguments.has("CLAIM") : arguments.has("CLAIM"),
      "give either a claim's id, or --algorithm with --bound");
  const GraphClass graph_class = graph_class_named(arguments.text("--graph"));
  if (is_custom) {
    return custom_claim(chosen_algorithm(arguments), arguments.text("--bound"), graph_class);
  }
  Claim claim = claim_named(arguments.text("CLAIM"));
  claim.classes.push_back(graph_class);
  return claim;
}

Exit run(const Arguments& arguments) {
  const Claim claim = chosen_claim(arguments);
  const SearchOptions options{
      arguments.number("--min-m", 0, 100'000),
      static_cast<std::size_t>(arguments.number("--max-edges", 1, 100'000)),
      arguments.has("--max-vertices")
          ? static_cast<Vertex>(arguments.number("--max-vertices", 2, 100'000))
          : 0};
  Budget budget = start_budget(arguments);
  const SearchResult result = search_counterexample(claim, options, budget);
  const Finding& finding = result.finding;
  const bool has_case = finding.verdict != Verdict::not_applicable;
  const bool found = finding.verdict == Verdict::violated;

  if (arguments.has("--json")) {
    print(Json::object(
              {{"version", 1},
               {"claim", claim.id},
               {"found", found},
               {"verdict", name_of(has_case ? finding.verdict : Verdict::undecided)},
               {"observed",
                has_case ? Json(found ? finding.observed.lower : finding.observed.upper) : Json()},
               {"bound", has_case ? Json(finding.deciding_bound()) : Json()},
               {"m", result.m},
               {"edges", Json::edges_of(result.graph)},
               {"graphs_judged", result.graphs_judged},
               {"most_vertices", result.most_vertices},
               {"most_edges", result.most_edges},
               {"largest_m", result.largest_m},
               {"cut_short", budget.cut_short()}})
              .dump() +
          "\n");
  } else {
    print(edge_list(result.graph));
  }
  tell(fmt::format("Judged {} graphs, with up to {} vertices, {} edges and m = {}.",
                   result.graphs_judged, result.most_vertices, result.most_edges,
                   result.largest_m));
  if (!has_case) {
    tell(
        "None of them counted; lower --min-m, or raise --time-limit, --max-edges or "
        "--max-vertices.");
    return Exit::undecided;
  }
  tell(fmt::format("{} \"{}\"{}: {}, with {} and m = {}.",
                   found ? "Counterexample to" : "No counterexample to", claim.statement,
                   found ? "" : " before the search was stopped. Closest case", describe(finding),
                   detail::count_of(result.graph.edge_count(), "edge"), result.m.text()));
  return found ? Exit::found_wrong : Exit::fine;
}

}  // namespace

Command search_command() {
  return {"search", "Hunt for a counterexample to a claim, or to your own bound",
          "wec search theorem-4.3-harmonic\n  wec search --algorithm first-fit --bound \"2*m+t\" "
          "--graph bipartite",
          Options{{"CLAIM", "ID", "A claim's id, as wec claims lists them"}} +
              algorithm_options(detail::algorithm_names(), "") +
              Options{{"--bound", "FORMULA",
                       "In m, n, t, y, beta and rho, with + - * /, floor, ceil, min and max"},
                      {"--graph", "CLASS",
                       "any, bipartite, forest, simple, cactus or simple-forest", "any"},
                      {"--min-m", "N", "Skip graphs with a smaller m", "1"},
                      {"--max-edges", "N", "The most edges to try", "200"},
                      {"--max-vertices", "N",
                       "The most vertices to try; by default the search varies it"},
                      json_flag()} +
              search_options("30"),
          run};
}

}  // namespace wec::cli
