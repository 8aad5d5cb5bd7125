#pragma once

#include <cstdint>

#include "wec/core/coloring.hpp"
#include "wec/core/weight.hpp"

namespace wec {

/// Items of different groups never share a bin. These are the "types" of Lemma 3.1, and the pairs
/// of neighbors in Algorithms 1 and 2.
using Group = std::uint64_t;

struct OpenBin {
  Weight load;
  Color bin = no_color;
};

}  // namespace wec
