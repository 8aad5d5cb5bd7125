// Makes the code of a registry entry from a colorer.
#pragma once

#include <concepts>

#include "wec/coloring/algorithms.hpp"
#include "wec/coloring/online.hpp"
#include "wec/coloring/packed.hpp"

namespace wec {
namespace detail {

/// Throws InputError if it has none.
const Scheme& scheme_of(const Algorithm& algorithm);

inline Solution solution_of(Coloring colors) { return {std::move(colors)}; }
inline Solution solution_of(Solution solution) { return solution; }
Solution solution_of(PackedColoring packed);

template <class Colorer>
Colorer make_colorer(const Algorithm& algorithm) {
  if constexpr (std::default_initializable<Colorer>) {
    return Colorer();
  } else {
    return Colorer(scheme_of(algorithm));
  }
}

}  // namespace detail

/// From a function of a graph and a budget that returns a Coloring, PackedColoring or Solution.
template <class Function>
Algorithm::Code offline_code(Function function) {
  return {.color = [=](const Algorithm&, const Graph& graph, Budget& budget) {
    return detail::solution_of(function(graph, budget));
  }};
}

/// From a class with `Color color(Vertex, Vertex, const Weight&)`, which is made from nothing or
/// from the entry's scheme. If it has `step` too, the algorithm can be traced. It packs by
/// coloring parallel edges.
template <class Colorer>
Algorithm::Code online_code() {
  Algorithm::Code code;
  code.color = [](const Algorithm& algorithm, const Graph& graph, Budget&) {
    return Solution{color_online(graph, detail::make_colorer<Colorer>(algorithm))};
  };
  code.start = [](const Algorithm& algorithm) -> Algorithm::Stepper {
    return [colorer = detail::make_colorer<Colorer>(algorithm)](Vertex u, Vertex v,
                                                                const Weight& weight) mutable {
      return colorer.color(u, v, weight);
    };
  };
  code.pack = [](const Algorithm& algorithm, std::span<const Weight> sizes, Budget&) {
    auto colorer = detail::make_colorer<Colorer>(algorithm);
    Packing bins;
    for (const Weight& size : sizes) bins.push_back(colorer.color(0, 1, size));
    return Solution{renumbered(bins)};
  };
  if constexpr (requires { &Colorer::step; }) {
    code.trace = [](const Algorithm& algorithm, const Graph& graph, const Observer& observer) {
      auto colorer = detail::make_colorer<Colorer>(algorithm);
      Coloring colors;
      for (const auto& [u, v, weight] : graph.edges()) {
        const Step step = colorer.step(u, v, weight);
        observer(static_cast<EdgeId>(colors.size()), step);
        colors.push_back(step.placed.bin);
      }
      return colors;
    };
  }
  return code;
}

}  // namespace wec
