// From a function and its options to the request that `conform` takes, and from a result to what
// the user is told.
#pragma once

#include <functional>
#include <string>

#include "wec/oracle/conform.hpp"
#include "wec/testing/detail/subject.hpp"

namespace wec::testing::detail {

/// Throws InputError if the options do not go together. With `isolates`, each call of the function
/// has a process of its own, so that a crash or a hang is a failure like any other.
ConformOptions request_for(const Subject& subject, const Options& options, bool isolates);

/// The contract under which any proper answer passes.
Contract only_proper(const Contract& contract);
/// The same with the contract's bound, or nothing if it promises none.
std::optional<Contract> only_the_bound(const Contract& contract);
/// Whether the function claims to be an algorithm that has a lemma on its closed bins.
bool has_closed_bins(const Contract& contract);

/// Writes the graph to the folder "findings" as an edge list, and returns the file's path. The
/// name starts with `name`, and differs for each graph, so no earlier finding is lost.
std::string save_case(const std::string& name, const Graph& graph, const std::string& remark);

/// The report of `conform`. The graph of a failure is saved, and `replay` gives the command that
/// runs a saved file again.
std::string report_of(const ConformOptions& request, const Conformance& result,
                      const std::string& name,
                      const std::function<std::string(const std::string& path)>& replay);

}  // namespace wec::testing::detail
