// The targets that attack the claims. The first byte picks an algorithm and a quantity, or with 255
// all of them. The second says whether the rest is a description of a tree, or a short flat list
// that may have cycles.
#include <cmath>

#include "fuzz/description_bytes.hpp"
#include "support/attack.hpp"
#include "wec/check/proper.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/search/detail/editor.hpp"

namespace wec::fuzz {
namespace {

using detail::Size;

enum class Subject : std::uint8_t { packing, online, offline };

constexpr std::uint8_t every_claim = 255;
constexpr double most_edges = 2'000;
constexpr std::size_t most_flat_edges = 24;

/// The claims of one target, and the best description for each of them and each m and t.
class Hunt {
 public:
  explicit Hunt(Subject subject) : is_packing_(subject == Subject::packing) {
    for (const Claim& claim : test::attacked_claims()) {
      const std::string_view name = claim.inequalities[0].quantity.algorithm;
      if (name.empty() || algorithm_named(name).minimizes()) continue;
      if (algorithm_named(name).is_online() != (subject == Subject::offline)) {
        quarry_for(claim).claims.push_back(&claim);
      }
    }
  }

  void run(Decoder& in) {
    const std::uint8_t choice = in.byte();
    const bool flat = in.byte() % 2 == 1;
    for (std::size_t number = 0; number < quarries_.size(); ++number) {
      if (choice != every_claim && number != choice % quarries_.size()) continue;
      Decoder again = in;
      attack(number, flat, again);
    }
  }

  /// Mostly changes the best descriptions so far, since the engine picks its inputs by novelty and
  /// not by how near they came. With `other`, it hangs copies of that tree on this one.
  std::string mutate(std::string_view input, std::string_view other, unsigned seed) {
    detail::Dice dice(seed);
    // The engine's own changes suit a flat list.
    if (dice.one_in(is_flat(input) ? 3 : 16)) return "";
    const std::size_t number = dice.below(quarries_.size());
    if (dice.one_in(64)) {
      std::string flat{static_cast<char>(number), '\1'};
      std::generate_n(std::back_inserter(flat), dice.up_to(3 * most_flat_edges),
                      [&] { return static_cast<char>(dice.below(256)); });
      return flat;
    }
    const Quarry& quarry = quarries_[number];
    // Small inputs run faster, so a large one is made only now and then.
    const double edges = dice.one_in(100) ? most_edges : dice.log_uniform(24, 100);
    for (int attempt = 0; attempt < 4; ++attempt) {
      const Quarry& source = dice.one_in(8) ? dice.pick(quarries_) : quarry;
      Description tree = dice.one_in(16) ? tree_in(input) : promising(source, edges, dice);
      if (tree.edge_count() > edges) continue;
      Size budget = size_of(tree);
      if (dice.one_in(3)) budget.m += dice.one_in(3) ? -1 : dice.up_to(3);
      budget.t += dice.below(3);
      budget = {std::max<std::int64_t>(budget.m, 1),
                is_packing_ ? 1 : std::max<std::int64_t>(budget.t, 1)};
      detail::Editor editor(
          {budget, tree.capacity, has_bundles(*quarry.claims[0]), !dice.one_in(4)}, dice);
      if (tree.edge_count() == 0) {
        tree = editor.fresh();
      } else if (const Description mate =
                     other.empty() || !dice.one_in(4) ? Description() : tree_in(other);
                 mate.edge_count() > 0 && mate.edge_count() < edges) {
        tree = editor.join(tree, mate).value_or(tree);
      } else {
        editor.change(tree);
      }
      if (detail::fit(tree, budget, 4, dice) && tree.edge_count() <= edges) {
        return std::string{static_cast<char>(number), '\0'} + encode(tree);
      }
    }
    return "";
  }

 private:
  struct Elite {
    Size size;
    Description tree;
    double edges = 0;
    double score = -HUGE_VAL;
    double share_of_bound = 0;
  };
  struct Quarry {
    /// Those on one quantity of one algorithm, which then runs only once.
    std::vector<const Claim*> claims;
    std::vector<Elite> elites;
  };

  Quarry& quarry_for(const Claim& claim) {
    const auto subject = [](const Claim& each) {
      const Quantity& quantity = each.inequalities[0].quantity;
      return std::pair(quantity.algorithm, quantity.name);
    };
    const auto found = std::ranges::find_if(
        quarries_, [&](const Quarry& each) { return subject(*each.claims[0]) == subject(claim); });
    return found == quarries_.end() ? quarries_.emplace_back() : *found;
  }

  static bool has_bundles(const Claim& claim) {
    const GraphClass graph_class = claim.classes.front();
    return graph_class == GraphClass::any || graph_class == GraphClass::bipartite ||
           graph_class == GraphClass::forest;
  }

  static bool is_flat(std::string_view input) { return input.size() > 1 && input[1] % 2 != 0; }

  static Description tree_in(std::string_view input) {
    Decoder in(input.substr(std::min<std::size_t>(input.size(), 2)));
    return decode_description(in);
  }

  static Size size_of(Description& tree) {
    detail::Dice unused(0);
    return detail::fit(tree, {INT32_MAX, INT32_MAX}, 0, unused).value_or(Size());
  }

