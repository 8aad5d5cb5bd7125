#include "wec/search/detail/moves.hpp"

#include <tuple>

#include "wec/generate/random_graphs.hpp"

namespace wec::detail {
namespace {

/// Mostly on and beside the boundaries of the types; now and then any sixtieth.
Weight random_weight(const MoveLimits& limits, Random& random) {
  constexpr std::int64_t one = boundary_denominator;
  if (limits.favors_waste && !random.one_in(4)) {
    return {one / random.between(2, 13) + boundary_nudge, one};
  }
  return random.one_in(8) ? Weight(random.between(0, 60) * (one / 60), one)
                          : boundary_weight(random);
}

void connect(Edge& edge, const std::vector<Edge>& edges, const MoveLimits& limits, Random& random) {
  if (limits.bundles && !edges.empty() && !random.one_in(4)) {
    const Edge& model = random.pick(edges);
    edge.u = model.u;
    edge.v = model.v;
  } else {
    std::tie(edge.u, edge.v) = random_pair(limits.vertices, random);
  }
}

void insert(std::vector<Edge>& edges, const Edge& edge, std::size_t copies,
            const MoveLimits& limits, Random& random) {
  edges.insert(edges.begin() + random.between(0, std::ssize(edges)),
               std::min(copies, limits.edges - std::min(edges.size(), limits.edges)), edge);
}

}  // namespace

void make_random_move(std::vector<Edge>& edges, const MoveLimits& limits, Random& random) {
  const int move = edges.empty() ? 0 : random.below(9);
  if (move < 2) {
    Edge edge{0, 0, random_weight(limits, random)};
    connect(edge, edges, limits, random);
    const std::size_t copies =
        limits.bundles && random.one_in(2) ? random.below<std::size_t>(12) + 1 : 1;
    insert(edges, edge, copies, limits, random);
    return;
  }
  const auto chosen = edges.begin() + random.below(std::ssize(edges));
  Edge edge = *chosen;
  if (move < 4) {
    edges.erase(chosen);
  } else if (move == 4) {
    if (!limits.bundles) connect(edge, edges, limits, random);
    insert(edges, edge, 1, limits, random);
  } else if (move == 5) {
    edges.erase(chosen);
    insert(edges, edge, 1, limits, random);
  } else if (move == 6) {
    connect(*chosen, edges, limits, random);
  } else {
    chosen->weight = random_weight(limits, random);
  }
}

}  // namespace wec::detail
