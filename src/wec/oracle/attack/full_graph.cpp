#include "wec/oracle/attack/full_graph.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <set>

#include "wec/core/contract.hpp"
#include "wec/oracle/attack/full_vertex.hpp"
#include "wec/oracle/attack/hard_packings.hpp"
#include "wec/oracle/cases.hpp"
#include "wec/oracle/detail/palette.hpp"

namespace wec::detail {
namespace {

/// What all components of one graph share.
struct Frame {
  const Contract& contract;
  std::int64_t bins = 0;
  /// The rooms of a vertex that has no edge yet.
  std::vector<Weight> rooms;
  std::size_t most_at_a_vertex = 0;
  std::size_t most_neighbors = SIZE_MAX;
};

VertexFiller draw_filler(const Frame& frame, Random& random) {
  // The last of these steps is too fine for a double to see.
  return VertexFiller::draw(Grid(frame.contract, random.pick(std::array{4, 4, 6, 6, 24})),
                            frame.bins, random);
}

/// Grows one component. A vertex is taken from those that wait, its bins are filled with new edges,
/// and each of those leads to a new vertex or to a waiting one that has room for it.
class ComponentGrower {
 public:
  ComponentGrower(const Frame& frame, GraphClass graph_class, Random& random)
      : frame_(frame), class_(graph_class), random_(random) {
    for (int count = random.pick(std::array{1, 1, 2, 3, 8}); count > 0; --count) {
      fillers_.push_back(draw_filler(frame, random));
    }
    hands_ = is_simple(class_) ? 1 : random.pick(std::array<std::size_t, 5>{1, 1, 1, 2, 3});
    bundle_length_ = is_simple(class_) ? 1 : random.pick(std::array{1, 2, 4, 12, 40, 1000});
    odds_of_a_waiting_end_ = random.pick(std::array{1, 1, 2, 4, 12, 1000});
    least_waiting_ = random.pick(std::array<std::size_t, 5>{1, 2, 2, 4, 9});
    goes_deep_ = random.one_in(2);
    keeps_bins_ = random.one_in(2);
  }

  std::vector<Edge> grow(std::size_t edges) && {
    for (add_vertex(0); !waiting_.empty() && edges_.size() < edges;) fill(take_a_waiting_vertex());
    return std::move(edges_);
  }

 private:
  struct Point {
    std::vector<Weight> rooms;
    Vertex parent = 0;
    int depth = 0;
    std::vector<Weight> weights{};
    std::set<Vertex> neighbors{};
    bool has_parent_edge_on_a_cycle = false;
  };

  Vertex add_vertex(Vertex parent) {
    points_.push_back({frame_.rooms, parent, points_.empty() ? 0 : points_[parent].depth + 1});
    return waiting_.emplace_back(points_.size() - 1);
  }

  Vertex take_a_waiting_vertex() {
    // To go deep, it takes the newest vertex or another that came with it.
    const std::size_t back =
        random_.one_in(2) ? 0 : random_.below(std::max<std::size_t>(newest_, 1));
    const auto place =
        goes_deep_ ? waiting_.end() - 1 - static_cast<std::ptrdiff_t>(back) : waiting_.begin();
    const Vertex vertex = *place;
    waiting_.erase(place);
    return vertex;
  }

  void fill(Vertex u) {
    const std::size_t waiting_before = waiting_.size();
    const std::vector<BinnedWeight> weights =
        random_.pick(fillers_).fill(points_[u].rooms, points_[u].weights,
                                    frame_.most_at_a_vertex - points_[u].weights.size(), random_);
    std::vector<std::optional<Vertex>> ends(hands_);
    for (std::size_t turn = 0; const BinnedWeight& each : weights) {
      std::optional<Vertex>& v = ends[turn++ % hands_];
      const bool may_have_more = points_[u].neighbors.size() < frame_.most_neighbors;
      if (!v || (may_have_more && random_.one_in(bundle_length_)) || !try_to_put(*v, each)) {
        if (!may_have_more) continue;
        v = new_end(u, each);
      }
      points_[u].neighbors.insert(*v);
      points_[*v].neighbors.insert(u);
      edges_.push_back({u, *v, each.weight});
    }
    newest_ = waiting_.size() - waiting_before;
  }