  /// The winner of a tournament. The bare tree if there is none.
  static Description promising(const Quarry& quarry, double edges, detail::Dice& dice) {
    const Elite* best = nullptr;
    for (std::int64_t rounds = dice.up_to(32); rounds > 0 && !quarry.elites.empty(); --rounds) {
      const Elite& next = dice.pick(quarry.elites);
      if (next.edges > edges) continue;
      if (best == nullptr || next.share_of_bound > best->share_of_bound) best = &next;
    }
    return best == nullptr ? Description() : best->tree;
  }

  /// The most weight at a vertex that has the highest color; without colors, at any vertex.
  static double strain_of(const Graph& graph, const Coloring& colors) {
    std::vector<double> loads(graph.vertex_count());
    for (const auto& [u, v, weight] : graph.edges()) {
      for (const Vertex end : {u, v}) loads[end] += weight.approximate();
    }
    const Color highest = highest_color(colors);
    double most = 0;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      if (colors.empty() || colors[id] == highest) {
        most = std::max({most, loads[graph.edge(id).u], loads[graph.edge(id).v]});
      }
    }
    return most;
  }

  /// The finding that holds with the least bound, and the strain that it took.
  static std::pair<Finding, double> check(const Quarry& quarry, const Graph& input) {
    Finding nearest;
    double strain = 0;
    check_and_shrink(input, [&](const Graph& graph) {
      Budget budget = Budget::steps(1'000);
      Instance instance(graph, budget);
      bool applies = false;
      for (const Claim* claim : quarry.claims) {
        const Finding finding = judge(*claim, instance);
        expect(finding.verdict != Verdict::violated, claim->id + " is violated");
        applies = applies || finding.verdict != Verdict::not_applicable;
        if (finding.verdict == Verdict::holds &&
            (nearest.verdict != Verdict::holds || finding.bound.upper < nearest.bound.upper)) {
          nearest = finding;
        }
      }
      const Quantity& quantity = quarry.claims[0]->inequalities[0].quantity;
      const bool has_colors = applies && quantity.name == "highest color";
      const Coloring colors =
          has_colors ? instance.solution(algorithm_named(quantity.algorithm)).colors : Coloring();
      expect(!has_colors || is_proper(graph, colors), "a coloring is improper");
      strain = strain_of(graph, colors);
    });
    return {nearest, strain};
  }

  void attack(std::size_t number, bool flat, Decoder& in) {
    Quarry& quarry = quarries_[number];
    const Claim& claim = *quarry.claims[0];
    if (flat) {
      const GraphClass graph_class = quarry.claims[in.byte() % quarry.claims.size()]->classes[0];
      std::vector<Edge> edges = in.graph(graph_class, most_flat_edges).edges();
      for (Edge& edge : edges) edge = is_packing_ ? Edge{0, 1, edge.weight} : edge;
      const Graph graph = Graph::from_edges(edges);
      feed_back({static_cast<std::int64_t>(number), simple_bound_on_m(graph),
                 -1 - static_cast<std::int64_t>(graph_class),
                 check(quarry, graph).first.observed.lower});
      return;
    }
    Description tree = decode_description(in);
    const double edges = tree.edge_count();
    if (edges == 0 || edges > most_edges) return;
    const auto [finding, strain] = check(quarry, tree.graph());
    if (finding.verdict != Verdict::holds) return;
    Size size = size_of(tree);
    if (!claim.inequalities[0].bound.uses('t')) size.t = 0;
    const std::int64_t value = finding.observed.lower;
    if (!keep(quarry, {size, std::move(tree), edges}, finding, strain)) return;
    feed_back({static_cast<std::int64_t>(number), size.m, size.t, value});
  }

  /// Whether it is the best of its size. A slightly worse one wins too, so that the best drifts.
  static bool keep(Quarry& quarry, Elite next, const Finding& finding, double load) {
    constexpr double drift = 0.03;
    const auto value = static_cast<double>(finding.observed.lower);
    next.score = value - 0.8 * load - 0.5 * std::log(next.edges);
    next.share_of_bound = (value - load / 2) / (finding.bound.upper.floor().approximate() + 1);
    auto best = std::ranges::find(quarry.elites, next.size, &Elite::size);
    if (best == quarry.elites.end()) best = quarry.elites.emplace(best);
    if (next.score < best->score - drift) return false;
    *best = std::move(next);
    return true;
  }

  bool is_packing_;
  std::vector<Quarry> quarries_;
};

template <Subject subject>
Hunt& hunt() {
  static Hunt state(subject);
  return state;
}

template <Subject subject>
constexpr Target target(std::string_view name) {
  return {name, [](Decoder& in) { hunt<subject>().run(in); },
          [](std::string_view input, std::string_view other, unsigned seed) {
            return hunt<subject>().mutate(input, other, seed);
          }};
}

}  // namespace

std::span<const Target> claim_targets() {
  static constexpr std::array all = {target<Subject::packing>("packing"),
                                     target<Subject::online>("online"),
                                     target<Subject::offline>("offline")};
  return all;
}

}  // namespace wec::fuzz
