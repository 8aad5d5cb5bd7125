#include <wec/testing/properties.hpp>

#include "own_code/known.hpp"

namespace known {

WEC_PROPERTIES(Right, next_fit, {.algorithm = "next-fit", .cases = 60, .scale = "small"})
WEC_PROPERTIES(RightPacker, pack_in_doubles, {.algorithm = "next-fit", .weights = "dyadic"})
WEC_PROPERTIES(RightLabels, negated,
               {.algorithm = "next-fit", .cases = 60, .expect = "partition", .scale = "small"})
WEC_PROPERTIES(RightFromZero, from_zero,
               {.algorithm = "next-fit", .cases = 60, .first_color = 0, .scale = "small"})
WEC_PROPERTIES(RightBound, first_fit,
               {.bound = "5*m", .capacity = 60, .cases = 60, .online = true, .search_time = 1})
WEC_PROPERTIES(RightOffline, backwards, {.cases = 60, .expect = "proper", .scale = "small"})

WEC_PROPERTIES(Improper, all_in_one, {.algorithm = "next-fit"})
WEC_PROPERTIES(OverBound, each_its_own, {.bound = "4*m+2*t", .capacity = 100, .online = true})
WEC_PROPERTIES(OverBoundPacker, pack_each_alone, {.algorithm = "harmonic", .capacity = 100})
WEC_PROPERTIES(ClosesEarly, closes_early, {.algorithm = "next-fit", .expect = "bound"})
WEC_PROPERTIES(LooksAhead, backwards, {.bound = "5*m", .cases = 100, .online = true})
WEC_PROPERTIES(OtherAlgorithm, next_fit, {.algorithm = "harmonic", .cases = 60})
WEC_PROPERTIES(FromZero, from_zero, {.algorithm = "next-fit", .scale = "small"})
WEC_PROPERTIES(OneShort, one_short, {.algorithm = "next-fit"})
WEC_PROPERTIES(Throws, throws, {.algorithm = "next-fit"})
WEC_PROPERTIES(Unshrunk, throws, {.algorithm = "next-fit", .no_shrink = true})
WEC_PROPERTIES(Signals, raises_a_signal, {.algorithm = "next-fit"})
WEC_PROPERTIES(Overruns, overruns, {.algorithm = "next-fit"})
WEC_PROPERTIES(Hangs, hangs, {.algorithm = "next-fit"})
WEC_PROPERTIES(NeedsDoubles, pack_in_doubles, {.algorithm = "next-fit"})

WEC_PROPERTIES(BadNothing, next_fit, {})
WEC_PROPERTIES(BadName, next_fit, {.algorithm = "next_fit"})
WEC_PROPERTIES(BadClass, pack_in_doubles, {.algorithm = "next-fit", .graph = "forest"})
WEC_PROPERTIES(BadProblem, next_fit, {.algorithm = "next-fit", .problem = "packing"})
WEC_PROPERTIES(BadWeights, next_fit, {.algorithm = "next-fit", .capacity = 8, .weights = "dyadic"})
WEC_PROPERTIES(BadOnline, next_fit, {.algorithm = "tree-next-fit", .online = true})
WEC_PROPERTIES(BadSearch, next_fit, {.algorithm = "next-fit", .search_time = 3})
WEC_PROPERTIES(BadSkip, next_fit, {.algorithm = "next-fit", .skip = {"no-such-case"}})

}  // namespace known
