// Instances that meet our bounds, or come nearest to them. spec/proofs.md works through each.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "wec/core/graph.hpp"
#include "wec/packing/scheme.hpp"

namespace wec {

/// A tree on which Algorithm 1 takes 4m + 2t - 5 colors, where t is near the square root of 2m.
/// Requires m >= 1.
Graph algorithm_1_tight_family(std::int64_t m);

/// A tree on which Algorithm 3 takes 2m colors. Requires m >= 2.
Graph algorithm_3_tight_family(std::int64_t m);

/// A tree of t stars whose centers are joined to one hub. On it, Algorithm 2 takes 2t - 1 colors
/// for each type below 1/2. Requires t >= 1, and HARMONIC_12 or the compact scheme.
Graph algorithm_2_near_tight_family(const Scheme& scheme, std::int64_t t);

/// A tree on which Algorithm 4 takes 40 colors at m = 14, or on the compact scheme 20 at m = 7.
Graph algorithm_4_near_tight_case(bool is_compact);

/// A tree of t stars around a hub, on which Shared HARMONIC takes 16t - 8 colors. Its m is about
/// 3t/2. Requires t >= 1.
Graph shared_harmonic_near_tight_family(std::int64_t t);

/// A bundle on which `tree-exchange` takes at least 19m/12 colors. Requires m >= 1.
Graph tree_exchange_near_tight_family(std::int64_t m);

/// A graph with m = 2 on which First-Fit takes 5 colors.
Graph first_fit_trap();

/// Small members of each family that drives the named algorithm near its bound; none if there is
/// no such family.
std::vector<Graph> tight_cases(std::string_view algorithm);

}  // namespace wec
