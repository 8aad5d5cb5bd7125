#pragma once

#include <cstdlib>

#include "wec/claims/registry.hpp"

namespace wec::test {

/// Whether a violation of the claim is a failure. WEC_ATTACK=lemma-2.3 switches on a claim that is
/// known to be false, to show that the machinery finds its counterexample unaided.
inline bool is_under_attack(const Claim& claim) {
  static const char* const also = std::getenv("WEC_ATTACK");
  return claim.is_expected_to_hold() || (also != nullptr && claim.id == claim_named(also).id);
}

}  // namespace wec::test
