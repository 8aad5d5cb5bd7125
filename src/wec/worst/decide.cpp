#include "wec/worst/decide.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include <fmt/format.h>

#include "wec/check/worst_case.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"
#include "wec/worst/detail/closure.hpp"

namespace wec {
namespace {

/// Copies the steps that one tree depends on, each once, and works out their loads.
class RecipeCopier {
 public:
  explicit RecipeCopier(const std::vector<RecipeStep>& steps) : steps_(steps) {}

  std::vector<RecipeStep> recipe_for(std::size_t tree) && {
    // A step depends only on earlier ones, so one pass down finds them all, and one up copies them.
    std::vector<bool> is_needed(tree + 1);
    is_needed[tree] = true;
    for (std::size_t each = tree; each > 0; --each) {
      if (is_needed[each]) is_needed[steps_[each - 1].u] = is_needed[steps_[each - 1].v] = true;
    }
    for (std::size_t each = 1; each <= tree; ++each) {
      if (is_needed[each]) copy(each);
    }
    return std::move(recipe_);
  }

 private:
  void copy(std::size_t tree) {
    RecipeStep step = steps_[tree - 1];
    step.u = numbers_.at(step.u);
    step.v = numbers_.at(step.v);
    const auto [known, is_new] = known_.try_emplace(
        {step.u, step.v, step.weight, step.root_is_v, step.state.rooms}, recipe_.size() + 1);
    numbers_[tree] = known->second;
    if (!is_new) return;
    const std::size_t root = step.root_is_v ? step.v : step.u;
    step.state.loads = root == 0 ? Loads() : recipe_[root - 1].state.loads;
    if (step.state.loads.size() < step.color) step.state.loads.resize(step.color);
    step.state.loads[step.color - 1] += step.weight;
    recipe_.push_back(std::move(step));
  }

