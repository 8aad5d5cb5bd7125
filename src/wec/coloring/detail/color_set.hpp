#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "wec/core/coloring.hpp"

namespace wec::detail {

/// The colors that are not empty at a vertex. A bit set that stores neither empty words nor long
/// runs of full ones, so that the hub and the leaves of a large star are all small and fast.
class ColorSet {
 public:
  /// Whether the color is new. Requires a color from 1.
  bool insert(Color color);
  bool contains(Color color) const;
  std::size_t size() const { return size_; }

  /// The least color, from `first` on, that is in neither set.
  friend Color least_in_neither(const ColorSet& left, const ColorSet& right, Color first);
  /// Whether each color from `first` up to, but not including, `end` is in one of the sets.
  friend bool covers(const ColorSet& left, const ColorSet& right, Color first, Color end);
  /// The least color, from `first` on, that is not in the set.
  Color least_absent(Color first = 1) const;

 private:
  /// The words from `begin` up to `end` all equal `bits`. Only full words form longer runs.
  struct Run {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint64_t bits = 0;
  };
  using Runs = std::vector<Run>;

  /// The first run that ends after this word.
  Runs::const_iterator run_from(std::uint32_t word) const;

  /// The run that holds this word, or an empty word.
  Run run_at(std::uint32_t word) const;

  Runs runs_;
  std::size_t size_ = 0;
};

Color least_in_neither(const ColorSet& left, const ColorSet& right, Color first = 1);
bool covers(const ColorSet& left, const ColorSet& right, Color first, Color end);

}  // namespace wec::detail
