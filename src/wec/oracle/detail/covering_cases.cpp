#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "wec/generate/constructions.hpp"
#include "wec/generate/random_graphs.hpp"
#include "wec/oracle/detail/fitted_cases.hpp"
#include "wec/oracle/detail/grid.hpp"
#include "wec/oracle/detail/ids.hpp"

namespace wec::detail {
namespace {

using Edges = std::vector<Edge>;

/// A count above 1,024, to overflow any table of up to that fixed size in the program.
constexpr Vertex many = 1'100;

void add(Edges& edges, Vertex u, Vertex v, const Weight& weight, std::int64_t copies = 1) {
  edges.insert(edges.end(), static_cast<std::size_t>(copies), {u, v, weight});
}

/// The weights of one type: above `low`, up to `high` = 1/`per_color`.
struct Band {
  Weight low;
  Weight high;
  std::int64_t per_color;
};

/// The types of the contract's scheme: at most the first 12 and the last.
std::vector<Band> bands_of(const Contract& contract) {
  const Scheme scheme = contract.algorithm.scheme.value_or(Scheme::next_fit());
  std::vector<Band> bands;
  Weight high = 1;
  for (Type type = 1; type <= scheme.type_count(); ++type) {
    const Weight low = type == scheme.type_count() ? 0 : scheme.boundaries()[type - 1];
    if (type <= Scheme::default_types || (low == 0 && type <= 64)) {
      bands.push_back({low, high, (1 / high).floor().to_integer()});
    }
    high = low;
  }
  return bands;
}

class Coverage {
 public:
  explicit Coverage(const Contract& contract)
      : contract_(contract), grid_(contract), bands_(bands_of(contract)) {}

  /// Two weights that make exactly 1, and then two that make one step more.
  Edges exact_fits() const {
    Edges edges;
    for (const Weight& part : {Weight(1, 2), Weight(0), Weight(1, 3), Weight(7, 100)}) {
      const Weight first = grid_.above(part);
      for (const Weight& weight : {first, 1 - first, first, grid_.above(1 - first), Weight(1)}) {
        add(edges, 0, 1, weight);
      }
    }
    return edges;
  }

  /// For each type, weights on and one grid step inside its boundaries, so that some colors are
  /// filled exactly and others just miss. The step is about 10^-digits. The sequence is sent on the
  /// pair 0-1, and again on the pair 1-2, where vertex 1 already has colors in use.
  Edges hairs(int digits) const {
    const Grid fine(contract_, digits);
    Edges edges;
    for (const Vertex u : {0U, 1U}) {
      for (const auto& [low, high, per_color] : bands_) {
        if (low != 0) add(edges, u, u + 1, fine.above(low));
        add(edges, u, u + 1, fine.at_most(high), 2 * per_color - 1);
        add(edges, u, u + 1, fine.at_most(high - fine.step()));
        if (low != 0 && per_color < 4) continue;
        // Send copies of one weight, and then the weight that brings their sum to exactly 1, or to
        // one step more. Where both have the same type, this tests when a color is closed.
        for (const Weight& miss : {Weight(0), fine.step()}) {
          const Weight part = fine.at_most(high * Weight(9, 10));
          const Weight count = (1 / std::max(part, fine.step())).floor();
          add(edges, u, u + 1, fine.at_most(high), per_color);
          add(edges, u, u + 1, part, std::min<Weight>(count, 80).to_integer());
          add(edges, u, u + 1, fine.at_most(1 - part * count + miss));
          add(edges, u, u + 1, fine.step());
          add(edges, u, u + 1, 0);
        }
      }
    }
    return edges;
  }

  /// Each round sends about one color's worth of each type on the pair 0-1, so that every type
  /// closes and opens colors many times. Every other round writes the pair as 1-0.
  Edges refills(std::int64_t rounds, bool is_heavy) const {
    Edges edges;
    for (std::int64_t round = 0; round < rounds; ++round) {
      for (const auto& [low, high, per_color] : bands_) {
        const Weight weight =
            is_heavy ? grid_.at_most(high) : grid_.above(low == 0 ? high * Weight(2, 7) : low);
        const auto u = static_cast<Vertex>(round % 2);
        add(edges, u, 1 - u, weight,
            std::min<Weight>((1 / std::max(weight, grid_.step())).floor(), 64).to_integer());
      }
    }
    add(edges, 1, 2, 1);
    for (const Band& band : bands_) add(edges, 1, 2, grid_.at_most(band.high), band.per_color + 1);
    return edges;
  }

