// What is under test in a job, and the cases that a user brings for it.
#pragma once

#include "wec/commands/options.hpp"
#include "wec/oracle/cases.hpp"

namespace wec::detail::commands {

/// Starts one run of a function that stands in for PROGRAM. It is empty if the caller has none.
using Function = decltype(Contract::start);

/// PROGRAM, with this help.
Option program_argument(const std::string& help);
/// --online and --local.
Options subject_options();

/// Whether the job is about calls that depart, by --problem or by the claim that it names.
bool is_dynamic(const Arguments& arguments);

/// The contract for the arguments. With departures, it has the routing that --algorithm names. On
/// graphs and lists it has `algorithm`, or if that is null the one that --algorithm names.
Contract contract_of(const Arguments& arguments, const Function& function,
                     const Algorithm* algorithm = nullptr);

/// A text that starts with this line is an edge list whose weights are fractions of one bin,
/// whatever the problem and the capacity. So `wec claims` and `--case` read one finding alike.
inline constexpr std::string_view listed_heading = "#listed";

/// A graph, or for a packing the sizes as parallel edges. It adds to `notes` how it was read.
Graph read_case(Source source, const Contract& contract, std::vector<std::string>& notes);
/// The protocol has only whole numbers for names, so a trace with any other name is renumbered.
NamedTrace read_trace_case(Source source, const Contract& contract);

}  // namespace wec::detail::commands
