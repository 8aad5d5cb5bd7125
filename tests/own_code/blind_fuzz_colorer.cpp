#include <wec/testing/fuzz.hpp>

#include "own_code/blind.hpp"

WEC_FUZZ(blind::color, blind::options())
