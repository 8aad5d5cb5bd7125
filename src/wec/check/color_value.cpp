#include "wec/check/color_value.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <ranges>
#include <utility>
#include <vector>

#include "wec/core/contract.hpp"

namespace wec {
namespace {

/// For some loads at one vertex, the most that a choice of edges with that load is worth. It has
/// the load 0, and a greater load is listed only if it is worth more.
using Table = std::map<Weight, Weight>;

const Weight& most_within(const Table& table, const Weight& room) {
  return std::prev(table.upper_bound(room))->second;
}

void record(Table& table, const Weight& load, const Weight& value) {
  if (load > 1 || most_within(table, load) >= value) return;
  auto next = std::next(table.insert_or_assign(load, value).first);
  while (next != table.end() && next->second <= value) next = table.erase(next);
}

class Appraiser {
 public:
  Appraiser(const Graph& graph, std::span<const Weight> values, Budget& budget)
      : budget_(budget),
        bundles_(graph.vertex_count()),
        own_(graph.vertex_count(), nothing()),
        rooms_(graph.vertex_count(), 1) {
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      if (values[id] == 0) continue;
      const auto& [u, v, weight] = graph.edge(id);
      Table edge = nothing();
      record(edge, weight, values[id]);
      Table& bundle = bundles_[u].try_emplace(v, nothing()).first->second;
      bundles_[v][u] = bundle = both(bundle, edge);
    }
  }

  std::optional<bool> exceeds(const Weight& limit) {
    for (Vertex vertex = 0; vertex < own_.size(); ++vertex) fold_leaves_from(vertex);

    // What is left lies on or between cycles. Each end of a bundle gets half of its value.
    constexpr std::size_t deepest_search = 2000;
    for (Vertex u = 0; u < own_.size(); ++u) {
      for (const auto& [v, bundle] : bundles_[u]) {
        if (u < v) core_.push_back({u, v, &bundle, {}, {}});
      }
    }
    if (core_.size() > deepest_search) return std::nullopt;
    for (auto& step : std::views::reverse(core_)) {
      Table half = *step.bundle;
      for (auto& [load, value] : half) value /= 2;
      step.later_at_u = std::exchange(own_[step.u], both(own_[step.u], half));
      step.later_at_v = std::exchange(own_[step.v], both(own_[step.v], half));
    }
    Weight ceiling;
    for (const Table& table : own_) ceiling += hopes_.emplace_back(most_within(table, 1));
    const bool found = !gave_up_ && search(0, ceiling - limit);
    return gave_up_ ? std::nullopt : std::optional(found);
  }

 private:
  struct Step {
    Vertex u;
    Vertex v;
    const Table* bundle;
    /// What each end can still get once this bundle and those before it are decided.
    Table later_at_u;
    Table later_at_v;
  };

  static Table nothing() { return {{0, 0}}; }

  Table both(const Table& left, const Table& right) {
    constexpr std::int64_t most_sums = 16'000'000;
    const std::int64_t sums = std::ssize(left) * std::ssize(right);
    gave_up_ = gave_up_ || sums > most_sums || !budget_.spend(1 + sums / 8);
    Table table = nothing();
    if (gave_up_) return table;
    for (const auto& [load, value] : left) {
      for (const auto& [more, extra] : right) record(table, load + more, value + extra);
    }
    return table;
  }

  /// While the vertex has one neighbor, that neighbor takes over all that it can get.
  void fold_leaves_from(Vertex leaf) {
    while (bundles_[leaf].size() == 1) {
      const auto [parent, bundle] = *bundles_[leaf].begin();
      Table branch = nothing();
      for (const auto& [load, value] : bundle) {
        record(branch, load, value + most_within(own_[leaf], 1 - load));
      }
      own_[parent] = both(own_[parent], branch);
      own_[leaf] = nothing();
      bundles_[leaf].clear();
      bundles_[parent].erase(leaf);
      leaf = parent;
    }
  }

  /// `margin` is what has been chosen, plus every vertex's hope, minus the limit.
  bool search(std::size_t index, const Weight& margin) {
    if (margin <= 0) return false;
    if (index == core_.size()) return true;
    const Step& step = core_[index];
    gave_up_ = gave_up_ || !budget_.spend(std::ssize(*step.bundle));
    const Weight hope_at_u = hopes_[step.u];
    const Weight hope_at_v = hopes_[step.v];
    for (const auto& [load, value] : *step.bundle) {
      if (gave_up_ || load > rooms_[step.u] || load > rooms_[step.v]) break;
      hopes_[step.u] = most_within(step.later_at_u, rooms_[step.u] -= load);
      hopes_[step.v] = most_within(step.later_at_v, rooms_[step.v] -= load);
      const Weight change = value + hopes_[step.u] + hopes_[step.v] - hope_at_u - hope_at_v;
      if (search(index + 1, margin + change)) return true;
      rooms_[step.u] += load;
      rooms_[step.v] += load;
    }
    hopes_[step.u] = hope_at_u;
    hopes_[step.v] = hope_at_v;
    return false;
  }

  Budget& budget_;
  /// For each vertex, by neighbor.
  std::vector<std::map<Vertex, Table>> bundles_;
  std::vector<Table> own_;
  std::vector<Step> core_;
  std::vector<Weight> rooms_;
  std::vector<Weight> hopes_;
  bool gave_up_ = false;
};

}  // namespace

std::optional<bool> some_color_exceeds(const Graph& graph, std::span<const Weight> values,
                                       const Weight& limit, Budget& budget) {
  WEC_REQUIRE(values.size() == graph.edge_count(), "each edge needs one value");
  WEC_REQUIRE(std::ranges::all_of(values, [](const Weight& value) { return value >= 0; }),
              "a value cannot be negative");
  // Whole values cannot exceed the limit by less than the step to the next whole number.
  const bool are_whole = std::ranges::all_of(values, &Weight::is_whole);
  return Appraiser(graph, values, budget).exceeds(are_whole ? limit.floor() + Weight(1, 2) : limit);
}

}  // namespace wec
