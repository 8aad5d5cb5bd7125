// The targets that attack the claims. The first byte picks an algorithm and a quantity, or with 255
// all of them. The second says whether the rest is a description of a tree, or a short flat list
// that may have cycles. An input may also be a listed graph, which is tried on every claim.
#include <deque>

#include "fuzz/support/description_bytes.hpp"
#include "support/attack.hpp"
#include "wec/check/proper.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/testing/detail/tree_guide.hpp"

namespace wec::fuzz {
namespace {

using testing::detail::TreeGuide;

enum class Subject : std::uint8_t { packing, online, offline };

constexpr std::uint8_t every_claim = 255;
constexpr std::size_t most_tree_edges = 2'000;
constexpr std::size_t most_flat_edges = 24;
constexpr int steps_on_colors_alone = 31;

/// Work is counted in edges, and never by a clock, so that a seed repeats its run. An edge costs
/// about this many times more to judge exactly than just to color.
constexpr std::int64_t work_to_judge_an_edge = 4;
/// Making and decoding a graph costs about as much as coloring this many edges.
constexpr std::int64_t work_for_each_graph = 50;

bool is_flat(std::string_view input) { return input.size() > 1 && input[1] % 2 != 0; }

Description tree_in(std::string_view input) {
  if (const std::optional<Graph> graph = listed_graph(input)) {
    if (!is_in_class(*graph, GraphClass::forest)) return {};
    return detail::description_of(*graph, Description::default_capacity);
  }
  Decoder in(input.substr(std::min<std::size_t>(input.size(), 2)));
  return decode_description(in);
}

/// The engine's own changes of bytes suit a flat list, and seldom help a tree. A listed graph is
/// large and goes to every claim, so it is changed most rarely.
int odds_of_changing_bytes(std::string_view input) {
  if (input.starts_with("#listed")) return 1'024;
  return is_flat(input) ? 8 : 32;
}

bool can_be_expanded(const Description& tree) {
  return tree.edge_count() > 0 && tree.edge_count() <= most_tree_edges;
}

bool counts_colors(const Claim& claim) {
  return claim.inequalities[0].quantity.counts == Quantity::Counts::highest_color;
}

/// The claims on one quantity of one algorithm, which then runs only once for all of them.
class ClaimGroup {
 public:
  /// The search steers by the last claim, which is the sharpest or the one that WEC_ATTACK names.
  ClaimGroup(std::vector<const Claim*> claims, bool is_packing, unsigned seed)
      : claims_(std::move(claims)),
        is_packing_(is_packing),
        guide_({*claims_.back()}, {.max_edges = most_tree_edges, .is_packing = is_packing}, seed) {}

  /// The groups' graphs differ much in size, so they share the work and not the inputs. A bound on
  /// the colors is what the other claims serve, and gets ten shares.
  std::int64_t work_done() const { return work_ / (counts_colors(*claims_.back()) ? 10 : 1); }

  /// The engine and the exact verdicts cost several times as much as the algorithm. So the search
  /// first takes a few steps on the colors alone, unless a tree breaks the bound or an assertion.
  Description suggest() {
    for (int step = 0;; ++step) {
      Description next = guide_.suggest();
      if (step == steps_on_colors_alone || !is_harmless(next)) return next;
    }
  }

  TreeGuide& guide() { return guide_; }

  void attack_listed(const Graph& graph) { check(graph); }

  void attack_flat(std::int64_t number, Decoder& in) {
    const GraphClass graph_class = claims_[in.byte() % claims_.size()]->classes[0];
    std::vector<Edge> edges = in.graph(graph_class, most_flat_edges).edges();
    for (Edge& edge : edges) edge = is_packing_ ? Edge{0, 1, edge.weight} : edge;
    const Graph graph = Graph::from_edges(edges);
    feed_back({number, simple_bound_on_m(graph), -1 - static_cast<std::int64_t>(graph_class),
               check(graph).value});
  }

  void attack_tree(std::int64_t number, Decoder& in) {
    const Description tree = decode_description(in);
    if (!can_be_expanded(tree)) return;
    const Graph graph = tree.graph();
    const detail::Observation seen = check(graph);
    const detail::Size size = TreeGuide::size_of(tree);
    feed_back({number, size.m, aim().bound.uses('t') ? size.t : 0, seen.value});
    guide_.hear(graph, seen);
  }

 private:
  const Inequality& aim() const { return claims_.back()->inequalities[0]; }

