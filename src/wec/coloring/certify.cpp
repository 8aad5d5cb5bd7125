#include "wec/coloring/certify.hpp"

#include <algorithm>
#include <utility>

#include "wec/coloring/exact/class_lp.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/odd_set.hpp"
#include "wec/packing/optimal.hpp"

namespace wec {
namespace {

using Evidence = ColoringCertificate::Evidence;

void offer(ColoringCertificate& best, std::int64_t shown, Evidence evidence,
           std::vector<Vertex> vertices, ValueBound bound) {
  if (shown <= best.count.lower) return;
  best.count.lower = shown;
  best.evidence = evidence;
  best.vertices = std::move(vertices);
  best.bound = std::move(bound);
}

void offer_m(ColoringCertificate& best, std::int64_t wanted, Budget& budget) {
  Budget solving = simple_bound_on_m(best.graph) >= wanted ? budget.part(0) : budget.share(50);
  const MeasuredM measured = measure_m(best.graph, solving);
  const std::vector<Weight> sizes = best.graph.weights(Incidence(best.graph).at(measured.vertex));
  const ValueBound bound = find_value_bound(sizes, measured.m.lower, budget);
  offer(best, bound.bins(), Evidence::m, {measured.vertex}, bound);
}

/// The components take turns, each longer, until one shows `wanted` or all are solved.
void offer_edge_values(ColoringCertificate& best, std::int64_t wanted, Budget& budget) {
  std::vector<std::pair<std::vector<EdgeId>, std::unique_ptr<detail::ClassLp>>> open;
  for (std::vector<EdgeId>& ids : detail::components_of(best.graph)) {
    Coloring colors;
    for (const EdgeId id : ids) colors.push_back(best.colors[id]);
    if (std::cmp_less_equal(distinct_colors(colors), best.count.lower) || budget.exhausted()) {
      continue;
    }
    auto lp = detail::ClassLp::make(detail::subgraph(best.graph, ids), renumbered(colors));
    if (lp) open.emplace_back(std::move(ids), std::move(lp));
  }
  for (std::int64_t steps = 10'000; !open.empty(); steps *= 2) {
    for (auto& [ids, lp] : open) {
      if (best.count.lower >= wanted || budget.exhausted()) return;
      Budget turn = budget.part(steps);
      const bool is_done = lp->solve(best.count.lower, turn) || !turn.exhausted();
      if (lp->lower_bound() > best.count.lower) {
        Budget simplifying = budget.part(4 * steps);
        const ValueBound part = lp->evidence(simplifying);
        ValueBound bound{std::vector<Weight>(best.graph.edge_count()), part.bin_value};
        for (std::size_t i = 0; i < ids.size(); ++i) bound.values[ids[i]] = part.values[i];
        offer(best, bound.bins(), Evidence::edge_values, {}, bound);
      }
      if (is_done) lp.reset();
    }
    std::erase_if(open, [](const auto& each) { return !each.second; });
  }
}

}  // namespace

ColoringCertificate certify_coloring(const Graph& graph, const Solution& solution, Budget& budget) {
  ColoringCertificate best{
      graph, {0, highest_color(solution.colors)}, solution.colors, Evidence::edge_values, {}, {}};
  if (graph.edge_count() == 0) return best;

  const std::int64_t wanted = solution.lower_bound;
  Budget for_m = solution.lower_bound_from == "m" ? budget.share(100) : budget.part(0);
  offer_m(best, wanted, for_m);
  if (best.count.lower < wanted) {
    OddSetBound odd = find_odd_set_bound(graph, budget);
    offer(best, odd.colors, Evidence::odd_set, std::move(odd.vertices), {});
  }
  if (best.count.lower < wanted) offer_edge_values(best, wanted, budget);
  best.by_search = best.count.lower < wanted;
  best.count.lower = std::max(best.count.lower, wanted);
  return best;
}

}  // namespace wec
