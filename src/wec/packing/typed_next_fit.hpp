#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/contract.hpp"
#include "wec/packing/detail/open_bin_table.hpp"
#include "wec/packing/open_bins.hpp"
#include "wec/packing/scheme.hpp"

namespace wec {

/// The one engine behind NEXT-FIT (Section 2.1), HARMONIC (Section 2.2), the typed packers of
/// Lemma 3.1 and Corollary 3.3, and Algorithms 1 to 4. It keeps one open bin per group and type.
class TypedNextFit {
 public:
  explicit TypedNextFit(Scheme scheme) : scheme_(std::move(scheme)), open_(scheme_.type_count()) {}

  /// Puts the item in the open bin of its group and type. If there is none, or the item does not
  /// fit, the bin that `empty_bin(closed)` names takes over, where `closed` is the bin that this
  /// closes, or `no_color`. Requires a weight in [0, 1].
  template <class EmptyBin>
  Color place(Group group, const Weight& weight, const EmptyBin& empty_bin) {
    require_unit_interval(weight);
    OpenBin& open = open_bin(group, scheme_.type_of(weight));
    if (open.bin != no_color && fits(open.load, weight)) {
      open.load += weight;
    } else {
      open.bin = empty_bin(open.bin);
      open.load = weight;
    }
    WEC_ASSERT(open.bin != no_color && open.load <= 1, "Section 2.1: no bin holds more than 1");
    return open.bin;
  }

  /// The open bin of a group and type, whose `bin` is `no_color` until it is set or first needed.
  /// The reference lasts until the next call.
  OpenBin& open_bin(Group group, Type type) {
    WEC_REQUIRE(1 <= type && type <= scheme_.type_count(), "the scheme has no such type");
    return open_[type - 1].at(group);
  }
  /// Calls `visit(group, bin)` for each open bin, in no particular order.
  template <class Visit>
  void for_each_open_bin(const Visit& visit) const {
    for (const detail::OpenBinTable& of_type : open_) of_type.for_each(visit);
  }
  /// Where `place` will first look, for a prefetch.
  const void* address_for(Group group, const Weight& weight) const {
    return open_[scheme_.type_of(weight) - 1].address_for(group);
  }

  const Scheme& scheme() const { return scheme_; }

 private:
  Scheme scheme_;
  /// A table for each type, so that the common types stay in the cache.
  std::vector<detail::OpenBinTable> open_;
};

/// Online bin packing by a scheme. Bins are numbered as they open.
class OnlinePacker {
 public:
  explicit OnlinePacker(Scheme scheme) : engine_(std::move(scheme)) {}

  /// Requires a size in [0, 1].
  Color pack(const Weight& size, Group group = 0) {
    return engine_.place(group, size, [&](Color /*closed*/) { return ++bins_; });
  }

 private:
  TypedNextFit engine_;
  Color bins_ = 0;
};

/// NEXT-FIT, HARMONIC or the compact scheme on a whole list. O(items log types).
inline Packing pack_online(std::span<const Weight> sizes, const Scheme& scheme) {
  OnlinePacker packer(scheme);
  Packing packing;
  packing.reserve(sizes.size());
  for (const Weight& size : sizes) packing.push_back(packer.pack(size));
  return packing;
}

}  // namespace wec
