// Why an answer is wrong. Colors come in counted from 1, and go out in the program's numbering.
#pragma once

#include "wec/oracle/trial.hpp"

namespace wec::detail {

/// `actual` differs from `expected[edge]`, and all the answers before it were the expected ones.
Failure explain_wrong_color(const Contract& contract, const Graph& graph, const Coloring& expected,
                            EdgeId edge, Color actual);

/// Nothing unless the last of `colors` overfills its color at an end of its edge.
std::optional<Failure> explain_overfull(const Contract& contract, const Graph& graph,
                                        const Coloring& colors);

}  // namespace wec::detail
