// The adversaries of spec/proofs.md, under "Lower bounds". The numbers of the steps are those
// there.
#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "wec/core/contract.hpp"
#include "wec/generate/lower_bounds.hpp"

namespace wec {
namespace {

using Colorer = std::function<Color(Vertex, Vertex, const Weight&)>;
using Colors = std::set<Color>;

/// A vertex that may get more edges.
struct Pivot {
  Vertex vertex = 0;
  std::map<Color, Weight> loads{};
  std::int64_t edges = 0;

  Colors colors() const {
    Colors all;
    for (const auto& entry : loads) all.insert(entry.first);
    return all;
  }
};

struct GameWon {};

/// What both adversaries do: send edges, check the answers, and stop once enough colors have
/// appeared. An edge always joins two different trees, so the graph stays a simple forest.
class Game {
 public:
  Game(std::int64_t m, std::int64_t goal, const Colorer& colorer)
      : m_(m), goal_(goal), colorer_(colorer) {}

  /// `make_pivot` tries to make a vertex that fits m - 1 bins and has all but m of the goal's
  /// colors.
  Graph play(const std::function<std::optional<Pivot>()>& make_pivot) {
    try {
      // This star needs m bins, so the graph has the requested m however soon the game ends.
      star(m_);
      for (std::map<Colors, Pivot> last_hubs;;) {
        std::optional<Pivot> pivot = make_pivot();
        if (!pivot) continue;
        WEC_ASSERT(std::ssize(pivot->loads) == goal_ - m_, "the pivot has all but m of the colors");
        Pivot& hub = hub_in(last_hubs, pivot->colors());
        join(*pivot, hub, 1);
        WEC_ASSERT(hub.edges < m_,
                   "m edges of 1 to pivots with the same colors take m further colors");
      }
    } catch (const GameWon&) {
      return Graph::from_edges(edges_);
    }
  }

  Pivot fresh() { return {vertices_++}; }

  template <class Key>
  Pivot& hub_in(std::map<Key, Pivot>& hubs, const Key& key) {
    const auto found = hubs.find(key);
    return found != hubs.end() ? found->second : hubs[key] = fresh();
  }

  Color join(Pivot& u, Pivot& v, const Weight& weight) {
    WEC_REQUIRE(edges_.size() < most_edges, "the game takes more than 5 million edges; lower m");
    edges_.push_back({u.vertex, v.vertex, weight});
    const Color color = colorer_(u.vertex, v.vertex, weight);
    for (Pivot* end : {&u, &v}) {
      ++end->edges;
      WEC_REQUIRE(
          (end->loads[color] += weight) <= 1,
          fmt::format(
              "the colorer's answers are not proper: edge {} overfills color {} at vertex {}",
              edges_.size(), color, end->vertex));
    }
    seen_.insert(color);
    if (std::ssize(seen_) >= goal_) throw GameWon();
    return color;
  }

  /// Each takes a color that is new at the pivot.
  void add_edges_of_one(Pivot& pivot, std::int64_t count) {
    for (; count > 0; --count) {
      Pivot leaf = fresh();
      join(pivot, leaf, 1);
    }
  }

  /// The steering lemma. Gives the pivot an edge of this weight, and returns its color if that is
  /// outside `avoided`. Otherwise the pivot must be given up, and a later one will do better.
  std::optional<Color> steer(Pivot& pivot, const Weight& weight, const Colors& avoided) {
    WEC_ASSERT(std::ssize(avoided) < m_, "steering: at most m - 1 colors are avoided");
    const std::pair key(weight, avoided);
    if (!hubs_.contains(key)) {
      // If a star gets exactly these colors, they are all full at its center. That avoids the hub,
      // which needs so many pivots that the game grows factorially.
      Pivot blocker = star(std::ssize(avoided));
      if (blocker.colors() == avoided) return join(pivot, blocker, weight);
    }
    Pivot& hub = hub_in(hubs_, key);
    const Color color = join(pivot, hub, weight);
    WEC_ASSERT(hub.edges <= std::ssize(avoided) * (1 / weight).floor() + 1,
               "steering: the avoided colors are full before the hub needs more than m bins");
    if (avoided.contains(color)) return std::nullopt;
    // The hub is now in the pivot's tree, and another edge to it could close a cycle.
    hubs_.erase(key);
    return color;
  }

