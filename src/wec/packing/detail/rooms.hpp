#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/weight.hpp"
#include "wec/packing/detail/max_tree.hpp"

namespace wec::detail {

/// The room left in each bin of one vertex. Memory is in proportion to the bins in use, however
/// high their numbers, since a leaf of a large star may have only color 1,000,000.
class Rooms {
 public:
  /// The least bin, from `first` on, in which the weight fits. Requires a weight of at most 1.
  Color first_with_room(const GradedWeight& weight, Color first = 1) const;
  /// As `first_with_room`, in O(log bins): it may stop early, but only after passing a bin.
  Color skip_refusing(const GradedWeight& weight, Color first) const;
  bool has_room(Color bin, const GradedWeight& weight) const;
  Weight room(Color bin) const;
  /// Asserts that the weight fits.
  void add(Color bin, const Weight& weight);
  /// Requires a weight that was added to this bin.
  void remove(Color bin, const Weight& weight);
  /// The least of the bins up to `last` that have the most room. Requires `last` >= 1.
  Color roomiest(Color last);

 private:
  void widen_to(Color bin);

  /// The low bins, of which bin 1 is at index 0.
  MaxTree low_;
  /// The bins in use above those.
  std::map<Color, Weight> high_;
  std::size_t additions_ = 0;
};

}  // namespace wec::detail
