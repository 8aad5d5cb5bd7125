#include "wec/claims/detail/limits.hpp"

#include "wec/claims/quantities.hpp"
#include "wec/generate/constructions.hpp"

namespace wec::detail {
namespace {

constexpr std::int64_t largest_q = 4;

Inequality colors_within(std::string_view algorithm, std::string_view bound) {
  return {quantity::highest_color(algorithm_named(algorithm)), Formula(bound)};
}

Finding judge_member(std::int64_t q, std::vector<Inequality> inequalities, Budget& budget) {
  const Graph graph = section_3_3_family(q, q);
  Instance instance(graph, budget);
  return judge({"", "", Status::open, {}, std::move(inequalities)}, instance);
}

}  // namespace

Finding judge_corollary_3_8(Budget& budget) {
  Finding finding;
  for (std::int64_t q = 2; q <= largest_q; ++q) {
    finding = judge_member(q, {colors_within("harmonic", "3.39m"), colors_within("next-fit", "4m")},
                           budget);
    if (finding.verdict != Verdict::holds) break;
  }
  finding.note = "shown on three members of a family; the limit itself rests on Theorem 3.6";
  return finding;
}

Finding judge_section_3_3(Budget& budget) {
  Finding finding = judge_member(largest_q, {colors_within("harmonic", "3.386m")}, budget);
  finding.is_at_least = true;
  finding.verdict = Verdict::undecided;
  if (finding.observed.lower >= finding.bound.upper) finding.verdict = Verdict::holds;
  if (finding.observed.upper < finding.bound.lower) finding.verdict = Verdict::violated;
  finding.note =
      "this family tends to 142/42 = 3.381; by theorem-3.6-harmonic-sharp none passes 2 rho = "
      "3.3853";
  return finding;
}

}  // namespace wec::detail
