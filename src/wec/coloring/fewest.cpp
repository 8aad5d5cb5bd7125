#include "wec/coloring/fewest.hpp"

#include "wec/check/proper.hpp"
#include "wec/coloring/exact/recolorer.hpp"
#include "wec/coloring/forest.hpp"
#include "wec/coloring/graph_class.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/odd_set.hpp"
#include "wec/coloring/online.hpp"
#include "wec/coloring/simple.hpp"

namespace wec {
namespace {

/// Limits on memory: vertices times colors for a local search, edges times colors for SAT.
constexpr std::size_t most_cells = std::size_t{1} << 25U;
constexpr std::size_t most_variables = std::size_t{1} << 20U;

class Minimizer {
 public:
  Minimizer(const Graph& graph, Budget& budget, std::int64_t enough, bool proves)
      : graph_(graph), budget_(budget), enough_(enough), proves_(proves) {
    result_.count = {simple_bound_on_m(graph), Interval::unbounded};
  }

  FewestColors run() && {
    offer(color_first_fit_decreasing(graph_));
    if (is_open()) offer(color_online(graph_, FirstFitColorer()));
    if (is_open()) raise(find_odd_set_bound(graph_).colors, "odd set");
    if (is_open()) use_packings();
    while (is_open() && drop_a_color()) {
    }
    WEC_ASSERT(result_.count.lower <= result_.count.upper, "no coloring beats a lower bound");
    return std::move(result_);
  }

 private:
  bool is_open() const {
    budget_.report("colors: " + result_.count.text());
    return result_.count.upper > std::max(result_.count.lower, enough_);
  }

  void offer(const Coloring& colors) {
    Coloring compact = renumbered(colors);
    if (highest_color(compact) >= result_.count.upper) return;
    WEC_ASSERT(is_proper(graph_, compact), "only a proper coloring bounds the optimum");
    result_.count.upper = highest_color(compact);
    result_.colors = std::move(compact);
  }
  void offer(const PackedColoring& packed) {
    offer(packed.colors);
    raise(packed.lower_bound, "m");
  }

  void raise(std::int64_t lower, std::string_view reason) {
    if (lower <= result_.count.lower) return;
    result_.count.lower = lower;
    result_.lower_bound_from = reason;
  }

  void use_packings() {
    const bool is_forest = is_in_class(graph_, GraphClass::forest);
    if (is_in_class(graph_, GraphClass::simple)) {
      Budget turn = budget_.share(is_forest ? 75 : 10);
      offer(color_simple(graph_, turn));
    } else if (is_forest) {
      Budget turn = budget_.share(50);
      offer(color_forest_packed(graph_, turn));
      offer(color_forest(graph_, Scheme::compact()));
    }
    Budget turn = budget_.share(25);
    if (is_open()) raise(measure_m(graph_, turn).m.lower, "m");
  }

  /// The incumbent with its lightest color last: that is the one a local search gives up.
  Coloring lightest_last() const {
    std::vector<double> loads(static_cast<std::size_t>(result_.count.upper));
    for (EdgeId id = 0; id < graph_.edge_count(); ++id) {
      loads[result_.colors[id] - 1] += graph_.edge(id).weight.approximate();
    }
    const auto lightest = static_cast<Color>(std::ranges::min_element(loads) - loads.begin()) + 1;
    const auto last = static_cast<Color>(loads.size());
    Coloring colors = result_.colors;
    for (Color& color : colors) {
      if (color == lightest || color == last) color = lightest + last - color;
    }
    return colors;
  }

  std::unique_ptr<detail::Recolorer> make_local_search(Color palette) const {
    if (graph_.vertex_count() * palette > most_cells) return nullptr;
    const bool all_heavy = std::ranges::all_of(
        graph_.edges(), [](const Edge& edge) { return edge.weight > Weight(1, 2); });
    return (all_heavy ? detail::make_kempe_search : detail::make_penalty_search)(
        graph_, lightest_last(), palette, budget_.seed());
  }

  /// The local and the complete search take turns, each turn longer. False if neither succeeds.
  bool drop_a_color() {
    if (!budget_.spend(std::ssize(graph_.edges()) / 8)) return false;
    const auto palette = static_cast<Color>(result_.count.upper - 1);
    const auto local = make_local_search(palette);
    const bool can_prove = proves_ && graph_.edge_count() * palette <= most_variables;
    std::unique_ptr<detail::Recolorer> complete;
    for (std::int64_t steps = 20 * std::ssize(graph_.edges());
         (local || can_prove) && !budget_.exhausted(); steps += steps / 2) {
      if (local && take_turn(*local, steps)) return true;
      if (!can_prove || budget_.exhausted()) continue;
      if (!complete) complete = detail::make_sat_search(graph_, palette);
      if (take_turn(*complete, steps)) return true;
    }
    return false;
  }

  bool take_turn(detail::Recolorer& search, std::int64_t steps) {
    Budget turn = budget_.part(steps);
    const std::optional<Coloring> found = search.run(turn);
    if (found) offer(*found);
    if (search.has_refuted()) raise(result_.count.upper, "search");
    return found || search.has_refuted();
  }

  const Graph& graph_;
  Budget& budget_;
  std::int64_t enough_;
  bool proves_;
  FewestColors result_;
};

}  // namespace

FewestColors color_best(const Graph& graph, Budget& budget, std::int64_t enough) {
  constexpr std::size_t few_edges = 200;
  return Minimizer(graph, budget, enough, graph.edge_count() <= few_edges).run();
}

FewestColors color_optimal(const Graph& graph, Budget& budget, std::int64_t enough) {
  return Minimizer(graph, budget, enough, true).run();
}

}  // namespace wec
