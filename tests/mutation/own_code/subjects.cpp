// The list of the subjects. Each is defined at the end of the file that holds its code.
#include "subjects.hpp"

#include <array>

namespace own_code {

int mistake = 0;

extern const Subject next_fit_packer;
extern const Subject harmonic_packer;
extern const Subject online_next_fit;
extern const Subject online_harmonic;
extern const Subject forest_next_fit;
extern const Subject forest_harmonic;

std::span<const Subject> subjects() {
  static const std::array all{next_fit_packer, harmonic_packer, online_next_fit,
                              online_harmonic, forest_next_fit, forest_harmonic};
  return all;
}

}  // namespace own_code
