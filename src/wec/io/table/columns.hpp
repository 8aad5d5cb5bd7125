// What a column or an attribute means, going by its name.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "wec/io/input.hpp"
#include "wec/io/source.hpp"

namespace wec::detail {

enum class Role : std::uint8_t {
  source,
  target,
  weight,
  /// A usual name for a weight, such as "demand".
  amount,
  color,
  /// Surely not a weight, such as "id".
  label,
  unknown,
};

/// Ignores case, spacing, a unit in brackets, and words such as "node" and "edge".
Role role_of(std::string_view name);

struct Column {
  std::string name;
  /// How many of its values are numbers, and how many are other text.
  std::size_t numbers = 0;
  std::size_t words = 0;
  /// Already taken for an end of the edge.
  bool is_end = false;

  void observe(std::string_view value);
};

/// The first column with the role.
std::optional<std::size_t> find_role(const std::vector<Column>& columns, Role role);

/// The column that holds the weights, or nothing for weight 1. Notes a guess, and throws FileError
/// where there is real doubt.
std::optional<std::size_t> choose_weight(Source& source, std::size_t offset,
                                         const std::vector<Column>& columns,
                                         const ReadOptions& options);

}  // namespace wec::detail
