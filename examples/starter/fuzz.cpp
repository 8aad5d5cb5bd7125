#include <wec/testing/fuzz.hpp>

#include "mine.hpp"

WEC_FUZZ(mine, options)
