#pragma once

#include <cstdint>
#include <unordered_map>

#include "wec/core/graph.hpp"
#include "wec/packing/detail/rooms.hpp"
#include "wec/packing/open_bins.hpp"

namespace wec::detail {

/// Finds the least color with room at both ends of a pair.
///
/// The ends take turns to skip the colors that they refuse. That is slow where they refuse
/// alternate colors, as around an odd cycle. But loads only grow, so what a pair has refused stays
/// refused, and a pair that was slow once remembers two things:
///
/// - Its recent answers, since a search may start at the color of any edge that was no heavier.
/// - For each block of colors, the most room that any of them had at both ends, so that it never
///   looks there for more. This helps with ever lighter edges too. It is built only after the pair
///   has wasted enough turns to pay for it.
class CommonRooms {
 public:
  /// The pair is that of `pair_of`. The rooms of its ends never grow, unless `reopen` is told.
  Color first_with_room(Group pair, const Rooms& left, const Rooms& right, const Weight& weight);
  /// Forgets that any pair at the vertex was refused by this color.
  void reopen(Vertex vertex, Color color);

 private:
  struct Answer {
    Weight weight;
    Color color = 0;
  };
  /// Keeps the answers in rising order of both weight and color, and drops those that say less.
  static void remember(std::vector<Answer>& answers, Answer latest);

  struct SlowPair {
    std::vector<Answer> answers;
    std::int64_t turns = 0;
    Rooms blocks;
  };
  std::unordered_map<Group, SlowPair> slow_;
  std::unordered_map<Vertex, std::vector<Group>> slow_at_;
};

}  // namespace wec::detail
