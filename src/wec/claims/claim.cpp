#include "wec/claims/claim.hpp"

#include "wec/claims/detail/checked.hpp"
#include "wec/core/contract.hpp"

namespace wec {
namespace {

/// Without an upper end for y, the upper end of a bound that uses it is no bound at all.
bool has_upper_end(Instance& instance, const Formula& formula) {
  return !formula.uses('y') || instance.y().upper != Interval::unbounded;
}

Verdict decide(Interval observed, const Range& bound, bool has_upper, bool is_at_least) {
  if (is_at_least) {
    if (has_upper && observed.lower >= bound.upper) return Verdict::holds;
    return observed.upper < bound.lower ? Verdict::violated : Verdict::undecided;
  }
  if (has_upper && observed.lower > bound.upper) return Verdict::violated;
  return observed.upper <= bound.lower ? Verdict::holds : Verdict::undecided;
}

Finding compare(const Inequality& inequality, Interval observed, Range bound,
                bool has_upper = true) {
  Finding finding;
  finding.verdict = decide(observed, bound, has_upper, false);
  finding.quantity = inequality.quantity.name;
  finding.observed = observed;
  finding.bound = std::move(bound);
  return finding;
}

Range bound_with(Interval m, Instance& instance, const Formula& formula) {
  const Finding::Values values = detail::values_on(instance, formula);
  const std::int64_t beta = values.beta.value_or(0);
  return formula.evaluate(
      {m, values.t.value_or(0), values.y.value_or(Interval()), values.n.value_or(0)}, {beta, beta});
}

/// Compares with the bound on the whole graph, as far as the instance knows it.
Finding compare_on(Instance& instance, const Inequality& inequality, Interval observed) {
  Finding finding = compare(inequality, observed, bound_on(instance, inequality.bound),
                            has_upper_end(instance, inequality.bound));
  finding.values = detail::values_on(instance, inequality.bound);
  return finding;
}

/// Compares with a bound in m and t alone.
Finding compare_at(Interval m, std::int64_t t, const Inequality& inequality,
                   std::int64_t observed) {
  Finding finding = compare(inequality, {observed, observed}, inequality.bound.evaluate({m, t}));
  finding.values = {m, t};
  return finding;
}

/// Decides again with each solver's lower end replaced by what the checkers confirm of it, and
/// names the solvers without which the verdict would not stand.
Finding with_what_it_rests_on(Finding finding, const Inequality& inequality, Instance& instance) {
  if (finding.verdict == Verdict::undecided) return finding;
  const auto stands_with = [&](std::int64_t least_observed, const Range& bound) {
    return finding.verdict == decide({least_observed, finding.observed.upper}, bound,
                                     has_upper_end(instance, inequality.bound),
                                     finding.is_at_least);
  };
  Range bound = finding.bound;
  if (inequality.bound.uses('m') && instance.checked_m() != instance.m()) {
    const Range checked = detail::checked_bound_on(instance, inequality.bound);
    if (stands_with(finding.observed.lower, checked)) {
      bound = checked;
    } else {
      finding.rests_on.insert(detail::packing_search);
    }
  }
  const auto& checked_lower_end = inequality.quantity.checked_lower_end;
  if (checked_lower_end && !stands_with(0, bound) &&
      !stands_with(checked_lower_end(instance), bound)) {
    finding.rests_on.insert(detail::coloring_search);
  }
  return finding;
}

Finding judge_whole_graph(const Inequality& inequality, Instance& instance) {
  const auto attempt = [&](std::optional<std::int64_t> enough) {
    const Interval observed = inequality.quantity.value(instance, enough);
    return with_what_it_rests_on(compare_on(instance, inequality, observed), inequality, instance);
  };
  Finding finding = attempt(std::nullopt);
  if (finding.verdict != Verdict::undecided || instance.is_too_late()) return finding;
  instance.narrow_m();
  if (inequality.bound.uses('y')) instance.narrow_y();
  const Weight enough = bound_on(instance, inequality.bound).lower.floor();
  return attempt(std::clamp<Weight>(enough, 0, Interval::unbounded).to_integer());
}

/// Each instant is judged against the m and t of the edges seen so far.
Finding judge_every_instant(const Inequality& inequality, Instance& instance) {
  const History history = inequality.quantity.history(instance);
  std::optional<Finding> undecided;
  bool needs_the_search = false;
  std::int64_t least_m_so_far = 0;
  for (EdgeId instant = 0; instant < history.size(); ++instant) {
    // The bound never falls, so only a rise of the quantity can break it.
    if (instant > 0 && history[instant] == history[instant - 1]) continue;
    const std::int64_t t = instance.t_history()[instant];
    const auto holds_by_checked_m = [&] {
      const std::int64_t least_m = instance.least_m_at(instant);
      return history[instant] <= inequality.bound.evaluate({{least_m, least_m}, t}).lower;
    };
    if (holds_by_checked_m()) continue;

    // m never falls as edges arrive, so the lower end from an earlier instant still holds.
    Interval m = instance.m_at(instant);
    m.lower = least_m_so_far = std::max(least_m_so_far, m.lower);
    Finding finding = compare_at(m, t, inequality, history[instant]);
    if (instant + 1 < history.size()) finding.after_edges = instant + 1;
    if (finding.verdict == Verdict::violated) return finding;
    if (!holds_by_checked_m()) needs_the_search = true;
    if (finding.verdict == Verdict::undecided && !undecided) undecided = std::move(finding);
    if (undecided && instance.budget().exhausted()) break;
  }
  if (undecided) return *undecided;

  Parameters last{instance.m(), instance.t_history().back()};
  last.m.lower = std::max(
      {last.m.lower, least_m_so_far, instance.least_m_at(static_cast<EdgeId>(history.size() - 1))});
  Finding finding = compare_at(last.m, last.t, inequality, history.back());
  if (needs_the_search) finding.rests_on.insert(detail::packing_search);
  return finding;
}

Finding judge_part(const Inequality& inequality, Instance& instance) {
  if (instance.is_too_late()) {
    Finding unseen = compare_on(instance, inequality, {0, Interval::unbounded});
    unseen.verdict = Verdict::undecided;
    return unseen;
  }
  return inequality.quantity.history ? judge_every_instant(inequality, instance)
                                     : judge_whole_graph(inequality, instance);
}

}  // namespace

std::string_view name_of(Proof proof) {
  constexpr std::array names = {"none", "pencil", "coq-partial", "coq"};
  return names.at(static_cast<std::size_t>(proof));
}

std::string_view name_of(Status status) {
  constexpr std::array names = {"proved", "refuted", "overstated", "open"};
  return names.at(static_cast<std::size_t>(status));
}

std::string_view name_of(Verdict verdict) {
  constexpr std::array names = {"holds", "violated", "undecided", "not-applicable"};
  return names.at(static_cast<std::size_t>(verdict));
}

std::optional<Weight> detail::weights_above(const Guarantee& guarantee) {
  if (guarantee.weights_above.empty()) return std::nullopt;
  return Weight::parse(guarantee.weights_above);
}

bool detail::is_all_above(const Graph& graph, const std::optional<Weight>& limit) {
  return !limit ||
         std::ranges::all_of(graph.edges(), [&](const Edge& edge) { return edge.weight > *limit; });
}

bool Claim::applies_to(Instance& instance) const {
  // Bounds are stated for m >= 1.
  const bool needs_an_edge = std::ranges::any_of(inequalities, [](const Inequality& inequality) {
    return inequality.bound.uses('m') || inequality.quantity.history;
  });
  return !inequalities.empty() && (instance.graph().edge_count() > 0 || !needs_an_edge) &&
         detail::is_all_above(instance.graph(), weights_above) &&
         std::ranges::all_of(classes, [&](GraphClass each) { return instance.is_in(each); });
}

Finding detail::finding_for(const Inequality& inequality, Interval observed, Range bound) {
  return compare(inequality, observed, std::move(bound));
}

Finding detail::at_least(Finding finding) {
  finding.is_at_least = true;
  finding.verdict = decide(finding.observed, finding.bound, true, true);
  return finding;
}

Finding detail::judge_at_least(const Inequality& inequality, Instance& instance) {
  instance.narrow_m();
  const Interval observed = inequality.quantity.value(instance, 0);
  return with_what_it_rests_on(at_least(compare_on(instance, inequality, observed)), inequality,
                               instance);
}

Finding::Values detail::values_on(Instance& instance, const Formula& formula) {
  Finding::Values values;
  if (formula.uses('m')) values.m = instance.m();
  if (formula.uses('t')) values.t = instance.t_history().empty() ? 0 : instance.t_history().back();
  if (formula.uses('n')) values.n = instance.n();
  if (formula.uses('y')) values.y = instance.y();
  if (formula.uses('b')) values.beta = instance.beta();
  return values;
}

Range detail::checked_bound_on(Instance& instance, const Formula& formula) try {
  return bound_with(instance.checked_m(), instance, formula);
} catch (const InputError&) {
  // Over the wider interval a divisor may reach 0, and then nothing is confirmed.
  return {-Interval::unbounded, Interval::unbounded};
}

Range bound_on(Instance& instance, const Formula& formula) {
  return bound_with(formula.uses('m') ? instance.m() : Interval(), instance, formula);
}

Finding judge(const Claim& claim, Instance& instance) {
  Finding worst;
  if (!claim.applies_to(instance)) return worst;
  for (const Inequality& inequality : claim.inequalities) {
    Finding finding = judge_part(inequality, instance);
    if (finding.verdict == Verdict::violated) return finding;
    if (worst.verdict == Verdict::not_applicable ||
        (worst.verdict == Verdict::holds && finding.verdict == Verdict::undecided)) {
      worst = std::move(finding);
    } else if (worst.verdict == Verdict::holds) {
      worst.rests_on.merge(finding.rests_on);
    }
  }
  return worst;
}

Weight least_excess(const Claim& claim, Instance& instance) {
  WEC_REQUIRE(claim.applies_to(instance), claim.id + " does not apply to this graph");
  std::vector<Weight> excesses;
  for (const auto& [quantity, bound] : claim.inequalities) {
    const std::int64_t observed = quantity.history ? quantity.history(instance).back()
                                                   : quantity.value(instance, std::nullopt).lower;
    excesses.push_back(observed - bound_on(instance, bound).upper);
  }
  return std::ranges::max(excesses);
}

}  // namespace wec
