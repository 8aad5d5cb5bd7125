#include "wec/search/detail/evaluator.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <string>
#include <utility>

#include "wec/coloring/measure.hpp"

namespace wec::detail {
namespace {

/// Raises the graph's m with edges of this weight. They lie beside it, or for a packing after it.
Graph padded_to(std::int64_t m, const Graph& graph, const Weight& weight, bool has_bundles,
                bool is_packing) {
  std::vector<Edge> edges = graph.edges();
  const Vertex hub = is_packing ? 0 : static_cast<Vertex>(graph.vertex_count());
  const Weight count = (m - 1) * (1 / weight).floor() + 1;
  for (Vertex i = 0; std::int64_t{i} < count; ++i) {
    edges.push_back({hub, hub + 1 + (has_bundles ? 0 : i), weight});
  }
  return Graph::from_edges(edges);
}

}  // namespace

Evaluator::Evaluator(const SearchTarget& target, const SearchOptions& options, Goal goal,
                     Budget& budget, std::atomic<bool>& should_stop)
    : target_(target),
      options_(options),
      goal_(goal),
      budget_(budget),
      deadline_(budget),
      should_stop_(should_stop),
      is_over_(budget.exhausted()),
      closest_(0, -HUGE_VAL) {
  weight_range_ = {(options.min_weight * target.capacity).ceil().to_integer(),
                   (options.max_weight * target.capacity).floor().to_integer()};
  if (const std::optional<Weight>& limit = target.claim.weights_above) {
    weight_range_.least =
        std::max(weight_range_.least, (*limit * target.capacity).floor().to_integer() + 1);
  }
  WEC_REQUIRE(std::max<std::int64_t>(weight_range_.least, 1) <= weight_range_.most,
              "no weight that the search can use lies between --min-weight and --max-weight");
  aim_at(0);
}

bool Evaluator::needs(GraphClass graph_class) const {
  return std::ranges::count(target_.claim.classes, graph_class) > 0;
}

bool Evaluator::has_bundles() const {
  return std::ranges::none_of(target_.claim.classes, is_simple);
}

bool Evaluator::limits_load() const {
  return aim().bound.uses('n') && !aim().bound.uses('m') && options_.min_m <= 1 &&
         options_.max_m == Interval::unbounded && goal_ == Goal::counterexample;
}

bool Evaluator::takes(const Graph& graph) const {
  const auto is_allowed = [&](const Edge& edge) {
    return options_.allows(edge.weight) && (!target_.allows || target_.allows(edge.weight));
  };
  const auto is_in = [&](GraphClass each) { return is_in_class(graph, each); };
  return graph.edge_count() > 0 && is_in_scope(graph) &&
         is_all_above(graph, target_.claim.weights_above) &&
         std::ranges::all_of(graph.edges(), is_allowed) &&
         std::ranges::all_of(target_.claim.classes, is_in);
}

bool Evaluator::try_first(const Graph& graph, const std::string& source) {
  if (!takes(graph)) return false;
  Budget turn = deadline_.allow(tuning::steps_for_a_close_case);
  const Size size{measure_m(graph, turn).m.upper, measure_t(graph)};
  if (size.m > options_.max_m) return false;
  source_ = source;
  for (std::size_t part = 0; part < target_.claim.inequalities.size() && !is_over_; ++part) {
    aim_at(part);
    consider(graph, size, observe({&graph, 1}).front());
  }
  source_.clear();
  return true;
}

void Evaluator::aim_at(std::size_t part) {
  part_ = part;
  bound_needs_graph_ = aim().bound.uses('n') || aim().bound.uses('y') || aim().bound.uses('b');
}

double Evaluator::bound(Size size) {
  size.m = std::max(size.m, options_.min_m);
  const auto [place, is_new] = bounds_.try_emplace({part_, size});
  if (is_new) {
    const std::int64_t t = std::max<std::int64_t>(size.t, 1);
    const Weight exact = aim().bound.evaluate({{size.m, size.m}, t, {}, size.m}).upper;
    // The fraction is kept below 1, so that rounding never lifts the bound to a whole value that
    // would break it.
    place->second =
        exact.floor().approximate() + std::min((exact - exact.floor()).approximate(), 0.99);
  }
  return place->second;
}

double Evaluator::bound(const Graph& graph, Size size) {
  if (!bound_needs_graph_) return bound(size);
  Budget turn = deadline_.allow(tuning::steps_to_count_cycles);
  Instance instance(graph, turn);
  const Formula& formula = aim().bound;
  if (formula.uses('y')) instance.narrow_y();
  spend(std::ssize(graph.edges()) * (formula.uses('y') ? 8 : 1) / 4);
  const std::int64_t m = std::max(size.m, options_.min_m);
  const std::int64_t beta = formula.uses('b') ? instance.beta() : 0;
  const Interval y = formula.uses('y') ? instance.y() : Interval();
  return formula.evaluate({{m, m}, size.t, y, measure_n(graph)}, {beta, beta}).upper.approximate();
}

std::vector<Observation> Evaluator::observe(std::span<const Graph> graphs) {
  std::vector<Observation> seen;
  if (target_.is_program()) {
    seen = observe_program(graphs);
  } else {
    for (const Graph& graph : graphs) seen.push_back(observe_algorithm(graph));
  }
  // A run may take far longer than its steps suggest, so the clock is read after each.
  spend(0);
  return seen;
}

std::vector<Observation> Evaluator::observe_program(std::span<const Graph> graphs) {
  BatchObservation seen = target_.run_program(graphs, shrinking_ ? *shrinking_ : budget_);
  if (seen.failing_union.edge_count() > 0) {
    keep_if_best(seen.failing_union, {1, 1}, Interval::unbounded);
  }
  for (const Graph& graph : graphs) spend_on_graph(std::ssize(graph.edges()));
  return std::move(seen.each);
}

Observation Evaluator::observe_algorithm(const Graph& graph) {
  const Quantity& quantity = aim().quantity;
  const std::int64_t edges = std::ssize(graph.edges());
  const std::int64_t steps = is_about_optimum()
                                 ? tuning::optimum_steps + tuning::optimum_steps_an_edge * edges
                                 : tuning::solver_steps_an_edge * edges;
  Budget turn = deadline_.allow(steps);
  Instance instance(graph, turn);
  Observation seen;
  if (quantity.colors) {
    seen.colors = quantity.colors(instance);
    seen.value = highest_color(seen.colors);
  } else {
    seen.value = quantity.history ? quantity.history(instance).back()
                                  : quantity.value(instance, std::nullopt).lower;
  }
  // An algorithm that ran out of steps may have done worse than it can. A lower bound on the
  // optimum stays true.
  const bool ran_out = turn.exhausted();
  if (ran_out && !is_about_optimum()) seen = {.is_known = false};
  // Counting anything but colors takes about four times as long.
  spend_on_graph(quantity.colors ? edges : 4 * edges);
  if (ran_out) spend(steps);
  return seen;
}

void Evaluator::count(const Graph& graph, Size size) {
  scope_.most_vertices = std::max(scope_.most_vertices, graph.vertex_count());
  scope_.most_edges = std::max(scope_.most_edges, graph.edge_count());
  scope_.largest_m = std::max(scope_.largest_m, size.m);
  if (++scope_.graphs_judged % tuning::graphs_between_reports != 0) return;
  budget_.report(std::to_string(scope_.graphs_judged) + " graphs" +
                 (best_ ? "; closest so far: observed - bound = " + best_->excess.text() : ""));
}

bool Evaluator::is_in_scope(const Graph& graph) const {
  return graph.edge_count() <= options_.max_edges &&
         (options_.max_vertices == 0 || graph.vertex_count() <= options_.max_vertices);
}

bool Evaluator::consider(const Graph& graph, Size size, const Observation& seen) {
  // An interrupt starves every budget, so an algorithm may then have done worse than it can.
  if (!seen.is_known || Budget::interrupted()) return false;
  count(graph, size);
  // A program's failure is a find, whatever the goal and the scope.
  if (seen.value == Interval::unbounded) return keep_if_best(graph, size, seen.value);
  if (!is_in_scope(graph)) return false;
  if (goal_ == Goal::counterexample) return keep_if_best(graph, size, seen.value);
  keep_record(graph, size, seen.value);
  return false;
}

void Evaluator::keep_record(const Graph& graph, Size size, std::int64_t value) {
  Record& record = records_[size.m];
  const double share = real(value) / (bound(size) + 1);
  if (share > record.share_of_bound ||
      (share == record.share_of_bound && graph.edge_count() < record.graph.edge_count())) {
    record = {value, graph, share};
  }
}

bool Evaluator::keep_if_best(const Graph& graph, Size size, std::int64_t value) {
  const double excess = real(value) - bound(graph, size);
  const bool is_suspect = excess > 0;
  const std::pair nearness(interest_of(value, std::max(size.m, options_.min_m)), excess);
  const bool could_be_best = best_ && best_->is_counterexample()
                                 ? is_suspect && graph.edge_count() < best_->graph.edge_count()
                                 : is_suspect || nearness > closest_;
  if (!could_be_best) return false;
  // Confirming is costly. If suspects of one size and value keep failing it, only the 1st, 2nd,
  // 4th, 8th and so on are looked at.
  if (is_suspect && !std::has_single_bit(++false_alarms_[{size, value}])) return false;

  std::optional<Confirmed> confirmed =
      is_suspect ? confirm_padded(target_.claim, graph, tuning::steps_for_a_suspect)
                 : confirm_close_case(graph, value);
  if (!confirmed) return false;
  const bool is_counterexample = confirmed->is_counterexample();
  if (!is_suspect) closest_ = nearness;
  if (is_counterexample ||
      (!has_found() && (!best_ || confirmed->nearness() > best_->nearness()))) {
    best_ = std::move(confirmed);
    best_->source = source_;
  }
  if (!is_counterexample) return false;
  false_alarms_.clear();
  should_stop_ = true;
  is_over_ = is_over_ || !shrinking_;
  return true;
}

std::optional<Confirmed> Evaluator::confirm_close_case(const Graph& graph, std::int64_t value) {
  if (!target_.is_program()) {
    return confirm_padded(target_.claim, graph, tuning::steps_for_a_close_case);
  }
  // A close case is not worth a run of the program until the search ends. Until then the observed
  // value stands in for the run, unless the exact m turns the case into a suspect.
  Claim on_trust = target_.claim;
  on_trust.inequalities[0].quantity.value = [=](Instance& instance, std::optional<std::int64_t>) {
    const std::int64_t least = std::max(value, instance.m().lower);
    return Interval{least, least};
  };
  std::optional<Confirmed> close = confirm_padded(on_trust, graph, tuning::steps_for_a_close_case);
  if (!close || close->excess <= 0) return close;
  return confirm_padded(target_.claim, graph, tuning::steps_for_a_suspect);
}

/// A graph whose m is below the least that was asked for gets a second chance with padding.
std::optional<Confirmed> Evaluator::confirm_padded(const Claim& claim, const Graph& graph,
                                                   std::int64_t steps) {
  spend(100 + std::ssize(graph.edges()));
  if (auto confirmed = confirm(claim, graph, options_, deadline_.allow(steps))) return confirmed;
  if (options_.min_m <= simple_bound_on_m(graph)) return std::nullopt;
  const Weight heaviest(weight_range_.most, target_.capacity);
  if (options_.min_m - 1 > heaviest * static_cast<std::int64_t>(options_.max_edges)) {
    return std::nullopt;
  }
  const Graph larger =
      padded_to(options_.min_m, graph, heaviest, has_bundles(), options_.is_packing);
  if (!is_in_scope(larger)) return std::nullopt;
  return confirm(claim, larger, options_, deadline_.allow(steps));
}

void Evaluator::spend(std::int64_t steps) {
  spent_ += steps;
  const bool goes_on =
      shrinking_ ? shrinking_->spend(steps) : budget_.spend(steps) && !should_stop_;
  is_over_ = is_over_ || !goes_on;
}

void Evaluator::spend_on_graph(std::int64_t edges) { spend(3 + edges / 4); }

std::int64_t Evaluator::round_steps() const {
  const bool is_packer = target_.is_program() && options_.is_packing;
  return (is_packer ? tuning::first_packer_round_steps : tuning::first_round_steps) +
         spent_ / tuning::round_growth +
         tuning::round_steps_a_batch_edge * static_cast<std::int64_t>(batch_edges() - 1);
}

void Evaluator::allow_shrinking() {
  shrinking_ = deadline_.allow(tuning::steps_to_shrink_a_tree);
  if (target_.is_program()) {
    // Half of the time that is left is kept for shrinking by edges.
    Budget clock = Budget::seconds(
        std::min(tuning::seconds_to_shrink_a_programs_find, shrinking_->seconds_left() / 2));
    shrinking_ = clock.part(tuning::steps_to_shrink_a_programs_tree).apart(1);
  }
  is_over_ = shrinking_->exhausted();
}

}  // namespace wec::detail
