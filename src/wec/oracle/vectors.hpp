#pragma once

#include <string>

namespace wec {

/// The directed cases with their expected results, as in spec/vectors/vectors.json.
std::string vectors_json();

}  // namespace wec
