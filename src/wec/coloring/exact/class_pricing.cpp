#include "wec/coloring/exact/class_pricing.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <ranges>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace wec::detail {
namespace {

/// Some edges, with their load at one vertex.
struct Option {
  Weight load;
  std::int64_t value = 0;
  /// The edges, as a place in `Pricer::parts_`.
  std::size_t part = 0;
};

/// Options by rising load and rising value. The first has the load 0.
using Front = std::vector<Option>;

const Option& best_within(const Front& front, const Weight& room) {
  return *(std::ranges::upper_bound(front, room, {}, &Option::load) - 1);
}

class Pricer {
 public:
  Pricer(std::span<const EdgeKind> kinds, Budget& budget)
      : budget_(budget), parts_(kinds.size() + 1), best_{PerKind(kinds.size())} {}

  void add(std::size_t kind, const Edge& edge, std::int64_t count, std::int64_t value) {
    Front copies(1);
    for (std::int64_t i = 0; i < count && fits(copies.back().load, edge.weight); ++i) {
      const Option& last = copies.back();
      copies.push_back({last.load + edge.weight, last.value + value, unite(last.part, kind + 1)});
    }
    Front& bundle = bundles_.try_emplace({edge.u, edge.v}, 1).first->second;
    bundle = join(bundle, copies);
    ends_[edge.u].neighbors.insert(edge.v);
    ends_[edge.v].neighbors.insert(edge.u);
  }

  PricedClass run() && {
    strip_leaves();
    for (const auto& [pair, front] : bundles_) {
      core_.push_back({{&ends_[pair.first], &ends_[pair.second]}, &front, {}});
    }
    // The upper bound lets each vertex choose from its bundles independently, so each bundle is
    // counted at both of its ends. The hanging trees are doubled to match, and the sum over all
    // vertices is twice the bound.
    std::int64_t twice_bound = 0;
    for (auto& [vertex, end] : ends_) {
      end.ahead = end.hanging;
      for (Option& option : end.ahead) option.value *= 2;
    }
    for (auto& bundle : std::views::reverse(core_)) {
      for (std::size_t side = 0; side < 2; ++side) {
        Front& ahead = bundle.ends.at(side)->ahead;
        bundle.later.at(side) = std::exchange(ahead, join(ahead, *bundle.front));
      }
    }
    for (auto& [vertex, end] : ends_) twice_bound += end.hope = end.ahead.back().value;
    if (!gave_up_) branch(0, twice_bound);
    best_.is_best = !gave_up_;
    return std::move(best_);
  }

 private:
  struct End {
    std::set<Vertex> neighbors;
    /// The options from the trees that `strip_leaves` has folded into this vertex.
    Front hanging = Front(1);
    /// The options from `hanging`, at twice their value, combined with this vertex's bundles in the
    /// core. The core is what is left of the graph once the leaves are stripped.
    Front ahead;
    Weight room = 1;
    /// The most that the undecided part of `ahead` can add within `room`.
    std::int64_t hope = 0;
  };
  struct CoreBundle {
    std::array<End*, 2> ends;
    const Front* front;
    /// For each end, `ahead` without this bundle and those before it.
    std::array<Front, 2> later;
    std::size_t chosen = 0;
  };

  /// Part 0 is empty, part k + 1 is one edge of kind k, and each later one is a union of two.
  std::size_t unite(std::size_t left, std::size_t right) {
    if (left == 0 || right == 0) return left + right;
    parts_.emplace_back(left, right);
    return parts_.size() - 1;
  }

  /// Each option of `left` with each of `right`, less those that are overfull or dominated.
  Front join(const Front& left, const Front& right) {
    constexpr std::size_t most_sums = 4'000'000;
    const std::size_t sums = left.size() * right.size();
    if (sums > most_sums || !budget_.spend(1 + static_cast<std::int64_t>(sums / 8))) {
      gave_up_ = true;
    }
    if (gave_up_) return left;

    std::vector<std::tuple<Weight, std::int64_t, std::size_t, std::size_t>> all;
    for (const Option& one : left) {
      for (const Option& other : right) {
        if (!fits(one.load, other.load)) break;
        all.emplace_back(one.load + other.load, -one.value - other.value, one.part, other.part);
      }
    }
    std::ranges::sort(all);
    Front front;
    for (auto& [load, minus_value, one, other] : all) {
      if (!front.empty() && -minus_value <= front.back().value) continue;
      front.push_back({std::move(load), -minus_value, unite(one, other)});
    }
    return front;
  }

