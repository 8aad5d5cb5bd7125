#include "wec/claims/registry.hpp"

#include <fmt/core.h>

#include "wec/claims/detail/families.hpp"
#include "wec/claims/detail/proofs.hpp"
#include "wec/claims/quantities.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

Inequality at_most(Quantity quantity, std::string_view bound) {
  return {std::move(quantity), Formula(bound)};
}

/// Appends the claims that the online, or the offline, algorithms carry.
void add_guarantees(std::vector<Claim>& all, bool online) {
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.is_online() != online) continue;
    for (const auto& [id, statement, status, graph_class, text] : algorithm.guarantees) {
      const Formula bound(text);
      Quantity colors = online && !bound.uses('n') && !bound.uses('y') && !bound.uses('b')
                            ? quantity::highest_color_so_far(algorithm.name)
                            : quantity::highest_color(algorithm);
      all.push_back({std::string(id),
                     std::string(statement),
                     status,
                     {graph_class},
                     {{std::move(colors), bound}}});
    }
  }
}

std::vector<Claim> make_claims() {
  using enum Status;
  using enum GraphClass;
  using namespace quantity;
  std::vector<Claim> all;
  const auto add = [&](const char* id, const char* statement, Status status, GraphClass scope,
                       std::vector<Inequality> inequalities) {
    all.push_back({id, statement, status, {scope}, std::move(inequalities)});
  };

  const auto add_on_family = [&](const char* id, const char* statement, Status status,
                                 Finding (*judge_on_family)(Budget&), const char* family) {
    all.push_back({id, statement, status, {any}, {}, judge_on_family, family});
  };

  add("proper", "every algorithm's coloring is proper", proved, any, {at_most(violations(), "0")});

  add("lemma-2.1", "NEXT-FIT: ≤ 2m−1 bins", proved, any, {at_most(bins("next-fit"), "2m - 1")});
  add("lemma-2.3", "HARMONIC: ≤ 1.6926m bins", refuted, any,
      {at_most(bins("harmonic"), "1.6926m")});
  add("lemma-2.3-corrected", "HARMONIC: ≤ ⌊ρm⌋+11 bins", proved, any,
      {at_most(bins("harmonic"), "floor(rho m) + 11")});

  add("lemma-3.1", "typed NEXT-FIT: ≤ 2m−1 closed, ≤ 2m−1+t bins", proved, any,
      {at_most(closed_typed_bins("next-fit"), "2m - 1"),
       at_most(typed_bins("next-fit"), "2m - 1 + t")});
  add("corollary-3.3", "typed HARMONIC: ≤ 1.693m closed, ≤ 12t open", proved, any,
      {at_most(closed_typed_bins("harmonic"), "1.693m"),
       at_most(open_typed_bins("harmonic"), "12t")});
  add("lemma-3.4", "Algorithm 1: ≤ 2m−1 closed at a vertex", proved, any,
      {at_most(closed_colors("next-fit"), "2m - 1")});
  add("lemma-3.4-sharp", "Algorithm 1 and Lemma 3.1: ≤ 2m−2 closed", proved, any,
      {at_most(closed_colors("next-fit"), "2m - 2"),
       at_most(closed_typed_bins("next-fit"), "2m - 2")});
  add("lemma-3.4-harmonic", "Algorithm 2: ≤ ⌊ρm⌋ closed at a vertex", proved, any,
      {at_most(closed_colors("harmonic"), "floor(rho m)")});

  add_guarantees(all, true);

  add_on_family("corollary-3.8", "t = o(m): limit ratios ≤ 4 and ≤ 3.39", proved,
                detail::judge_corollary_3_8, "family r=q=4");
  add_on_family("section-3.3", "t = o(m): Algorithm 2 can reach 3.386m", overstated,
                detail::judge_section_3_3, "family r=q=4");
  add_on_family("online-lower-bound", "any online algorithm: some forest forces 3m−2", proved,
                detail::judge_online_lower_bound, "adversary");
  add_on_family("offline-lower-bound", "some forests need 5m/4, and some 4m/3", proved,
                detail::judge_offline_lower_bound, "4/3 tree");
  add_guarantees(all, false);
  for (Claim& claim : all) detail::name_proof(claim);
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

}  // namespace wec
