// Shared HARMONIC: an online colorer that stays within (1531/462)m + 13t - 2 colors, where the
// paper's Algorithm 2 has 3.386m + 24t. spec/better-bounds.md has the proof.
#pragma once

#include <array>
#include <span>
#include <unordered_map>
#include <vector>

#include "wec/coloring/detail/color_set.hpp"
#include "wec/coloring/step.hpp"
#include "wec/packing/typed_next_fit.hpp"

namespace wec {

/// It is Algorithm 2 with eight types, on *main* colors. But it sends a fixed share of the edges in
/// two *lanes*, just above 1/2 and just above 1/3, to *side* colors. At a vertex, a side color
/// holds one edge of each lane, from any neighbors. All colors are numbered in order of first use.
class SharedHarmonicColorer {
 public:
  SharedHarmonicColorer();

  /// Throws InputError, and changes nothing, on a self-loop or a weight outside [0, 1].
  Color color(Vertex u, Vertex v, const Weight& weight) { return place(u, v, weight).placed.bin; }
  /// The same, with how the ends stand. The counts are those of the main colors.
  Step step(Vertex u, Vertex v, const Weight& weight);

  /// A hint for the cache, with no effect on any color.
  void prefetch(std::span<const Edge> edges) const;

 private:
  static constexpr std::size_t lane_count = 2;

  struct End {
    detail::ColorSet main;
    /// For each lane, the side colors that have one of its edges.
    std::array<detail::ColorSet, lane_count> side;

    // Only the assertions and the trace read the rest.
    Weight worth;
    std::int64_t neighbors = 0;
    std::uint32_t open = 0;
    std::array<std::int64_t, lane_count> edges_in_lane{};
  };
  /// The edges of one bundle in one lane.
  struct Turns {
    std::int64_t edges = 0;
    Color latest_side_color = no_color;
  };

  /// A step without the standings.
  Step place(Vertex u, Vertex v, const Weight& weight);
  void assert_invariants(const End& end);
  std::int64_t palette() const;

  TypedNextFit main_;
  std::array<std::unordered_map<Group, Turns>, lane_count> turns_;
  std::vector<End> ends_;
  /// The number that each main color and each side color has in the one list of all colors.
  Coloring main_numbers_;
  Coloring side_numbers_;

  // Only the assertions and the trace read the rest.
  detail::GroupSet neighbors_;
  std::int64_t least_m_ = 1;
  std::int64_t t_ = 0;
};

}  // namespace wec
