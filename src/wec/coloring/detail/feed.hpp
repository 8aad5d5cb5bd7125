#pragma once

#include <algorithm>
#include <span>

#include "wec/core/detail/prefetch.hpp"
#include "wec/core/graph.hpp"

namespace wec::detail {

/// `for (edge : edges) visit(edge)`, letting a colorer that can do so warm the cache in batches.
template <class Colorer, class Visit>
void feed(std::span<const Edge> edges, const Colorer& colorer, const Visit& visit) {
  while (!edges.empty()) {
    const std::span<const Edge> batch = edges.first(std::min(edges.size(), prefetch_batch));
    if constexpr (requires { colorer.prefetch(batch); }) colorer.prefetch(batch);
    for (const Edge& edge : batch) visit(edge);
    edges = edges.subspan(batch.size());
  }
}

}  // namespace wec::detail
