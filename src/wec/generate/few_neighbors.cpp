#include "wec/generate/few_neighbors.hpp"

#include <deque>
#include <map>
#include <optional>
#include <set>

#include "wec/core/contract.hpp"

namespace wec {
namespace {

using Opponent = std::function<Color(Vertex, Vertex, const Weight&)>;

/// Builds forests from kinds of vertices, and has each edge colored as it is added.
class Nursery {
 public:
  /// A vertex's number of edges in each color.
  using Pattern = std::map<Color, int>;

  /// A vertex of the kind `base`, joined to fresh copies of `partner` by a bundle each. Without a
  /// base it is a bare vertex.
  struct Kind {
    Kind* base = nullptr;
    Weight weight{};
    Kind* partner = nullptr;
    std::int64_t bundles = 0;
    std::int64_t edges_in_a_bundle = 0;
    /// That of the first one that was made. Only vertices with the same pattern count as copies.
    std::optional<Pattern> pattern{};
  };

  /// Without an opponent, no edge gets a color.
  Nursery(std::int64_t q, std::int64_t d, Opponent opponent = {})
      : q_(q), d_(d), opponent_(std::move(opponent)) {
    WEC_REQUIRE(q >= 2 && d >= 1,
                "this family needs q of at least 2, and m a positive multiple of q");
  }

  Kind* bare() { return &kinds_.front(); }
  Kind* joined(Kind* base, const Weight& weight, Kind* partner, std::int64_t bundles,
               std::int64_t edges) {
    return &kinds_.emplace_back(Kind{base, weight, partner, bundles, edges});
  }
  /// The base gains r = m - d edges in one bundle, to one partner.
  Kind* tied(Kind* base, const Weight& weight, Kind* partner) {
    return joined(base, weight, partner, 1, (q_ - 1) * d_);
  }
  /// The base gains r edges too, but each partner gains only d.
  Kind* fed(Kind* base, const Weight& weight, Kind* partner) {
    return joined(base, weight, partner, q_ - 1, d_);
  }
  /// The base gains m edges.
  Kind* filled(Kind* base, const Weight& weight, Kind* partner) {
    return joined(base, weight, partner, q_, d_);
  }

  Vertex make(Kind* kind) {
    if (kind->base == nullptr) {
      patterns_.emplace_back();
      return static_cast<Vertex>(patterns_.size() - 1);
    }
    for (;;) {
      const Vertex u = make(kind->base);
      for (std::int64_t bundle = 0; bundle < kind->bundles; ++bundle) {
        const Vertex v = make(kind->partner);
        for (std::int64_t i = 0; i < kind->edges_in_a_bundle; ++i) add_edge(u, v, kind->weight);
      }
      if (!kind->pattern) kind->pattern = patterns_[u];
      if (patterns_[u] == kind->pattern) return u;
    }
  }
  Pattern pattern_of_a_new(Kind* kind) { return patterns_[make(kind)]; }

  std::int64_t colors_used() const { return std::ssize(used_); }
  Graph graph() const { return Graph::from_edges(edges_); }

 private:
  void add_edge(Vertex u, Vertex v, const Weight& weight) {
    WEC_REQUIRE(edges_.size() < 5'000'000,
                "that would be more than 5 million edges; lower --m or --q");
    edges_.push_back({u, v, weight});
    if (!opponent_) return;
    const Color color = opponent_(u, v, weight);
    used_.insert(color);
    for (const Vertex end : {u, v}) {
      ++patterns_[end][color];
      Weight& load = loads_[{end, color}];
      load += weight;
      WEC_REQUIRE(color != no_color && load <= 1,
                  "the colorer gave an edge a color that has no room");
    }
  }

  std::int64_t q_;
  std::int64_t d_;
  Opponent opponent_;
  std::deque<Kind> kinds_{Kind()};
  std::vector<Edge> edges_;
  std::vector<Pattern> patterns_;
  std::map<std::pair<Vertex, Color>, Weight> loads_;
  std::set<Color> used_;
};

using VertexKind = Nursery::Kind;

struct Round {
  Weight w;
  /// A vertex that is fed with w, and one that is then fed with 1 - w.
  VertexKind* x = nullptr;
  VertexKind* y = nullptr;
};

/// Tries ever lighter weights below `above`, until two give the same pattern.
Round play_round(Nursery& nursery, const Weight& above, VertexKind* partner) {
  constexpr int most_tries = 600;
  std::map<Nursery::Pattern, VertexKind*> heavier;
  for (int tries = 1; tries <= most_tries; ++tries) {
    const Weight w = above - Weight(tries, 10'000);
    VertexKind* const x = nursery.fed(nursery.bare(), w, partner);
    const auto [earlier, is_new] = heavier.try_emplace(nursery.pattern_of_a_new(x), x);
    if (is_new) continue;
    // The earlier vertex has a heavier edge in each color of x, so 1 - w fits none of them.
    VertexKind* const y = nursery.fed(x, 1 - w, earlier->second);
    nursery.make(nursery.filled(nursery.bare(), 1, y));
    return {w, x, y};
  }
  throw InputError("the colorer never answered two weights alike, so the game is too long");
}

}  // namespace

Graph few_neighbors_adversary(std::int64_t q, std::int64_t d, const Opponent& colorer) {
  Nursery nursery(q, d, colorer);
  const Round first = play_round(nursery, {2, 5}, nursery.bare());
  const Round second = play_round(nursery, {1, 2}, first.y);
  nursery.make(nursery.fed(second.x, 1 - second.w, first.y));
  WEC_ASSERT(3 * nursery.colors_used() >= 8 * q * d - 6 * d,
             "Few neighbors: the adversary forces 8m/3 - 2d colors");
  return nursery.graph();
}

Graph unshared_few_neighbors_family(std::int64_t q, std::int64_t d) {
  Nursery nursery(q, d);
  // One of each fits a bin, and a color holds at most 1, 2, 6 or 42 of one.
  std::vector<Weight> weights;
  for (const int k : {2, 3, 7, 43}) weights.push_back(Weight(1, k) + Weight(1, 10'000));
  VertexKind* spoke = nursery.bare();
  for (const Weight& weight : weights) spoke = nursery.tied(spoke, weight, nursery.bare());
  VertexKind* hub = nursery.bare();
  for (const Weight& weight : weights) hub = nursery.filled(hub, weight, spoke);
  nursery.make(hub);
  return nursery.graph();
}

Graph first_fit_few_neighbors_family(std::int64_t q, std::int64_t d) {
  Nursery nursery(q, d);
  WEC_REQUIRE(d % 2 == 0, "this family needs m to be an even multiple of q");
  VertexKind* const bare = nursery.bare();
  VertexKind* const full = nursery.tied(bare, 1, bare);
  // The spoke has 0.01 in each of the first r colors, then two of 0.45 in each of the next r/2, and
  // then 0.54 in each of the next r.
  VertexKind* spoke = nursery.tied(bare, {1, 100}, nursery.tied(bare, {99, 100}, bare));
  spoke = nursery.fed(nursery.fed(spoke, {45, 100}, full), {54, 100}, full);
  nursery.make(nursery.filled(bare, 1, spoke));
  return nursery.graph();
}

}  // namespace wec