  /// Long bundles of a few types on a few vertices, in any order.
  Edges mixture(std::int64_t count, std::uint64_t seed) const {
    Random random(seed);
    std::vector<Band> chosen = bands_;
    random.shuffle(chosen);
    if (seed % 2 == 0) chosen.resize(std::min<std::size_t>(chosen.size(), 3));
    const WeightSource weights = [&](Random& draw) {
      const Band& band = draw.pick(chosen);
      const Weight share(draw.between(0, 12), 12);
      const Weight weight =
          band.low + (band.high - band.low) * share * (band.high == 1 && band.low == 0 ? share : 1);
      return share == 0 && band.low != 0 ? grid_.above(weight) : grid_.at_most(weight);
    };
    const GraphSize size{contract_.problem == Problem::packing ? 2 : random.between(5, 12), count};
    const bool has_cycles = seed % 4 < 2 && suits(contract_, cycle_graph(3));
    return (has_cycles ? random_multigraph : random_forest)(size, weights, random).edges();
  }

  /// Pairs that share a key such as 1000u + v, u << 16 | v, u + v, u ^ v, uv or the digits of both;
  /// and ids that agree in their low bits or digits.
  Edges collisions() const {
    std::vector<std::pair<Vertex, Vertex>> pairs = {{1, 5},   {40, 43}, {41, 42}, {48, 75},
                                                    {50, 72}, {1, 234}, {12, 34}, {54, 57}};
    for (const Vertex base :
         {10U, 31U, 64U, 100U, 128U, 256U, 1000U, 1009U, 1024U, 4096U, 10'000U, 10'007U, 32'768U,
          65'536U, 100'000U, 1'000'000U, 1'000'003U, 1U << 20U}) {
      pairs.insert(pairs.end(),
                   {{0, base + 5}, {base + 8, base + 2}, {base + 9, 2}, {base + 1, base + 5}});
    }
    Edges edges;
    std::erase_if(pairs, [&](const auto& pair) {
      add(edges, pair.first, pair.second, 1);
      const bool closes_a_cycle = !is_in_class(Graph::from_edges(edges), GraphClass::simple_forest);
      if (closes_a_cycle) edges.pop_back();
      return closes_a_cycle;
    });
    edges.clear();
    for (int round = 0; round < 3; ++round) {
      for (const auto& [u, v] : pairs) add(edges, u, v, grid_.at_most({1, 2}));
    }
    return edges;
  }

  /// Fills `count` colors on one pair, but leaves room in every 32nd, and then sends edges that fit
  /// that room. The last edges involve new vertices, at which the low colors are still free.
  Edges colors(Vertex count) const {
    Edges edges;
    const Weight most = grid_.above({3, 5});
    for (Vertex color = 1; color <= count; ++color) add(edges, 0, 1, color % 32 == 2 ? most : 1);
    add(edges, 0, 1, 1 - most, count / 32 + 2);
    add(edges, 2, 3, 1, 2);
    add(edges, 2, 1, 1, 3);
    add(edges, 1, 4, 1, 3);
    add(edges, 5, 0, 1, 3);
    return edges;
  }

  /// Sends `count` light edges that fit one color together, with edges of weight 0 between them,
  /// and then enough light edges to overflow that color. They form a star or a single bundle.
  Edges edges_in_a_color(Vertex count, bool is_star) const {
    Edges edges;
    const Weight light = grid_.at_most({1, count});
    for (Vertex i = 0; i < 2 * count + 50; ++i) {
      add(edges, 0, is_star ? i + 1 : 1, i % 2 == 0 || i > 2 * count ? light : 0);
    }
    add(edges, 1, 3 * count, light, 3);
    return edges;
  }

  /// A star whose leaves each get a second edge only after all have had their first, so a program
  /// must remember an open color for every neighbor. Then each leaf gets a neighbor of its own.
  Edges neighbors(Vertex count) const {
    Random random(count);
    const Weight weight = grid_.at_most({1, contract_.algorithm.scheme ? 2 : 16});
    Edges edges;
    for (Vertex leaf = 1; leaf <= count; ++leaf) add(edges, 0, leaf, weight);
    for (Vertex leaf = 1; leaf <= count; ++leaf) add(edges, leaf, 0, weight, leaf % 8 == 0 ? 2 : 1);
    for (Vertex leaf = 1; leaf <= count; ++leaf) {
      add(edges, leaf, count + leaf, weight, random.between(1, 2));
    }
    return edges;
  }

