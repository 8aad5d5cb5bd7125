#include "wec/generate/lower_bounds.hpp"

#include <bit>

#include "wec/core/contract.hpp"

namespace wec {

Graph five_fourths_tree(std::int64_t m) {
  WEC_REQUIRE(m >= 2 && m % 2 == 0, "the 5/4 tree needs an even m of at least 2");
  Graph graph;
  for (std::int64_t i = 0; i < m / 2; ++i) graph.add_edge("a", "u", 1);
  for (std::int64_t i = 0; i < m; ++i) graph.add_edge("u", "v", {2, 5});
  for (std::int64_t i = 0; i < m; ++i) graph.add_edge("v", "b", {3, 5});
  return graph;
}

Graph four_thirds_tree(std::int64_t m) {
  WEC_REQUIRE(m >= 3 && m % 3 == 0, "the 4/3 tree needs m of at least 3, a multiple of 3");
  const std::int64_t length = 2 * m / 3;
  Graph graph;
  for (std::int64_t i = 0; i <= length; ++i) {
    // The path's weights fall from just below 1/2 to just above 1/3.
    const Weight onward = i == length ? 0 : Weight(3 * length + 2 - i, 6 * (length + 1));
    const std::string vertex = "v" + std::to_string(i);
    for (std::int64_t copy = 0; copy < length; ++copy) {
      graph.add_edge(vertex, "leaf" + std::to_string(i), 1 - onward);
      if (i < length) graph.add_edge(vertex, "v" + std::to_string(i + 1), onward);
    }
  }
  return graph;
}

Weight detail::four_thirds_exact_step(std::int64_t m) {
  return {1, static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(4 * m + 4)))};
}

Graph four_thirds_exact_tree(std::int64_t m) {
  WEC_REQUIRE(m >= 1, "the exact 4/3 tree needs m of at least 1");
  if (m == 1) return {{"v0", "leaf0", 1}};
  // The tree needs this many colors beyond m, and its path has twice as many vertices.
  const std::int64_t extra = (m + 1) / 3;
  Graph graph;
  std::int64_t pairs_before = 0;
  for (std::int64_t i = 0; i < 2 * extra; ++i) {
    // The path's weights fall from just below 1/2, and stay above 1/3.
    const Weight onward = Weight(1, 2) - (i + 1) * detail::four_thirds_exact_step(m);
    const std::int64_t pairs = i + 1 == 2 * extra ? 0 : extra - i % 2;
    const std::string vertex = "v" + std::to_string(i);
    const std::string leaf = "leaf" + std::to_string(i);
    for (std::int64_t copy = 0; copy < 2 * pairs; ++copy) {
      graph.add_edge(vertex, "v" + std::to_string(i + 1), onward);
      graph.add_edge(vertex, leaf, 1 - onward);
    }
    for (std::int64_t bins = 2 * pairs + pairs_before; bins < m; ++bins) {
      graph.add_edge(vertex, leaf, 1);
    }
    pairs_before = pairs;
  }
  return graph;
}

}  // namespace wec
