#include "wec/claims/registry.hpp"

#include <fmt/format.h>

#include "wec/claims/detail/departures.hpp"
#include "wec/claims/detail/families.hpp"
#include "wec/claims/quantities.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

Inequality at_most(Quantity quantity, std::string_view bound) {
  return {std::move(quantity), Formula(bound)};
}

Claim claim_of(const Algorithm& algorithm, const Guarantee& guarantee) {
  const Formula bound(guarantee.bound);
  const bool is_at_every_instant =
      algorithm.is_online() && !bound.uses('n') && !bound.uses('y') && !bound.uses('b');
  Quantity colors = is_at_every_instant ? quantity::highest_color_so_far(algorithm.name)
                                        : quantity::highest_color(algorithm);
  return {.id = std::string(guarantee.id),
          .statement = std::string(guarantee.statement),
          .status = guarantee.status,
          .classes = {guarantee.graph_class},
          .inequalities = {{std::move(colors), bound}},
          .proof = guarantee.status == Status::open ? Proof::none : guarantee.proof,
          .origin = guarantee.origin,
          .remark = guarantee.remark,
          .weights_above = detail::weights_above(guarantee)};
}

/// Each entry says what proves it. A test holds that to spec/coq/Theorems.v.
std::vector<Claim> make_claims() {
  using enum Status;
  using enum Proof;
  using enum Origin;
  using namespace quantity;
  std::vector<Claim> all;
  const auto add = [&](const char* id, const char* statement, Status status, Proof proof,
                       Origin origin, std::vector<Inequality> inequalities = {}) -> Claim& {
    all.push_back({.id = id,
                   .statement = statement,
                   .status = status,
                   .classes = {GraphClass::any},
                   .inequalities = std::move(inequalities),
                   .proof = proof,
                   .origin = origin});
    return all.back();
  };
  const auto judge_on = [&](const char* family, Finding (*judge_on_family)(Budget&)) {
    all.back().family = family;
    all.back().judge_on_family = judge_on_family;
  };
  const auto add_guarantees = [&](bool online) {
    for (const Algorithm& algorithm : algorithms()) {
      if (algorithm.is_online() != online) continue;
      for (const Guarantee& each : algorithm.guarantees) all.push_back(claim_of(algorithm, each));
    }
  };

  add("proper", "every algorithm's coloring is proper", proved, coq_partial, beyond,
      {at_most(violations(), "0")})
      .left_out = "best and optimal, whose searches rely on the checker";

  add("lemma-2.1", "NEXT-FIT: ≤ 2m−1 bins", proved, coq, paper,
      {at_most(bins("next-fit"), "2m - 1")});
  add("lemma-2.3", "HARMONIC: ≤ 1.6926m bins", refuted, coq, paper,
      {at_most(bins("harmonic"), "1.6926m")});
  add("lemma-2.3-corrected", "HARMONIC: ≤ ⌊ρm⌋+11 bins", proved, coq, repair,
      {at_most(bins("harmonic"), "floor(rho m) + 11")});

  add("lemma-3.1", "typed NEXT-FIT: ≤ 2m−1 closed, ≤ 2m−1+t bins", proved, coq, paper,
      {at_most(closed_typed_bins("next-fit"), "2m - 1"),
       at_most(typed_bins("next-fit"), "2m - 1 + t")});
  add("corollary-3.3", "typed HARMONIC: ≤ 1.693m closed, ≤ 12t open", proved, coq, paper,
      {at_most(closed_typed_bins("harmonic"), "1.693m"),
       at_most(open_typed_bins("harmonic"), "12t")});
  add("lemma-3.4", "Algorithm 1: ≤ 2m−1 closed at a vertex", proved, coq, paper,
      {at_most(closed_colors("next-fit"), "2m - 1")});
  add("lemma-3.4-sharp", "Algorithm 1 and Lemma 3.1: ≤ 2m−2 closed", proved, coq, repair,
      {at_most(closed_colors("next-fit"), "2m - 2"),
       at_most(closed_typed_bins("next-fit"), "2m - 2")});
  add("lemma-3.4-harmonic", "Algorithm 2: ≤ ⌊ρm⌋ closed at a vertex", proved, coq, repair,
      {at_most(closed_colors("harmonic"), "floor(rho m)")});

  add_guarantees(true);

  add("corollary-3.8", "t = o(m): limit ratios ≤ 4 and ≤ 3.39", proved, coq, paper);
  judge_on("family r=q=4", detail::judge_corollary_3_8);
  add("section-3.3", "t = o(m): Algorithm 2 can reach 3.386m", overstated, coq, paper);
  judge_on("family r=q=4", detail::judge_section_3_3);
  add("online-lower-bound", "any online algorithm: some forest forces 3m−2", proved, coq, beyond);
  judge_on("adversary", detail::judge_online_lower_bound);
  constexpr std::string_view no_earlier_proof = "we know of no earlier proof";
  add("online-lower-bound-sharp", "any online algorithm: some forest forces ⌊10m/3⌋−2", proved, coq,
      beyond)
      .remark = no_earlier_proof;
  judge_on("adversary", detail::judge_sharp_online_lower_bound);
  add("few-neighbors-lower-bound", "any online algorithm, t = o(m): 8m/3−o(m) is forced", proved,
      coq, beyond)
      .remark = no_earlier_proof;
  judge_on("adversary", detail::judge_few_neighbors_lower_bound);
  add("first-fit-lower-bound", "First-Fit: some forest forces ⌊4.193(m−1)⌋", proved, coq, beyond)
      .remark = no_earlier_proof;
  judge_on("family m=100", detail::judge_first_fit_lower_bound);
  add("offline-lower-bound", "some forests need 5m/4, and some 4m/3", proved, coq, beyond);
  judge_on("4/3 tree", detail::judge_offline_lower_bound);

  add_guarantees(false);

  add("first-fit-dynamic", "with departures, First-Fit: ≤ 6m−4 colors", proved, coq, beyond);
  judge_on("traces", detail::judge_first_fit_dynamic);
  add("split-first-fit", "with departures, Split First-Fit: ≤ 5.58(m−1)+5", proved, coq, beyond)
      .remark = no_earlier_proof;
  judge_on("traces", detail::judge_split_first_fit);
  add("dynamic-lower-bound", "with departures, any algorithm: ≥ 5m−5 is forced", proved, coq,
      beyond);
  judge_on("adversary", detail::judge_dynamic_lower_bound);
  add("nonblocking-light", "weights ≤ B: 2⌈(m−B)/(1−B)⌉−1 never block", proved, coq, beyond);
  judge_on("traces", detail::judge_nonblocking_light);
  add("nonblocking-heavy", "weights ≥ b: 2(m−1)⌊1/b⌋+1 never block", proved, coq, beyond);
  judge_on("traces", detail::judge_nonblocking_heavy);

  const auto repair_with = [&](std::string_view id, std::vector<std::string_view> repairs) {
    std::ranges::find(all, id, &Claim::id)->repairs = std::move(repairs);
  };
  repair_with("lemma-2.3", {"lemma-2.3-corrected"});
  repair_with("section-3.3", {"theorem-3.6-harmonic-sharp"});
  repair_with("theorem-4.3-harmonic", {"theorem-4.3-harmonic-corrected", "theorem-4.3-compact"});
  return all;
}

}  // namespace

