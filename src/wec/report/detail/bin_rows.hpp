// Which bins a picture shows, and in what state.
#pragma once

#include <cstdint>
#include <vector>

#include "wec/report/picture.hpp"

namespace wec::detail {

struct DrawnBin {
  enum class State : std::uint8_t { plain, open, closed };

  Color color = no_color;
  std::vector<EdgeId> edges{};
  Weight load{};
  State state = State::plain;
  bool is_outside_palette = false;
  /// How many bins were left out just before this one.
  std::size_t gap = 0;
};

struct BinRow {
  Vertex vertex = 0;
  std::size_t edge_count = 0;
  std::size_t color_count = 0;
  std::size_t overfull_count = 0;
  std::vector<DrawnBin> bins;
};

/// At most `most_bins` a row: the overfull ones first, then the lowest and the highest colors.
std::vector<BinRow> choose_rows(const Graph& graph, std::span<const Color> colors,
                                const PictureOptions& options, std::size_t most_bins);

}  // namespace wec::detail
