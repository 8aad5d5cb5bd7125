#include <wec/testing/properties.hpp>

#include "mine.hpp"

WEC_PROPERTIES(Mine, mine, options)
