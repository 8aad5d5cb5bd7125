// The edges above 1/6 are colored by type, from the roots down. The small ones are then inserted.
#include "wec/coloring/detail/breadth_first.hpp"
#include "wec/coloring/detail/color_set.hpp"
#include "wec/coloring/detail/insertion.hpp"
#include "wec/coloring/exchange.hpp"
#include "wec/core/contract.hpp"

namespace wec {
namespace {

constexpr int large_types = 4;

/// Any k edges of type k fit a bin. The types 1 to 4 are (1/2, 1], (1/3, 1/2], (1/4, 1/3] and
/// (1/6, 1/4]. A small edge, of at most 1/6, gets 0.
int large_type_of(const Weight& weight) {
  if (weight <= Weight(1, 6)) return 0;
  int type = 1;
  while (type < large_types && weight <= Weight(1, type + 1)) ++type;
  return type;
}

/// Stage 1.
class LargeEdges {
 public:
  LargeEdges(const Graph& graph, detail::Insertion& coloring)
      : coloring_(coloring), tree_(graph), above_(graph.vertex_count()) {
    // Each edge goes in the bundle of its lower end.
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const Edge& edge = graph.edge(id);
      const int type = large_type_of(edge.weight);
      if (type > 0) above_[tree_.parent(edge.v) == edge.u ? edge.v : edge.u].push_back({id, type});
    }
  }

  /// Returns a lower bound on m.
  std::int64_t color() && {
    for (const Vertex u : tree_.order()) visit(u);
    return least_m_;
  }

 private:
  struct TypedEdge {
    EdgeId id = 0;
    int type = 0;
  };
  struct Current {
    Color color = no_color;
    /// How many edges it has at the visited vertex.
    int edges = 0;
  };

  void visit(Vertex u) {
    detail::ColorSet at_u;
    // An edge of type k has the value 1/k. This counts twelfths.
    std::int64_t value = 0;
    for (const auto& [id, type] : above_[u]) {
      at_u.insert(coloring_.color_of(id));
      value += 12 / type;
    }
    for (int k = 1; k <= large_types; ++k) {
      Current current = short_color_from_parent(u, k);
      for (const Vertex child : tree_.children(u)) {
        for (const auto& [id, type] : above_[child]) {
          if (type != k) continue;
          if (current.color == no_color || current.edges == k) {
            current = {at_u.least_absent(), 0};
            at_u.insert(current.color);
          }
          ++current.edges;
          coloring_.paint(id, current.color);
          value += 12 / k;
        }
      }
    }
    WEC_ASSERT(12 * std::ssize(at_u) <= value + 46,
               "Tree exchange, stage 1: the colors at a vertex are within its value plus 23/6");
    // No bin has a value above 19/12.
    least_m_ = std::max(least_m_, (value + 18) / 19);
  }

  /// The first color that holds fewer than k edges of type k in the bundle to the parent, if any.
  Current short_color_from_parent(Vertex u, int k) const {
    // The bundle's edges of one type were colored in one run, so those of a color come together.
    Current first_short;
    Current run;
    int short_colors = 0;
    const auto end_run = [&] {
      if (run.color == no_color || run.edges == k) return;
      if (short_colors++ == 0) first_short = run;
    };
    for (const auto& [id, type] : above_[u]) {
      if (type != k) continue;
      if (coloring_.color_of(id) != run.color) {
        end_run();
        run = {coloring_.color_of(id), 0};
      }
      ++run.edges;
    }
    end_run();
    WEC_ASSERT(short_colors <= 2,
               "Tree exchange, stage 1: only a bundle's first and last color of a type are short");
    return first_short;
  }

  detail::Insertion& coloring_;
  detail::BreadthFirst tree_;
  /// For each vertex, the large edges to its parent, in arrival order.
  std::vector<std::vector<TypedEdge>> above_;
  std::int64_t least_m_ = 1;
};

}  // namespace

Solution color_tree_exchange(const Graph& graph, Budget& budget) {
  require_class(graph, GraphClass::forest, "tree-exchange");
  detail::Insertion coloring(graph, budget);
  // The proof needs no solver. It uses only that m is at least 1, n, and 12/19 of a vertex's value.
  const std::int64_t m =
      std::max(LargeEdges(graph, coloring).color(), coloring.n().ceil().to_integer());
  WEC_ASSERT(12 * std::int64_t{coloring.palette()} <= 19 * m + 46,
             "Tree exchange: stage 1 stays within 19m/12 + 23/6 colors");

  // Stage 2.
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    if (large_type_of(graph.edge(id).weight) == 0) coloring.insert(id);
  }
  WEC_ASSERT(!coloring.makes_exchanges() || coloring.palette() <= (8 * m + 4) / 5 + 3,
             "Tree exchange: at most ceil(8m/5) + 3 colors are used");
  return coloring.solution();
}

}  // namespace wec
