#include "wec/dynamic/adversary.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "wec/core/contract.hpp"
#include "wec/packing/optimal.hpp"

namespace wec {
namespace {

class DepartureGame {
 public:
  DepartureGame(std::int64_t m, const Responder& respond)
      : m_(m), epsilon_(1, 8 * m), respond_(respond) {}

  std::int64_t play() {
    mark_colors();
    if (m_ > 2) book_halves();
    find_mates();
    fill_with_ones();
    WEC_ASSERT(std::ssize(heard_) >= 5 * m_ - 5, "Theorem 4: the adversary forces 5m - 5 colors");
    return std::ssize(heard_);
  }

 private:
  /// A call that is kept at one of the two vertices.
  struct Kept {
    std::size_t side = 0;
    std::size_t number = 0;
    Weight weight;
    Color color = no_color;
  };

  Kept offer(const Weight& weight) {
    for (const auto& calls : calls_) {
      std::vector<Weight> sizes{weight};
      for (const auto& [number, size] : calls) sizes.push_back(size);
      Budget budget = Budget::uninterrupted();
      const std::int64_t bins = pack_optimal(sizes, budget, m_).bins.upper;
      WEC_ASSERT(bins <= m_, "Theorem 4: each vertex fits m bins with the offer");
    }
    const Color color = respond_(loads_[0], loads_[1], weight);
    WEC_REQUIRE(
        color != no_color && loads_[0].has_room(color, weight) && loads_[1].has_room(color, weight),
        "the color has no room");
    heard_.insert(color);
    return {0, ++offers_, weight, color};
  }
  Kept keep(Kept call, std::size_t side) {
    call.side = side;
    calls_.at(side)[call.number] = call.weight;
    loads_.at(side).add(call.color, call.weight);
    return call;
  }
  void drop(const Kept& call) {
    calls_.at(call.side).erase(call.number);
    loads_.at(call.side).remove(call.color, call.weight);
  }

  /// Stage 1 leaves a tiny marker in each of 2m - 1 colors, at both vertices.
  void mark_colors() {
    std::vector<Kept> fillers;
    while (std::ssize(owner_of_marked_) < 2 * m_ - 1) {
      const Kept call = offer(epsilon_);
      const auto [owner, is_new] =
          owner_of_marked_.try_emplace(call.color, owner_of_marked_.size() % 2);
      if (!is_new) fillers.push_back(keep(call, owner->second));
      for (std::size_t side = 0; side < 2 && is_new; ++side) markers_.push_back(keep(call, side));
    }
    for (const Kept& call : fillers) drop(call);
  }

  /// If the call has a plain color, this keeps it beside that color's first call.
  bool joins_a_plain_color(const Kept& call) {
    const auto first = std::ranges::find(plain_, call.color, &Kept::color);
    if (first != plain_.end()) seconds_.emplace(call.color, keep(call, first->side));
    return first != plain_.end();
  }

  /// Stage 2 offers weights just below 1/2, each lighter than the last.
  void book_halves() {
    std::array<std::int64_t, 2> booked{};
    for (std::int64_t i = 1; std::ranges::min(booked) < 2 * m_ - 3; ++i) {
      WEC_ASSERT(i <= 4 * m_ - 4, "Theorem 4: stage 2 ends within 4m - 4 offers");
      const Kept call = offer(Weight(1, 2) - i * epsilon_ * epsilon_);
      if (joins_a_plain_color(call)) continue;
      const std::size_t side = booked[1] < booked[0] ? 1 : 0;
      const bool is_marked = owner_of_marked_.contains(call.color);
      (is_marked ? in_marked_ : plain_).push_back(keep(call, side));
      booked.at(side) += is_marked ? 1 : 2;
    }
  }

  /// Stage 3 gives each plain color's first call a mate that fills its bin, in another color.
  void find_mates() {
    for (const Kept& first : plain_) {
      Kept call = offer(1 - first.weight);
      while (joins_a_plain_color(call)) call = offer(1 - first.weight);
      (owner_of_marked_.contains(call.color) ? in_marked_ : mates_)
          .push_back(keep(call, first.side));
      if (const auto second = seconds_.extract(first.color)) drop(second.mapped());
    }
  }

  /// Stage 4 keeps 2m - 5 halves and one set of markers, and offers 1, which needs an empty color.
  void fill_with_ones() {
    std::vector<Kept> halves = plain_;
    halves.insert(halves.end(), mates_.begin(), mates_.end());
    const std::int64_t wanted = std::max<std::int64_t>(2 * m_ - 5, 0);
    WEC_ASSERT(std::ssize(halves) >= wanted, "Theorem 4: 2m - 5 halves have colors of their own");
    for (const Kept& call : in_marked_) drop(call);
    for (; std::ssize(halves) > wanted; halves.pop_back()) drop(halves.back());
    const std::size_t keeper = std::ranges::count(halves, 1U, &Kept::side) % 2 == 1 ? 1 : 0;
    for (const Kept& marker : markers_) {
      if (marker.side != keeper) drop(marker);
    }
    for (std::size_t side = 0; side < 2; ++side) {
      const std::int64_t half_bins =
          std::ranges::count(halves, side, &Kept::side) + (side == keeper ? 1 : 0);
      for (std::int64_t bins = (half_bins + 1) / 2; bins < m_ - 1; ++bins) keep(offer(1), side);
    }
    offer(1);
  }

  std::int64_t m_;
  Weight epsilon_;
  const Responder& respond_;
  std::array<VertexLoads, 2> loads_;
  std::array<std::map<std::size_t, Weight>, 2> calls_;
  std::size_t offers_ = 0;
  std::set<Color> heard_;

  std::map<Color, std::size_t> owner_of_marked_;
  std::vector<Kept> markers_;
  /// The halves in marked colors; the first call of each plain color, its second, and its mate.
  std::vector<Kept> in_marked_;
  std::vector<Kept> plain_;
  std::map<Color, Kept> seconds_;
  std::vector<Kept> mates_;
};

}  // namespace

std::int64_t play_departure_game(std::int64_t m, const Responder& respond) {
  WEC_REQUIRE(m >= 2, "the adversary needs m of at least 2");
  return DepartureGame(m, respond).play();
}

}  // namespace wec
