#include <wec/testing/properties.hpp>

#include "own_code/blind.hpp"

// Only the suite of the subject's own kind is run.
WEC_PROPERTIES(Colorer, blind::color, blind::options())
WEC_PROPERTIES(Packer, blind::pack, blind::options())
