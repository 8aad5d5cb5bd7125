// The checks of `Contract::further_checks`, which look at all the answers together.
#pragma once

#include "wec/claims/claim.hpp"
#include "wec/oracle/trial.hpp"

namespace wec::detail {

/// The claim that bounds the closed bins of the contract's algorithm: Lemma 3.1 or Corollary 3.3
/// for a packer, and Lemma 3.4 for a colorer. It is null if there is none.
const Claim* closed_bins_claim(const Contract& contract);

/// Sets the failure or the doubt of a run in which every answer was accepted.
void check_further(const Contract& contract, const Graph& graph,
                   std::span<const std::string> command, double timeout_seconds, Run& run);

}  // namespace wec::detail
