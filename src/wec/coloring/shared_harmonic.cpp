#include "wec/coloring/shared_harmonic.hpp"

#include <optional>

#include "wec/coloring/detail/pairs.hpp"

namespace wec {
namespace {

/// The types 1 to 6 are (1/(k+1), 1/k]. Type 7 is (1/12, 1/7], and type 8 is [0, 1/12].
const Scheme& eight_types() {
  static const Scheme scheme({{1, 2}, {1, 3}, {1, 4}, {1, 5}, {1, 6}, {1, 7}, {1, 12}});
  return scheme;
}

/// Of a bundle's edges in a lane, the first and then one in each `period` takes a side color.
constexpr std::array<std::int64_t, 2> period_of_lane = {7, 14};

/// Lane 0 is (1/2, 5/8], and lane 1 is (1/3, 3/8]. One edge of each fits a bin.
std::optional<std::size_t> lane_of(Type type, const Weight& weight) {
  if (type == 1 && weight <= Weight(5, 8)) return 0;
  if (type == 2 && weight <= Weight(3, 8)) return 1;
  return std::nullopt;
}

/// The edges of a main color that has closed have a value of at least 1. An edge's worth is its
/// value, less the share of its lane that goes to the side.
Weight worth_of(Type type, const Weight& weight, std::optional<std::size_t> lane) {
  if (type == 7) return Weight(7, 6) * weight;
  if (type == 8) return Weight(12, 11) * weight;
  if (!lane) return {1, type};
  const std::int64_t period = period_of_lane.at(*lane);
  return {period - 1, period * type};
}

/// No edges that fit one bin are worth more.
Weight most_worth_of_a_bin() { return {1399, 924}; }
/// The most by which a bundle's open colors fall short of the value 1, in all.
Weight shortfall_of_a_bundle() { return {1963, 360}; }

/// The least color that is absent from both sets, to which it is added. The color that the same
/// bundle took before was the least in its turn, so the search starts above it.
Color take_least_absent(detail::ColorSet& at_u, detail::ColorSet& at_v, Color before) {
  const Color color = least_in_neither(at_u, at_v, before + 1);
  const bool was_absent_at_u = at_u.insert(color);
  const bool was_absent_at_v = at_v.insert(color);
  WEC_ASSERT(was_absent_at_u && was_absent_at_v,
             "Shared HARMONIC: a new color is absent from both ends");
  return color;
}

}  // namespace

SharedHarmonicColorer::SharedHarmonicColorer() : main_(eight_types()) {}

Step SharedHarmonicColorer::place(Vertex u, Vertex v, const Weight& weight) {
  detail::admit(u, v, weight, ends_);
  const Group pair = detail::pair_of(u, v);
  const Type type = main_.scheme().type_of(weight);
  const std::optional<std::size_t> lane = lane_of(type, weight);

  Step step;
  Placement& placed = step.placed;
  Turns* const turns = lane ? &turns_.at(*lane)[pair] : nullptr;
  if (lane && turns->edges++ % period_of_lane.at(*lane) == 0) {
    // Step 1: the least side color that no edge of this lane has at u or at v.
    turns->latest_side_color = take_least_absent(ends_[u].side.at(*lane), ends_[v].side.at(*lane),
                                                 turns->latest_side_color);
    placed = {Step::side_type, {}, turns->latest_side_color};
  } else {
    // Step 2: the bundle's open main color of this type, if the edge fits. Step 3: a new one.
    placed = main_.step(pair, weight, [&](Color closed) {
      return take_least_absent(ends_[u].main, ends_[v].main, closed);
    });
  }

  Coloring& numbers = step.takes_a_side_color() ? side_numbers_ : main_numbers_;
  if (placed.bin > numbers.size()) {
    numbers.push_back(static_cast<Color>(main_numbers_.size() + side_numbers_.size() + 1));
  }
  WEC_ASSERT(placed.bin <= numbers.size(), "Shared HARMONIC: each lower color has been used");
  placed.bin = numbers[placed.bin - 1];
  if (placed.tried.bin != no_color) placed.tried.bin = numbers[placed.tried.bin - 1];

  const bool has_no_open_color = placed.tried.bin == no_color;
  const bool is_new_neighbor = has_no_open_color && neighbors_.insert(pair);
  const Weight worth = worth_of(type, weight, lane);
  for (End* const end : {&ends_[u], &ends_[v]}) {
    end->worth += worth;
    end->neighbors += is_new_neighbor ? 1 : 0;
    end->open += has_no_open_color && !step.takes_a_side_color() ? 1U : 0U;
    if (lane) ++end->edges_in_lane.at(*lane);
    // The bounds only grow, so an edge that joins an open color cannot break one.
    if (!placed.did_fit()) assert_invariants(*end);
  }
  WEC_ASSERT(placed.bin <= palette(),
             "Shared HARMONIC: at most (1531/462)m + 13t - 2 colors are used");
  return step;
}

/// The proof needs no solver. It uses only that m is at least the worth at a vertex over that of a
/// bin, and that a bin holds one edge of the first lane or two of the second.
void SharedHarmonicColorer::assert_invariants(const End& end) {
  WEC_ASSERT(std::ssize(end.main) <= end.worth + shortfall_of_a_bundle() * end.neighbors,
             "Shared HARMONIC, invariant 1: the main colors at a vertex are within its worth, and "
             "a shortfall for each neighbor");
  for (std::size_t lane = 0; lane < lane_count; ++lane) {
    const std::int64_t period = period_of_lane.at(lane);
    WEC_ASSERT(
        period * std::ssize(end.side.at(lane)) <=
            end.edges_in_lane.at(lane) + (period - 1) * end.neighbors,
        "Shared HARMONIC, invariant 2: a lane takes one side color in each period of a bundle");
  }
  while (end.worth > most_worth_of_a_bin() * least_m_) ++least_m_;
  least_m_ = std::max({least_m_, end.edges_in_lane[0], (end.edges_in_lane[1] + 1) / 2});
  t_ = std::max(t_, end.neighbors);
}

std::int64_t SharedHarmonicColorer::palette() const { return 1531 * least_m_ / 462 + 13 * t_ - 2; }

Step SharedHarmonicColorer::step(Vertex u, Vertex v, const Weight& weight) {
  Step step = place(u, v, weight);
  const auto standing_of = [&](const End& end) {
    assert_invariants(end);
    const auto main_colors = static_cast<std::uint32_t>(end.main.size());
    return Standing{{end.open, main_colors - end.open},
                    least_m_,
                    end.neighbors * main_.scheme().type_count(),
                    end.worth.floor().to_integer(),
                    (end.worth + shortfall_of_a_bundle() * end.neighbors).floor().to_integer()};
  };
  step.at_u = standing_of(ends_[u]);
  step.at_v = standing_of(ends_[v]);
  step.palette = palette();
  return step;
}

}  // namespace wec
