#include "wec/search/enumerate.hpp"

#include <sstream>

#include <fmt/format.h>

#include "cli/common.hpp"
#include "cli/terminal.hpp"
#include "wec/claims/registry.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/io/detail/json.hpp"
#include "wec/io/write.hpp"

namespace wec::cli {
namespace {

using detail::Json;

Scope chosen_scope(const Arguments& arguments) {
  Scope scope{static_cast<Vertex>(arguments.number("--vertices", 2, 128)),
              static_cast<std::size_t>(arguments.number("--edges", 1, 64)),
              {}};
  std::istringstream weights(arguments.text("--weights"));
  for (std::string weight; std::getline(weights, weight, ',');) {
    scope.weights.push_back(Weight::parse(detail::trim(weight)));
  }
  std::istringstream shard(arguments.text("--shard"));
  char slash = 0;
  shard >> scope.shard >> slash >> scope.shards;
  WEC_REQUIRE(!shard.fail() && slash == '/' && shard.eof(), "--shard takes K/N, such as 3/8");
  return scope;
}

std::string text_of(const Scope& scope, const Enumeration& result) {
  std::string text = fmt::format(
      "{} instances{}: up to {} vertices and {} edges, weights {}, shard "
      "{}/{}\n\n{:<32}{:<9}{:>10}{:>10}{:>10}\n",
      result.instances, result.is_complete ? "" : " (INCOMPLETE)", scope.vertices, scope.edges,
      detail::join(scope.weights, " ", std::mem_fn(&Weight::fraction)), scope.shard, scope.shards,
      "claim", "status", "holds", "violated", "undecided");
  std::string examples;
  for (const Tally& tally : result.tallies) {
    text += fmt::format("{:<32}{:<9}{:>10}{:>10}{:>10}\n", tally.claim->id,
                        name_of(tally.claim->status), tally.holds, tally.violated, tally.undecided);
    if (tally.violated > 0) {
      examples += fmt::format("\n# A smallest violation of {}\n{}", tally.claim->id,
                              edge_list(tally.counterexample));
    }
  }
  return text + examples;
}

std::string json_of(const Scope& scope, const Enumeration& result) {
  Json rows = Json::array();
  for (const Tally& tally : result.tallies) {
    rows.push(Json::object(
        {{"id", tally.claim->id},
         {"status", name_of(tally.claim->status)},
         {"holds", tally.holds},
         {"violated", tally.violated},
         {"undecided", tally.undecided},
         {"counterexample", tally.violated > 0 ? Json::edges_of(tally.counterexample) : Json()}}));
  }
  return Json::object({{"version", 1},
                       {"vertices", scope.vertices},
                       {"edges", scope.edges},
                       {"weights", Json::array_of(scope.weights)},
                       {"shard", scope.shard},
                       {"shards", scope.shards},
                       {"instances", result.instances},
                       {"complete", result.is_complete},
                       {"claims", rows}})
             .dump() +
         "\n";
}

Exit run_enumerate(const Arguments& arguments) {
  const Scope scope = chosen_scope(arguments);
  std::vector<Claim> chosen;
  for (const std::string& id : arguments.all("--claim")) {
    chosen.push_back(claim_named(id));
    WEC_REQUIRE(!chosen.back().inequalities.empty(),
                id + " speaks of a limit or a lower bound, so no small instance decides it");
  }
  Budget budget = start_budget(arguments);
  const Enumeration result = enumerate(chosen.empty() ? claims() : chosen, scope, budget);
  print(arguments.has("--json") ? json_of(scope, result) : text_of(scope, result));
  tell_if_cut_short(budget);

  Exit exit = result.is_complete ? Exit::fine : Exit::undecided;
  for (const Tally& tally : result.tallies) {
    if (!tally.claim->is_expected_to_hold() && chosen.empty()) continue;
    if (tally.violated > 0) return Exit::found_wrong;
    if (tally.undecided > 0) exit = Exit::undecided;
  }
  return exit;
}

}  // namespace

Command enumerate_command() {
  return {
      "enumerate", "Judge the claims on every small instance, in every arrival order",
      "wec enumerate --vertices 4 --edges 5 --shard 1/8",
      Options{{"--vertices", "N", "The most vertices", "3"},
              {"--edges", "N", "The most edges", "4"},
              {"--weights", "LIST", "The weights, with commas between", "0,1/12,1/3,1/2,2/3,1"},
              {"--shard", "K/N", "Do only part K of N, from 1", "1/1"},
              {"--claim", "ID", "Judge only this claim; may be repeated", "", Option::Count::many},
              json_flag()} +
          search_options("604800"),
      run_enumerate};
}

}  // namespace wec::cli
