#include "wec/packing/typed_next_fit.hpp"

namespace wec {

Color OnlinePacker::pack(const Weight& size, Group group) {
  const Placement placed = engine_.step(group, size, [&](Color /*closed*/) { return ++bins_; });

  if (placed.tried.bin == no_color && groups_.insert(group)) tally_.add_group();
  if (placed.opened() != no_color) tally_.add_bin(placed.closed() != no_color);
  tally_.add_item(size, engine_.scheme().value_of(placed.type, size));
  const Standing now = standing();
  WEC_ASSERT(placed.bin <= now.in_all(), "Lemma 3.1: every bin so far is open or closed");
  WEC_ASSERT(now.count.closed <= now.most_closed,
             "Lemma 3.1, Corollary 3.3: at most 2m - 2 bins are closed, or rho m");
  WEC_ASSERT(now.count.open <= now.most_open,
             "Lemma 3.1, Corollary 3.3: one bin is open for each group and type");
  WEC_ASSERT(now.in_all() <= now.most_in_all,
             "Lemmas 2.1, 2.3 and 3.1: the bins are within their bound");
  return placed.bin;
}

Packing pack_online(std::span<const Weight> sizes, const Scheme& scheme) {
  OnlinePacker packer(scheme);
  Packing packing;
  packing.reserve(sizes.size());
  for (const Weight& size : sizes) packing.push_back(packer.pack(size));
  return packing;
}

}  // namespace wec
