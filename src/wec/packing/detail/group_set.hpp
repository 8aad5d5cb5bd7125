#pragma once

#include <cstdint>

#include "wec/core/detail/hash_index.hpp"
#include "wec/packing/open_bins.hpp"

namespace wec::detail {

class GroupSet {
 public:
  /// Whether the group is new.
  bool insert(Group group) {
    return index_.find_or_add(group, [](std::uint32_t) { return true; }).second;
  }

 private:
  HashIndex index_;
};

}  // namespace wec::detail
