// The steps of an algorithm, for `wec color --trace`. Weights are in units of one bin.
#pragma once

#include <string>

#include "wec/coloring/step.hpp"

namespace wec {

/// Three lines: what the edge did, and how each of its ends stands.
std::string step_text(const Graph& graph, EdgeId id, const Step& step);
/// One line.
std::string step_json(const Graph& graph, EdgeId id, const Step& step);

}  // namespace wec
