#pragma once

#include <cstdint>
#include <unordered_map>

#include "wec/packing/detail/rooms.hpp"
#include "wec/packing/open_bins.hpp"

namespace wec::detail {

/// Finds the least color with room at both ends of a pair.
///
/// The ends take turns to skip the colors that they refuse. That is slow where they refuse
/// alternate colors, as around an odd cycle. But loads only grow, so what a pair has refused stays
/// refused. A pair that has wasted enough turns to pay for it remembers, for each block of colors,
/// the most room that any of them had at both ends, and never looks there for more.
class CommonRooms {
 public:
  /// A pair must always come with the same two vertices, whose rooms never grow.
  Color first_with_room(Group pair, const Rooms& left, const Rooms& right, const Weight& weight);

 private:
  struct SlowPair {
    std::int64_t turns = 0;
    Rooms blocks;
  };
  std::unordered_map<Group, SlowPair> slow_;
};

}  // namespace wec::detail
