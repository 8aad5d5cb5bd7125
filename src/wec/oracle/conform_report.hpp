// The result of `conform` for people, for scripts and for CI servers.
#pragma once

#include <string>

#include "wec/oracle/conform.hpp"

namespace wec {

/// `wec_command` is how the command that replays a failure should name wec.
std::string conformance_text(const ConformOptions& options, const Conformance& result,
                             std::string_view wec_command = "wec");
std::string conformance_json(const ConformOptions& options, const Conformance& result,
                             std::string_view wec_command = "wec");
std::string conformance_junit(const ConformOptions& options, const Conformance& result,
                              std::string_view wec_command = "wec");

}  // namespace wec
