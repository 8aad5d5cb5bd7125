#pragma once

#include <string>
#include <string_view>

namespace wec::detail {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

/// All the members. Throws FileError, under this name, on damage and beyond the limits.
std::string gunzip(const std::string& name, std::string_view bytes);

}  // namespace wec::detail
