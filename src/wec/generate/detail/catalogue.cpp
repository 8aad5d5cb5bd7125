#include "wec/generate/detail/catalogue.hpp"

#include <algorithm>
#include <array>

#include "wec/generate/constructions.hpp"
#include "wec/generate/few_neighbors.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/generate/tight.hpp"

namespace wec::detail {
namespace {

using Whole = HardFamily::Whole;
using Allows = HardFamily::Allows;

template <Graph (*make)(Whole)>
Graph without_a_game(Whole m, const Algorithm::Stepper& /*colorer*/) {
  return make(m);
}

Graph triangle_of_bundles(Whole m) {
  std::vector<Edge> edges;
  edges.reserve(static_cast<std::size_t>(3 * m / 2));
  for (Whole edge = 0; edge < 3 * m / 2; ++edge) {
    edges.push_back({static_cast<Vertex>(edge % 3), static_cast<Vertex>((edge + 1) % 3), 1});
  }
  return Graph::from_edges(edges);
}

/// The family grows exponentially, and a member with too many edges to list is left empty.
Graph listed_first_fit_family(Whole m) {
  const Description tree = first_fit_family(m);
  return tree.edge_count() <= 100'000 ? tree.graph() : Graph();
}

bool admits_the_sharp_adversary(const Allows& allows, Whole m) {
  if (m == 2) return allows({1, 8}) && allows({1, 10});
  // It halves an interval of 1/20 up to 4(m/3) times. Weights that can still be halved after 64
  // times are fractions or decimals, which always can.
  Weight finest(1, 20);
  for (Whole halvings = std::min<Whole>(4 * (m / 3), 64); halvings > 0; --halvings) finest /= 2;
  return allows({1, 10 * m}) && allows(finest);
}

// The three families with few neighbors are listed at q = 4.
// clang-format off
constexpr std::array<HardFamily, 13> all_hard_families = {{
    {"triangle", "the triangle", "", "", false, GraphClass::any, 200,
     [](Whole m) { return 3 * m / 2; }, without_a_game<triangle_of_bundles>,
     [](const Allows&, Whole) { return true; }, nullptr, [](Whole m) { return std::min<Whole>(m, 2); }},
    {"five-fourths", "the 5/4 tree", "offline-lower-bound", "", false, GraphClass::forest, 200,
     [](Whole m) { return m % 2 == 0 ? (5 * m + 3) / 4 : 0; }, without_a_game<five_fourths_tree>,
     [](const Allows& allows, Whole) { return allows({1, 5}); }, nullptr,
     [](Whole) { return Whole{2}; }},
    {"four-thirds", "the 4/3 tree", "offline-lower-bound", "", false, GraphClass::forest, 200,
     [](Whole m) { return m % 3 == 0 ? 4 * m / 3 : 0; }, without_a_game<four_thirds_tree>,
     [](const Allows& allows, Whole m) { return allows({1, 4 * m + 6}); },
     [](Whole m) { return Weight(2 * m, 3) * (1 + Weight(2 * m + 2, 4 * m + 6)); },
     [](Whole) { return Whole{3}; }, true},
    {"four-thirds-exact", "the exact 4/3 tree", "tree-decreasing", "", false, GraphClass::forest, 24,
     [](Whole m) { return m == 1 ? 0 : (4 * m + 1) / 3; }, without_a_game<four_thirds_exact_tree>,
     [](const Allows& allows, Whole m) { return allows(four_thirds_exact_step(m)); }, nullptr,
     [](Whole m) { return Whole{m < 5 ? 2 : 3}; }, true},
    {"online-adversary", "the online adversary", "online-lower-bound", "", true,
     GraphClass::simple_forest, 6, [](Whole m) { return 3 * m - 2; }, online_adversary,
     [](const Allows& allows, Whole m) { return allows({1, m}); }},
    {"online-adversary-sharp", "the sharp online adversary", "online-lower-bound-sharp", "", true,
     GraphClass::simple_forest, 30,
     [](Whole m) { return m == 1 ? 0 : std::max(10 * m / 3 - 2, 3 * m - 1); },
     sharp_online_adversary, admits_the_sharp_adversary},
    {"first-fit-lower-bound", "", "first-fit-lower-bound", "first-fit", false,
     GraphClass::simple_forest, 14, [](Whole m) { return m < 3 ? 0 : 4193 * (m - 1) / 1000; },
     without_a_game<listed_first_fit_family>},
    {"online-adversary-few-neighbors", "", "few-neighbors-lower-bound", "", true, GraphClass::forest,
     16, [](Whole m) { return m % 4 == 0 ? (13 * m + 5) / 6 : 0; },
     [](Whole m, const Algorithm::Stepper& colorer) { return few_neighbors_adversary(4, m / 4, colorer); }},
    {"unshared-few-neighbors", "", "", "harmonic", false, GraphClass::forest, 24,
     [](Whole m) { return m % 4 == 0 ? (71 * m + 23) / 24 : 0; },
     [](Whole m, const Algorithm::Stepper&) { return unshared_few_neighbors_family(4, m / 4); }},
    {"first-fit-few-neighbors", "", "", "first-fit", false, GraphClass::forest, 24,
     [](Whole m) { return m % 8 == 0 ? 23 * m / 8 : 0; },
     [](Whole m, const Algorithm::Stepper&) { return first_fit_few_neighbors_family(4, m / 4); }},
    {"next-fit-worst-case", "", "", "next-fit", false, GraphClass::forest, 100'000,
     [](Whole m) { return 2 * m - 1; }, without_a_game<next_fit_worst_case>},
    {"algorithm-3-tight", "", "", "tree-next-fit", false, GraphClass::forest, 200,
     [](Whole m) { return m < 2 ? 0 : 2 * m; }, without_a_game<algorithm_3_tight_family>},
    {"algorithm-1-tight", "", "", "next-fit", false, GraphClass::forest, 30,
     [](Whole m) { return m < 2 ? 0 : 4 * m - 3; }, without_a_game<algorithm_1_tight_family>},
}};
// clang-format on

}  // namespace

std::span<const HardFamily> hard_families() { return all_hard_families; }

}  // namespace wec::detail
