// Descriptions as a fuzzer's bytes.
#pragma once

#include <string>

#include "fuzz/support/fuzz.hpp"
#include "wec/core/description.hpp"

namespace wec::fuzz {

/// A tidy description from any bytes. It may have no edge, or far too many.
Description decode_description(Decoder& in);
/// Counts beyond what the bytes can hold wrap round.
std::string encode(const Description& tree);

}  // namespace wec::fuzz
