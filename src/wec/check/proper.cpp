#include "wec/check/proper.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/format.h>

#include "wec/check/detail/edge_groups.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/detail/text.hpp"

namespace wec {
namespace {

bool colors_all(std::span<const Color> colors, std::size_t count) {
  return colors.size() == count && std::ranges::find(colors, no_color) == colors.end();
}

/// The colors as indices into a table whose size is in proportion to the input.
std::span<const Color> as_slots(std::span<const Color> colors, Coloring& storage) {
  constexpr std::size_t small_table = 64;
  if (highest_color(colors) <= colors.size() + small_table) return colors;
  std::map<Color, Color> slots;
  for (const Color color : colors) {
    storage.push_back(slots.try_emplace(color, slots.size() + 1).first->second);
  }
  return storage;
}

}  // namespace

std::vector<Violation> find_violations(const Graph& graph, std::span<const Color> colors) {
  WEC_REQUIRE(colors_all(colors, graph.edge_count()), "each edge needs one color, from 1");
  Coloring storage;
  const std::span<const Color> slots = as_slots(colors, storage);
  const Color highest = highest_color(slots);
  const detail::EdgeGroups classes(graph.edge_count(), std::size_t{highest} + 1,
                                   [&](EdgeId id) { return std::array{slots[id]}; });

  // One color at a time, with a bin for each vertex.
  struct Bin {
    Weight load;
    Color slot = no_color;                 // The color that `load` belongs to.
    std::uint32_t violation = UINT32_MAX;  // Its place among the violations, once it has one.
  };
  std::vector<Bin> bins(graph.vertex_count());
  std::vector<Violation> violations;
  for (Color slot = 1; slot <= highest; ++slot) {
    bool overfull = false;
    const std::span<const EdgeId> ids = classes.at(slot);
    for (const EdgeId id : ids) {
      const Edge& edge = graph.edge(id);
      for (const Vertex end : {edge.u, edge.v}) {
        Bin& bin = bins[end];
        if (bin.slot == slot) {
          bin.load += edge.weight;
        } else {
          bin = {edge.weight, slot};
        }
        if (bin.load > 1) overfull = true;
      }
    }
    if (!overfull) continue;
    for (const EdgeId id : ids) {
      for (const Vertex end : {graph.edge(id).u, graph.edge(id).v}) {
        Bin& bin = bins[end];
        if (bin.load <= 1) continue;
        if (bin.violation == UINT32_MAX) {
          bin.violation = static_cast<std::uint32_t>(violations.size());
          violations.push_back({end, colors[id], bin.load, {}});
        }
        violations[bin.violation].edges.push_back(id);
      }
    }
  }
  std::ranges::sort(violations, {}, [](const Violation& violation) {
    return std::pair(violation.vertex, violation.edges.front());
  });
  return violations;
}

bool is_proper(const Graph& graph, std::span<const Color> colors) {
  return colors_all(colors, graph.edge_count()) && find_violations(graph, colors).empty();
}

bool is_packing(std::span<const Weight> sizes, std::span<const Color> bins) {
  if (!colors_all(bins, sizes.size())) return false;
  Coloring storage;
  const std::span<const Color> slots = as_slots(bins, storage);
  std::vector<Weight> loads(std::size_t{highest_color(slots)} + 1);
  for (std::size_t item = 0; item < sizes.size(); ++item) loads[slots[item]] += sizes[item];
  return std::ranges::all_of(loads, [](const Weight& load) { return load <= 1; });
}

std::string describe(const Graph& graph, const Violation& violation, const Weight& capacity) {
  constexpr std::size_t most_listed = 12;
  const std::span all(violation.edges);
  const auto listed = all.first(std::min(all.size(), most_listed));
  const std::string edges = detail::join(listed, ", ", [&](EdgeId id) {
    const Edge& edge = graph.edge(id);
    return fmt::format("{} (to {}, {})", id + 1,
                       detail::quote(graph.name(edge.other_end(violation.vertex))),
                       (edge.weight * capacity).text());
  });
  return fmt::format(
      "at vertex {}, color {} has load {}, above {}: edges {}{}",
      detail::quote(graph.name(violation.vertex)), violation.color,
      (violation.load * capacity).text(), capacity.text(), edges,
      all.size() > most_listed ? fmt::format(" and {} more", all.size() - most_listed) : "");
}

}  // namespace wec
