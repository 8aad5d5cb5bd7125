// Online bin packing: NEXT-FIT (Section 2.1), HARMONIC (Section 2.2), and the typed packers of
// Lemma 3.1 and Corollary 3.3. Here m is the fewest bins that hold the items.
//
// Lemma 3.1 divides the items into t "types", which are not the types of HARMONIC. To tell the two
// apart, this file calls them groups.
#pragma once

#include "definitions.hpp"

namespace wec::paper {

/// Lemma 2.1. NEXT-FIT takes at most 2m - 1 bins.
inline bool lemma_2_1(int bins, int m) { return bins <= 2 * m - 1; }

/// Lemma 2.3, which is FALSE as printed. HARMONIC takes at most 1.6926m bins.
/// The items 1/2 and 1/3 refute it: they fit one bin, but their types differ, so they take two.
inline bool lemma_2_3_as_printed(int bins, int m) { return bins <= Weight(16926) / 10000 * m; }

/// Lemma 2.3, repaired. HARMONIC takes at most rho m + 11 bins, since eleven of its open bins may
/// be nearly empty.
inline bool lemma_2_3_corrected(int bins, int m) { return bins <= rho() * m + 11; }

/// Lemma 3.1. If the items are in t groups that may not share a bin, then at every instant NEXT-FIT
/// has at most t open and 2m - 1 closed bins, and so at most 2m - 1 + t in all.
inline bool lemma_3_1(int open, int closed, int m, int t) {
  return open <= t && closed <= 2 * m - 1;
}

/// Corollary 3.3. In the same setting, HARMONIC has at most 12t open and 1.693m closed bins.
inline bool corollary_3_3(int open, int closed, int m, int t) {
  return open <= 12 * t && closed <= Weight(1693) / 1000 * m;
}

/// It keeps one bin open for each group and type. With only one group it is NEXT-FIT or HARMONIC
/// itself, according to its scheme.
class TypedPacker {
 public:
  explicit TypedPacker(Scheme scheme) : scheme_(std::move(scheme)) {}

  /// Packs the next item, and returns its bin.
  int pack(const Weight& item, std::size_t group = 0) {
    const Weight size = detail::checked(item, "item " + std::to_string(items_ + 1));
    ++items_;
    groups_.insert(group);

    // The first item of its group and type opens a bin. The paper opens them all at the start.
    const std::pair key(group, type_of(size, scheme_));
    if (!open_bin_.contains(key)) open_bin_[key] = open_new_bin();

    // If the item does not fit the open bin, that is closed, and a new one takes its place.
    int& bin = open_bin_[key];
    if (!bins_.fits(bin, size)) {
      bins_.close(bin);
      bin = open_new_bin();
    }
    bins_.add(bin, size);

    assert_lemmas();
    return bin;
  }

 private:
  int open_new_bin() {
    const int bin = bins_.open_count() + bins_.closed_count() + 1;
    bins_.open.insert(bin);
    return bin;
  }

  void assert_lemmas() const {
    const int open = bins_.open_count();
    const int closed = bins_.closed_count();
    const int m = bins_.least_m.bins();
    const int t = detail::size_of(groups_);
    if (scheme_ == next_fit_scheme()) {
      if (t == 1) detail::assert_that(lemma_2_1(open + closed, m), "Lemma 2.1");
      detail::assert_that(lemma_3_1(open, closed, m, t), "Lemma 3.1");
    }
    if (scheme_ == harmonic_scheme()) {
      if (t == 1) detail::assert_that(lemma_2_3_corrected(open + closed, m), "Lemma 2.3, repaired");
      detail::assert_that(corollary_3_3(open, closed, m, t), "Corollary 3.3");
    }
  }

  Scheme scheme_;
  int items_ = 0;
  std::set<std::size_t> groups_;
  /// The open bin of each group and type.
  std::map<std::pair<std::size_t, int>, int> open_bin_;
  ColorsAtVertex bins_;
};

/// Packs a whole list as one group.
inline Colors pack_online(const std::vector<Weight>& sizes, const Scheme& scheme) {
  TypedPacker packer(scheme);
  Colors bins;
  for (const Weight& size : sizes) bins.push_back(packer.pack(size));
  return bins;
}

inline Colors next_fit(const std::vector<Weight>& sizes) {
  return pack_online(sizes, next_fit_scheme());
}

inline Colors harmonic(const std::vector<Weight>& sizes) {
  return pack_online(sizes, harmonic_scheme());
}

}  // namespace wec::paper
