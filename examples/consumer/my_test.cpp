#include <map>

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <wec/testing/generators.hpp>
#include <wec/testing/matchers.hpp>

namespace {

// Your implementation goes here.
std::vector<int> my_first_fit(const wec::Graph& graph) {
  std::map<std::pair<wec::Vertex, int>, wec::Weight> load;
  std::vector<int> colors;
  for (const auto& [u, v, weight] : graph.edges()) {
    int color = 1;
    while (load[{u, color}] + weight > 1 || load[{v, color}] + weight > 1) ++color;
    load[{u, color}] += weight;
    load[{v, color}] += weight;
    colors.push_back(color);
  }
  return colors;
}

RC_GTEST_PROP(MyFirstFit, MatchesTheReference, (const wec::Graph& graph)) {
  WEC_ASSERT_THAT(my_first_fit(graph), wec::testing::matches_reference(graph, "first-fit"));
}

}  // namespace
