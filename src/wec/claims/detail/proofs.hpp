#pragma once

#include "wec/claims/claim.hpp"

namespace wec::detail {

/// Sets `proof` and `left_out` for a claim of the registry.
void name_proof(Claim& claim);

}  // namespace wec::detail
