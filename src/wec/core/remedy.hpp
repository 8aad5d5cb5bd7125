// The library's messages name an option in one form, as in "--capacity max" or "--drop-loops", and
// a command as in "wec route". This spells them for a caller who has arguments and functions
// instead.
#pragma once

#include <string>
#include <string_view>

namespace wec {

/// With capacity='max', drop_loops=True and wec.route, as Python has them. Quoted input is left
/// alone.
std::string in_words_of_arguments(std::string_view message);

namespace detail {
/// With .capacity = 100 and .no_zero = true, as the options of the testing headers have them.
std::string in_words_of_members(std::string_view message);
}  // namespace detail

}  // namespace wec
