#include "wec/coloring/fewest.hpp"

#include "wec/check/proper.hpp"
#include "wec/coloring/exact/descent.hpp"
#include "wec/coloring/exchange.hpp"
#include "wec/coloring/forest.hpp"
#include "wec/coloring/graph_class.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/coloring/odd_set.hpp"
#include "wec/coloring/online.hpp"
#include "wec/coloring/simple.hpp"
#include "wec/coloring/skeleton.hpp"
#include "wec/core/detail/deadline.hpp"

namespace wec {
namespace {

class Minimizer {
 public:
  Minimizer(const Graph& graph, Budget& budget, std::int64_t enough, bool proves)
      : graph_(graph), budget_(budget), enough_(enough), proves_(proves) {
    result_.count = {simple_bound_on_m(graph), Interval::unbounded};
  }

  FewestColors run() && {
    offer(color_first_fit_decreasing(graph_));
    if (is_open()) keep_the_guarantee();
    if (goes_on()) offer(color_online(graph_, FirstFitColorer()));
    if (goes_on()) raise(find_odd_set_bound(graph_, budget_).colors, "odd set");
    if (goes_on()) use_packings();
    if (is_open() && !budget_.exhausted()) descend();
    WEC_ASSERT(result_.count.lower <= result_.count.upper, "no coloring beats a lower bound");
    return std::move(result_);
  }

 private:
  bool is_open() const {
    budget_.report("colors: " + result_.count.text());
    return result_.count.upper > std::max(result_.count.lower, enough_);
  }

  bool goes_on() const { return is_open() && !detail::is_too_late(graph_, budget_); }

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

  void keep_the_guarantee() {
    // Every guarantee of the skeleton algorithm is at least 20n/9.
    if (result_.count.upper <= 20 * measure_n(graph_) / 9) return;
    if (result_.count.upper <= detail::least_skeleton_guarantee(graph_)) return;
    Budget turn = budget_.part(0);
    offer(color_skeleton(graph_, turn).colors);
  }

  void use_packings() {
    const bool is_forest = is_in_class(graph_, GraphClass::forest);
    if (is_in_class(graph_, GraphClass::simple)) {
      Budget turn = budget_.share(is_forest ? 75 : 10);
      try {
        offer(detail::color_simple_in_time(graph_, turn));
      } catch (const detail::OutOfTime&) {
        budget_.report("the graph is too dense for Theorem 4.1");
      }
    } else if (is_forest) {
      Budget turn = budget_.share(50);
      offer(color_forest_packed(graph_, turn));
      if (goes_on()) offer(color_forest(graph_, Scheme::compact()));
      for (const auto color : {color_tree_decreasing, color_tree_exchange}) {
        Budget short_turn = budget_.share(25);
        if (goes_on()) offer(color(graph_, short_turn).colors);
      }
    }
    Budget turn = budget_.share(25);
    if (goes_on()) raise(measure_m(graph_, turn).m.lower, "m");
  }

  struct Component {
    std::vector<EdgeId> ids;
    std::int64_t count = 0;
    /// Made when the component first has the most colors.
    std::unique_ptr<detail::Descent> descent;
  };

  Coloring colors_of(const Component& component) const {
    if (component.descent) return component.descent->result().colors;
    Coloring colors;
    for (const EdgeId id : component.ids) colors.push_back(result_.colors[id]);
    return renumbered(colors);
  }

  /// The components with the most colors take turns, since any one of them may raise the bound.
  void descend() {
    std::vector<Component> components;
    for (std::vector<EdgeId>& ids : detail::components_of(graph_)) {
      components.push_back({std::move(ids), 0, nullptr});
      components.back().count = highest_color(colors_of(components.back()));
    }
    for (bool can_go_on = true;;) {
      result_.count.upper = std::ranges::max_element(components, {}, &Component::count)->count;
      if (!is_open() || !can_go_on || budget_.exhausted()) break;
      can_go_on = false;
      for (Component& component : components) {
        if (component.count < result_.count.upper || !is_open() || budget_.exhausted()) continue;
        if (take_turn(component)) can_go_on = true;
      }
    }
    for (const Component& component : components) {
      const Coloring colors = colors_of(component);
      for (std::size_t i = 0; i < colors.size(); ++i) result_.colors[component.ids[i]] = colors[i];
    }
  }

  bool take_turn(Component& component) {
    if (!component.descent) {
      component.descent = std::make_unique<detail::Descent>(detail::subgraph(graph_, component.ids),
                                                            colors_of(component), proves_);
    }
    const bool can_go_on = component.descent->take_turn(result_.count.lower, budget_);
    const FewestColors& found = component.descent->result();
    component.count = found.count.upper;
    raise(found.count.lower, found.lower_bound_from);
    return can_go_on;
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