  /// Chooses the other end of an edge from u, and puts the weight there.
  Vertex new_end(Vertex u, const BinnedWeight& edge) {
    constexpr std::size_t nearby = 12;
    if (waiting_.size() >= least_waiting_ && random_.one_in(odds_of_a_waiting_end_)) {
      for (int tries = 0; tries < 4; ++tries) {
        const Vertex v =
            waiting_[waiting_.size() - 1 - random_.below(std::min(waiting_.size(), nearby))];
        if (!may_join(u, v) || !try_to_put(v, edge)) continue;
        for (const Vertex each : tree_path(u, v)) points_[each].has_parent_edge_on_a_cycle = true;
        return v;
      }
    }
    const Vertex v = add_vertex(u);
    const bool fits = try_to_put(v, edge);
    WEC_ASSERT(fits, "an edge fits a new vertex");
    return v;
  }

  bool may_join(Vertex u, Vertex v) const {
    if (points_[v].neighbors.contains(u)) return !is_simple(class_);
    if (is_subclass(class_, GraphClass::forest) ||
        points_[v].neighbors.size() == frame_.most_neighbors) {
      return false;
    }
    if (is_subclass(class_, GraphClass::bipartite)) {
      return (points_[u].depth + points_[v].depth) % 2 == 1;
    }
    return std::ranges::none_of(
        tree_path(u, v), [&](Vertex each) { return points_[each].has_parent_edge_on_a_cycle; });
  }

  /// The vertices whose parent edges lead from u to v. Only a cactus needs to know them.
  std::vector<Vertex> tree_path(Vertex u, Vertex v) const {
    std::vector<Vertex> path;
    while (class_ == GraphClass::cactus && u != v) {
      Vertex& deeper = points_[u].depth > points_[v].depth ? u : v;
      path.push_back(std::exchange(deeper, points_[deeper].parent));
    }
    return path;
  }

  bool try_to_put(Vertex v, const BinnedWeight& edge) {
    Point& point = points_[v];
    const auto has_room = [&](const Weight& room) { return edge.weight <= room; };
    const auto own = point.rooms.begin() + static_cast<std::ptrdiff_t>(edge.bin);
    const auto room =
        keeps_bins_ && has_room(*own) ? own : std::ranges::find_if(point.rooms, has_room);
    if (room == point.rooms.end() || point.weights.size() == frame_.most_at_a_vertex) return false;
    *room -= point.weights.emplace_back(edge.weight);
    return true;
  }

  const Frame& frame_;
  GraphClass class_;
  Random& random_;

  std::vector<VertexFiller> fillers_;
  /// The edges of a vertex are dealt in turn to this many bundles.
  std::size_t hands_ = 1;
  /// How many edges in a row lead to one vertex, on average.
  int bundle_length_ = 1;
  /// A waiting end closes a cycle, or returns to an earlier bundle.
  int odds_of_a_waiting_end_ = 1;
  std::size_t least_waiting_ = 1;
  bool goes_deep_ = false;
  /// Whether an edge lies in the same bin at both ends, or in the first with room at the far one.
  bool keeps_bins_ = false;

