#include "wec/claims/detail/families.hpp"

#include <utility>

#include "wec/claims/detail/checked.hpp"
#include "wec/claims/quantities.hpp"
#include "wec/generate/constructions.hpp"
#include "wec/generate/few_neighbors.hpp"
#include "wec/generate/lower_bounds.hpp"
#include "wec/worst/unexpanded.hpp"

namespace wec::detail {
namespace {

constexpr std::int64_t largest_q = 4;

Inequality colors_within(std::string_view algorithm, std::string_view bound) {
  return {quantity::highest_color(algorithm_named(algorithm)), Formula(bound)};
}

Finding judge_member(std::int64_t q, std::vector<Inequality> inequalities, Budget& budget) {
  const Graph graph = section_3_3_family(q, q);
  Instance instance(graph, budget);
  Finding finding = judge({"", "", Status::open, {}, std::move(inequalities)}, instance);
  finding.values.t = instance.t_history().back();
  return finding;
}

/// The last of several findings speaks for them all, and so rests on whatever an earlier one does.
Finding after(const Finding& earlier, Finding last) {
  last.rests_on.insert(earlier.rests_on.begin(), earlier.rests_on.end());
  return last;
}

Finding needs_at_least(const Graph& graph, const Algorithm& algorithm, std::string_view bound,
                       Budget& budget) {
  Instance instance(graph, budget);
  return judge_at_least({quantity::highest_color(algorithm), Formula(bound)}, instance);
}

Finding against_each_online_algorithm(Graph (*adversary)(std::int64_t, const Algorithm::Stepper&),
                                      std::int64_t m, std::string_view bound, Budget& budget) {
  Finding finding;
  for (const Algorithm& algorithm : algorithms()) {
    if (!algorithm.is_online()) continue;
    finding =
        after(finding, needs_at_least(adversary(m, algorithm.start()), algorithm, bound, budget));
    if (finding.verdict != Verdict::holds) break;
  }
  finding.note = "shown at m = " + std::to_string(m) + " against each of our online algorithms";
  return finding;
}

}  // namespace

Finding judge_corollary_3_8(Budget& budget) {
  Finding finding;
  for (std::int64_t q = 2; q <= largest_q; ++q) {
    finding =
        after(finding,
              judge_member(q, {colors_within("harmonic", "3.39m"), colors_within("next-fit", "4m")},
                           budget));
    if (finding.verdict != Verdict::holds) break;
  }
  finding.note = "shown on three members of a family; the limit itself rests on Theorem 3.6";
  return finding;
}

/// A small member of a family falls short of any limit, and so refutes nothing. What does is
/// theorem-3.6-harmonic-sharp: 2 floor(rho m) + 18t - 1 over m tends to 2 rho if t = o(m).
Finding judge_section_3_3(Budget& budget) {
  const Finding::Limit limit{Weight::parse("3.386"), 2 * rho()};
  Finding finding = at_least(
      judge_member(largest_q, {colors_within("harmonic", limit.claimed.text() + "m")}, budget));
  finding.limit = limit;
  finding.verdict = limit.proved_at_most < limit.claimed ? Verdict::violated : Verdict::undecided;
  finding.note =
      "by theorem-3.6-harmonic-sharp no family passes 2 rho = 782/231, just below 3.386; the one "
      "that wec generate builds tends to 142/42 = 3.381";
  return finding;
}

Finding judge_online_lower_bound(Budget& budget) {
  return against_each_online_algorithm(online_adversary, 4, "3m - 2", budget);
}

Finding judge_sharp_online_lower_bound(Budget& budget) {
  // This is the least m at which the bound exceeds 3m - 1.
  return against_each_online_algorithm(sharp_online_adversary, 6, "floor(10m/3) - 2", budget);
}

Finding judge_few_neighbors_lower_bound(Budget& budget) {
  // The adversary has m = qd and t = 2q - 1, so this bound is 8m/3 - 2d.
  const auto adversary = [](std::int64_t m, const Algorithm::Stepper& colorer) {
    return few_neighbors_adversary(4, m / 4, colorer);
  };
  return against_each_online_algorithm(adversary, 8, "ceil(8m/3 - 4m/(t + 1))", budget);
}

Finding judge_first_fit_lower_bound(Budget& /*budget*/) {
  const Description tree = first_fit_family(100);
  const Color colors = run_first_fit_unexpanded(tree).highest_color;
  Finding finding;
  finding.quantity = "highest color";
  finding.observed = {colors, colors};
  const Interval m = measure_unexpanded(tree).m;
  finding.bound = Formula("floor(4.193 * (m - 1))").evaluate({m});
  finding.values.m = m;
  finding.rests_on = {unexpanded_run};
  finding.note = "shown at m = 100, by running First-Fit once on each kind of vertex";
  return at_least(std::move(finding));
}

Finding judge_offline_lower_bound(Budget& budget) {
  const Algorithm& optimal = algorithm_named("optimal");
  Finding finding = needs_at_least(five_fourths_tree(8), optimal, "5m/4", budget);
  if (finding.verdict == Verdict::holds) {
    finding = after(finding, needs_at_least(four_thirds_tree(9), optimal, "4m/3", budget));
  }
  finding.note = "shown on the 5/4 tree at m = 8 and the 4/3 tree at m = 9";
  return finding;
}

}  // namespace wec::detail
