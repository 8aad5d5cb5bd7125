// RapidCheck generators that shrink well and go where mistakes live. Link `rapidcheck`.
#pragma once

#include <vector>

#include <rapidcheck.h>

#include "wec/core/random.hpp"
#include "wec/testing/detail/subject.hpp"
#include "wec/testing/sketch.hpp"

namespace wec::testing {

/// Uniform in [low, high] at every size, shrinking towards `low`.
template <class Integer>
rc::Gen<Integer> between(Integer low, Integer high) {
  return rc::gen::resize(rc::kNominalSize,
                         rc::gen::inRange<Integer>(low, static_cast<Integer>(high + 1)));
}

/// 0 and 1; on, just above and just below each 1/k and 1 - 1/k; twelfths and hundredths, which
/// often fit exactly; and denominators beyond 64 bits.
inline rc::Gen<Weight> weights() {
  const auto over = [](std::int64_t denominator) {
    return rc::gen::map(between<std::int64_t>(0, denominator),
                        [=](std::int64_t numerator) { return Weight(numerator, denominator); });
  };
  const auto near = [](const rc::Gen<int>& digits) {
    return rc::gen::apply(near_boundary, between(1, 14),
                          rc::gen::weightedElement<bool>({{5, false}, {1, true}}),
                          rc::gen::element(0, 1, -1), digits);
  };
  return rc::gen::weightedOneOf<Weight>({{8, near(rc::gen::just(4))},
                                         {2, near(rc::gen::element(12, 18, 40))},
                                         {1, over(1)},
                                         {3, over(12)},
                                         {2, over(100)},
                                         {1, over((std::int64_t{1} << 61) - 1)}});
}

/// Lists of up to `most` weights.
inline rc::Gen<std::vector<Weight>> sizes(int most = 100) {
  return rc::gen::scale(most / 100.0, rc::gen::container<std::vector<Weight>>(weights()));
}

/// Graphs of a class, from up to `most` runs of equal edges on few vertices: heavy bundles, both
/// directions of a pair, and several components are all common.
inline rc::Gen<Graph> graphs(GraphClass graph_class = GraphClass::any, int most = 60) {
  const auto repeats = rc::gen::weightedOneOf<std::uint8_t>(
      {{6, rc::gen::just<std::uint8_t>(0)},
       {1, between<std::uint8_t>(0, static_cast<std::uint8_t>(std::min(most / 4, 13)))}});
  const auto hub_or_any = rc::gen::oneOf(between<std::uint8_t>(0, 1), between<std::uint8_t>(0, 59));
  const auto stroke = rc::gen::apply([](std::uint8_t u, std::uint8_t v, const Weight& weight,
                                        std::uint8_t more) { return Stroke{u, v, weight, more}; },
                                     hub_or_any, between<std::uint8_t>(0, 59), weights(), repeats);
  const bool is_simple = wec::detail::is_simple(graph_class);
  return rc::gen::apply(
      [=](const std::vector<Stroke>& strokes, Vertex vertices) {
        return graph_from(strokes, vertices, graph_class);
      },
      rc::gen::scale(most / 100.0, rc::gen::container<std::vector<Stroke>>(stroke)),
      is_simple ? between<Vertex>(4, 4 + static_cast<Vertex>(most) / 3) : between<Vertex>(2, 7));
}

/// The generator with each weight rounded up to one that `.capacity`, `.no_zero` and `.weights`
/// allow, as in `rounded(graphs(), {.capacity = 100})`. Throws InputError on any other option.
inline rc::Gen<Weight> rounded(const rc::Gen<Weight>& generator, const Options& options) {
  return rc::gen::map(generator, detail::rounding_for(options));
}
inline rc::Gen<std::vector<Weight>> rounded(const rc::Gen<std::vector<Weight>>& generator,
                                            const Options& options) {
  return rc::gen::map(generator, [round = detail::rounding_for(options)](std::vector<Weight> all) {
    std::ranges::transform(all, all.begin(), round);
    return all;
  });
}
inline rc::Gen<Graph> rounded(const rc::Gen<Graph>& generator, const Options& options) {
  return rc::gen::map(generator, [round = detail::rounding_for(options)](const Graph& graph) {
    std::vector<Edge> edges = graph.edges();
    for (Edge& edge : edges) edge.weight = round(edge.weight);
    return Graph::from_edges(edges);
  });
}

/// A graph whose m is known without solving anything.
struct Planted {
  Graph graph;
  std::int64_t m = 0;

  friend std::ostream& operator<<(std::ostream& out, const Planted& planted) {
    return out << "m = " << planted.m << planted.graph;
  }
};

/// Stars of bundles, built backwards from up to `most` bins that are each exactly full.
inline rc::Gen<Planted> planted_stars(int most = 100) {
  const auto build = [](const std::vector<std::vector<Weight>>& bins, Vertex leaves,
                        std::uint64_t seed) {
    Random random(seed);
    std::vector<Edge> edges;
    for (const std::vector<Weight>& offers : bins) {
      Weight room = 1;
      for (const Weight& offer : offers) {
        if (offer > room) continue;
        room -= offer;
        edges.push_back({0, 1 + random.below(leaves), offer});
      }
      edges.push_back({1 + random.below(leaves), 0, room});
    }
    random.shuffle(edges);
    return Planted{Graph::from_edges(edges), std::ssize(bins)};
  };
  const auto bin = rc::gen::resize(8, rc::gen::container<std::vector<Weight>>(weights()));
  return rc::gen::apply(
      build,
      rc::gen::scale(most / 100.0, rc::gen::container<std::vector<std::vector<Weight>>>(bin)),
      between<Vertex>(1, 5), rc::gen::arbitrary<std::uint64_t>());
}

}  // namespace wec::testing

/// A property may simply take a `wec::Graph` or a `wec::Weight` as an argument.
template <>
struct rc::Arbitrary<wec::Graph> {
  static Gen<wec::Graph> arbitrary() { return wec::testing::graphs(); }
};
template <>
struct rc::Arbitrary<wec::Weight> {
  static Gen<wec::Weight> arbitrary() { return wec::testing::weights(); }
};
