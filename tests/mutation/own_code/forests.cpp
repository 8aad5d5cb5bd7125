// Algorithm 3, with weights in percent, and Algorithm 4, with weights in millionths. Both visit a
// forest breadth first, and at each vertex pack the edges to its children, one child at a time.
#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <queue>
#include <utility>

#include "subjects.hpp"

namespace own_code {
namespace {

/// All the edges from a vertex to one neighbor, as their places in the input.
struct Bundle {
  std::uint32_t neighbor;
  std::vector<std::size_t> edges;
};

/// The bundles at each vertex, in the order of their first edges.
std::vector<std::vector<Bundle>> bundles_by_vertex(const std::vector<Edge>& edges) {
  std::vector<std::vector<Bundle>> bundles;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> place;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const Edge& edge = edges[i];
    for (const auto& [from, to] : {std::pair(edge.u, edge.v), std::pair(edge.v, edge.u)}) {
      if (from >= bundles.size()) bundles.resize(std::size_t{from} + 1);
      const auto [entry, is_new] = place.try_emplace({from, to}, bundles[from].size());
      if (is_new) bundles[from].push_back({to, {}});
      bundles[from][entry->second].edges.push_back(i);
    }
  }
  return bundles;
}

constexpr std::int64_t whole_percent = 100;

/// This is Algorithm 3.
class ForestNextFit {
 public:
  explicit ForestNextFit(const std::vector<Edge>& edges)
      : edges_(edges),
        bundles_(bundles_by_vertex(edges)),
        colors_(edges.size()),
        reached_(bundles_.size()),
        ring_(mistake == 26 ? 256 : bundles_.size()),
        used_in_visit_(edges.size() + 2) {}

  std::vector<int> run() {
    for (const Edge& edge : edges_) {
      if (!reached_[edge.u]) enqueue({.vertex = edge.u});
      while (head_ < tail_) visit(ring_[head_++ % ring_.size()]);
    }
    return colors_;
  }

 private:
  /// A vertex waits with its open color, and with the load that it sees in that color.
  struct Waiting {
    std::uint32_t vertex = 0;
    const Bundle* from_parent = nullptr;
    std::size_t color = 1;
    std::int64_t load = 0;
  };

  void enqueue(const Waiting& waiting) {
    reached_[waiting.vertex] = true;
    ring_[tail_++ % ring_.size()] = waiting;
  }

  void mark_parent_colors(const Bundle& bundle) {
    constexpr std::size_t long_bundle = 16;
    if (mistake == 25 && bundle.edges.size() >= long_bundle) {
      for (int color = colors_[bundle.edges.front()]; color <= colors_[bundle.edges.back()];
           ++color) {
        used_in_visit_[static_cast<std::size_t>(color)] = visit_;
      }
      return;
    }
    for (const std::size_t i : bundle.edges) {
      used_in_visit_[static_cast<std::size_t>(colors_[i])] = visit_;
    }
  }

  static bool fits(std::int64_t load, std::int64_t weight) {
    return mistake == 23 ? load + weight < whole_percent : load + weight <= whole_percent;
  }

  void visit(Waiting here) {
    ++visit_;
    if (mistake == 24) visit_ = static_cast<std::uint8_t>(visit_);
    if (here.from_parent != nullptr) mark_parent_colors(*here.from_parent);
    used_in_visit_[here.color] = visit_;
    // The search for an empty color never has to go back.
    std::size_t candidate = mistake == 22 ? here.color : 1;

    for (const Bundle& bundle : bundles_[here.vertex]) {
      if (reached_[bundle.neighbor]) continue;
      std::int64_t child_load = 0;
      for (const std::size_t i : bundle.edges) {
        const std::int64_t weight = edges_[i].weight;
        if (!fits(here.load, weight)) {
          while (used_in_visit_[candidate] == visit_) ++candidate;
          here.color = candidate++;
          here.load = child_load = 0;
        }
        here.load += weight;
        child_load = mistake == 27 ? weight : child_load + weight;
        colors_[i] = static_cast<int>(here.color);
      }
      enqueue({bundle.neighbor, &bundle, here.color, child_load});
    }
  }

  const std::vector<Edge>& edges_;
  std::vector<std::vector<Bundle>> bundles_;
  std::vector<int> colors_;
  std::vector<bool> reached_;
  /// The queue of vertices is a ring buffer.
  std::vector<Waiting> ring_;
  std::size_t head_ = 0;
  std::size_t tail_ = 0;
  /// Each color bears the number of the last visit that inherited it, so nothing needs clearing.
  std::vector<std::uint32_t> used_in_visit_;
  std::uint32_t visit_ = 0;
};

constexpr std::int64_t whole_million = 1'000'000;

/// This is Algorithm 4.
class ForestHarmonic {
 public:
  explicit ForestHarmonic(const std::vector<Edge>& edges)
      : edges_(edges),
        bundles_(bundles_by_vertex(edges)),
        colors_(edges.size()),
        reached_(bundles_.size()),
        taken_(most_colors() + 1) {}

