// Keeping a candidate within a budget for m and t, before any algorithm sees it.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "wec/search/description.hpp"
#include "wec/search/detail/dice.hpp"

namespace wec::detail {

/// A budget for m and t, or what a candidate uses: its t, and First-Fit-Decreasing's bound on m.
struct Size {
  std::int64_t m = 0;
  std::int64_t t = 0;
  auto operator<=>(const Size&) const = default;
};

/// First-Fit-Decreasing on whole numbers, for many short lists.
class QuickPacker {
 public:
  void add(std::int64_t weight, std::int64_t copies) { items_.emplace_back(weight, copies); }
  /// The bins for what was added since the last call.
  std::int64_t bins(std::int64_t capacity);
  /// The bins for a node's edges and the bundle to its parent.
  std::int64_t bins(const Description::Node& node, const Description::Bundle& up,
                    std::int64_t capacity);

 private:
  std::vector<std::pair<std::int64_t, std::int64_t>> items_;
  std::vector<std::int64_t> rooms_;
};

std::int64_t degree_of(const Description::Node& node);
/// The weight of a node's own edges, in bins.
double load_of(const Description::Node& node, std::int64_t capacity);

/// Tidies, and cuts repeats and copies at random, at most `cuts` times, until every vertex is
/// within the budget. Returns what the description then uses; nothing if it is empty or still too
/// large.
std::optional<Size> fit(Description& tree, Size budget, int cuts, Dice& dice);

}  // namespace wec::detail
