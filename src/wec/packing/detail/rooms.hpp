#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/weight.hpp"

namespace wec::detail {

/// The room left in each bin of one vertex. Memory is in proportion to the bins in use, however
/// high their numbers, since a leaf of a large star may have only color 1,000,000.
class Rooms {
 public:
  /// The least bin, from `first` on, in which the weight fits. Requires a weight of at most 1.
  Color first_with_room(const Weight& weight, Color first = 1) const;
  /// As `first_with_room`, in O(log bins): it may stop early, but only after passing a bin.
  Color skip_refusing(const Weight& weight, Color first) const;
  Weight room(Color bin) const;
  /// Asserts that the weight fits.
  void add(Color bin, const Weight& weight);

 private:
  std::size_t low_count() const { return tree_.size() / 2; }
  void widen(std::size_t count);

  /// The low bins as the leaves of a binary heap, in which a node holds the most room below it.
  std::vector<Weight> tree_;
  /// The bins in use above those.
  std::map<Color, Weight> high_;
  std::size_t additions_ = 0;
};

}  // namespace wec::detail
