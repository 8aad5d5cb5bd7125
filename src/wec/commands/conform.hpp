// The job `conform`. `wec::conform` runs it, and oracle/conform_report.hpp gives its result as
// JSON.
#pragma once

#include "wec/commands/subject.hpp"
#include "wec/oracle/conform_report.hpp"

namespace wec::detail::commands {

Options conform_options();
/// It adds to `notes` how the user's own cases were read.
ConformOptions conform_request(const Arguments& arguments, const Function& function,
                               std::vector<std::string>& notes);

}  // namespace wec::detail::commands
