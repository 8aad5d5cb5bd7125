// The decided worst cases, against a closure over all pairs, enumeration and expanded trees.
#include <set>

#include "property/helpers.hpp"
#include "wec/check/worst_case.hpp"
#include "wec/coloring/measure.hpp"
#include "wec/core/random.hpp"
#include "wec/search/enumerate.hpp"
#include "wec/testing/worst_cases.hpp"
#include "wec/worst/unexpanded.hpp"

namespace wec::test {
namespace {

/// A scope in which a vertex has at most this many edges.
WorstScope draw_scope(int most_m, int most_grid, int most_edges) {
  const int m = *between(1, most_m);
  const int grid = *between(1, most_grid);
  const int lightest = *between(grid / (most_edges / m + 1) + 1, grid);
  return {m, grid, *rc::gen::element(lightest, grid / (most_edges / m + 1) + 1),
          *rc::gen::oneOf(rc::gen::just(grid), between(lightest, grid))};
}

/// It mostly follows First-Fit, and otherwise takes the second color with room. Which, depends on
/// the whole question, with the order of the ends.
LocalRule random_rule(std::uint64_t seed) {
  return [=](std::int64_t grid, std::int64_t weight, const Loads& at_u, const Loads& at_v) {
    const std::size_t hash =
        std::hash<std::string>()(detail::Question{weight, &at_u, &at_v}.text(grid));
    const Color first = first_fit_rule(grid, weight, at_u, at_v);
    if (!Random(seed + hash).one_in(5)) return first;
    Loads blocked = at_u;
    blocked.resize(std::max<std::size_t>(blocked.size(), first));
    blocked[first - 1] = grid;
    return first_fit_rule(grid, weight, blocked, at_v);
  };
}

/// The closure as the lemma states it, with nothing left out and nothing merged.
Color worst_by_all_pairs(const LocalRule& rule, const WorstScope& scope) {
  using State = std::pair<Loads, std::multiset<int>>;
  const std::vector<int> empty_bins(static_cast<std::size_t>(scope.m), scope.grid);
  std::vector<State> states{{{}, {empty_bins.begin(), empty_bins.end()}}};
  std::set<State> known{states.front()};
  Color highest = 0;
  const auto join = [&](std::size_t u, std::size_t v, int weight) {
    if (std::min(*states[u].second.rbegin(), *states[v].second.rbegin()) < weight) return;
    const Color color = rule(scope.grid, weight, states[u].first, states[v].first);
    highest = std::max(highest, color);
    for (const State& end : {states[u], states[v]}) {
      for (auto room = end.second.lower_bound(weight); room != end.second.end(); ++room) {
        State next = end;
        next.first.resize(std::max<std::size_t>(next.first.size(), color));
        next.first[color - 1] += weight;
        next.second.erase(next.second.find(*room));
        next.second.insert(*room - weight);
        if (known.insert(next).second) states.push_back(next);
      }
    }
  };
  for (std::size_t newer = 0; newer < states.size(); ++newer) {
    for (std::size_t older = 0; older <= newer && *states[newer].second.rbegin() >= scope.lightest;
         ++older) {
      for (int weight = scope.lightest; weight <= scope.heaviest; ++weight) {
        join(newer, older, weight);
        join(older, newer, weight);
      }
    }
  }
  return highest;
}

Color highest_on_graph(const LocalRule& rule, const Graph& graph, std::int64_t grid) {
  std::vector<Loads> loads(graph.vertex_count());
  Color highest = 0;
  for (const auto& [u, v, weight] : graph.edges()) {
    const std::int64_t units = (weight * grid).to_integer();
    const Color color = rule(grid, units, loads[u], loads[v]);
    highest = std::max(highest, color);
    for (const Vertex end : {u, v}) {
      if (units == 0) continue;
      loads[end].resize(std::max<std::size_t>(loads[end].size(), color));
      loads[end][color - 1] += units;
    }
  }
  return highest;
}

bool is_verified(const WorstCaseCertificate& certificate) {
  Budget budget = Budget::unlimited();
  return verify(certificate, budget).outcome == Verification::Outcome::verified;
}

DecidedWorstCase decided(const std::optional<LocalRule>& rule, const WorstScope& scope) {
  Budget budget = Budget::unlimited();
  const WorstOptions options{.keeps_closed_set = true};
  return rule ? decide_worst_case(*rule, scope, budget, options)
              : decide_first_fit(scope, budget, options);
}

void expect_evidence(const DecidedWorstCase& worst, const LocalRule& rule) {
  const WorstScope& scope = worst.certificate.scope;
  RC_ASSERT(worst.colors.is_exact());
  RC_ASSERT(worst.certificate.colors == worst.colors);
  RC_ASSERT(is_verified(worst.certificate));
  const Graph witness = worst.witness();
  Budget budget = Budget::unlimited();
  RC_ASSERT(is_in_class(witness, GraphClass::simple_forest));
  RC_ASSERT(measure_m(witness, budget).m.upper <= scope.m);
  RC_ASSERT(std::int64_t{highest_on_graph(rule, witness, scope.grid)} == worst.colors.lower);
  for (const Weight& weight : witness.weights()) {
    RC_ASSERT((scope.lightest <= weight * scope.grid && weight * scope.grid <= scope.heaviest));
  }
}

RC_GTEST_PROP(Worst, OfARandomRuleIsThatOfThePlainClosure, ()) {
  const WorstScope scope = draw_scope(2, 4, 3);
  const LocalRule rule = random_rule(*rc::gen::arbitrary<std::uint64_t>());
  const DecidedWorstCase worst = decided(rule, scope);
  RC_ASSERT(worst.colors.lower == std::int64_t{worst_by_all_pairs(rule, scope)});
  expect_evidence(worst, rule);
}

RC_GTEST_PROP(Worst, OfFirstFitIsTheSameByBothMethods, ()) {
  const WorstScope scope = *rc::gen::arbitrary<bool>() ? draw_scope(2, 9, 5) : draw_scope(3, 4, 6);
  const DecidedWorstCase worst = decided(std::nullopt, scope);
  RC_ASSERT(worst.colors == decided(first_fit_rule, scope).colors);
  expect_evidence(worst, first_fit_rule);
}

RC_GTEST_PROP(Worst, HasACertificateThatIsRejectedOnceAnyPartIsChanged, ()) {
  const bool is_first_fit = *rc::gen::arbitrary<bool>();
  WorstCaseCertificate changed = is_first_fit
                                     ? decided(std::nullopt, draw_scope(3, 6, 9)).certificate
                                     : decided(random_rule(1), draw_scope(2, 4, 3)).certificate;
  const auto index_in = [](const auto& list) { return *between<std::size_t>(0, list.size() - 1); };
  RecipeStep& step = changed.recipe[index_in(changed.recipe)];
  const int shift = *rc::gen::element(-1, 1);
  const std::array<std::function<void()>, 7> changes = {
      [&] {
        changed.closed_set.erase(changed.closed_set.begin() +
                                 static_cast<std::ptrdiff_t>(index_in(changed.closed_set)));
      },
      [&] { changed.colors.lower += shift; },
      [&] { changed.colors.upper += shift; },
      [&] { step.weight += shift; },
      [&] { step.color += static_cast<Color>(shift); },
      [&] { step.state.rooms.front() += shift; },
      [&] { changed.scope.m += shift; }};
  changes.at(index_in(changes))();
  RC_ASSERT(!is_verified(changed));
}

TEST(Worst, IsNeverExceededInAnEnumerationAndIsMetOnceTheWitnessIsInIt) {
  int scopes_met = 0;
  for (const WorstScope scope :
       {WorstScope{1, 3}, {2, 1}, {2, 2}, {2, 3, 2, 3}, {2, 5, 2, 3}, {3, 1}}) {
    Scope small{.vertices = 5, .edges = 4, .weights = {}};
    for (int units = scope.lightest; units <= scope.heaviest; ++units) {
      small.weights.emplace_back(units, scope.grid);
    }
    Budget budget = Budget::unlimited();
    std::int64_t highest = 0;
    for_each_instance(small, [&](const Graph& graph) {
      const Color colors = highest_color(color(graph, "first-fit"));
      if (colors > highest && measure_m(graph, budget).m.upper <= scope.m) highest = colors;
      return true;
    });
    const DecidedWorstCase worst = decide_first_fit(scope, budget);
    EXPECT_LE(highest, worst.colors.upper);
    if (worst.witness_edges() > 4) continue;
    EXPECT_EQ(highest, worst.colors.lower);
    ++scopes_met;
  }
  EXPECT_GE(scopes_met, 3);
}

RC_GTEST_PROP(Descriptions, GiveTheSameUnexpandedAsExpanded, ()) {
  const Description tree = *testing::descriptions(300);
  const Graph graph = tree.graph();
  RC_ASSERT(run_first_fit_unexpanded(tree).highest_color ==
            highest_color(color(graph, "first-fit")));
  RC_ASSERT(run_first_fit_unexpanded(tree).colors == run_unexpanded(tree, first_fit_rule).colors);
  const LocalRule rule = random_rule(*rc::gen::arbitrary<std::uint64_t>());
  RC_ASSERT(run_unexpanded(tree, rule).highest_color ==
            highest_on_graph(rule, graph, tree.capacity));

  const auto [m, n, t] = measure_unexpanded(tree);
  Budget none = Budget::steps(0);
  RC_ASSERT(m == measure_m(graph, none).m);
  RC_ASSERT(n == measure_n(graph));
  RC_ASSERT(t == measure_t(graph));
}

}  // namespace
}  // namespace wec::test
