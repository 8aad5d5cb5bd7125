// What a run covered, in words, so that a PASS can be quoted without overstating it.
#pragma once

#include <string>
#include <vector>

#include "wec/oracle/conform.hpp"

namespace wec::detail {

/// The options, such as "--no-zero", that set the contract's graphs and lines apart from the
/// defaults.
std::vector<std::string> options_of(const Contract& contract);
/// Those, and the others that chose the cases.
std::vector<std::string> options_in_force(const ConformOptions& options);
/// Sentences on what else limited the cases, and on what a pass shows.
std::vector<std::string> scope_of(const ConformOptions& options, const Conformance& result);

/// A sentence on the known cases that a search left out. Requires at least one.
std::string untried_text(std::span<const std::string> untried);

}  // namespace wec::detail
