#include "wec/generate/families.hpp"

#include <algorithm>

#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/generate/constructions.hpp"

namespace wec {
namespace {

using Options = const FamilyOptions&;

void require_room(const Weight& edges) {
  WEC_REQUIRE(edges <= 50'000'000, "that would be " + edges.text() +
                                       " edges, above the limit of 50 million; ask for less");
}

}  // namespace

std::span<const Family> families() {
  static const std::vector<Family> all = {
      {"multigraph", "random pairs (--vertices, --edges)",
       [](Options options, Random& random) {
         return random_multigraph(options.size, options.weights, random);
       }},
      {"forest", "parallel edges over a random tree (--vertices, --edges)",
       [](Options options, Random& random) {
         return random_forest(options.size, options.weights, random);
       }},
      {"cactus", "a simple graph with edge-disjoint cycles (--vertices)",
       [](Options options, Random& random) {
         return random_cactus(options.size.vertices, options.weights, random);
       }},
      {"simple", "random distinct pairs (--vertices, --edges)",
       [](Options options, Random& random) {
         return random_simple_graph(options.size, options.weights, random);
       }},
      {"clos", "random requests from input to output switches (--vertices, --edges)",
       [](Options options, Random& random) {
         return random_clos_traffic(options.size, options.weights, random);
       }},
      {"planted", "Clos traffic built from m colors that are 98% full (--vertices, --m)",
       [](Options options, Random& random) {
         require_room(Weight(options.size.vertices) * options.m * 2);
         return planted_clos_traffic(options.size.vertices / 2, options.m, 4, 98, random);
       }},
      {"cycle", "a cycle of weight 1 (--vertices)",
       [](Options options, Random&) { return cycle_graph(options.size.vertices); }},
      {"complete", "a complete graph of weight 1 (--vertices)",
       [](Options options, Random&) {
         require_room(Weight(options.size.vertices) * (options.size.vertices - 1) / 2);
         return complete_graph(options.size.vertices);
       }},
      {"next-fit-worst-case", "2m - 1 bins under NEXT-FIT (--m)",
       [](Options options, Random&) {
         require_room(Weight(options.m) * 2 - 1);
         return next_fit_worst_case(options.m);
       }},
      {"section-3.3", "71r(2q - 1) colors under Algorithm 2, with m = 42qr and t = q (--r, --q)",
       [](Options options, Random&) {
         require_room(Weight(168) * options.r * options.q * options.q);
         return section_3_3_family(options.r, options.q);
       }},
      {"algorithm-4-overrun", "37 colors under Algorithm 4, with m = 12",
       [](Options, Random&) { return algorithm_4_counterexample(); }},
  };
  return all;
}

Graph generate(std::string_view family, const FamilyOptions& options) {
  const auto found = std::ranges::find(families(), family, &Family::name);
  WEC_REQUIRE(found != families().end(),
              detail::quote(family) + " is not a family; use one of " +
                  detail::join(families(), ", ", std::mem_fn(&Family::name)));
  require_room(std::max(options.size.edges, options.size.vertices - 1));
  Random random(options.seed);
  return found->make(options, random);
}

}  // namespace wec
