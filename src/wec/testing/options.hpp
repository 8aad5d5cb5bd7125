// What WEC_PROPERTIES and WEC_FUZZ are told about a function, and how such a function can turn the
// weights into its own kind of number.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "wec/core/weight.hpp"

namespace wec::testing {

/// Each member means what the flag of that name means to `wec conform`. C++ wants the members in
/// the order of their declaration, which is that of the alphabet.
struct Options {
  /// What the function claims to be, such as "harmonic". It may be left out if there is a `bound`.
  std::string algorithm{};
  /// The function's own guarantee, such as "4*m+2*t".
  std::string bound{};
  /// Every weight is a whole number of 1/`capacity`.
  std::optional<std::int64_t> capacity{};
  /// For WEC_PROPERTIES: how many random cases each property gets.
  std::optional<std::int64_t> cases{};
  /// "exact", "partition", "bound" or "proper".
  std::string expect{};
  /// 0 or 1.
  std::optional<std::int64_t> first_color{};
  /// The class of graphs that the function takes, such as "forest".
  std::string graph{};
  bool no_shrink = false;
  bool no_zero = false;
  /// The function may look at later edges, though its algorithm does not.
  bool offline = false;
  /// No edge's color may depend on later edges, and adversaries play against the function.
  bool online = false;
  /// "coloring" or "packing". It can be left out, since the function's argument says which.
  std::string problem{};
  /// "small" keeps to 300 edges, for a function that is slow or has a fixed size.
  std::string scale{};
  /// For WEC_PROPERTIES: the most seconds for the search against a bound.
  std::optional<double> search_time{};
  /// For WEC_PROPERTIES. The variable WEC_SEED of the environment overrules it.
  std::optional<std::uint64_t> seed{};
  /// For WEC_PROPERTIES: the ids of cases to leave out.
  std::vector<std::string> skip{};
  /// The number of types of HARMONIC.
  std::optional<std::int64_t> types{};
  /// "fraction", "decimal", "dyadic", which a double holds exactly, or "unit".
  std::string weights{};
};

/// The weight as a whole number of 1/`capacity`. It never rounds: it throws InputError if the
/// weight is no such number, which the option `.capacity` rules out.
std::int64_t whole_number(const Weight& weight, std::int64_t capacity);

/// The double that equals the weight. It never rounds: it throws InputError unless the weight is in
/// [0, 1] and a multiple of 2^-53, which the option `.weights = "dyadic"` makes sure of.
double exact_double(const Weight& weight);

}  // namespace wec::testing
