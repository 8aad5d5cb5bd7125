#include "wec/packing/scheme.hpp"

#include <algorithm>

#include "wec/core/contract.hpp"

namespace wec {

Scheme::Scheme(std::vector<Weight> boundaries) : boundaries_(std::move(boundaries)) {
  Weight above = 1;
  for (const Weight& boundary : boundaries_) {
    WEC_REQUIRE(0 < boundary && boundary < above,
                "boundaries must decrease strictly within (0, 1)");
    above = boundary;
  }
}

Scheme Scheme::next_fit() { return Scheme(std::vector<Weight>()); }

Scheme Scheme::harmonic(Type types) {
  WEC_REQUIRE(1 <= types && types <= max_types,
              "HARMONIC takes from 1 to " + std::to_string(max_types) + " types");
  std::vector<Weight> boundaries;
  boundaries.reserve(types);
  for (Type k = 2; k <= types; ++k) boundaries.emplace_back(1, k);
  return Scheme(std::move(boundaries));
}

Scheme Scheme::compact() { return Scheme({{1, 2}, {1, 3}, {1, 4}, {1, 6}, {1, 7}, {1, 12}}); }

Type Scheme::type_of(const Weight& weight) const {
  const auto below = std::ranges::partition_point(
      boundaries_, [&](const Weight& boundary) { return weight <= boundary; });
  return static_cast<Type>(below - boundaries_.begin()) + 1;
}

}  // namespace wec
