// The steps of an algorithm, for `wec color --trace`. Weights are in units of one bin.
#pragma once

#include <optional>
#include <string>

#include "wec/claims/claim.hpp"
#include "wec/coloring/step.hpp"

namespace wec {

/// Three lines: how the edge was colored, and for each of its ends the numbers of open and closed
/// colors beside their bounds.
std::string step_text(const Graph& graph, EdgeId id, const Step& step);
/// One line.
std::string step_json(const Graph& graph, EdgeId id, const Step& step);

namespace detail {

/// The palette that the paper gives an algorithm, on the whole graph. The palette of a `Step` is
/// another: the sharpest that is proved, for the edges so far. For Algorithm 4 that is the larger.
struct PaperPalette {
  Range colors;
  /// Such as "1.693m + 12 = 18.772 at m = 4".
  std::string working;
};

/// Nothing if the paper has no palette for the algorithm. It spends the budget on finding m.
std::optional<PaperPalette> paper_palette(const Algorithm& algorithm, Instance& instance);

/// As the functions above, with each color compared with the paper's palette if there is one.
std::string step_text(const Graph& graph, EdgeId id, const Step& step,
                      const std::optional<PaperPalette>& palette);
std::string step_json(const Graph& graph, EdgeId id, const Step& step,
                      const std::optional<PaperPalette>& palette);

}  // namespace detail
}  // namespace wec
