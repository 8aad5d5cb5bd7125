// The random graphs on which the paper's statements are tried. They shrink when a property fails.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "support/fast.hpp"
#include "wec/testing/worst_cases.hpp"

namespace wec::paper {

/// RapidCheck shows a failing graph by this function, as an edge list that `wec claims` reads.
// NOLINTNEXTLINE(readability-identifier-naming)
inline void showValue(const Graph& graph, std::ostream& out) { out << from_paper(graph); }

}  // namespace wec::paper

namespace wec::test {

/// Graphs of the named algorithm's class: small ones with awkward weights, larger repetitive trees,
/// and variations on the families that come nearest to its bounds. A quarter of them are cut off
/// at a random edge, so that an online algorithm is also seen at its earlier instants.
inline rc::Gen<Graph> hard_graphs(std::string_view algorithm) {
  const GraphClass graph_class = algorithm_named(algorithm).graph_class;
  const auto whole = rc::gen::oneOf(testing::graphs(graph_class), testing::described_forests(200),
                                    testing::variations(tight_cases(algorithm), graph_class));
  const auto cut = [](const Graph& graph, std::size_t hundredths) {
    return graph.prefix((graph.edge_count() * hundredths + 99) / 100);
  };
  const auto share = rc::gen::weightedOneOf<std::size_t>(
      {{3, rc::gen::just<std::size_t>(100)}, {1, testing::between<std::size_t>(1, 99)}});
  return rc::gen::apply(cut, whole, share);
}

/// The same graphs in the paper's type. They shrink further by losing edges.
inline rc::Gen<paper::Graph> in_paper_form(const rc::Gen<Graph>& graphs) {
  return rc::gen::map(rc::gen::shrink(graphs, &testing::detail::with_fewer_edges),
                      [](const Graph& graph) { return to_paper(graph); });
}

inline rc::Gen<paper::Graph> graphs_for(std::string_view algorithm) {
  return in_paper_form(hard_graphs(algorithm));
}

/// A star stands for a list of items: each edge is an item, and each leaf is a group of them.
inline rc::Gen<paper::Graph> stars_for(std::string_view algorithm) {
  return in_paper_form(rc::gen::map(hard_graphs(algorithm), busiest_star));
}

/// Graphs of a class of simple graphs. They have at most 13 vertices, which suits the brute force.
inline rc::Gen<paper::Graph> small_graphs(GraphClass graph_class) {
  // At RapidCheck's own sizes, most of them would have no cycle, and many no edge.
  return in_paper_form(rc::gen::resize(150, testing::graphs(graph_class, 27)));
}

}  // namespace wec::test
