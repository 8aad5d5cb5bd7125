// RapidCheck generators of the large, repetitive graphs on which a bound can break. Those of
// wec/testing/generators.hpp are small and varied, and seldom come near one.
#pragma once

#include <algorithm>
#include <set>
#include <tuple>
#include <vector>

#include "wec/core/description.hpp"
#include "wec/generate/tight.hpp"
#include "wec/testing/generators.hpp"

namespace wec::testing {
namespace detail {

/// The graph without all the edges of one weight, for each of its weights. In a repetitive graph,
/// the edges that hold m up often have a weight of their own, and lie scattered among the others.
inline rc::Seq<Graph> without_a_weight(const Graph& graph) {
  const std::vector<Weight> weights = graph.weights();
  std::set<Weight> distinct(weights.begin(), weights.end());
  if (distinct.size() == 1) return {};
  return rc::seq::map(rc::seq::fromContainer(std::move(distinct)), [=](const Weight& weight) {
    std::vector<Edge> edges = graph.edges();
    std::erase_if(edges, [&](const Edge& edge) { return edge.weight == weight; });
    return Graph::from_edges(edges);
  });
}

/// The graph without its second half, without its first, and so on down to single edges.
inline rc::Seq<Graph> without_a_stretch(const Graph& graph) {
  std::vector<std::pair<std::size_t, std::size_t>> gaps;
  for (std::size_t length = graph.edge_count() / 2; length > 0; length /= 2) {
    for (std::size_t end = graph.edge_count(); end >= length; end -= length) {
      gaps.emplace_back(end - length, end);
    }
  }
  return rc::seq::map(rc::seq::fromContainer(std::move(gaps)), [=](const auto& gap) {
    std::vector<Edge> edges = graph.edges();
    edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(gap.first),
                edges.begin() + static_cast<std::ptrdiff_t>(gap.second));
    return Graph::from_edges(edges);
  });
}

inline rc::Seq<Graph> with_fewer_edges(const Graph& graph) {
  return rc::seq::concat(without_a_stretch(graph), without_a_weight(graph));
}

/// Drops an edge, repeats it, lets it arrive first, turns it round, or nudges its weight.
inline void perturb(std::vector<Edge>& edges, int kind, std::size_t place) {
  const auto edge = edges.begin() + static_cast<std::ptrdiff_t>(place % edges.size());
  if (kind == 0 && edges.size() > 1) edges.erase(edge);
  if (kind == 1) edges.insert(edge, Edge(*edge));
  if (kind == 2) std::rotate(edges.begin(), edge, edge + 1);
  if (kind == 3) std::swap(edge->u, edge->v);
  if (kind > 3) {
    edge->weight = std::clamp<Weight>(edge->weight + Weight(2 * kind - 9, 10'000), 0, 1);
  }
}

}  // namespace detail

/// Descriptions of trees with 1 to `most_edges` edges, with weights mostly just above some 1/k.
inline rc::Gen<Description> descriptions(int most_edges = 2'000) {
  constexpr std::int64_t one = Description::default_capacity;
  const auto weight = rc::gen::weightedOneOf<std::int64_t>(
      {{6, rc::gen::map(between(2, 14), [](int k) { return one / k + one / 10'000; })},
       {2, rc::gen::element(one, one / 10'000, one / 2, std::int64_t{0})},
       {1, rc::gen::map(between(0, 60), [](int sixtieths) { return one / 60 * sixtieths; })}});
  const auto some = []<class Item>(int most, const rc::Gen<Item>& item) {
    return rc::gen::resize(most, rc::gen::nonEmpty(rc::gen::container<std::vector<Item>>(item)));
  };
  const auto run = rc::gen::apply(
      [](const std::vector<std::int64_t>& weights, std::int64_t repeats) {
        Description::Run made{{}, std::min<std::size_t>(weights.size(), 3), repeats};
        std::copy_n(weights.begin(), made.length, made.pattern.begin());
        return made;
      },
      some(2, weight), rc::gen::oneOf(between<std::int64_t>(1, 2), between<std::int64_t>(1, 14)));
  const auto link = rc::gen::construct<Description::Link>(
      between<std::size_t>(0, 3), between<std::int64_t>(1, 4), some(8, run));
  const auto build = [=](const std::vector<Description::Node>& nodes) {
    Description tree{{{}}};
    for (const Description::Node& node : nodes) {
      tree.nodes.emplace_back();
      for (Description::Link each : node) {
        // Counted down from the node before, so that most nodes are reached.
        each.child = (tree.nodes.size() - 2) - each.child % (tree.nodes.size() - 1);
        tree.nodes.back().push_back(std::move(each));
        if (tree.edge_count() > most_edges) tree.nodes.back().pop_back();
      }
      if (tree.nodes.back().empty()) tree.nodes.pop_back();
    }
    if (tree.nodes.size() == 1) tree.nodes.push_back({{0, 1, {Description::Run{{one}}}}});
    tree.tidy();
    return tree;
  };
  return rc::gen::map(some(4, some(3, link)), build);
}

/// The forests that they describe. They shrink by their description, and then by their edges.
inline rc::Gen<Graph> described_forests(int most_edges = 2'000) {
  return rc::gen::shrink(
      rc::gen::map(descriptions(most_edges), [](const Description& tree) { return tree.graph(); }),
      &detail::with_fewer_edges);
}

/// One of these graphs, such as `tight_cases(algorithm)`, with up to two more copies from the list
/// beside it or joined to it by an edge, and with up to three edges perturbed. A change that would
/// leave the class is left out. Requires at least one graph, each in the class and with an edge.
inline rc::Gen<Graph> variations(const std::vector<Graph>& seeds,
                                 GraphClass graph_class = GraphClass::any) {
  using Copy = std::tuple<std::size_t, bool, Weight>;
  using Change = std::pair<int, std::size_t>;
  const auto few = []<class Item>(int most, const rc::Gen<Item>& item) {
    return rc::gen::oneOf(rc::gen::just(std::vector<Item>()),
                          rc::gen::resize(most, rc::gen::container<std::vector<Item>>(item)));
  };
  const auto build = [=](std::size_t first, const std::vector<Copy>& copies,
                         const std::vector<Change>& changes) {
    std::vector<Edge> edges = seeds[first].edges();
    auto next = static_cast<Vertex>(seeds[first].vertex_count());
    for (const auto& [seed, is_joined, weight] : copies) {
      const Vertex top = edges.back().u;
      for (const Edge& edge : seeds[seed].edges()) {
        edges.push_back({next + edge.u, next + edge.v, edge.weight});
      }
      if (is_joined) edges.push_back({edges.back().u, top, weight});
      next += static_cast<Vertex>(seeds[seed].vertex_count());
    }
    for (const auto& [kind, place] : changes) {
      std::vector<Edge> changed = edges;
      detail::perturb(changed, kind, place);
      if (is_in_class(Graph::from_edges(changed), graph_class)) edges = std::move(changed);
    }
    return Graph::from_edges(edges);
  };
  const auto seed = between<std::size_t>(0, seeds.size() - 1);
  const auto copy = rc::gen::tuple(seed, rc::gen::element(false, true), weights());
  const auto change = rc::gen::pair(between(0, 5), between<std::size_t>(0, 1'000'000));
  return rc::gen::shrink(rc::gen::apply(build, seed, few(2, copy), few(3, change)),
                         &detail::with_fewer_edges);
}

}  // namespace wec::testing
