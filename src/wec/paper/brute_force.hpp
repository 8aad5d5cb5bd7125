// The exact m. The paper takes an optimal packing of each vertex's edges for granted, and this file
// finds one by brute force.
#pragma once

#include <functional>
#include <optional>

#include "definitions.hpp"

namespace wec::paper {

/// The time of the brute force grows exponentially, so it refuses a longer list than this.
inline constexpr int longest_brute_force = 16;

namespace detail {

/// A packing into at most this many bins, if there is one, with the bins numbered in the order of
/// their first items. From the heaviest item down, each goes into the first bin that has room. If
/// none has, the item before it moves on to its next bin, so that in the end every packing is
/// tried. A list of any length is accepted as long as no item has to move.
inline std::optional<Colors> pack_into(int bins, const std::vector<Weight>& sizes) {
  std::multimap<Weight, std::size_t, std::greater<>> heaviest_first;
  for (std::size_t item = 0; item < sizes.size(); ++item) heaviest_first.emplace(sizes[item], item);

  Colors packing(sizes.size(), 0);
  std::map<int, Weight> load;
  for (auto next = heaviest_first.begin(); next != heaviest_first.end();) {
    const auto& [size, item] = *next;
    int& bin = packing[item];
    if (bin != 0) load[bin] -= size;
    // All the empty bins are alike, so an item that has failed in one of them need try no other.
    if (bin != 0 && load[bin] == 0) bin = bins;
    ++bin;
    while (bin <= bins && load[bin] + size > 1) ++bin;

    if (bin <= bins) {
      load[bin] += size;
      ++next;
    } else if (size_of(sizes) > longest_brute_force) {
      throw InputError("m needs a brute force on the " + std::to_string(sizes.size()) +
                       " edges of one vertex; the limit is " + std::to_string(longest_brute_force));
    } else {
      if (next == heaviest_first.begin()) return std::nullopt;
      bin = 0;
      --next;
    }
  }

  std::map<int, int> number_of;
  for (int& bin : packing) bin = number_of.try_emplace(bin, size_of(number_of) + 1).first->second;
  return packing;
}

}  // namespace detail

/// The most bins that the edges of any one vertex need. Throws InputError if that takes the brute
/// force on a vertex with more than `longest_brute_force` edges.
inline int m(const Graph& graph) {
  std::map<Vertex, std::vector<Weight>> weights_at;
  std::map<Vertex, LeastM> least_m_at;
  int most = 0;
  for (const Edge& edge : detail::checked(graph)) {
    for (const Vertex end : {edge.u, edge.v}) {
      weights_at[end].push_back(edge.weight);
      least_m_at[end].add(edge.weight);
      most = std::max(most, least_m_at[end].bins());
    }
  }
  // So far `most` is a lower bound. It rises only for a vertex that cannot be packed within it.
  for (const auto& [vertex, weights] : weights_at) {
    while (!detail::pack_into(most, weights)) ++most;
  }
  return most;
}

}  // namespace wec::paper
