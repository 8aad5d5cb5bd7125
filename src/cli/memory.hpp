#pragma once

#include <string_view>

namespace wec::cli {

inline constexpr std::string_view out_of_memory =
    "wec: there is not enough memory for this input; give it more, or a smaller input";

/// From now on GMP says that and exits with code 2, in place of aborting.
void exit_when_gmp_lacks_memory();

}  // namespace wec::cli
