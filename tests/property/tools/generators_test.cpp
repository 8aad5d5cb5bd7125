#include "property/helpers.hpp"
#include "wec/core/contract.hpp"
#include "wec/testing/options.hpp"

namespace wec::test {
namespace {

RC_GTEST_PROP(Rounded, KeepsToWholeNumbersAndToTheClass, ()) {
  const Graph graph =
      *testing::rounded(testing::graphs(GraphClass::forest), {.capacity = 30, .no_zero = true});
  RC_ASSERT(is_in_class(graph, GraphClass::forest));
  for (const Weight& weight : graph.weights()) {
    RC_ASSERT(weight > 0 && Weight(testing::whole_number(weight, 30), 30) == weight);
  }
}

RC_GTEST_PROP(Rounded, KeepsToDoubles, ()) {
  for (const Weight& size : *testing::rounded(testing::sizes(), {.weights = "dyadic"})) {
    constexpr std::int64_t scale = std::int64_t{1} << 44;
    RC_ASSERT(Weight(static_cast<std::int64_t>(testing::exact_double(size) * 0x1p44), scale) ==
              size);
  }
}

TEST(Rounded, RefusesWhatItWouldIgnoreAndTheHelpersNeverRound) {
  EXPECT_THROW(testing::rounded(testing::weights(), {.graph = "forest"}), InputError);
  EXPECT_THROW(testing::whole_number({1, 3}, 100), InputError);
  EXPECT_THROW(testing::exact_double({1, 10}), InputError);
}

}  // namespace
}  // namespace wec::test
