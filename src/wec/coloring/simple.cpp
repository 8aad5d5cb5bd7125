#include "wec/coloring/simple.hpp"

#include "wec/coloring/detail/breadth_first.hpp"
#include "wec/coloring/detail/color_set.hpp"
#include "wec/coloring/graph_class.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/core/contract.hpp"

namespace wec {
namespace {

using detail::ColorSet;

/// The colored edges at a vertex that has not been visited.
struct Colored {
  ColorSet colors;
  std::int64_t edges = 0;
};

/// The colored edges in the way at one vertex.
class Way {
 public:
  void add(Color color) {
    own_.insert(color);
    ++edges_;
  }
  void add(const Colored& far_end) {
    if (far_end.edges > 0) far_ends_.push_back(&far_end.colors);
    edges_ += far_end.edges;
  }
  std::int64_t edges() const { return edges_; }

  /// The least color, from `first` on, that no edge in the way has.
  Color least_clear(Color first) const {
    for (Color before = no_color; before != first;) {
      before = first;
      first = own_.least_absent(first);
      for (const ColorSet* colors : far_ends_) first = least_in_neither(own_, *colors, first);
    }
    return first;
  }

 private:
  ColorSet own_;
  std::vector<const ColorSet*> far_ends_;
  std::int64_t edges_ = 0;
};

class SimpleColorer {
 public:
  SimpleColorer(const Graph& graph, Budget& budget)
      : graph_(graph), budget_(budget), tree_(graph), colored_(graph.vertex_count()) {
    result_.colors.resize(graph.edge_count());
    result_.lower_bound = simple_bound_on_m(graph);
  }

  PackedColoring run() && {
    for (const Vertex u : tree_.order()) visit(u);
    return std::move(result_);
  }

 private:
  std::vector<std::vector<EdgeId>> pack(std::span<const EdgeId> edges) {
    const Packing packing = detail::pack_within_m(graph_.weights(edges), result_, budget_);
    std::vector<std::vector<EdgeId>> bins(highest_color(packing));
    for (std::size_t i = 0; i < edges.size(); ++i) bins[packing[i] - 1].push_back(edges[i]);
    return bins;
  }

  void visit(Vertex u) {
    Coloring& colors = result_.colors;
    const bool has_parent = !tree_.is_root(u);
    std::vector<EdgeId> uncolored;
    Way way;
    for (const EdgeId id : tree_.edges_at(u)) {
      if (colors[id] == no_color) {
        uncolored.push_back(id);
        way.add(colored_[graph_.edge(id).other_end(u)]);
      } else if (id != tree_.parent_edge(u)) {
        way.add(colors[id]);
      }
    }
    WEC_ASSERT(has_parent || way.edges() == 0, "Theorem 4.1: nothing is in the way at a root");
    result_.most_in_the_way = std::max(result_.most_in_the_way, way.edges());
    colored_[u] = {};
    if (uncolored.empty()) return;

    // The parent edge is packed first, so it lies in the first bin.
    std::vector<EdgeId> to_pack = uncolored;
    if (has_parent) to_pack.insert(to_pack.begin(), tree_.parent_edge(u));
    auto bins = pack(to_pack);
    const std::int64_t palette = std::ssize(bins) + way.edges();

    const Color parent_color = has_parent ? colors[tree_.parent_edge(u)] : no_color;
    if (has_parent) {
      std::erase(bins.front(), tree_.parent_edge(u));
      if (way.least_clear(parent_color) == parent_color) {
        for (const EdgeId id : std::exchange(bins.front(), {})) colors[id] = parent_color;
      }
    }
    Color color = no_color;
    for (const std::vector<EdgeId>& bin : bins) {
      if (bin.empty()) continue;
      color = way.least_clear(color + 1);
      if (color == parent_color) color = way.least_clear(color + 1);
      WEC_ASSERT(color <= palette, "Theorem 4.1: an edge in the way costs at most one color");
      for (const EdgeId id : bin) colors[id] = color;
    }

    for (const EdgeId id : uncolored) {
      Colored& far_end = colored_[graph_.edge(id).other_end(u)];
      WEC_ASSERT(far_end.colors.insert(colors[id]), "Theorem 4.1: a far end gets a new color");
      ++far_end.edges;
    }
  }

  const Graph& graph_;
  Budget& budget_;
  detail::BreadthFirst tree_;
  std::vector<Colored> colored_;
  PackedColoring result_;
};

}  // namespace

PackedColoring color_simple(const Graph& graph, Budget& budget) {
  require_class(graph, GraphClass::simple, "Theorem 4.1");
  return SimpleColorer(graph, budget).run();
}

}  // namespace wec
