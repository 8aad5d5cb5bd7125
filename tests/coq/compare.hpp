// Runs an algorithm of the library, its plain version if it has one, and the proved code on a
// graph.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "coq/proved_program.hpp"
#include "wec/coloring/algorithms.hpp"

namespace wec::tie {

inline constexpr std::array<std::string_view, 13> proved_algorithms = {
    "next-fit",        "harmonic",      "compact",        "first-fit", "tree-next-fit",
    "tree-harmonic",   "tree-compact",  "tree-packed",    "simple",    "skeleton",
    "shared-harmonic", "tree-exchange", "tree-decreasing"};

/// How the C++ differs from the proved code, or nothing if they agree. An assertion that fails in
/// the C++ counts as a difference. Requires a graph of the algorithm's class.
std::optional<std::string> find_difference(const Algorithm& algorithm, const Graph& graph,
                                           ProvedProgram& proved);

}  // namespace wec::tie