  std::vector<int> run() {
    for (const Edge& edge : edges_) {
      if (reached_[edge.u]) continue;
      Waiting root{.vertex = edge.u};
      for (std::size_t type = 0; type < types; ++type) root.color[type] = type + 1;
      reached_[edge.u] = true;
      for (queue_.push(root); !queue_.empty(); queue_.pop()) visit(queue_.front());
    }
    return colors_;
  }

 private:
  static constexpr std::size_t types = 12;
  using Loads = std::array<std::int64_t, types>;

  /// A vertex waits with the open color of each type, and with the loads that it sees in them.
  struct Waiting {
    std::uint32_t vertex = 0;
    const Bundle* from_parent = nullptr;
    std::array<std::size_t, types> color{};
    Loads load{};
  };

  /// The type of a weight, counted from 0 for the heaviest.
  static std::size_t type_of(std::int64_t weight) {
    if (weight == 0) return types - 1;
    return std::min(static_cast<std::size_t>(whole_million / weight), types) - 1;
  }

  /// A color of type k holds k edges, so each counts as a full share of it. Only the last type has
  /// to be packed by weight.
  static std::int64_t room_needed(std::int64_t weight) {
    const std::size_t type = type_of(weight);
    if (type == types - 1 && mistake != 29) return weight;
    return whole_million / static_cast<std::int64_t>(type + 1);
  }

  std::size_t most_colors() const {
    if (mistake != 32) return edges_.size() + types;
    std::vector<std::int64_t> weight_at(bundles_.size());
    std::int64_t heaviest = 0;
    for (const Edge& edge : edges_) {
      for (const std::uint32_t end : {edge.u, edge.v}) {
        weight_at[end] += edge.weight;
        heaviest = std::max(heaviest, weight_at[end]);
      }
    }
    const std::int64_t bins = heaviest / whole_million + 1;
    return static_cast<std::size_t>(391 * bins / 231 + 19);
  }

  void take(std::size_t color) {
    if (taken_[color] == 0) taken_list_.push_back(color);
    taken_[color] = 1;
  }

  void take_inherited(const Waiting& here) {
    for (std::size_t type = 0; type < types; ++type) {
      const bool is_unused = here.from_parent != nullptr && here.load[type] == 0;
      if (mistake != 28 || !is_unused) take(here.color[type]);
    }
    if (here.from_parent == nullptr) return;
    for (const std::size_t i : here.from_parent->edges) take(static_cast<std::size_t>(colors_[i]));
  }

  void release_all() {
    constexpr std::size_t worth_a_sweep = 64;
    if (mistake == 31 && taken_list_.size() >= worth_a_sweep) {
      std::fill_n(taken_.begin() + 1, taken_list_.size(), 0);
    } else {
      for (const std::size_t color : taken_list_) taken_[color] = 0;
    }
    taken_list_.clear();
  }

  void visit(Waiting here) {
    take_inherited(here);
    // The search for an empty color never has to go back.
    std::size_t candidate = 1;
    Loads child_load{};

    for (const Bundle& bundle : bundles_[here.vertex]) {
      if (reached_[bundle.neighbor]) continue;
      if (mistake != 33) child_load.fill(0);
      for (const std::size_t i : bundle.edges) {
        const std::size_t type = type_of(edges_[i].weight);
        const std::int64_t room = room_needed(edges_[i].weight);
        if (here.load[type] + room > whole_million) {
          while (taken_[candidate] != 0) ++candidate;
          take(candidate);
          here.color[type] = candidate;
          here.load[type] = 0;
          if (mistake != 33) child_load[type] = 0;
        }
        here.load[type] += room;
        child_load[type] += room;
        colors_[i] = static_cast<int>(here.color[type]);
      }
      enqueue({bundle.neighbor, &bundle, here.color, child_load});
    }
    release_all();
  }

  void enqueue(Waiting child) {
    if (mistake == 30) {
      for (std::size_t& color : child.color) color = static_cast<std::uint8_t>(color);
    }
    reached_[child.vertex] = true;
    queue_.push(child);
  }

  const std::vector<Edge>& edges_;
  std::vector<std::vector<Bundle>> bundles_;
  std::vector<int> colors_;
  std::vector<bool> reached_;
  std::queue<Waiting> queue_;
  /// The colors that are open or closed at the visited vertex, as flags and as a list.
  std::vector<std::uint8_t> taken_;
  std::vector<std::size_t> taken_list_;
};

std::vector<int> color_forest_next_fit(const std::vector<Edge>& edges) {
  return ForestNextFit(edges).run();
}

std::vector<int> color_forest_harmonic(const std::vector<Edge>& edges) {
  return ForestHarmonic(edges).run();
}

}  // namespace

extern const Subject forest_next_fit{"algorithm-3", "tree-next-fit", whole_percent, false,
                                     color_forest_next_fit};
extern const Subject forest_harmonic{"algorithm-4", "tree-harmonic", whole_million, false,
                                     color_forest_harmonic};

}  // namespace own_code
