#include "wec/coloring/detail/common_rooms.hpp"

#include <algorithm>
#include <utility>

namespace wec::detail {
namespace {

constexpr int turns_at_a_time = 32;
constexpr Color block_size = 16;

/// Advances `color` past colors that are refused. Returns whether it has room at both ends.
bool take_turns(const Rooms& left, const Rooms& right, const Weight& weight, Color& color) {
  for (int turn = 0; turn < turns_at_a_time; ++turn) {
    const Color at_left = left.skip_refusing(weight, color);
    const Color before = std::exchange(color, right.skip_refusing(weight, at_left));
    if (color == at_left && (color == before || left.room(color) >= weight) &&
        right.room(color) >= weight) {
      return true;
    }
  }
  return false;
}

Color search_blocks(Rooms& blocks, const Rooms& left, const Rooms& right, const Weight& weight) {
  for (;;) {
    const Color block = blocks.first_with_room(weight);
    Weight most;
    for (Color color = (block - 1) * block_size + 1; color <= block * block_size; ++color) {
      most = std::max(most, std::min(left.room(color), right.room(color)));
      if (most >= weight) return color;
    }
    blocks.add(block, blocks.room(block) - most);
  }
}

}  // namespace

Color CommonRooms::first_with_room(Group pair, const Rooms& left, const Rooms& right,
                                   const Weight& weight) {
  Color color = 1;
  while (!take_turns(left, right, weight, color)) {
    SlowPair& slow = slow_[pair];
    slow.turns += turns_at_a_time;
    if (slow.turns >= color) return search_blocks(slow.blocks, left, right, weight);
  }
  return color;
}

}  // namespace wec::detail