  /// A path of `count` bundles, or if not `is_linked`, that many separate bundles. The edges arrive
  /// in random order, except that the first is at vertex 0.
  Edges depth(Vertex count, bool is_linked) const {
    Random random(count);
    Edges edges;
    for (Vertex i = 0; i < count; ++i) {
      const Vertex u = is_linked ? i : 2 * i;
      add(edges, u, u + 1, grid_.at_most({random.between(1, 4), 6}), random.between(1, 2));
    }
    const Edge first = edges.front();
    random.shuffle(edges);
    edges.insert(edges.begin(), first);
    return edges;
  }

  Edges dense(std::int64_t vertices) const {
    Random random(static_cast<std::uint64_t>(vertices));
    const GraphSize size{vertices, vertices * (vertices - 1) / 3};
    const WeightSource weights = uniform_weights(12);
    return (suits(contract_, cycle_graph(3)) ? random_simple_graph : random_clos_traffic)(
               size, weights, random)
        .edges();
  }

 private:
  const Contract& contract_;
  Grid grid_;
  std::vector<Band> bands_;
};

}  // namespace

Graph fitted(const Contract& contract, const std::vector<Edge>& edges) {
  const bool has_bundles =
      !is_simple(contract.graph_class) && !is_simple(contract.algorithm.graph_class);
  const Grid grid(contract);
  std::set<std::pair<Vertex, Vertex>> pairs;
  Edges kept;
  for (const auto& [u, v, weight] : edges) {
    const bool is_first_pair = std::minmax(u, v) == std::minmax(edges[0].u, edges[0].v);
    if (contract.problem == Problem::packing
            ? is_first_pair
            : has_bundles || pairs.insert(std::minmax(u, v)).second) {
      kept.push_back({u, v, grid.at_least(std::max<Weight>(weight, 0))});
    }
  }
  return Graph::from_edges(kept);
}

bool is_fitted_id(std::string_view id) {
  return id.starts_with("cover-") || id.starts_with("bound-") || id.starts_with("full-");
}

std::vector<TestCase> covering_cases(const Contract& contract) {
  constexpr std::size_t fewest_edges = 8;
  std::vector<TestCase> cases;
  Random random(1);
  const auto keep = [&](const std::string& name, const Edges& edges, bool shuffles_ids = false) {
    Graph graph = fitted(contract, edges);
    if (shuffles_ids && contract.problem == Problem::coloring) {
      graph = with_shuffled_ids(graph, random);
    }
    if (graph.edge_count() >= fewest_edges && suits(contract, graph)) {
      cases.push_back({"cover-" + name, {}, std::move(graph)});
    }
  };
  const Coverage build(contract);
  keep("exact-fits", build.exact_fits());
  keep("colliding-ids", build.collisions());
  keep("hairs", build.hairs(6));
  if (!contract.capacity && contract.weights != WeightForm::unit) {
    keep("fine-hairs", build.hairs(400));
  }
  keep("light-refills", build.refills(8, false));
  keep("heavy-refills", build.refills(8, true));
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    keep(fmt::format("mixture-{}", seed),
         build.mixture(150 * static_cast<std::int64_t>(seed), seed), true);
  }
  keep("70-neighbors", build.neighbors(70), true);
  keep("70-deep", build.depth(70, true), true);
  keep("many-colors", build.colors(many));
  keep("many-edges-in-a-color", build.edges_in_a_color(many, false));
  keep("many-light-neighbors", build.edges_in_a_color(many, true));
  keep("many-neighbors", build.neighbors(many));
  keep("many-components", build.depth(many, false));
  keep("many-deep", build.depth(many, true), true);
  if (contract.algorithm.scheme) keep("many-refills", build.refills(70, true));
  // Cycles cannot be counted in these, so a bound in y would let anything pass.
  if (!contract.bound || !contract.bound->uses('y')) {
    for (const std::int64_t vertices : {9, 30}) {
      keep(fmt::format("dense-{}", vertices), build.dense(vertices), true);
    }
  }
  return cases;
}

TestCase boundaries_case(const Contract& contract, std::size_t most) {
  const Scheme scheme = contract.algorithm.scheme.value_or(Scheme::next_fit());
  const std::span<const Weight> all = scheme.boundaries();
  const std::size_t count = std::min(all.size(), most);
  const Grid grid(contract, 15);
  Edges edges;
  for (std::size_t i = 0; i < count; ++i) {
    const Weight& boundary = all[count == 1 ? 0 : i * (all.size() - 1) / (count - 1)];
    add(edges, 0, 1, grid.above(boundary));
    add(edges, 0, 1, grid.at_most(boundary));
  }
  add(edges, 0, 1, grid.at_most({1, std::int64_t{scheme.type_count()} + 1}));
  add(edges, 0, 1, grid.at_most(0));
  return {"cover-boundaries", {}, Graph::from_edges(edges)};
}

}  // namespace wec::detail