  /// A vertex with this many edges of this weight, each in a color of its own.
  Pivot with_light_colors(std::int64_t count, const Weight& weight) {
    Pivot pivot = fresh();
    while (pivot.edges < count) {
      if (!steer(pivot, weight, pivot.colors())) pivot = fresh();
    }
    return pivot;
  }

 private:
  static constexpr std::size_t most_edges = 5'000'000;

  Pivot star(std::int64_t edges) {
    Pivot center = fresh();
    add_edges_of_one(center, edges);
    return center;
  }

  std::int64_t m_;
  std::int64_t goal_;
  const Colorer& colorer_;
  std::vector<Edge> edges_;
  Vertex vertices_ = 0;
  Colors seen_;
  std::map<std::pair<Weight, Colors>, Pivot> hubs_;
};

/// The pivot for floor(10m/3) - 2 colors. Requires m >= 3.
std::optional<Pivot> pivot_by_bisection(Game& game, std::int64_t m) {
  // Step 1.
  Pivot pivot = game.with_light_colors(m - 1, {1, 10 * m});
  const Colors light = pivot.colors();

  // Step 2.
  const std::int64_t q = m / 3;
  Weight low(2, 5);
  Weight high(9, 20);
  Colors opened;
  std::int64_t seconds = 0;
  while (std::ssize(opened) < 2 * q) {
    const Weight weight = (low + high) / 2;
    const std::optional<Color> color = game.steer(pivot, weight, light);
    if (!color) return std::nullopt;
    const bool is_opener = opened.insert(*color).second;
    (is_opener ? high : low) = weight;
    seconds += is_opener ? 0 : 1;
  }
  WEC_ASSERT(seconds <= 2 * q - 1, "no color holds three edges above 2/5");

  // Step 3.
  for (std::int64_t sent = 0; sent < seconds; ++sent) {
    const std::optional<Color> color = game.steer(pivot, 1 - low, light);
    if (!color) return std::nullopt;
    const bool is_new = opened.insert(*color).second;
    WEC_ASSERT(is_new, "an edge of 1 - low fits beside no opener and no other such edge");
  }
  const std::int64_t bins_left = m - 1 - q - seconds;
  WEC_ASSERT(bins_left >= 0 && 2 * Weight(9, 20) + Weight(m - 1, 10 * m) <= 1,
             "the pivot fits m - 1 bins");
  game.add_edges_of_one(pivot, bins_left);
  return pivot;
}

/// The pivot for five colors at m = 2. It has three colors and fits one bin.
std::optional<Pivot> pivot_for_two_bins(Game& game, std::map<Colors, Pivot>& hubs) {
  Pivot pivot = game.with_light_colors(2, {1, 8});
  const Colors light = pivot.colors();
  Pivot& hub = game.hub_in(hubs, light);
  // Two edges of 2/5 come first. If they share a color, two of 3/5 follow, and otherwise one of
  // 7/10.
  const bool has_shared = hub.edges >= 2 && std::ranges::any_of(hub.loads, [](const auto& entry) {
                            return entry.second == Weight(4, 5);
                          });
  Weight weight(2, 5);
  if (hub.edges >= 2) weight = has_shared ? Weight(3, 5) : Weight(7, 10);
  if (light.contains(game.join(pivot, hub, weight))) {
    WEC_ASSERT(hub.edges < (has_shared ? 4 : 3), "the hub fits two bins but needs three colors");
    return std::nullopt;
  }
  hubs.erase(light);
  return pivot;
}

}  // namespace

Graph online_adversary(std::int64_t m, const Colorer& colorer) {
  WEC_REQUIRE(1 <= m && m <= 6, "the adversary takes m from 1 to 6; its game can grow factorially");
  Game game(m, 3 * m - 2, colorer);
  return game.play([&] {
    Pivot pivot = game.with_light_colors(m, {1, m});
    game.add_edges_of_one(pivot, m - 2);
    return pivot;
  });
}

Graph sharp_online_adversary(std::int64_t m, const Colorer& colorer) {
  WEC_REQUIRE(2 <= m && m <= 100, "the sharp adversary takes m from 2 to 100");
  Game game(m, std::max(10 * m / 3 - 2, 3 * m - 1), colorer);
  std::map<Colors, Pivot> hubs;
  return game.play(
      [&] { return m == 2 ? pivot_for_two_bins(game, hubs) : pivot_by_bisection(game, m); });
}

}  // namespace wec
