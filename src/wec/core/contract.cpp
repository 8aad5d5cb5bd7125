#include "wec/core/contract.hpp"

#include <fmt/format.h>

namespace wec::detail {

void fail_assertion(const char* condition, const char* statement, const char* file, int line) {
  throw AssertionFailure(
      fmt::format("{} ({} is false at {}:{})", statement, condition, file, line));
}

void fail_requirement(const std::string& cause) { throw InputError(cause); }

}  // namespace wec::detail
