// A user's function in one form, whatever it takes and returns.
#pragma once

#include <concepts>
#include <functional>
#include <vector>

#include "wec/core/graph.hpp"
#include "wec/testing/options.hpp"

namespace wec::testing::detail {

struct Subject {
  /// A packer gets the weights of the graph's edges.
  std::function<std::vector<std::int64_t>(const Graph&)> answers_on;
  bool packs = false;
};

template <class Answers>
std::vector<std::int64_t> as_numbers(const Answers& answers) {
  static_assert(std::integral<std::ranges::range_value_t<Answers>>,
                "The function must return whole numbers, such as a std::vector<int>.");
  return {std::ranges::begin(answers), std::ranges::end(answers)};
}

template <class Function>
Subject subject_of(Function function) {
  if constexpr (std::invocable<Function&, const Graph&>) {
    return {[=](const Graph& graph) mutable { return as_numbers(function(graph)); }, false};
  } else {
    static_assert(
        std::invocable<Function&, const std::vector<Weight>&>,
        "The function must take a wec::Graph, or as a packer a std::vector<wec::Weight>.");
    return {[=](const Graph& graph) mutable { return as_numbers(function(graph.weights())); },
            true};
  }
}

/// Rounds a weight up to one that the options allow. Throws InputError on an option that is not
/// about the weights.
std::function<Weight(const Weight&)> rounding_for(const Options& options);

}  // namespace wec::testing::detail
