// The edges "in the way" of Theorem 4.1, as spec/proofs.md defines them.
#pragma once

#include <cstdint>
#include <vector>

#include "wec/coloring/detail/color_set.hpp"
#include "wec/core/detail/deadline.hpp"

namespace wec::detail {

/// The colored edges at a vertex that has not been visited.
struct Colored {
  ColorSet colors;
  std::int64_t edges = 0;
};

/// The colored edges in the way at one vertex.
class Way {
 public:
  explicit Way(Allowance& allowance) : allowance_(&allowance) {}

  void add(Color color) {
    own_.insert(color);
    ++edges_;
  }
  void add(const Colored& far_end) {
    if (far_end.edges > 0) far_ends_.push_back(&far_end.colors);
    edges_ += far_end.edges;
  }
  std::int64_t edges() const { return edges_; }

  /// The least color, from `first` on, that no edge in the way has.
  Color least_clear(Color first) const {
    for (Color before = no_color; before != first;) {
      allowance_->spend(std::ssize(far_ends_));
      before = first;
      first = own_.least_absent(first);
      for (const ColorSet* colors : far_ends_) first = least_in_neither(own_, *colors, first);
    }
    return first;
  }

 private:
  Allowance* allowance_;
  ColorSet own_;
  std::vector<const ColorSet*> far_ends_;
  std::int64_t edges_ = 0;
};

}  // namespace wec::detail
