// The two statements about limits, judged on the Section 3.3 family with r = q = 2, 3 and 4,
// along which t = sqrt(m / 42). A finite family illustrates them; spec/proofs.md decides them.
#pragma once

#include "wec/claims/claim.hpp"

namespace wec::detail {

Finding judge_corollary_3_8(Budget& budget);
Finding judge_section_3_3(Budget& budget);

}  // namespace wec::detail
