#pragma once

#include <string_view>

namespace wec {

/// The one of the mistakes in patch.py that is switched on.
inline std::string_view planted_mistake;
inline bool planted(std::string_view mistake) { return mistake == planted_mistake; }

}  // namespace wec
