#include "wec/search/detail/scout.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "wec/coloring/measure.hpp"

namespace wec::detail {
namespace {

/// The graph with m edges of weight 1 beside it, or for a packing after it.
Graph padded(const Graph& graph, std::int64_t m, bool has_bundles, bool is_packing) {
  std::vector<Edge> edges = graph.edges();
  const Vertex hub = is_packing ? 0 : static_cast<Vertex>(graph.vertex_count());
  for (Vertex i = 0; i < m; ++i) edges.push_back({hub, hub + 1 + (has_bundles ? 0 : i), 1});
  return Graph::from_edges(edges);
}

}  // namespace

std::optional<Confirmed> confirm(const Claim& claim, const Graph& graph,
                                 const SearchOptions& options, std::int64_t steps) {
  // On a budget of its own, so that the end of the search does not spoil a find.
  Budget own = Budget::steps(steps);
  Instance instance(graph, own);
  if (!claim.applies_to(instance)) return std::nullopt;
  instance.narrow_m();
  if (instance.m().lower < options.min_m) return std::nullopt;
  if (claim.inequalities.front().bound.uses('y')) instance.narrow_y();

  // Of a claim with several parts, the one that comes closest is shown.
  std::optional<Confirmed> closest;
  for (const Inequality& inequality : claim.inequalities) {
    Finding finding = judge({claim.id, "", claim.status, {}, {inequality}}, instance);
    if (finding.verdict == Verdict::undecided) return std::nullopt;
    const Weight excess = finding.observed.lower - finding.bound.upper;
    if (!closest || excess > closest->excess) {
      closest = {graph, std::move(finding), instance.m(), excess};
    }
  }
  return closest;
}

Scout::Scout(const Quarry& quarry, const SearchOptions& options, bool keeps_records, Budget& budget,
             std::atomic<bool>& is_found)
    : quarry_(quarry),
      options_(options),
      keeps_records_(keeps_records),
      budget_(budget),
      is_found_(is_found),
      is_over_(budget.exhausted()),
      closest_(-HUGE_VAL) {
  aim_at(0);
}

bool Scout::needs(GraphClass graph_class) const {
  return std::ranges::count(quarry_.claim.classes, graph_class) > 0;
}

bool Scout::has_bundles() const {
  return !needs(GraphClass::simple) && !needs(GraphClass::cactus) &&
         !needs(GraphClass::simple_forest);
}

void Scout::aim_at(std::size_t part) {
  part_ = part;
  depends_on_graph_ = aim().bound.uses('n') || aim().bound.uses('y') || aim().bound.uses('b');
}

bool Scout::is_about_optimum() const { return aim().quantity.name == "fewest colors"; }

double Scout::bound(Size size) {
  size.m = std::max(size.m, options_.min_m);
  const auto [place, is_new] = bounds_.try_emplace({part_, size});
  if (is_new) {
    const std::int64_t t = std::max<std::int64_t>(size.t, 1);
    const Weight exact = aim().bound.evaluate({{size.m, size.m}, t, {}, size.m}).upper;
    // A whole value is above the bound exactly if it is above this, however the rest is rounded.
    place->second =
        exact.floor().approximate() + std::min((exact - exact.floor()).approximate(), 0.99);
  }
  return place->second;
}

double Scout::bound(const Graph& graph, Size size) {
  if (!depends_on_graph_) return bound(size);
  constexpr std::int64_t steps_to_count_cycles = 2'000;
  Budget turn = Budget::steps(steps_to_count_cycles);
  Instance instance(graph, turn);
  const Formula& formula = aim().bound;
  if (formula.uses('y')) instance.narrow_y();
  spend(std::ssize(graph.edges()) * (formula.uses('y') ? 8 : 1) / 4);
  const std::int64_t m = std::max(size.m, options_.min_m);
  const std::int64_t beta = formula.uses('b') ? instance.beta() : 0;
  const Interval y = formula.uses('y') ? instance.y() : Interval();
  return formula.evaluate({{m, m}, size.t, y, measure_n(graph)}, {beta, beta}).upper.approximate();
}

std::vector<Observation> Scout::observe(std::span<const Graph> graphs) {
  std::vector<Observation> seen;
  if (quarry_.observe_together) {
    Graph together;
    seen = quarry_.observe_together(graphs, together);
    if (together.edge_count() > 0) note(together, {1, 1}, Interval::unbounded);
    for (const Graph& graph : graphs) spend(3 + std::ssize(graph.edges()) / 4);
    return seen;
  }
  const Quantity& quantity = aim().quantity;
  for (const Graph& graph : graphs) {
    const std::int64_t edges = std::ssize(graph.edges());
    const std::int64_t steps = is_about_optimum() ? 1000 + 20 * edges : 50 * edges;
    Budget turn = Budget::steps(steps);
    Instance instance(graph, turn);
    if (quantity.colors) {
      const Coloring& colors = quantity.colors(instance);
      seen.push_back({highest_color(colors), colors});
    } else {
      seen.push_back({quantity.history ? quantity.history(instance).back()
                                       : quantity.value(instance, std::nullopt).lower,
                      {}});
    }
    // An algorithm that ran out of steps may have done worse than it can.
    if (turn.exhausted() && !is_about_optimum()) seen.back() = {};
    spend(3 + (quantity.colors ? edges / 4 : edges) + (turn.exhausted() ? steps : 0));
  }
  return seen;
}

void Scout::count(std::size_t vertices, std::size_t edges, Size size) {
  scope_.most_vertices = std::max(scope_.most_vertices, vertices);
  scope_.most_edges = std::max(scope_.most_edges, edges);
  scope_.largest_m = std::max(scope_.largest_m, size.m);
  if (++scope_.graphs_judged % 256 != 0) return;
  budget_.report(fmt::format("{} graphs", scope_.graphs_judged) +
                 (best_ ? "; closest so far: observed - bound = " + best_->excess.text() : ""));
}

bool Scout::is_in_scope(const Graph& graph) const {
  return graph.edge_count() <= options_.max_edges &&
         (options_.max_vertices == 0 || graph.vertex_count() <= options_.max_vertices);
}

bool Scout::may_matter(Size size, std::int64_t value) {
  if (keeps_records_) return value > records_[size.m].value;
  return depends_on_graph_ || static_cast<double>(value) - bound(size) > std::min(closest_, 0.0);
}

std::optional<Confirmed> Scout::confirm_padded(const Claim& claim, const Graph& graph,
                                               std::int64_t steps) {
  spend(100 + std::ssize(graph.edges()));
  if (auto confirmed = confirm(claim, graph, options_, steps)) return confirmed;
  if (options_.min_m <= simple_bound_on_m(graph)) return std::nullopt;
  const Graph larger = padded(graph, options_.min_m, has_bundles(), options_.is_packing);
  return is_in_scope(larger) ? confirm(claim, larger, options_, steps) : std::nullopt;
}

bool Scout::note(const Graph& graph, Size size, std::int64_t value) {
  const bool is_failure = value == Interval::unbounded;
  // An interrupt starves every budget, so an algorithm may then have done worse than it can.
  if (Budget::interrupted() || (!is_failure && !is_in_scope(graph))) return false;
  if (keeps_records_ && !is_failure) {
    Record& record = records_[size.m];
    const double share = static_cast<double>(value) / (bound(size) + 1);
    if (share > record.share_of_bound ||
        (share == record.share_of_bound && graph.edge_count() < record.graph.edge_count())) {
      record = {value, graph, share};
    }
    return false;
  }
  const double excess = static_cast<double>(value) - bound(graph, size);
  const bool is_suspect = excess > 0;
  if (best_ && has_found() ? !is_suspect || graph.edge_count() >= best_->graph.edge_count()
                           : !is_suspect && excess <= closest_) {
    return false;
  }
  // Each false alarm halves the chance that the next of its kind is looked at.
  if (is_suspect && !std::has_single_bit(static_cast<unsigned>(++false_alarms_[{size, value}]))) {
    return false;
  }
  Claim claim = quarry_.claim;
  if (quarry_.observe_together && !is_suspect) {
    // A close case is not worth a run of its own until the search ends.
    claim.inequalities[0].quantity.value = [=](Instance& instance, std::optional<std::int64_t>) {
      const std::int64_t least = std::max(value, instance.m().lower);
      return Interval{least, least};
    };
  }
  std::optional<Confirmed> confirmed =
      confirm_padded(claim, graph, is_suspect ? 1'000'000 : 20'000);
  if (quarry_.observe_together && !is_suspect && confirmed && confirmed->excess > 0) {
    confirmed = confirm_padded(quarry_.claim, graph, 1'000'000);
  }
  if (!confirmed || Budget::interrupted()) return false;
  const bool is_violated = confirmed->finding.verdict == Verdict::violated;
  if (!is_suspect) closest_ = excess;
  if (is_violated || (!has_found() && (!best_ || confirmed->excess > best_->excess))) {
    best_ = std::move(confirmed);
  }
  if (!is_violated) return false;
  false_alarms_.clear();
  is_found_ = true;
  is_over_ = is_over_ || !last_step_;
  return true;
}

void Scout::spend(std::int64_t steps) {
  spent_ += steps;
  const bool goes_on = last_step_ ? spent_ < *last_step_ && !overtime_.is_out_of_time()
                                  : budget_.spend(steps) && !is_found_;
  is_over_ = is_over_ || !goes_on;
}

void Scout::extend(std::int64_t steps) {
  last_step_ = spent_ + steps;
  if (quarry_.observe_together) overtime_ = Budget::seconds(seconds_to_shrink_for_a_program);
  is_over_ = Budget::interrupted();
}

}  // namespace wec::detail
