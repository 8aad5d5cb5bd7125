#include "wec/packing/exact/rounding_bound.hpp"

namespace wec::detail {
namespace {

Weight rounded(const Weight& size, std::int64_t steps) {
  if (steps == 0) return size;
  const Weight stretched = size * (steps + 1);
  return {stretched.floor().to_integer() * (stretched.is_whole() ? steps : steps + 1),
          steps * (steps + 1)};
}

}  // namespace

RoundingBound RoundingBound::best(const Items& items) {
  constexpr std::int64_t most_steps = 12;
  RoundingBound best;
  for (std::int64_t steps = 0; steps <= most_steps; ++steps) {
    std::vector<Weight> worth;
    Weight total;
    for (Kind kind = 0; kind < items.kinds(); ++kind) {
      worth.push_back(rounded(items.sizes[kind], steps) * items.counts[kind]);
      total += worth.back();
    }
    if (total > best.bins) best = {total.ceil().to_integer(), steps, 0};
    // Raise the threshold through the sizes up to 1/2, from the lightest.
    Kind heavy = 0;
    for (Kind light = items.kinds(); light-- > 0 && items.sizes[light] <= Weight(1, 2);) {
      for (; !fits(items.sizes[heavy], items.sizes[light]); ++heavy) {
        total += items.counts[heavy] - worth[heavy];
      }
      if (total > best.bins) best = {total.ceil().to_integer(), steps, items.sizes[light]};
      total -= worth[light];
    }
  }
  return best;
}

ValueBound RoundingBound::evidence(const Items& items) const {
  std::vector<Weight> values;
  Weight scale = 1;
  for (const Weight& size : items.sizes) {
    if (size < threshold) {
      values.emplace_back(0);
    } else {
      values.push_back(fits(size, threshold) ? rounded(size, steps) : 1);
    }
    scale = common_denominator(scale, values.back());
  }
  for (Weight& value : values) value = (value * scale).floor();
  return {items.per_item(values), scale};
}

}  // namespace wec::detail
