// The claims about limits and lower bounds, each judged on members of a family.
#pragma once

#include "wec/claims/claim.hpp"

namespace wec::detail {

Finding judge_corollary_3_8(Budget& budget);
Finding judge_section_3_3(Budget& budget);
Finding judge_online_lower_bound(Budget& budget);
Finding judge_sharp_online_lower_bound(Budget& budget);
Finding judge_few_neighbors_lower_bound(Budget& budget);
Finding judge_first_fit_lower_bound(Budget& budget);
Finding judge_offline_lower_bound(Budget& budget);

}  // namespace wec::detail
