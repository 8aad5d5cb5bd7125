// Your code as wec calls it, and what it claims to be.
#pragma once

#include <vector>

#include <wec/core/graph.hpp>
#include <wec/testing/options.hpp>

#include "colorer.hpp"

inline const wec::testing::Options options{.algorithm = "next-fit", .capacity = capacity};

inline std::vector<int> mine(const wec::Graph& graph) {
  Colorer colorer;
  std::vector<int> colors;
  for (const auto& [u, v, weight] : graph.edges()) {
    colors.push_back(colorer.color(u, v, wec::testing::whole_number(weight, capacity)));
  }
  return colors;
}
