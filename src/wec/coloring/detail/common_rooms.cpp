#include "wec/coloring/detail/common_rooms.hpp"

#include <algorithm>
#include <utility>

#include "wec/coloring/detail/pairs.hpp"

namespace wec::detail {
namespace {

constexpr int turns_at_a_time = 16;
constexpr Color block_size = 16;
constexpr std::size_t most_answers = 128;

/// Advances `color` past colors that are refused. Returns whether it has room at both ends.
bool take_turns(const Rooms& left, const Rooms& right, const GradedWeight& weight, Color& color) {
  for (int turn = 0; turn < turns_at_a_time; ++turn) {
    const Color at_left = left.skip_refusing(weight, color);
    const Color before = std::exchange(color, right.skip_refusing(weight, at_left));
    if (color == at_left && (color == before || left.has_room(color, weight)) &&
        right.has_room(color, weight)) {
      return true;
    }
  }
  return false;
}

Color search_blocks(Rooms& blocks, const Rooms& left, const Rooms& right, const Weight& weight,
                    Color first) {
  for (;;) {
    const Color block = blocks.first_with_room(weight, (first - 1) / block_size + 1);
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
  const GradedWeight graded(weight);
  Color color = 1;
  auto known = slow_.find(pair);
  if (known == slow_.end()) {
    if (take_turns(left, right, graded, color)) return color;
    known = slow_.try_emplace(pair).first;
    for (const Vertex end : ends_of(pair)) slow_at_[end].push_back(pair);
  }

  SlowPair& slow = known->second;
  // An edge that is no heavier was refused by every color below the one that it got.
  const auto heavier = std::ranges::upper_bound(slow.answers, weight, {}, &Answer::weight);
  if (heavier != slow.answers.begin()) color = std::max(color, std::prev(heavier)->color);
  while (!take_turns(left, right, graded, color)) {
    slow.turns += turns_at_a_time;
    if (slow.turns < color) continue;
    color = search_blocks(slow.blocks, left, right, weight, color);
    break;
  }
  remember(slow.answers, {weight, color});
  return color;
}

void CommonRooms::reopen(Vertex vertex, Color color) {
  const auto pairs = slow_at_.find(vertex);
  if (pairs == slow_at_.end()) return;
  const Color block = (color - 1) / block_size + 1;
  for (const Group pair : pairs->second) {
    SlowPair& slow = slow_.at(pair);
    std::erase_if(slow.answers, [&](const Answer& answer) { return answer.color > color; });
    const Weight refused = 1 - slow.blocks.room(block);
    if (refused > 0) slow.blocks.remove(block, refused);
  }
}

void CommonRooms::remember(std::vector<Answer>& answers, Answer latest) {
  const auto first = std::ranges::lower_bound(answers, latest.weight, {}, &Answer::weight);
  if (first != answers.begin() && std::prev(first)->color >= latest.color) return;
  const auto end = std::ranges::upper_bound(answers, latest.color, {}, &Answer::color);
  answers.insert(answers.erase(first, end), std::move(latest));
  // An insertion moves the answers after it, so they must stay few. Forgetting one is harmless.
  if (answers.size() > most_answers) answers.pop_back();
}

}  // namespace wec::detail
