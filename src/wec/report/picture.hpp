// Colorings as rows of bins, in SVG.
#pragma once

#include <optional>
#include <string>

#include "wec/claims/claim.hpp"

namespace wec {

struct PictureOptions {
  std::string title;
  /// The algorithm that made the coloring, if known. With a scheme, open and closed bins differ.
  const Algorithm* algorithm = nullptr;
  /// Colors above this are marked as outside the palette that `palette_name` promises.
  std::optional<Weight> palette{};
  std::string palette_name{};
  std::size_t rows = 6;
};

/// Shows the vertices with a violation, then those with the most colors. The size is bounded
/// whatever the graph: what is left out is counted in the picture. Requires one color, from 1, for
/// each edge; the coloring need not be proper.
std::string draw_bins(const Graph& graph, std::span<const Color> colors,
                      const PictureOptions& options);

/// Sets the palette in `options` if the algorithm overruns one that a claim promises.
void mark_overrun(Instance& instance, const Algorithm& algorithm, PictureOptions& options);

}  // namespace wec
