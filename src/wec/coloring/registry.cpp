// One entry for each algorithm: its name, its code, the claims that bound its colors, and its
// traits.
#include "wec/coloring/algorithms.hpp"
#include "wec/coloring/code.hpp"
#include "wec/coloring/exchange.hpp"
#include "wec/coloring/fewest.hpp"
#include "wec/coloring/first_fit.hpp"
#include "wec/coloring/forest.hpp"
#include "wec/coloring/online.hpp"
#include "wec/coloring/shared_harmonic.hpp"
#include "wec/coloring/simple.hpp"
#include "wec/coloring/skeleton.hpp"
#include "wec/packing/first_fit.hpp"
#include "wec/packing/optimal.hpp"

namespace wec {
namespace {

using Code = Algorithm::Code;
using Kind = Algorithm::Kind;
using Sizes = std::span<const Weight>;
using detail::scheme_of;

Code typed_code() {
  Code code = online_code<OnlineColorer>();
  code.pack = [](const Algorithm& algorithm, Sizes sizes, Budget&) {
    return Solution{pack_online(sizes, scheme_of(algorithm))};
  };
  return code;
}

Code first_fit_code() {
  Code code = online_code<FirstFitColorer>();
  code.pack = [](const Algorithm&, Sizes sizes, Budget&) {
    return Solution{pack_first_fit(sizes)};
  };
  return code;
}

Code forest_code() {
  Code code;
  code.color = [](const Algorithm& algorithm, const Graph& graph, Budget&) {
    return Solution{color_forest(graph, scheme_of(algorithm))};
  };
  code.trace = [](const Algorithm& algorithm, const Graph& graph, const Observer& observer) {
    return trace_forest(graph, scheme_of(algorithm), observer);
  };
  return code;
}

Code best_code() {
  return offline_code([](const Graph& graph, Budget& budget) {
    FewestColors best = color_best(graph, budget);
    return Solution{std::move(best.colors), best.count.lower, best.lower_bound_from};
  });
}

Code optimal_code() {
  Code code = offline_code([](const Graph& graph, Budget& budget) {
    FewestColors fewest = color_optimal(graph, budget);
    return Solution{std::move(fewest.colors), fewest.count.lower, fewest.lower_bound_from,
                    fewest.count.is_exact()};
  });
  code.pack = [](const Algorithm&, Sizes sizes, Budget& budget) {
    OptimalPacking fewest = pack_optimal(sizes, budget);
    return Solution{std::move(fewest.packing), fewest.bins.lower, "m", fewest.bins.is_exact()};
  };
  return code;
}

std::vector<Algorithm> make_algorithms() {
  using enum GraphClass;
  using enum Origin;
  using enum Proof;
  using enum Status;
  using Traits = Algorithm::Traits;
  // clang-format off
  constexpr Traits online_typed{
      .is_online = true, .is_determined = true, .packs = true, .has_open_colors = true};
  constexpr Traits first_fit{
      .is_online = true, .is_determined = true, .packs = true,
      .color_rule = "First-Fit: the least color with room at both ends is used, and a load of "
                    "exactly {} fits.",
      .bin_rule = "First-Fit: the first bin with room is used, and a load of exactly {} fits."};
  constexpr Traits forest_typed{
      .is_determined = true,
      .color_rule = "Algorithms 3 and 4, from the first vertex and in input order. Other orders "
                    "are valid too: see --expect bound."};
  constexpr Traits shared{
      .is_online = true, .is_determined = true, .packs = true,
      .color_rule = "Shared HARMONIC: of a bundle's edges in (1/2, 5/8] each 7th, and in (1/3, 3/8] "
                    "each 14th, from the first, takes a side color. The others go as in Algorithm "
                    "2, with 8 types. Colors are numbered in order of first use.",
      .bin_rule = "Shared HARMONIC: the items are colored as parallel edges."};
  constexpr Traits exchanging{
      .is_determined = true,
      .color_rule = "Insertion with one exchange, which takes the least color wherever it has a "
                    "choice. Other choices are valid too: see --expect bound."};
  constexpr std::string_view no_earlier_proof = "we know of no earlier proof";
  constexpr Traits packed{.packs_each_vertex = true};

  return {
      {"next-fit", Kind::online_typed, any, Scheme::next_fit(), typed_code(), {
           {"theorem-3.6-next-fit", "Algorithm 1: ≤ 4m+2t colors",
            proved, any, "4m + 2t", coq, paper},
           {"theorem-3.6-next-fit-sharp", "Algorithm 1: ≤ 4m+2t−5 colors",
            proved, any, "4m + 2t - 5", coq, repair}},
       "lemma-2.1", online_typed},

      {"harmonic", Kind::online_typed, any, Scheme::harmonic(), typed_code(), {
           {"theorem-3.6-harmonic", "Algorithm 2: ≤ 3.386m+24t colors",
            proved, any, "3.386m + 24t", coq, paper},
           {"theorem-3.6-harmonic-sharp", "Algorithm 2: ≤ 2⌊ρm⌋+18t−1 colors",
            proved, any, "2floor(rho m) + 18t - 1", coq, repair}},
       "lemma-2.3-corrected", online_typed},

      {"compact", Kind::online_typed, any, Scheme::compact(), typed_code(), {
           {"theorem-3.6-compact", "Algorithm 2, compact: ≤ 2⌊ρm⌋+10t−1 colors",
            proved, any, "2floor(rho m) + 10t - 1", coq, repair}},
       "lemma-2.3-corrected", online_typed},

      {"shared-harmonic", Kind::online, any, {}, online_code<SharedHarmonicColorer>(), {
           {"shared-harmonic", "Shared HARMONIC: ≤ (1531/462)m+13t−2 colors",
            proved, any, "1531m/462 + 13t - 2", coq, beyond, no_earlier_proof}},
       "", shared},

      {"first-fit", Kind::first_fit, any, {}, first_fit_code(), {
           {"first-fit", "First-Fit: ≤ 5m−4 colors", proved, any, "5m - 4", coq}},
       "", first_fit},

      {"simple", Kind::simple, simple, {}, offline_code(color_simple), {
           {"theorem-4.1-forest", "simple forest: ≤ m colors",
            proved, simple_forest, "m", coq, paper},
           {"theorem-4.1", "edge-disjoint cycles: ≤ m+1 colors",
            proved, cactus, "m + 1", coq, paper},
           {"remark-4.1", "simple graph: ≤ m+y colors",
            proved, simple, "m + y", coq, paper},
           {"remark-4.1-blocks", "simple graph: ≤ m+β colors",
            proved, simple, "m + beta", coq, repair}},
       "", packed},

      {"tree-next-fit", Kind::forest_typed, forest, Scheme::next_fit(), forest_code(), {
           {"theorem-4.3-next-fit", "Algorithm 3: ≤ 2m colors", proved, forest, "2m", coq, paper}},
       "", forest_typed},

      {"tree-harmonic", Kind::forest_typed, forest, Scheme::harmonic(), forest_code(), {
           {"theorem-4.3-harmonic", "Algorithm 4: ≤ 1.693m+12 colors",
            refuted, forest, "1.693m + 12", coq, paper},
           {"theorem-4.3-harmonic-corrected", "Algorithm 4: ≤ ⌊ρm⌋+19 colors",
            proved, forest, "floor(rho m) + 19", coq, repair}},
       "", forest_typed},

      {"tree-compact", Kind::forest_typed, forest, Scheme::compact(), forest_code(), {
           {"theorem-4.3-compact", "Algorithm 4, compact: ≤ ⌊ρm⌋+11 colors",
            proved, forest, "floor(rho m) + 11", coq, repair}},
       "", forest_typed},

      {"tree-packed", Kind::forest_packed, forest, {}, offline_code(color_forest_packed), {
           {"forest-packed", "multigraph forest: ≤ 2m−1 colors", proved, forest, "2m - 1", coq}},
       "", packed},

      {"tree-exchange", Kind::offline, forest, {}, offline_code(color_tree_exchange), {
           {"tree-exchange", "multigraph forest: ≤ ⌈8m/5⌉+3 colors",
            proved, forest, "ceil(8m/5) + 3", coq, beyond, no_earlier_proof}},
       "", exchanging},

      {"tree-decreasing", Kind::offline, forest, {}, offline_code(color_tree_decreasing), {
           {"tree-decreasing", "forest, weights > 1/3: ≤ ⌊(4m+1)/3⌋ colors",
            proved, forest, "floor((4m + 1)/3)", coq, beyond, no_earlier_proof, "1/3"}},
       "", exchanging},

      {"skeleton", Kind::offline, any, {}, offline_code(color_skeleton), {
           {"skeleton-bipartite", "bipartite: ≤ min(⌈9n/4⌉, ⌈20m/9⌉) colors",
            proved, bipartite, "max(1, min(ceil(9n/4), ceil(20m/9)))", coq},
           {"skeleton-simple", "simple: ≤ min(⌈9n/4⌉, ⌈20m/9⌉)+1 colors",
            proved, simple, "min(ceil(9n/4), ceil(20m/9)) + 1", coq},
           {"skeleton-general", "any multigraph: ≤ 3⌈n⌉ colors",
            proved, any, "max(1, 3ceil(n))", coq}}},

      {"best", Kind::best, any, {}, best_code(), {}, "", Traits{.minimizes = true}},

      {"optimal", Kind::optimal, any, {}, optimal_code(), {
           {"chung-ross", "bipartite multigraph: ≤ 2m−1 colors", open, bipartite, "2m - 1",
            none, beyond, "a draft by Gajjala and Khan claims it for all large m"}},
       "", Traits{.packs = true, .minimizes = true, .is_exact = true}},
  };
  // clang-format on
}

}  // namespace

std::span<const Algorithm> algorithms() {
  static const std::vector<Algorithm> all = make_algorithms();
  return all;
}

}  // namespace wec
