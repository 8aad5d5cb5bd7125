// What the targets for the paper's statements share: each checks a graph in the paper's own type.
#pragma once

#include "fuzz/support/fuzz.hpp"
#include "support/fast.hpp"

namespace wec::fuzz {

using Check = void (*)(const paper::Graph&);

/// Makes a graph of the class from the input, and checks it unless it has no edge. If the check
/// fails, the graph is shrunk within its class.
inline void check_a_graph(Decoder in, GraphClass graph_class, Check check) {
  check_and_shrink(graph_in(in, graph_class), [&](const Graph& graph) {
    if (graph.edge_count() > 0 && is_in_class(graph, graph_class)) check(to_paper(graph));
  });
}

/// The same for a class of simple graphs. It leaves out a graph with more than 12 edges at a
/// vertex, since the brute force for m could then take longer than the engine waits.
inline void check_a_small_graph(Decoder in, GraphClass graph_class, Check check) {
  Decoder again = in;
  if (measure_t(graph_in(again, graph_class)) <= 12) check_a_graph(in, graph_class, check);
}

/// The same for a star, which stands for a list: each edge is an item, and each leaf is a group.
inline void check_a_star(Decoder in, Check check) {
  check_and_shrink(test::busiest_star(graph_in(in, GraphClass::any)), [&](const Graph& graph) {
    if (graph.edge_count() > 0) check(to_paper(test::busiest_star(graph)));
  });
}

}  // namespace wec::fuzz
