#include "wec/oracle/detail/coverage.hpp"

#include <fmt/format.h>

#include "wec/core/detail/text.hpp"
#include "wec/oracle/detail/palette.hpp"

namespace wec::detail {
namespace {

std::string search_text(const Conformance::Search& search, std::string_view cases,
                        std::string_view lines) {
  return fmt::format(
      "A search against the program judged {}, of up to {}{}.",
      count_of(static_cast<std::size_t>(search.graphs), cases), count_of(search.most_edges, lines),
      search.too_slow == 0 ? "" : fmt::format("; it was too slow on {} others", search.too_slow));
}

}  // namespace

std::string untried_text(std::span<const std::string> untried) {
  constexpr std::size_t most_named = 3;
  const auto named = untried.first(std::min(untried.size(), most_named));
  return fmt::format("There was no time for {}: {}{}.", count_of(untried.size(), "known case"),
                     join(named, "; ", std::identity()),
                     named.size() < untried.size() ? "; and more" : "");
}

std::vector<std::string> options_of(const Contract& contract) {
  std::vector<std::string> all;
  if (contract.graph_class != GraphClass::any) {
    all.push_back(fmt::format("--graph {}", name_of(contract.graph_class)));
  }
  if (const auto& scheme = contract.algorithm.scheme;
      scheme && contract.algorithm.has_other_types()) {
    all.push_back(fmt::format("--types {}", scheme->type_count()));
  }
  if (contract.weights != WeightForm::fraction) {
    all.push_back(fmt::format("--weights {}", name_of(contract.weights)));
  }
  if (contract.capacity) all.push_back(fmt::format("--capacity {}", *contract.capacity));
  if (contract.no_zero) all.emplace_back("--no-zero");
  if (contract.first_color == 0) all.emplace_back("--first-color 0");
  if (contract.offline && !contract.function && !contract.start) all.emplace_back("--offline");
  if (contract.online) all.emplace_back("--online");
  if (contract.local) all.emplace_back("--local");
  return all;
}

std::vector<std::string> options_in_force(const ConformOptions& options) {
  const Contract& contract = options.contract;
  std::vector<std::string> all = options_of(contract);
  if (contract.weights == WeightForm::fraction && !contract.capacity) {
    all.insert(all.begin(), "--weights fraction");
  }
  all.insert(all.begin(), fmt::format("--expect {}", name_of(contract.expectation())));
  all.push_back(options.replay || options.cases == 0 ? "--replay"
                                                     : fmt::format("--seed {}", options.seed));
  if (options.scale == Scale::small) all.emplace_back("--scale small");
  for (const std::string& id : options.skip) all.push_back("--skip " + printable(id));
  return all;
}

std::vector<std::string> scope_of(const ConformOptions& options, const Conformance& result) {
  const Contract& contract = options.contract;
  const Algorithm::Traits& traits = contract.algorithm.traits();
  std::vector<std::string> lines;
  if (options.replay || options.cases == 0) return lines;
  if (contract.routing) {
    if (result.search) lines.push_back(search_text(*result.search, "more trace", "event"));
    lines.emplace_back("Traces are sampled, and nothing is proved.");
    return lines;
  }
  if (traits.is_exact || traits.packs_each_vertex) {
    lines.push_back(fmt::format("The built-in cases have at most {} edges{}.", most_edges_to_solve,
                                traits.is_exact ? "" : " at a vertex"));
  }
  if (!has_a_bound(contract)) return lines;
  if (const auto& search = result.search) {
    lines.push_back(search_text(*search, "more graph", "edge"));
    if (!search->untried.empty()) lines.push_back(untried_text(search->untried));
  } else if (!traits.is_exact) {
    lines.emplace_back("No search was run against the program.");
  }
  lines.emplace_back("The bound was sampled, and not proved.");
  if (contract.answers_at_once() && contract.problem == Problem::coloring &&
      !traits.has_open_colors) {
    lines.emplace_back(
        "If the program looks only at the loads at an edge's ends, wec worst decides its worst "
        "case for small m.");
  } else if (!contract.answers_at_once() && contract.bound &&
             contract.problem == Problem::coloring && promises_nothing(contract.algorithm)) {
    lines.emplace_back(
        "All edges were sent at once. If the program is online, --online lets adversaries play "
        "against it.");
  }
  return lines;
}

}  // namespace wec::detail
