// The cache hints of Algorithms 1 and 2.
#include "wec/coloring/detail/pairs.hpp"
#include "wec/coloring/online.hpp"
#include "wec/coloring/shared_harmonic.hpp"

namespace wec {

const void* TypedNextFit::address_for(Group group, const Weight& weight) const {
  return open_[scheme_.type_of(weight) - 1].address_for(group);
}

void OnlineColorer::prefetch(std::span<const Edge> edges) const {
  detail::prefetch_together(edges, [&](const Edge& edge) {
    return pairs_.address_for(detail::pair_of(edge.u, edge.v), edge.weight);
  });
}

void SharedHarmonicColorer::prefetch(std::span<const Edge> edges) const {
  detail::prefetch_together(edges, [&](const Edge& edge) {
    return main_.address_for(detail::pair_of(edge.u, edge.v), edge.weight);
  });
}

}  // namespace wec
