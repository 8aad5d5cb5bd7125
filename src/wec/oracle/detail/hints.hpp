#pragma once

#include "wec/oracle/conform.hpp"

namespace wec::detail {

/// Names the options under which the failure would vanish. Each is tried before it is named.
void add_hints(const ConformOptions& options, const std::string& failed_id, Failure& failure);

}  // namespace wec::detail
