#pragma once

#include <cstdlib>
#include <string>
#include <string_view>

#include "wec/core/contract.hpp"

namespace wec {

/// A mistake that the environment names also switches the assertions off, so that only a
/// comparison with another program can show it.
inline const char* const unguarded_mistake = std::getenv("WEC_PLANTED");

/// The one of the mistakes in patch.py that is switched on.
inline std::string_view planted_mistake = unguarded_mistake == nullptr ? "" : unguarded_mistake;
inline bool planted(std::string_view mistake) { return mistake == planted_mistake; }

/// By how much the environment lowers the bounds of the paper's properties and fuzz targets. Many
/// bounds are met by trivial graphs at a small m, and to refute them there would show nothing.
inline int lowering(int m) {
  static const char* const amount = std::getenv("WEC_LOWERED");
  return amount == nullptr || m < 3 ? 0 : std::stoi(amount);
}

}  // namespace wec

#undef WEC_ASSERT
#define WEC_ASSERT(condition, statement)              \
  ((condition) || ::wec::unguarded_mistake != nullptr \
       ? void()                                       \
       : ::wec::detail::fail_assertion(#condition, statement, __FILE__, __LINE__))
