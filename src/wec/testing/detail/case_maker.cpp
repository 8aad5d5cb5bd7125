#include "wec/testing/detail/case_maker.hpp"

#include <algorithm>
#include <array>

#include "wec/oracle/attack/full_graph.hpp"
#include "wec/oracle/detail/fitted_cases.hpp"
#include "wec/oracle/detail/suite.hpp"
#include "wec/testing/decoder.hpp"

namespace wec::testing::detail {
namespace {

enum class Change : std::uint8_t {
  reweigh_one,
  /// A whole stretch gets one weight, as code with a fast path for equal items wants.
  reweigh_stretch,
  drop,
  repeat,
  insert,
  move_an_end,
  turn_round,
  reorder,
  splice,
};
/// How often each is made, in the order above.
constexpr std::array change_shares = {6, 1, 3, 5, 4, 2, 1, 2, 1};

/// Where the copies of a stretch go: on the same vertices, or on new ones that hang on its first
/// vertex, on the copy before, or on nothing.
enum class Shape : std::uint8_t { bundle, star, path, apart };

Vertex first_unused_vertex(const std::vector<Edge>& edges) {
  Vertex unused = 0;
  for (const Edge& edge : edges) unused = std::max({unused, edge.u + 1, edge.v + 1});
  return unused;
}

template <class Edges>
auto place_in(Edges& edges, std::size_t place) {
  return edges.begin() + static_cast<std::ptrdiff_t>(place);
}

}  // namespace

CaseMaker::CaseMaker(const ConformOptions& request, std::uint64_t seed, NumberMutator mutate_number)
    : request_(request),
      grid_(request.contract, 11),
      dice_(seed),
      mutate_number_(std::move(mutate_number)) {}

Graph CaseMaker::fresh(std::size_t edges) {
  const Contract& contract = request_.contract;
  const std::uint64_t seed = dice_.next();
  Graph graph;
  if (dice_.one_in(3)) {
    graph = decoded(random_bytes(1 + 3 * edges));
  } else if (wec::detail::has_a_bound(contract) && dice_.one_in(8)) {
    const std::size_t number = draw_count(40);
    graph = if_it_suits(wec::detail::full_graph(contract, seed, number, 4 * edges).graph.edges())
                .value_or(Graph());
  }
  return graph.edge_count() > 0 ? graph : random_case(contract, seed, edges).graph;
}

Graph CaseMaker::changed(const Graph& graph, const Graph& other, std::size_t most_edges) {
  constexpr int most_tries = 12;
  Graph result = graph;
  std::int64_t changes_left = dice_.up_to(3);
  // A change that would leave the class of graphs is not made.
  for (int tries = 0; tries < most_tries && changes_left > 0; ++tries) {
    Edges edges = result.edges();
    change(edges, other, most_edges);
    if (edges.size() > most_edges) continue;
    if (std::optional<Graph> next = if_it_suits(std::move(edges))) {
      result = std::move(*next);
      --changes_left;
    }
  }
  return result;
}

Graph CaseMaker::decoded(std::string_view bytes) const {
  const std::optional<Graph> listed = listed_graph(bytes, SIZE_MAX);
  if (listed && wec::detail::is_within(request_.contract, *listed)) return *listed;
  Decoder in(bytes);
  Edges edges = graph_in(in, wec::detail::class_of(request_.contract)).edges();
  // An algorithm that needs an exact solution takes only small graphs.
  for (; !edges.empty(); edges.resize(edges.size() * 2 / 3)) {
    if (std::optional<Graph> graph = if_it_suits(edges)) return std::move(*graph);
  }
  return {};
}

std::optional<Graph> CaseMaker::if_it_suits(Edges edges) const {
  const Contract& contract = request_.contract;
  if (contract.problem == Problem::packing) {
    for (Edge& edge : edges) edge = {0, 1, std::move(edge.weight)};
  }
  std::erase_if(edges, [](const Edge& edge) { return edge.u == edge.v; });
  if (edges.empty()) return std::nullopt;
  Graph graph = wec::detail::fitted(contract, edges);
  if (request_.scale == Scale::small) {
    graph = Graph::from_edges(graph.edges());
    if (!wec::detail::is_small(graph)) return std::nullopt;
  }
  return suits(contract, graph) ? std::optional(std::move(graph)) : std::nullopt;
}

std::string CaseMaker::random_bytes(std::size_t count) {
  std::string bytes(count, '\0');
  for (char& byte : bytes) byte = static_cast<char>(dice_.below(256));
  return bytes;
}

/// From 1 to `most`, and mostly small.
std::size_t CaseMaker::draw_count(std::size_t most) {
  return static_cast<std::size_t>(dice_.up_to(static_cast<std::int64_t>(most)));
}

Weight CaseMaker::draw_weight(const Edges& edges, std::size_t place) {
  const Edge& edge = edges[place];
  const std::int64_t steps_in_a_bin = (1 / grid_.step()).to_integer();
  const Weight nudge = dice_.between(-1, 1) * grid_.step();
  switch (dice_.below(7)) {
    case 0:
      return dice_.pick(edges).weight;
    case 1:
      return edge.weight + nudge;
    case 2:
      return dice_.up_to(steps_in_a_bin - 1) * grid_.step();
    case 3: {
      // This fills a bin exactly, or misses by one step, together with some edges just before it.
      Weight room = 1;
      std::size_t left = draw_count(place);
      for (std::size_t i = place; i-- > 0 && left > 0 && edges[i].weight <= room;) {
        if (std::minmax(edges[i].u, edges[i].v) != std::minmax(edge.u, edge.v)) continue;
        room -= edges[i].weight;
        --left;
      }
      return room + nudge;
    }
    case 4:
      if (mutate_number_) {
        const std::int64_t steps =
            mutate_number_((edge.weight * steps_in_a_bin).floor().to_integer());
        if (0 <= steps && steps <= steps_in_a_bin) return steps * grid_.step();
      }
      return dice_.below(steps_in_a_bin) * grid_.step();
    case 5:
      return grid_.at_most(Weight(1, dice_.up_to(40))) + nudge;
    default:
      return Decoder(random_bytes(20)).weight();
  }
}

void CaseMaker::change(Edges& edges, const Graph& other, std::size_t most_edges) {
  const std::size_t length = dice_.one_in(8) ? edges.size() : draw_count(edges.size());
  const std::size_t first = dice_.below(edges.size() - length + 1);
  const std::span<Edge> stretch = std::span(edges).subspan(first, length);
  const auto any_vertex = [&] {
    return dice_.one_in(3) ? first_unused_vertex(edges) : dice_.pick(edges).u;
  };
  switch (dice_.choose<Change>(change_shares)) {
    case Change::reweigh_one:
      stretch.front().weight = draw_weight(edges, first);
      break;
    case Change::reweigh_stretch:
      for (const Weight weight = draw_weight(edges, first); Edge & edge : stretch) {
        edge.weight = weight;
      }
      break;
    case Change::drop:
      edges.erase(place_in(edges, first), place_in(edges, first + length));
      break;
    case Change::repeat:
      repeat(edges, first, draw_count(length), most_edges);
      break;
    case Change::insert: {
      Edge edge = dice_.one_in(2) ? stretch.front() : dice_.pick(edges);
      if (dice_.one_in(3)) edge.v = any_vertex();
      const std::size_t place = dice_.one_in(3) ? edges.size() : first + 1;
      edges.insert(place_in(edges, place), std::move(edge));
      edges[place].weight = draw_weight(edges, place);
      break;
    }
    case Change::move_an_end:
      stretch.front().v = any_vertex();
      break;
    case Change::turn_round:
      for (Edge& edge : stretch) std::swap(edge.u, edge.v);
      break;
    case Change::reorder:
      reorder(stretch);
      break;
    case Change::splice: {
      // The two graphs are apart, or share one vertex, or share all that have the same number.
      Edges more = other.edge_count() > 0 ? other.edges() : fresh(draw_count(20)).edges();
      const Vertex shift = dice_.one_in(3) ? 0 : first_unused_vertex(edges) - dice_.below(2U);
      for (Edge& edge : more) edge = {edge.u + shift, edge.v + shift, edge.weight};
      edges.insert(place_in(edges, dice_.one_in(2) ? first : edges.size()), more.begin(),
                   more.end());
    }
  }
}

/// Adds copies of a stretch. So a bundle, a star, a path or the number of components grows, until
/// it passes a fixed limit in the user's code.
void CaseMaker::repeat(Edges& edges, std::size_t first, std::size_t length,
                       std::size_t most_edges) {
  const std::size_t room = (most_edges - std::min(most_edges, edges.size())) / length;
  std::size_t copies = draw_count(dice_.one_in(8) ? room : std::min<std::size_t>(room, 20));
  const Edges stretch = Graph::from_edges(std::span(edges).subspan(first, length)).edges();
  constexpr std::array shape_shares = {2, 1, 1, 1};
  const auto shape = dice_.choose<Shape>(shape_shares);
  Vertex anchor = edges[first].u;
  Vertex unused = first_unused_vertex(edges);
  Edges added;
  for (; copies > 0; --copies) {
    if (shape == Shape::bundle) {
      added.insert(added.end(), place_in(edges, first), place_in(edges, first + length));
      continue;
    }
    if (shape == Shape::apart) anchor = unused++;
    const auto vertex_for = [&](Vertex end) { return end == 0 ? anchor : unused + end - 1; };
    for (const auto& [u, v, weight] : stretch) {
      added.push_back({vertex_for(u), vertex_for(v), weight});
    }
    if (shape == Shape::path) anchor = unused;
    unused += first_unused_vertex(stretch) - 1;
  }
  edges.insert(place_in(edges, first + length), added.begin(), added.end());
}

void CaseMaker::reorder(std::span<Edge> stretch) {
  const int order = dice_.below(5);
  if (order == 0) std::ranges::stable_sort(stretch, std::less(), &Edge::weight);
  if (order == 1) std::ranges::stable_sort(stretch, std::greater(), &Edge::weight);
  if (order == 2) std::ranges::reverse(stretch);
  if (order == 3) std::ranges::rotate(stretch, place_in(stretch, dice_.below(stretch.size())));
  if (order == 4) {
    Edges shuffled(stretch.begin(), stretch.end());
    dice_.shuffle(shuffled);
    std::ranges::move(shuffled, stretch.begin());
  }
}

}  // namespace wec::testing::detail