  /// Removes leaves until none is left. Each option of a leaf's bundle is extended by the best
  /// option from the leaf's own trees that still fits at the leaf, and the result is joined to the
  /// neighbor's `hanging`.
  void strip_leaves() {
    for (const auto& [start, unused] : ends_) {
      for (Vertex leaf = start; ends_[leaf].neighbors.size() == 1;) {
        const Vertex parent = *ends_[leaf].neighbors.begin();
        ends_[leaf].neighbors.clear();
        ends_[parent].neighbors.erase(leaf);
        Front bundle = std::move(bundles_.extract(std::minmax(leaf, parent)).mapped());
        const Front below = std::exchange(ends_[leaf].hanging, Front(1));
        for (Option& option : bundle) {
          const Weight room = 1 - option.load;
          const Option& rest = best_within(below, room);
          option = {option.load, option.value + rest.value, unite(option.part, rest.part)};
        }
        ends_[parent].hanging = join(ends_[parent].hanging, bundle);
        leaf = parent;
      }
    }
  }

  /// Decides the bundles of the core from `index` on.
  void branch(std::size_t index, std::int64_t twice_bound) {
    if (index == core_.size()) {
      keep(twice_bound / 2);
      return;
    }
    CoreBundle& bundle = core_[index];
    End& at_u = *bundle.ends[0];
    End& at_v = *bundle.ends[1];
    const auto before = std::tuple(at_u.room, at_u.hope, at_v.room, at_v.hope);
    const auto choose = [&](const Option& option) {
      std::tie(at_u.room, at_u.hope, at_v.room, at_v.hope) = before;
      std::int64_t bound = twice_bound + 2 * option.value;
      for (std::size_t side = 0; side < 2; ++side) {
        End& end = *bundle.ends.at(side);
        end.room -= option.load;
        bound -= std::exchange(end.hope, best_within(bundle.later.at(side), end.room).value);
        bound += end.hope;
      }
      bundle.chosen = option.part;
      return bound;
    };

    std::vector<std::pair<std::int64_t, const Option*>> choices;
    const Weight room = std::min(at_u.room, at_v.room);
    for (const Option& option : *bundle.front) {
      if (option.load <= room) choices.emplace_back(choose(option), &option);
    }
    if (!budget_.spend(1 + std::ssize(choices) / 4)) gave_up_ = true;
    std::ranges::sort(choices, std::greater());
    for (const auto& [bound, option] : choices) {
      if (gave_up_ || bound / 2 <= best_.value) break;
      branch(index + 1, choose(*option));
    }
    std::tie(at_u.room, at_u.hope, at_v.room, at_v.hope) = before;
  }

  void keep(std::int64_t value) {
    std::vector<std::size_t> parts;
    parts.reserve(core_.size() + ends_.size());
    for (const CoreBundle& bundle : core_) parts.push_back(bundle.chosen);
    for (const auto& [vertex, end] : ends_) {
      parts.push_back(best_within(end.hanging, end.room).part);
    }
    best_ = {PerKind(best_.counts.size()), value};
    while (!parts.empty()) {
      const std::size_t part = parts.back();
      parts.pop_back();
      if (part > best_.counts.size()) {
        parts.insert(parts.end(), {parts_[part].first, parts_[part].second});
      } else if (part > 0) {
        ++best_.counts[part - 1];
      }
    }
  }

  Budget& budget_;
  std::vector<std::pair<std::size_t, std::size_t>> parts_;
  std::map<std::pair<Vertex, Vertex>, Front> bundles_;
  std::map<Vertex, End> ends_;
  std::vector<CoreBundle> core_;
  PricedClass best_;
  bool gave_up_ = false;
};

}  // namespace

PricedClass best_class(std::span<const EdgeKind> kinds, const PerKind& left, const PerKind& values,
                       Budget& budget) {
  Pricer pricer(kinds, budget);
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    if (left[kind] > 0 && values[kind] > 0) {
      pricer.add(kind, kinds[kind].edge, left[kind], values[kind]);
    }
  }
  return std::move(pricer).run();
}

}  // namespace wec::detail
