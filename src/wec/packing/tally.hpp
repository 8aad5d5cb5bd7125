// The bins at one vertex, and what the lemmas allow there.
#pragma once

#include <algorithm>
#include <cstdint>

#include "wec/core/coloring.hpp"
#include "wec/packing/bounds.hpp"
#include "wec/packing/scheme.hpp"

namespace wec {

/// The bins of a packer or the colors at a vertex, against their bounds at this instant. The
/// bounds are taken with `least_m` in place of m, which can only make them stricter.
struct Standing {
  BinCount count;
  /// At most the fewest bins that hold the items so far.
  std::int64_t least_m = 0;
  std::int64_t most_open = 0;
  std::int64_t most_closed = 0;
  /// For the open and the closed together.
  std::int64_t most_in_all = 0;

  std::int64_t in_all() const { return std::int64_t{count.open} + count.closed; }
};

namespace detail {

/// Counts what the lemmas speak of. It needs no solver, because their proofs use only that m is
/// at least the items' weight, and at least their value divided by rho.
class Tally {
 public:
  void add_item(const Weight& weight, const Weight& value) {
    simple_.add(weight);
    value_ += value;
    least_m_ = std::max(least_m_, simple_.bins());
    if (value_ > Weight(rho_numerator * least_m_, rho_denominator)) ++least_m_;
  }
  /// A neighbor of the vertex, or one of the t types of Lemma 3.1.
  void add_group() { ++groups_; }
  /// A bin opens: for the first item of its group and type, or in place of one that closes.
  void add_bin(bool closes_another) { ++(closes_another ? count_.closed : count_.open); }

  BinCount count() const { return count_; }

  /// With one open bin for each group and type (spec/proofs.md, Lemmas A, C and E).
  Standing online(const Scheme& scheme) const {
    const std::int64_t open = groups_ * scheme.type_count();
    const std::int64_t closed = most_full(scheme);
    const std::int64_t not_full = scheme.has_values() ? groups_ * scheme.shortfall() : open;
    return {count_, least_m_, open, closed, closed + not_full};
  }

  /// In a forest, where each type has an open color even without an edge, and may have one more
  /// that the parent closed. `most_in_all` bounds N(u) of spec/proofs.md.
  Standing in_forest(const Scheme& scheme) const {
    const std::int64_t types = scheme.type_count();
    const std::int64_t not_full = scheme.has_values() ? 2 * scheme.shortfall() + 1 : 2 * types;
    const std::int64_t in_all = most_full(scheme) + not_full;
    return {{scheme.type_count(), count_.closed}, least_m_, types, in_all - types, in_all};
  }

 private:
  std::int64_t most_full(const Scheme& scheme) const {
    return scheme.has_values() ? rho_numerator * least_m_ / rho_denominator : 2 * least_m_ - 2;
  }

  SimpleBound simple_;
  Weight value_;
  std::int64_t least_m_ = 0;
  std::int64_t groups_ = 0;
  BinCount count_;
};

}  // namespace detail
}  // namespace wec
