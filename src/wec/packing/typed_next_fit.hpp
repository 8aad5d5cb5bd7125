// NEXT-FIT (Section 2.1), HARMONIC (Section 2.2), and the typed packers of Lemma 3.1 and
// Corollary 3.3.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "wec/core/coloring.hpp"
#include "wec/core/contract.hpp"
#include "wec/packing/detail/group_set.hpp"
#include "wec/packing/detail/open_bin_table.hpp"
#include "wec/packing/open_bins.hpp"
#include "wec/packing/scheme.hpp"
#include "wec/packing/tally.hpp"

namespace wec {

/// What became of one item.
struct Placement {
  Type type = 1;
  /// The bin that was open for it, as it was then; `no_color` if there was none.
  OpenBin tried;
  Color bin = no_color;

  bool did_fit() const { return bin == tried.bin; }
  Color closed() const { return did_fit() ? no_color : tried.bin; }
  Color opened() const { return did_fit() ? no_color : bin; }
};

/// One open bin for each group and type: the rule behind the packers and Algorithms 1 to 4.
class TypedNextFit {
 public:
  explicit TypedNextFit(Scheme scheme) : scheme_(std::move(scheme)), open_(scheme_.type_count()) {}

  /// Puts the item in the open bin of its group and type. If there is none, or the item does not
  /// fit, the bin that `empty_bin(closed)` names takes over, where `closed` is the bin that this
  /// closes, or `no_color`. Requires a weight in [0, 1].
  template <class EmptyBin>
  Placement step(Group group, const Weight& weight, const EmptyBin& empty_bin) {
    require_unit_interval(weight);
    const Type type = scheme_.type_of(weight);
    OpenBin& open = open_bin(group, type);
    OpenBin tried = open;
    if (open.bin != no_color && fits(open.load, weight)) {
      open.load += weight;
    } else {
      open = {.load = weight, .bin = empty_bin(open.bin)};
    }

    WEC_ASSERT(open.bin != no_color && open.load <= 1, "Section 2.1: no bin holds more than 1");
    if (tried.bin != no_color && tried.bin != open.bin) {
      WEC_ASSERT(!scheme_.has_values() || scheme_.is_full(type, tried.load),
                 "Lemma 2.3: a closed bin is full");
      WEC_ASSERT(tried.load + open.load > 1,
                 "Lemma 2.1: a closed bin and the next weigh more than 1");
    }
    return {type, std::move(tried), open.bin};
  }

  /// The bin that `step` gives.
  template <class EmptyBin>
  Color place(Group group, const Weight& weight, const EmptyBin& empty_bin) {
    return step(group, weight, empty_bin).bin;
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
  /// A hint for the cache, with no effect on any bin.
  const void* address_for(Group group, const Weight& weight) const;

  const Scheme& scheme() const { return scheme_; }

 private:
  Scheme scheme_;
  /// For each type, by group.
  std::vector<detail::OpenBinTable> open_;
};

/// Online bin packing by a scheme. Bins are numbered as they open.
class OnlinePacker {
 public:
  explicit OnlinePacker(Scheme scheme) : engine_(std::move(scheme)) {}

  /// Requires a size in [0, 1].
  Color pack(const Weight& size, Group group = 0);

  BinCount count() const { return tally_.count(); }
  Standing standing() const { return tally_.online(engine_.scheme()); }

 private:
  TypedNextFit engine_;
  Color bins_ = 0;
  detail::GroupSet groups_;
  detail::Tally tally_;
};

/// NEXT-FIT, HARMONIC or the compact scheme on a whole list. O(items log types).
Packing pack_online(std::span<const Weight> sizes, const Scheme& scheme);

}  // namespace wec
