// What Algorithms 1 and 2 take when t = o(m): Corollary 3.8 from above, and Section 3.3 from below.
//
// These statements are about the limit of colors / m on a family of ever larger graphs. No single
// run can confirm or refute one, so no algorithm asserts them.
#pragma once

#include "definitions.hpp"

namespace wec::paper {

/// Corollary 3.8. If t = o(m), the limit is at most 4 for Algorithm 1.
inline bool corollary_3_8_next_fit(const Weight& limit) { return limit <= 4; }

/// Corollary 3.8. If t = o(m), the limit is at most 3.39 for Algorithm 2.
inline bool corollary_3_8_harmonic(const Weight& limit) { return limit <= Weight(339) / 100; }

/// Section 3.3, which is FALSE as printed. On some family with t = o(m), the limit for Algorithm 2
/// reaches 3.386. The section takes the rounded upper bound 1.693 for a ratio that is attained.
inline bool section_3_3_as_printed(const Weight& limit) { return limit >= Weight(3386) / 1000; }

/// What is true instead: no such family passes 2 rho = 3.38528..., and the one below reaches 3.381.
inline bool section_3_3_corrected(const Weight& limit) { return limit <= 2 * rho(); }

/// The construction of Section 3.3, at sizes that are small enough to run. It has m = 42qr and
/// t = q, and Algorithm 2 takes 71r(2q - 1) colors on it. With r = q, the limit is 142/42 = 3.381.
///
/// It is made of units. A unit is 42 rounds of four edges, which are just above 1/2, 1/3, 1/7 and
/// 1/43. A round fits one bin. But HARMONIC packs its four edges apart, so that a unit fills
/// 42 + 21 + 7 + 1 = 71 colors. The paper's epsilon is the 71r colors of r units.
inline Graph section_3_3_family(int r, int q) {
  detail::require(r >= 1 && q >= 2, "Section 3.3 needs r of at least 1 and q of at least 2");
  Graph graph;
  const auto add_units = [&](Vertex from, Vertex to, int units) {
    for (int round = 0; round < 42 * units; ++round) {
      for (const int k : {2, 3, 7, 43}) {
        graph.push_back({from, to, Weight(1) / k + Weight(1) / 10000});
      }
    }
  };
  const auto u = [](int i) { return static_cast<Vertex>(2 * i) - 2; };
  const auto v = [](int i) { return static_cast<Vertex>(2 * i) - 1; };
  const Vertex w = v(q) + 1;

  // The first two steps: each pair u_i, v_i fills the same first 71r(q - 1) colors.
  for (int i = 1; i <= q; ++i) add_units(u(i), v(i), r * (q - 1));
  // The third step: none of those is empty at any u_i, so w must take the next 71rq colors.
  for (int i = 1; i <= q; ++i) add_units(u(i), w, r);
  return graph;
}

}  // namespace wec::paper
