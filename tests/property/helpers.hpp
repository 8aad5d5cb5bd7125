#pragma once

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "support/naive.hpp"
#include "support/plain.hpp"
#include "wec/coloring/algorithms.hpp"
#include "wec/testing/generators.hpp"

namespace wec::test {

using testing::between;
using testing::graphs;
using testing::sizes;
using testing::weights;

inline std::string test_name(std::string id) {
  std::ranges::replace_if(id, [](char letter) { return letter == '-' || letter == '.'; }, '_');
  return id;
}

/// Small enough for brute force.
inline rc::Gen<Graph> tiny_graphs(GraphClass graph_class, std::size_t edges) {
  return rc::gen::map(graphs(graph_class, 2 * static_cast<int>(edges)), [=](const Graph& graph) {
    return graph.prefix(std::min(edges, graph.edge_count()));
  });
}

/// An algorithm whose colors the input fixes.
inline const Algorithm& draw_determined_algorithm() {
  std::vector<std::string> names;
  for (const Algorithm& each : algorithms()) {
    if (each.is_determined()) names.emplace_back(each.name);
  }
  return algorithm_named(*rc::gen::elementOf(names));
}

}  // namespace wec::test
