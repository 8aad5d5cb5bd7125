#include <map>
#include <set>

#include "property/helpers.hpp"
#include "wec/coloring/detail/color_set.hpp"
#include "wec/coloring/first_fit.hpp"
#include "wec/core/weight_gmp.hpp"
#include "wec/packing/detail/quick_packer.hpp"
#include "wec/packing/detail/rooms.hpp"
#include "wec/packing/first_fit.hpp"

namespace wec::test {
namespace {

/// Within a few of a power of two, up to the very ends of 64 bits.
rc::Gen<std::int64_t> edgy_positives() {
  return rc::gen::apply(
      [](int bits, std::int64_t less) {
        return std::max<std::int64_t>((INT64_MAX >> bits) - less, 1);
      },
      rc::gen::element(0, 1, 2, 30, 31, 32, 33, 59), between<std::int64_t>(0, 3));
}

RC_GTEST_PROP(Weights, AgreeWithGmpAroundTheOverflowBoundary, ()) {
  Weight value;
  mpq_class exact;
  for (int step = 0; step < 8; ++step) {
    const std::int64_t size = *edgy_positives();
    const std::int64_t numerator = *rc::gen::element(size, -size, -size - 1);
    const std::int64_t denominator =
        *rc::gen::oneOf(rc::gen::just<std::int64_t>(1), edgy_positives());
    const Weight operand(numerator, denominator);
    const mpq_class other = mpq_class(numerator) / denominator;
    RC_ASSERT((value < operand) == (exact < other));
    RC_ASSERT((value == operand) == (exact == other));
    const std::vector<std::pair<Weight, mpq_class>> results = {{operand, other},
                                                               {value + operand, exact + other},
                                                               {value - operand, exact - other},
                                                               {value * operand, exact * other},
                                                               {value / operand, exact / other}};
    for (const auto& [ours, theirs] : results) RC_ASSERT(ours.fraction() == theirs.get_str());
    std::tie(value, exact) = results[*between<std::size_t>(0, 4)];
    mpz_class floor;
    mpz_fdiv_q(floor.get_mpz_t(), exact.get_num_mpz_t(), exact.get_den_mpz_t());
    RC_ASSERT(value.floor().fraction() == floor.get_str());
    RC_ASSERT(value.ceil() == 0 - (0 - value).floor());
    RC_ASSERT(value.denominator().fraction() == exact.get_den().get_str());
    RC_ASSERT(Weight::parse(value.text()) == value);
    RC_ASSERT(from_gmp(exact) == value);
  }
}

/// Sums with long denominators are not reduced, and no caller may be able to tell.
RC_GTEST_PROP(Weights, AgreeWithGmpOnLongDenominators, ()) {
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, *rc::gen::element(225UL, 232UL, 400UL));
  Weight value;
  mpq_class exact;
  for (int step = 0; step < 12; ++step) {
    // The long parts are so few that they often cancel, which leaves a short or a whole number.
    const mpq_class other = mpq_class(*between(-4, 4)) / *between(1, 3) +
                            mpq_class(*between(-1, 1)) / (scale * *rc::gen::element(1, 1, 1, 7));
    const Weight operand = from_gmp(other);
    RC_ASSERT((value < operand) == (exact < other));
    RC_ASSERT((value + operand > value) == (other > 0));
    RC_ASSERT(value + operand - operand == value);
    RC_ASSERT((value + operand - value).fraction() == other.get_str());
    RC_ASSERT((value * operand).fraction() == mpq_class(exact * other).get_str());
    value += operand;
    exact += other;
    RC_ASSERT(value.fraction() == exact.get_str());
    RC_ASSERT(value.denominator().fraction() == exact.get_den().get_str());
    RC_ASSERT(value.is_whole() == (exact.get_den() == 1));
    RC_ASSERT((value.floor() <= value && value < value.floor() + 1));
    RC_ASSERT((value - (value - 3)).to_integer() == 3);
    RC_ASSERT(Weight::parse(value.text()) == value);
  }
}

RC_GTEST_PROP(ColorSets, AgreeWithPlainSets, ()) {
  std::array<detail::ColorSet, 2> real;
  std::array<std::set<Color>, 2> plain;
  const auto runs =
      rc::gen::tuple(between<std::size_t>(0, 1), between<Color>(1, 400), between<Color>(1, 130));
  for (const auto& [side, first, length] : *rc::gen::scale(
           0.12, rc::gen::container<std::vector<std::tuple<std::size_t, Color, Color>>>(runs))) {
    for (Color color = first; color < first + length; ++color) {
      if (real[side].insert(color) != plain[side].insert(color).second) RC_FAIL("insert disagrees");
    }
    const Color from = *between<Color>(1, 500);
    Color expected = from;
    while (plain[0].contains(expected) || plain[1].contains(expected)) ++expected;
    RC_ASSERT(least_in_neither(real[0], real[1], from) == expected);
    const Color end =
        *rc::gen::oneOf(between<Color>(1, 600), between<Color>(expected, expected + 1));
    RC_ASSERT(covers(real[0], real[1], from, end) == (end <= expected));
    RC_ASSERT(real[side].contains(from) == plain[side].contains(from));
    RC_ASSERT(real[side].size() == plain[side].size());
  }
}

// The sizes cross the rows of the tree, and the weights lie on a grade or a hair to either side.
RC_GTEST_PROP(MaxTrees, AgreeWithAScanWhereGradesTie, ()) {
  Random random(*rc::gen::arbitrary<std::uint64_t>());
  const auto draw = [&] {
    return Weight(random.between(1, 5), 6) + Weight(random.between(-2, 2), 1'000'000'000'000);
  };
  detail::MaxTree tree;
  std::vector<Weight> plain;
  for (const std::size_t size : {4U, 32U, 512U}) {
    tree.widen(size);
    plain.resize(size, 1);
    for (std::size_t step = 0; step < 2 * size; ++step) {
      // The first pass lowers every entry, so that the searches have far to go.
      const std::size_t index = step < size ? step : random.below(size);
      plain[index] = std::min({plain[index], draw(), draw(), draw()});
      tree.lower(index, plain[index]);
      if (step % 8 != 0) continue;
      const Weight wanted = draw();
      const std::size_t first = random.below(size);
      std::size_t expected = first;
      while (expected < size && plain[expected] < wanted) ++expected;
      if (tree.first_at_least(wanted, first) != expected) RC_FAIL("the search disagrees");
      if (tree[first] != plain[first]) RC_FAIL("a weight was not kept");
    }
  }
}

RC_GTEST_PROP(Rooms, AgreeWithAScan, ()) {
  detail::Rooms rooms;
  std::map<Color, Weight> loads;
  for (const Weight& weight : *sizes()) {
    const Color from = *rc::gen::oneOf(between<Color>(1, 40), between<Color>(1000, 1003));
    Color expected = from;
    while (!fits(loads[expected], weight)) ++expected;
    RC_ASSERT(rooms.first_with_room(weight, from) == expected);
    RC_ASSERT(rooms.room(expected) == 1 - loads[expected]);
    rooms.add(expected, weight);
    loads[expected] += weight;
  }
}

RC_GTEST_PROP(QuickPacker, TakesAsManyBinsAsFirstFitDecreasing, ()) {
  detail::QuickPacker packer;
  std::vector<Weight> sizes;
  for (int kinds = *between(0, 8); kinds > 0; --kinds) {
    const std::int64_t sixtieths = *between<std::int64_t>(0, 60);
    const std::int64_t copies = *between<std::int64_t>(0, 30);
    packer.add(sixtieths, copies);
    sizes.insert(sizes.end(), static_cast<std::size_t>(copies), {sixtieths, 60});
  }
  RC_ASSERT(packer.bins(60) == std::int64_t{highest_color(pack_first_fit_decreasing(sizes))});
}

// Around an odd cycle the ends refuse alternate colors, which sends First-Fit to its blocks.
RC_GTEST_PROP(FirstFit, AgreesWithAScanWhereTheEndsTakeTurnsToRefuse, ()) {
  Random random(*rc::gen::arbitrary<std::uint64_t>());
  const Vertex vertices = *rc::gen::element(3U, 5U);
  const std::int64_t lightest = *between<std::int64_t>(0, 60);
  std::vector<std::int64_t> weights(1000);
  for (std::int64_t& weight : weights) weight = random.between(lightest, 100);
  // With ever lighter edges, no earlier answer tells a pair where to start.
  if (*rc::gen::arbitrary<bool>()) std::ranges::sort(weights, std::greater());
  std::vector<std::vector<std::int64_t>> loads(vertices, std::vector<std::int64_t>(1001));
  FirstFitColorer colorer;
  for (std::size_t edge = 0; edge < weights.size(); ++edge) {
    const Vertex u = random.below(vertices);
    const Vertex v = (u + 1) % vertices;
    const std::int64_t weight = weights[edge];
    Color expected = 1;
    while (std::max(loads[u][expected], loads[v][expected]) + weight > 100) ++expected;
    if (colorer.color(u, v, {weight, 100}) != expected) RC_FAIL("edge " + std::to_string(edge));
    loads[u][expected] += weight;
    loads[v][expected] += weight;
  }
}

}  // namespace
}  // namespace wec::test