std::span<const Claim> claims() {
  static const std::vector<Claim> all = make_claims();
  return all;
}

const Claim& claim_named(std::string_view id) {
  const auto found = std::ranges::find(claims(), id, &Claim::id);
  WEC_REQUIRE(found != claims().end(),
              fmt::format("{} is not a claim; use one of {}", detail::quote(id),
                          detail::join(claims(), ", ", std::mem_fn(&Claim::id))));
  return *found;
}

Claim custom_claim(const Algorithm& algorithm, std::string_view bound, GraphClass graph_class) {
  Claim claim{"custom",
              fmt::format("{}, {} graph: ≤ {} colors", algorithm.name,
                          graph_class == GraphClass::any ? name_of(algorithm.graph_class)
                                                         : name_of(graph_class),
                          detail::printable(bound)),
              Status::open,
              {algorithm.graph_class, graph_class},
              {at_most(quantity::highest_color(algorithm), bound)}};
  if (claim.inequalities.front().bound.uses('y')) claim.classes.push_back(GraphClass::simple);
  return claim;
}

Claim custom_packing_claim(const Algorithm& algorithm, std::string_view bound) {
  WEC_REQUIRE(algorithm.packs(), fmt::format("{} does not pack bins; use one of {}", algorithm.name,
                                             detail::algorithm_names(&Algorithm::packs)));
  Claim claim = custom_claim(algorithm, bound, GraphClass::any);
  claim.inequalities.front().quantity = quantity::bins(algorithm);
  claim.statement = fmt::format("{}: ≤ {} bins", algorithm.name, detail::printable(bound));
  return claim;
}

}  // namespace wec
