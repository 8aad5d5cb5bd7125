#include "wec/generate/families.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "wec/coloring/algorithms.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/few_neighbors.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/generate/tight.hpp"

namespace wec {
namespace {

using Options = const FamilyOptions&;

Algorithm::Stepper opponent_in(Options options) {
  if (options.opponent) return options.opponent;
  return algorithm_named(options.algorithm.empty() ? "first-fit" : options.algorithm).start();
}

void require_room(const Weight& edges) {
  WEC_REQUIRE(edges <= 50'000'000, "that would be " + edges.text() +
                                       " edges, above the limit of 50 million; ask for less");
}

/// The d of a family that has m = qd.
std::int64_t d_in(Options options) {
  WEC_REQUIRE(options.q >= 2 && options.m % options.q == 0,
              "this family needs --q of at least 2, and --m a multiple of it");
  return options.m / options.q;
}

/// Whether a family is aimed at the second of two algorithms.
bool is_aimed_at_compact(Options options, std::string_view harmonic, std::string_view compact) {
  WEC_REQUIRE(
      options.algorithm.empty() || options.algorithm == harmonic || options.algorithm == compact,
      fmt::format("this family takes --algorithm {} or {}", harmonic, compact));
  return options.algorithm == compact;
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
      {"algorithm-1-tight", "4m + 2t - 5 colors under Algorithm 1 (--m)",
       [](Options options, Random&) {
         require_room(Weight(options.m) * options.m * 5);
         return algorithm_1_tight_family(options.m);
       }},
      {"algorithm-2-near-tight", "22t - 11 colors under Algorithm 2 (--t, --algorithm compact)",
       [](Options options, Random&) {
         require_room(Weight(options.t) * options.t * 11);
         const bool is_compact = is_aimed_at_compact(options, "harmonic", "compact");
         return algorithm_2_near_tight_family(is_compact ? Scheme::compact() : Scheme::harmonic(),
                                              options.t);
       }},
      {"algorithm-3-tight", "2m colors under Algorithm 3 (--m)",
       [](Options options, Random&) {
         require_room(Weight(options.m) * 2 + 1);
         return algorithm_3_tight_family(options.m);
       }},
      {"algorithm-4-near-tight", "40 colors under Algorithm 4, m = 14 (--algorithm tree-compact)",
       [](Options options, Random&) {
         return algorithm_4_near_tight_case(
             is_aimed_at_compact(options, "tree-harmonic", "tree-compact"));
       }},
      {"five-fourths", "a tree that needs 5m/4 colors (--m, rounded down to an even number)",
       [](Options options, Random&) {
         require_room(Weight(options.m) * 5 / 2);
         return five_fourths_tree(options.m / 2 * 2);
       }},
      {"four-thirds", "a tree that needs 4m/3 colors (--m, rounded down to a multiple of 3)",
       [](Options options, Random&) {
         require_room(Weight(options.m) * options.m);
         return four_thirds_tree(options.m / 3 * 3);
       }},
      {"four-thirds-exact",
       "a tree with weights above 1/3 that needs floor((4m + 1)/3) colors (--m)",
       [](Options options, Random&) {
         require_room(Weight(options.m) * options.m);
         return four_thirds_exact_tree(options.m);
       }},
      {"shared-harmonic-near-tight", "16t - 8 colors under shared-harmonic (--t)",
       [](Options options, Random&) {
         require_room(Weight(options.t) * options.t * 8);
         return shared_harmonic_near_tight_family(options.t);
       }},
      {"tree-exchange-near-tight", "19m/12 colors under tree-exchange (--m)",
       [](Options options, Random&) {
         require_room(Weight(options.m) * 3);
         return tree_exchange_near_tight_family(options.m);
       }},
      {"online-adversary", "3m - 2 colors under first-fit, or --algorithm (--m up to 6, default 3)",
       [](Options options, Random&) {
         return online_adversary(options.adversary_m, opponent_in(options));
       }},
      {"online-adversary-sharp",
       "floor(10m/3) - 2 colors, and 5 at m = 2, in the same way (--m from 2)",
       [](Options options, Random&) {
         return sharp_online_adversary(options.adversary_m, opponent_in(options));
       }},
      {"online-adversary-few-neighbors",
       "8m/3 - 2m/q colors with t = 2q - 1, in the same way (--m, --q)",
       [](Options options, Random&) {
         return few_neighbors_adversary(options.q, d_in(options), opponent_in(options));
       }},
      {"unshared-few-neighbors",
       "(71/42)(2m - m/q) colors under Algorithms 1 and 2, with t = 4q (--m, --q)",
       [](Options options, Random&) {
         return unshared_few_neighbors_family(options.q, d_in(options));
       }},
      {"first-fit-few-neighbors",
       "7m/2 - 5m/(2q) colors under first-fit, with t = 2q (--m, rounded down to a multiple of 2q, "
       "--q)",
       [](Options options, Random&) {
         WEC_REQUIRE(options.q >= 2, "this family needs --q of at least 2");
         return first_fit_few_neighbors_family(options.q, options.m / (2 * options.q) * 2);
       }},
      {"first-fit-lower-bound",
       "floor(4.193(m - 1)) colors or more under first-fit (--m from 3, default 8)",
       [](Options options, Random&) {
         const Description tree = first_fit_family(options.first_fit_m);
         WEC_REQUIRE(tree.edge_count() <= 50'000'000,
                     fmt::format("that would be {:.3g} edges; lower --m, or add --recipe",
                                 tree.edge_count()));
         return tree.graph();
       }},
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
