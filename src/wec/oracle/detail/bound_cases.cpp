#include <algorithm>

#include <fmt/format.h>

#include "wec/generate/constructions.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/generate/tight.hpp"
#include "wec/oracle/detail/fitted_cases.hpp"
#include "wec/oracle/detail/palette.hpp"

namespace wec::detail {
namespace {

using Edges = std::vector<Edge>;

/// A light weight, 1/16,384, that can be sent exactly as a fraction, a decimal or a dyadic number.
Weight light() { return {1, 1 << 14}; }

/// Light weights and weights of 1 in turn, on which NEXT-FIT takes about twice the fewest bins.
std::vector<Weight> alternating(std::int64_t bins) {
  std::vector<Weight> weights{light()};
  for (std::int64_t bin = 0; bin < bins; ++bin) weights.insert(weights.end(), {1, light()});
  return weights;
}

/// Weights just above 1/7, then 1/3, then 1/2. One of each fits a bin, but First-Fit and HARMONIC
/// pack the three sizes apart, and take 5/3 as many bins.
std::vector<Weight> ascending(std::int64_t bins) {
  std::vector<Weight> weights;
  for (const std::int64_t k : {7, 3, 2}) {
    weights.insert(weights.end(), static_cast<std::size_t>(bins), Weight(1, k) + Weight(1, 1000));
  }
  return weights;
}

/// Weights that fit 9 * `nines` bins, and for which First-Fit-Decreasing takes 11 * `nines`.
std::vector<Weight> eleven_ninths(std::size_t nines) {
  std::vector<Weight> weights;
  for (const int hundredths : {51, 27, 26, 23, 23}) {
    weights.insert(weights.end(), 6 * nines, Weight(hundredths, 100));
  }
  return weights;
}

/// A graph in the shape of Section 3.3. Each spoke is a vertex that first gets the edges `to_leaf`,
/// to a leaf of its own, which use up colors. Then it gets the edges `to_hub`, to vertex 0.
Edges hub(Vertex spokes, const std::vector<Weight>& to_leaf, const std::vector<Weight>& to_hub) {
  Edges edges;
  for (Vertex spoke = 1; spoke <= spokes; ++spoke) {
    for (const Weight& weight : to_leaf) edges.push_back({spoke, spokes + spoke, weight});
  }
  for (Vertex spoke = 1; spoke <= spokes; ++spoke) {
    for (const Weight& weight : to_hub) edges.push_back({spoke, 0, weight});
  }
  return edges;
}

struct Trap {
  std::string name;
  Edges edges;
  /// The algorithm whose tight case it is, if any.
  std::string_view algorithm{};
  /// Whether every bound gets it, even if none of our algorithms breaks the bound there.
  bool is_for_all = false;
};

std::vector<Trap> traps() {
  std::vector<Trap> all;
  for (const Algorithm& algorithm : algorithms()) {
    int number = 0;
    for (const Graph& graph : tight_cases(algorithm.name)) {
      all.push_back(
          {fmt::format("{}-{}", algorithm.name, ++number), graph.edges(), algorithm.name});
    }
  }
  for (const std::int64_t size : {2, 8, 24, 120}) {
    const auto name = [&](std::string_view kind) { return fmt::format("{}-{}", kind, size); };
    const auto count = static_cast<std::size_t>(size);
    all.push_back({name("alternating"), hub(1, alternating(size), {})});
    all.push_back({name("ascending"), hub(1, ascending(3 * size), {})});
    all.push_back({name("light-star"), hub(static_cast<Vertex>(size) * 3, {}, {light()})});
    all.push_back({name("alternating-hub"), hub(5, alternating(4 * size), alternating(size))});
    all.push_back(
        {name("ascending-hub"), hub(4, ascending(3 * size), std::vector<Weight>(count, 1))});
  }
  // On these, a program that is greedy on edges of one weight takes 2m - 1 colors, at m = 20. The
  // weight is just above 1/k, so n is well below m.
  for (const std::size_t k : {2U, 3U, 4U, 6U}) {
    const Weight weight = Weight(1, static_cast<std::int64_t>(k)) + light();
    all.push_back({fmt::format("greedy-hub-{}", k),
                   hub(20, std::vector(19 * (k - 1), weight), std::vector(k - 1, weight)), "",
                   true});
  }
  for (std::int64_t m = 3; m <= 8; ++m) {
    all.push_back(
        {fmt::format("first-fit-lower-bound-{}", m), first_fit_family(m).graph().edges()});
  }
  all.push_back({"decreasing-1", hub(1, eleven_ninths(1), {}), "best"});
  all.push_back({"decreasing-8", hub(1, eleven_ninths(8), {}), "best"});
  std::ranges::stable_sort(all, {}, [](const Trap& each) { return each.edges.size(); });
  return all;
}

}  // namespace

std::vector<TestCase> bound_cases(const Contract& contract) {
  if (!has_a_bound(contract)) return {};
  std::vector<const Algorithm*> rivals;
  for (const Algorithm& algorithm : algorithms()) {
    if (!algorithm.minimizes() && (contract.problem == Problem::coloring || algorithm.packs())) {
      rivals.push_back(&algorithm);
    }
  }
  std::vector<TestCase> cases;
  for (const Trap& trap : traps()) {
    Graph graph = Graph::from_edges(fitted(contract, trap.edges).edges());
    if (graph.edge_count() < trap.edges.size() || !suits(contract, graph)) continue;
    const std::optional<Palette> palette = palette_for(contract, graph, 20'000);
    const auto breaks_it = [&](const Algorithm* rival) {
      Budget budget = Budget::steps(20'000);
      return palette && is_in_class(graph, rival->graph_class) &&
             std::int64_t{highest_color(rival->color_unchecked(graph, budget).colors)} >
                 palette->colors.upper;
    };
    // A bound of the user's own gets every short case, since we do not know what it is tight on.
    const bool is_short = contract.bound && graph.edge_count() <= 80;
    if (std::erase_if(rivals, breaks_it) > 0 || trap.algorithm == contract.algorithm.name ||
        trap.is_for_all || is_short) {
      cases.push_back({"bound-" + trap.name, {}, std::move(graph)});
    }
  }
  return cases;
}

}  // namespace wec::detail
