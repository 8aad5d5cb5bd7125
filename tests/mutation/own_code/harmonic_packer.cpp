// HARMONIC with twelve types. The size of a bin is the least common multiple of 1 to 12, so every
// boundary between two types is a whole number.
#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>

#include "subjects.hpp"

namespace own_code {
namespace {

constexpr std::int64_t bin_size = 27'720;
constexpr std::int64_t item_types = 12;

struct OpenBin {
  /// The number is 0 until the first item of the type arrives.
  int number = 0;
  std::int64_t load = 0;
};

/// An item has the type k if k such items fit a bin and k + 1 do not. The last type takes the rest.
std::uint8_t item_type(std::int64_t size) {
  const std::int64_t last = mistake == 6 ? item_types - 1 : item_types;
  std::int64_t per_bin = size == 0 ? last : bin_size / size;
  if (mistake == 5 && size > 0) per_bin = (bin_size - 1) / size;
  if (mistake == 7) per_bin = static_cast<std::uint8_t>(per_bin);
  return static_cast<std::uint8_t>(std::clamp<std::int64_t>(per_bin, 1, last));
}

/// The type of every size. On a long list, this saves a division for each item.
std::vector<std::uint8_t> item_type_table() {
  std::vector<std::uint8_t> table(mistake == 8 ? bin_size : bin_size + 1, 1);
  for (std::int64_t type = 2; type <= item_types; ++type) {
    std::fill_n(table.begin(), bin_size / type + 1, item_type(bin_size / type));
  }
  return table;
}

/// In a list that is sorted from the heaviest down, a type never returns, so one open bin will do.
std::vector<int> pack_sorted_harmonic(const std::vector<Edge>& items) {
  std::vector<int> bins;
  bins.reserve(items.size());
  OpenBin bin;
  std::uint8_t bin_type = 0;
  for (const Edge& item : items) {
    const std::uint8_t type = item_type(item.weight);
    const bool may_join = mistake == 9 ? bin.number != 0 : type == bin_type;
    if (!may_join || bin.load + item.weight > bin_size) bin = {bin.number + 1, 0};
    bin_type = type;
    bin.load += item.weight;
    bins.push_back(bin.number);
  }
  return bins;
}

std::vector<int> pack_harmonic(const std::vector<Edge>& items) {
  constexpr std::size_t worth_a_sort_test = 32;
  constexpr std::size_t worth_a_table = 512;
  if (items.size() >= worth_a_sort_test &&
      std::ranges::is_sorted(items, std::greater<>(), &Edge::weight)) {
    return pack_sorted_harmonic(items);
  }
  std::vector<std::uint8_t> table;
  if (items.size() >= worth_a_table) table = item_type_table();

  std::vector<int> bins;
  bins.reserve(items.size());
  std::array<OpenBin, item_types + 1> open{};
  int opened = 0;
  for (const Edge& item : items) {
    const std::uint8_t type =
        table.empty() ? item_type(item.weight) : table[static_cast<std::size_t>(item.weight)];
    OpenBin& bin = open.at(type);
    if (bin.number == 0 || bin.load + item.weight > bin_size) bin = {++opened, 0};
    bin.load += item.weight;
    bins.push_back(bin.number);
  }
  return bins;
}

}  // namespace

extern const Subject harmonic_packer{"harmonic-packer", "harmonic", bin_size, true, pack_harmonic};

}  // namespace own_code
