// Recounts open and closed bins (Definition 2.5) from nothing but the items and their bins.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/graph.hpp"

namespace wec {

/// Follows the bins of one vertex. For each neighbor and type, the bin of the latest item is open.
/// Every other bin that has an item is closed.
class BinCounter {
 public:
  /// The boundaries between the types, from the heaviest. They must outlive the counter.
  explicit BinCounter(std::span<const Weight> boundaries) : boundaries_(boundaries) {}

  /// Records an item. False, and nothing is recorded, if its bin is closed or is open for another
  /// neighbor or type: no algorithm of the paper may do that online.
  [[nodiscard]] bool add(Vertex neighbor, const Weight& weight, Color bin);

  BinCount count() const;
  bool is_open(Color bin) const;

 private:
  std::span<const Weight> boundaries_;
  std::map<std::pair<Vertex, std::size_t>, Color> latest_;
  std::set<Color> used_;
};

/// The bins at both ends of an edge, just after it is colored.
struct EndCounts {
  BinCount at_u;
  BinCount at_v;
};

/// The counts at every instant of an online coloring. Throws InputError unless there is one color
/// for each edge and `BinCounter::add` accepts each at both ends. O(edges log edges).
std::vector<EndCounts> count_bins(const Graph& graph, std::span<const Color> colors,
                                  std::span<const Weight> boundaries);

}  // namespace wec
