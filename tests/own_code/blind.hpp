// Calls the subject of tests/mutation/own_code that the variables SUBJECT and MISTAKE name.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <string>
#include <vector>

#include <wec/core/graph.hpp>
#include <wec/testing/options.hpp>

#include "mutation/own_code/subjects.hpp"

namespace blind {

inline const own_code::Subject& subject() {
  static const own_code::Subject& chosen = []() -> const own_code::Subject& {
    const char* const name = std::getenv("SUBJECT");
    const char* const mistake = std::getenv("MISTAKE");
    own_code::mistake = mistake == nullptr ? 0 : std::stoi(mistake);
    for (const own_code::Subject& each : own_code::subjects()) {
      if (name != nullptr && each.name == name) return each;
    }
    throw std::invalid_argument("SUBJECT names no subject");
  }();
  return chosen;
}

inline wec::testing::Options options() {
  return {.algorithm = std::string(subject().algorithm), .capacity = subject().capacity};
}

inline std::vector<int> color(const wec::Graph& graph) {
  std::vector<own_code::Edge> edges;
  edges.reserve(graph.edge_count());
  for (const auto& [u, v, weight] : graph.edges()) {
    edges.push_back({u, v, wec::testing::whole_number(weight, subject().capacity)});
  }
  return subject().run(edges);
}

inline std::vector<int> pack(const std::vector<wec::Weight>& sizes) {
  std::vector<own_code::Edge> edges;
  edges.reserve(sizes.size());
  for (const wec::Weight& size : sizes) {
    edges.push_back({0, 1, wec::testing::whole_number(size, subject().capacity)});
  }
  return subject().run(edges);
}

}  // namespace blind