  const std::vector<RecipeStep>& steps_;
  std::vector<RecipeStep> recipe_;
  std::map<std::size_t, std::size_t> numbers_{{0, 0}};
  std::map<std::tuple<std::size_t, std::size_t, int, bool, std::vector<int>>, std::size_t> known_;
};

/// Appends the edges of one tree of the recipe, on fresh vertices, and returns its root.
Vertex expand_tree(const WorstCaseCertificate& certificate, std::size_t tree,
                   std::vector<Edge>& edges, Vertex& vertices) {
  if (tree == 0) return vertices++;
  const RecipeStep& step = certificate.recipe[tree - 1];
  const Vertex u = expand_tree(certificate, step.u, edges, vertices);
  const Vertex v = expand_tree(certificate, step.v, edges, vertices);
  edges.push_back({u, v, {step.weight, certificate.scope.grid}});
  return step.root_is_v ? v : u;
}

/// Whether the checker confirms the whole certificate within the budget and the memory.
bool is_confirmed(const WorstCaseCertificate& certificate, Budget& budget) try {
  budget.report("checking " + detail::count_of(certificate.closed_set.size(), "state"));
  const Verification check = verify(certificate, budget);
  if (check.outcome == Verification::Outcome::rejected) {
    throw AssertionFailure("the checker rejects the closed set of a worst case: " + check.reason);
  }
  return check.outcome == Verification::Outcome::verified;
} catch (const std::bad_alloc&) {
  return false;
}

DecidedWorstCase finish(detail::Closure closure, const WorstScope& scope, bool is_first_fit,
                        Budget& budget, const WorstOptions& options) {
  WorstCaseCertificate certificate{.scope = scope, .is_first_fit = is_first_fit};
  certificate.recipe = RecipeCopier(closure.steps).recipe_for(closure.worst_tree);
  for (const RecipeStep& step : certificate.recipe) {
    certificate.colors.lower = std::max<std::int64_t>(certificate.colors.lower, step.color);
  }
  // The recipe is short, and it is the result of a run that was interrupted too.
  Budget to_the_end = Budget::uninterrupted();
  WEC_ASSERT(verify(certificate, to_the_end).outcome == Verification::Outcome::verified,
             "the checker accepts the recipe of a worst case");

  DecidedWorstCase result{
      .colors = certificate.colors, .ending = closure.ending, .states = closure.states};
  if (is_first_fit) result.colors.upper = 5 * scope.m - 4;
  WEC_ASSERT(result.colors.lower <= result.colors.upper, "First-Fit takes at most 5m - 4 colors");
  result.certificate = certificate;
  if (closure.ending != DecidedWorstCase::Ending::closed) return result;

  const bool is_settled_by_proof = result.colors.is_exact();
  result.colors.upper = result.colors.lower;
  certificate.colors = result.colors;
  certificate.closed_set = std::move(closure.closed_set);
  certificate.answers = std::move(closure.answers);
  const bool is_listed = !certificate.closed_set.empty();
  const bool is_checked =
      is_listed && options.checks_closed_set && is_confirmed(certificate, budget);
  result.rests_on_the_closure = !is_checked && !is_settled_by_proof;
  if (is_listed && options.keeps_closed_set) result.certificate = std::move(certificate);
  return result;
}

void require_valid(const WorstScope& scope) {
  WEC_REQUIRE(scope.is_valid(),
              fmt::format("a scope needs m from 1 to {}, a grid from 1 to {}, and at least one "
                          "weight of the grid within its limits",
                          WorstScope::most_m, WorstScope::most_grid));
}

}  // namespace

Graph DecidedWorstCase::witness() const {
  std::vector<Edge> edges;
  Vertex vertices = 0;
  expand_tree(certificate, certificate.recipe.size(), edges, vertices);
  return Graph::from_edges(edges);
}

double DecidedWorstCase::witness_edges() const {
  std::vector<double> edges{0};
  for (const RecipeStep& step : certificate.recipe) {
    edges.push_back(edges[step.u] + edges[step.v] + 1);
  }
  return edges.back();
}

Color first_fit_rule(std::int64_t grid, std::int64_t weight, const Loads& at_u, const Loads& at_v) {
  const auto refuses = [&](const Loads& loads, Color color) {
    return color <= loads.size() && loads[color - 1] + weight > grid;
  };
  Color color = 1;
  while (refuses(at_u, color) || refuses(at_v, color)) ++color;
  return color;
}

DecidedWorstCase decide_first_fit(const WorstScope& scope, Budget& budget,
                                  const WorstOptions& options) {
  require_valid(scope);
  return finish(detail::close_first_fit(scope, budget, options), scope, true, budget, options);
}

DecidedWorstCase decide_worst_case(const LocalRule& rule, const WorstScope& scope, Budget& budget,
                                   const WorstOptions& options) {
  const auto answer_each = [&](std::span<const detail::Question> questions, Budget& left) {
    Coloring colors;
    for (const auto& [weight, at_u, at_v] : questions) {
      if (!left.spend()) break;
      colors.push_back(rule(scope.grid, weight, *at_u, *at_v));
    }
    return colors;
  };
  return detail::decide_in_batches(answer_each, scope, budget, options);
}

std::string detail::Question::text(std::int64_t grid) const {
  std::string line = std::to_string(grid) + ' ' + std::to_string(weight) + ';';
  for (const std::int64_t load : *at_u) (line += ' ') += std::to_string(load);
  line += at_u->empty() ? " ;" : ";";
  for (const std::int64_t load : *at_v) (line += ' ') += std::to_string(load);
  return at_v->empty() ? line + ' ' : line;
}

void detail::Question::require_proper(std::int64_t grid, Color color) const {
  if (color == no_color) throw RuleError(text(grid), "colors start at 1, not at 0");
  for (const auto& [name, loads] : {std::pair('u', at_u), {'v', at_v}}) {
    if (color > loads->size() || (*loads)[color - 1] + weight <= grid) continue;
    throw RuleError(
        text(grid),
        fmt::format("the answer {} is improper: at {} that color would hold {} + {} of {}", color,
                    name, (*loads)[color - 1], weight, grid));
  }
}

DecidedWorstCase detail::decide_in_batches(const BatchRule& rule, const WorstScope& scope,
                                           Budget& budget, const WorstOptions& options) {
  require_valid(scope);
  return finish(close_all_pairs(rule, scope, budget, options), scope, false, budget, options);
}

WorstScope scope_between(std::int64_t m, std::int64_t grid, const Weight& least,
                         const Weight& most) {
  WEC_REQUIRE(1 <= m && m <= WorstScope::most_m && 1 <= grid && grid <= WorstScope::most_grid,
              fmt::format("--m goes from 1 to {}, and --grid from 1 to {}", WorstScope::most_m,
                          WorstScope::most_grid));
  require_unit_interval(least);
  require_unit_interval(most);
  const std::int64_t lightest = std::max<std::int64_t>(1, (least * grid).ceil().to_integer());
  const std::int64_t heaviest = (most * grid).floor().to_integer();
  WEC_REQUIRE(
      lightest <= heaviest,
      fmt::format("no positive multiple of 1/{} lies from {} to {}; change --grid or the limits",
                  grid, least.text(), most.text()));
  return {static_cast<int>(m), static_cast<int>(grid), static_cast<int>(lightest),
          static_cast<int>(heaviest)};
}

}  // namespace wec
