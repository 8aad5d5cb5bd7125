// Cases that are built for one contract, from the weights and the graphs that it allows.
#pragma once

#include <string>
#include <vector>

#include "wec/oracle/cases.hpp"

namespace wec::detail {

/// They take each counter and table that a program may keep through all its states, and past 64,
/// 256 and 1,024. Those that do not suit the contract are left out.
std::vector<TestCase> covering_cases(const Contract& contract);
/// Both sides of the boundaries between the types, or of an even sample of `most` of them.
TestCase boundaries_case(const Contract& contract, std::size_t most);
/// Where the contract has a bound: the cases on which its algorithm comes nearest to it, and for
/// each other algorithm of ours, the smallest known on which that one breaks it.
std::vector<TestCase> bound_cases(const Contract& contract);

/// Whether a case could have this id.
bool is_fitted_id(std::string_view id);
/// The part of the graph that the contract takes: for a packing the first bundle, and in a simple
/// class one edge of each bundle. Weights are rounded up to those that it allows.
Graph fitted(const Contract& contract, const std::vector<Edge>& edges);

}  // namespace wec::detail