  /// If so, the search has been told of it.
  bool is_harmless(const Description& tree) try {
    if (!aim().quantity.colors) return false;
    const Graph graph = tree.graph();
    work_ += work_for_each_graph + std::ssize(graph.edges());
    Budget budget = Budget::steps(1'000);
    Instance instance(graph, budget);
    const Coloring& colors = aim().quantity.colors(instance);
    if (highest_color(colors) > guide_.bound_on_suggestion()) return false;
    guide_.hear(graph, {highest_color(colors), colors});
    return true;
  } catch (const std::exception&) {
    return false;
  }

  /// Throws a finding if a claim is violated or a coloring is improper.
  detail::Observation check(const Graph& input) {
    work_ += work_to_judge_an_edge * (work_for_each_graph + std::ssize(input.edges()));
    detail::Observation seen;
    check_and_shrink(input, [&](const Graph& graph) {
      Budget budget = Budget::steps(1'000);
      Instance instance(graph, budget);
      bool applies = false;
      for (const Claim* claim : claims_) {
        const Finding finding = judge(*claim, instance);
        expect(finding.verdict != Verdict::violated, claim->id + " is violated");
        applies = applies || finding.verdict != Verdict::not_applicable;
        seen.value = std::max(seen.value, finding.observed.lower);
      }
      if (!applies || !counts_colors(*claims_[0])) return;
      seen.colors =
          instance.solution(algorithm_named(claims_[0]->inequalities[0].quantity.algorithm)).colors;
      expect(is_proper(graph, seen.colors), "a coloring is improper");
    });
    return seen;
  }

  std::vector<const Claim*> claims_;
  bool is_packing_;
  TreeGuide guide_;
  std::int64_t work_ = 0;
};

std::vector<std::vector<const Claim*>> claims_by_quantity(Subject subject) {
  const auto key = [](const Claim* claim) {
    const Quantity& quantity = claim->inequalities[0].quantity;
    return std::pair(quantity.algorithm, quantity.name);
  };
  std::vector<std::vector<const Claim*>> groups;
  for (const Claim& claim : test::attacked_claims()) {
    const std::string_view name = key(&claim).first;
    if (name.empty() || algorithm_named(name).minimizes()) continue;
    if (algorithm_named(name).is_online() == (subject == Subject::offline)) continue;
    const bool counts_bins = claim.inequalities[0].quantity.counts == Quantity::Counts::bins;
    if (counts_bins && subject != Subject::packing) continue;
    const auto found =
        std::ranges::find_if(groups, [&](const auto& each) { return key(each[0]) == key(&claim); });
    (found == groups.end() ? groups.emplace_back() : *found).push_back(&claim);
  }
  return groups;
}

/// The groups of one fuzz target.
class ClaimFuzzer {
 public:
  explicit ClaimFuzzer(Subject subject) : subject_(subject) { make_groups(0); }

  void run(Decoder& in) {
    if (const std::optional<Graph> graph = listed_graph(in.peek())) {
      for (ClaimGroup& group : groups_) group.attack_listed(*graph);
      return;
    }
    const std::uint8_t choice = in.byte();
    const bool flat = in.byte() % 2 == 1;
    for (std::size_t number = 0; number < groups_.size(); ++number) {
      if (choice != every_claim && number != choice % groups_.size()) continue;
      Decoder again = in;
      if (flat) {
        groups_[number].attack_flat(static_cast<std::int64_t>(number), again);
      } else {
        groups_[number].attack_tree(static_cast<std::int64_t>(number), again);
      }
    }
  }

  std::string mutate(std::string_view input, std::string_view other, unsigned seed) {
    // The engine's seed is known only now, and the searches should differ with it.
    if (!std::exchange(is_seeded_, true)) make_groups(seed);
    detail::Dice dice(seed);
    if (dice.one_in(odds_of_changing_bytes(input))) return "";
    const auto number = static_cast<std::size_t>(
        std::ranges::min_element(groups_, {}, &ClaimGroup::work_done) - groups_.begin());
    if (dice.one_in(64)) {
      std::string flat{static_cast<char>(number), '\1'};
      std::generate_n(std::back_inserter(flat), dice.up_to(3 * most_flat_edges),
                      [&] { return static_cast<char>(dice.below(256)); });
      return flat;
    }
    ClaimGroup& group = groups_[number];
    Description tree =
        dice.one_in(2 * odds_of_changing_bytes(input)) ? tree_in(input) : Description();
    if (can_be_expanded(tree)) {
      tree = group.guide().vary(tree, other.empty() ? Description() : tree_in(other), dice);
    }
    if (!can_be_expanded(tree)) tree = group.suggest();
    return std::string{static_cast<char>(number), '\0'} + encode(tree);
  }

 private:
  void make_groups(unsigned seed) {
    groups_.clear();
    for (std::vector<const Claim*>& claims : claims_by_quantity(subject_)) {
      groups_.emplace_back(std::move(claims), subject_ == Subject::packing, seed++);
    }
  }

  Subject subject_;
  bool is_seeded_ = false;
  std::deque<ClaimGroup> groups_;
};

template <Subject subject>
ClaimFuzzer& fuzzer() {
  static ClaimFuzzer state(subject);
  return state;
}

template <Subject subject>
constexpr Target claim_target(std::string_view name) {
  return {name, [](Decoder& in) { fuzzer<subject>().run(in); },
          [](std::string_view input, std::string_view other, unsigned seed) {
            return fuzzer<subject>().mutate(input, other, seed);
          }};
}

const bool has_claim_targets =
    add_targets({claim_target<Subject::packing>("packing"), claim_target<Subject::online>("online"),
                 claim_target<Subject::offline>("offline")});

}  // namespace
}  // namespace wec::fuzz
