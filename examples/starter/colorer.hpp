// Algorithm 1 of the paper, on whole numbers. It knows nothing of wec, and yours need not either.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <utility>

/// A color holds this much weight at each vertex.
inline constexpr std::int64_t capacity = 100;

class Colorer {
 public:
  /// The color, from 1, of the next edge. Its weight is from 0 to `capacity`.
  int color(std::uint32_t u, std::uint32_t v, std::int64_t weight);

 private:
  struct OpenColor {
    /// It is 0 until the pair has had an edge.
    int color = 0;
    std::int64_t load = 0;
  };

  std::map<std::pair<std::uint32_t, std::uint32_t>, OpenColor> open_;
  /// The colors that are open or closed at each vertex.
  std::map<std::uint32_t, std::set<int>> used_;
};
