#include "wec/check/bin_counts.hpp"

#include <fmt/format.h>

#include "wec/check/detail/edge_groups.hpp"
#include "wec/core/contract.hpp"

namespace wec {

bool BinCounter::add(Vertex neighbor, const Weight& weight, Color bin) {
  std::size_t type = 0;
  while (type < boundaries_.size() && weight <= boundaries_[type]) ++type;
  const auto latest = latest_.find({neighbor, type});
  if (latest != latest_.end() && latest->second == bin) return true;
  if (!used_.insert(bin).second) return false;
  latest_[{neighbor, type}] = bin;
  return true;
}

BinCount BinCounter::count() const {
  return {.open = static_cast<std::uint32_t>(latest_.size()),
          .closed = static_cast<std::uint32_t>(used_.size() - latest_.size())};
}

bool BinCounter::is_open(Color bin) const {
  return std::ranges::any_of(latest_, [&](const auto& entry) { return entry.second == bin; });
}

std::vector<EndCounts> count_bins(const Graph& graph, std::span<const Color> colors,
                                  std::span<const Weight> boundaries) {
  WEC_REQUIRE(colors.size() == graph.edge_count(), "each edge needs one color");
  std::vector<EndCounts> counts(graph.edge_count());
  const detail::EdgeGroups incidence(graph);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    BinCounter counter(boundaries);
    for (const EdgeId id : incidence.at(vertex)) {
      const Edge& edge = graph.edge(id);
      const bool is_open_or_empty = counter.add(edge.other_end(vertex), edge.weight, colors[id]);
      WEC_REQUIRE(is_open_or_empty,
                  fmt::format("edge {} takes color {}, which is neither open for it nor empty",
                              id + 1, colors[id]));
      (vertex == edge.u ? counts[id].at_u : counts[id].at_v) = counter.count();
    }
  }
  return counts;
}

}  // namespace wec