  std::vector<Point> points_;
  std::deque<Vertex> waiting_;
  /// How many vertices the last filled one added.
  std::size_t newest_ = 0;
  std::vector<Edge> edges_;
};

/// The least m up to 300 at which the bound is below 2m, or else 0. A wrong packer seldom takes
/// more than 2m bins, so below that m its waste stays hidden.
std::int64_t least_m_that_shows_waste(const Contract& contract) {
  for (const Guarantee& each : promises_of(contract)) {
    const Formula bound(each.bound);
    for (std::int64_t m = 1; m <= 300; ++m) {
      if (bound.evaluate({{m, m}, 1, {}, m}).upper < 2 * m) return m;
    }
  }
  return 0;
}

/// Most tight cases need only a small m. A large one shows waste that the bound's constant hides.
/// The graphs take the ranges in turn, and also the classes, so that every pair of the two comes
/// up.
std::int64_t draw_bins(const Contract& contract, std::size_t number, Random& random) {
  const Algorithm::Traits& traits = contract.algorithm.traits();
  if (traits.is_exact || traits.packs_each_vertex) {
    return std::array{2, 3, 2, 4, 3, 5, 1}[number % 7];
  }
  if (const std::int64_t least = least_m_that_shows_waste(contract); least > 8 && number % 3 == 0) {
    return random.between(least + 8, 2 * least);
  }
  constexpr std::array<std::pair<int, int>, 13> ranges = {{{1, 1},
                                                           {2, 2},
                                                           {3, 3},
                                                           {4, 5},
                                                           {6, 8},
                                                           {2, 2},
                                                           {9, 16},
                                                           {3, 3},
                                                           {17, 30},
                                                           {4, 6},
                                                           {31, 60},
                                                           {61, 110},
                                                           {111, 320}}};
  const auto [least, most] = ranges[number % ranges.size()];
  return random.between(least, most);
}

GraphClass class_in_turn(const Contract& contract, std::size_t number) {
  const std::set<GraphClass> classes = classes_with_a_bound(contract);
  if (classes.empty()) return class_of(contract);
  return *std::next(classes.begin(), static_cast<std::ptrdiff_t>(number % classes.size()));
}

bool has_a_bound_in(char parameter, const Contract& contract) {
  return std::ranges::any_of(promises_of(contract), [&](const Guarantee& each) {
    return Formula(each.bound).uses(parameter);
  });
}

/// A program may choose its root and its order by the order of the lines, and must not care which
/// end of an edge is written first.
void vary_the_lines(std::vector<Edge>& edges, Random& random) {
  if (random.one_in(10)) std::ranges::reverse(edges);
  if (random.one_in(10)) random.shuffle(edges);
  const int odds_of_turning = random.pick(std::array{2, 6, 1000, 1000});
  // The first edge is left, so that the root stays where the component was grown from.
  for (std::size_t i = 1; i < edges.size(); ++i) {
    if (random.one_in(odds_of_turning)) std::swap(edges[i].u, edges[i].v);
  }
}

std::vector<Edge> components(const Frame& frame, GraphClass whole, std::size_t size,
                             Random& random) {
  // Components of narrower classes mislead a program that looks at only one of them.
  std::vector<GraphClass> classes{whole};
  if (random.one_in(2)) {
    std::ranges::copy_if(graph_classes, std::back_inserter(classes),
                         [&](GraphClass each) { return is_subclass(each, whole); });
  }
  std::vector<Edge> all;
  Vertex first = 0;
  for (std::size_t tries = 0; tries < size && all.size() < size; ++tries) {
    const GraphClass graph_class = random.pick(classes);
    const std::size_t wanted =
        size / random.pick(std::array<std::size_t, 9>{3, 10, 30, 30, 60, 60, 100, 100, 200});
    std::vector<Edge> edges =
        ComponentGrower(frame, graph_class, random).grow(std::min(wanted + 1, size - all.size()));
    vary_the_lines(edges, random);
    const Vertex offset = first;
    for (const auto& [u, v, weight] : edges) {
      all.push_back({offset + u, offset + v, weight});
      first = std::max(first, offset + std::max(u, v) + 1);
    }
  }
  return all;
}

}  // namespace

FullGraph full_graph(const Contract& contract, std::uint64_t seed, std::size_t number,
                     std::size_t most_edges) {
  Random random(mix(mix(seed) + number));
  const std::int64_t bins = draw_bins(contract, number, random);
  const Algorithm::Traits& traits = contract.algorithm.traits();
  if (traits.is_exact) most_edges = most_edges_to_solve;
  Frame frame{contract, bins, std::vector<Weight>(static_cast<std::size_t>(bins), 1),
              traits.packs_each_vertex ? most_edges_to_solve : most_edges};
  // A last bin that is only partly filled gives n a fraction.
  if (random.one_in(4)) frame.rooms.back() = Grid(contract).at_least({random.between(1, 19), 20});
  // The bound is that of the whole graph, so every component must keep to the same n and t.
  const bool limits_load = has_a_bound_in('n', contract) && random.one_in(2);
  if (limits_load) frame.rooms = {bins - 1 + frame.rooms.back()};
  if (has_a_bound_in('t', contract)) {
    frame.most_neighbors = random.pick(std::array<std::size_t, 6>{1, 2, 2, 3, 5, 12});
  }

  std::vector<Edge> edges;
  if (contract.problem == Problem::packing) {
    for (const BinnedWeight& each :
         draw_filler(frame, random).fill(frame.rooms, {}, most_edges, random)) {
      edges.push_back({0, 1, each.weight});
    }
  } else {
    const std::size_t size = std::max(200 * number, static_cast<std::size_t>(12 * bins));
    edges = components(frame, class_in_turn(contract, number), std::min(size, most_edges), random);
  }
  if (const std::optional<Weight> limit = bounded_only_above(contract)) {
    std::erase_if(edges, [&](const Edge& edge) { return edge.weight <= *limit; });
  }
  if (edges.empty()) edges.push_back({0, 1, 1});
  if (edges.size() > most_edges) edges.resize(most_edges);
  Graph graph = Graph::from_edges(Graph::from_edges(edges).edges());
  if (limits_load) return {std::move(graph), Interval::unbounded};
  return {contract.bound ? without_hard_packings(graph, bins) : std::move(graph), bins};
}

}  // namespace wec::detail
