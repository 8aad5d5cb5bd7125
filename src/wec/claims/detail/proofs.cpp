// Which claims have a theorem in spec/coq/Theorems.v. A test keeps the two in step.
#include "wec/claims/detail/proofs.hpp"

#include <algorithm>
#include <array>

namespace wec::detail {

void name_proof(Claim& claim) {
  static constexpr std::array in_coq = {"lemma-2.1",
                                        "lemma-2.3",
                                        "lemma-2.3-corrected",
                                        "lemma-3.1",
                                        "corollary-3.3",
                                        "lemma-3.4",
                                        "lemma-3.4-sharp",
                                        "lemma-3.4-harmonic",
                                        "theorem-3.6-next-fit",
                                        "theorem-3.6-next-fit-sharp",
                                        "theorem-3.6-harmonic",
                                        "theorem-3.6-harmonic-sharp",
                                        "theorem-3.6-compact",
                                        "first-fit",
                                        "corollary-3.8",
                                        "section-3.3",
                                        "online-lower-bound",
                                        "offline-lower-bound",
                                        "theorem-4.1-forest",
                                        "theorem-4.1",
                                        "remark-4.1",
                                        "remark-4.1-blocks",
                                        "theorem-4.3-next-fit",
                                        "theorem-4.3-harmonic",
                                        "theorem-4.3-harmonic-corrected",
                                        "theorem-4.3-compact",
                                        "forest-packed",
                                        "skeleton-bipartite",
                                        "skeleton-simple",
                                        "skeleton-general"};
  claim.proof = claim.status == Status::open ? Proof::none : Proof::pencil;
  if (std::ranges::find(in_coq, claim.id) != in_coq.end()) claim.proof = Proof::coq;
  if (claim.id == "proper") {
    claim.proof = Proof::coq_partial;
    claim.left_out = "best and optimal, whose searches rely on the checker";
  }
}

}  // namespace wec::detail
