#include "wec/check/proper.hpp"

#include <fmt/core.h>

#include "wec/core/contract.hpp"
#include "wec/core/prefetch.hpp"
#include "wec/core/text.hpp"

namespace wec {
namespace {

bool colors_all(std::span<const Color> colors, std::size_t count) {
  return colors.size() == count && std::ranges::find(colors, no_color) == colors.end();
}

/// The colors as indices into a table whose size is in proportion to the input.
std::span<const Color> as_slots(std::span<const Color> colors, Coloring& storage) {
  constexpr std::size_t small_table = 64;
  if (highest_color(colors) <= colors.size() + small_table) return colors;
  storage = renumbered(colors);
  return storage;
}

}  // namespace

std::vector<Violation> find_violations(const Graph& graph, std::span<const Color> colors) {
  WEC_REQUIRE(colors_all(colors, graph.edge_count()), "each edge needs one color, from 1");
  Coloring storage;
  const std::span<const Color> slots = as_slots(colors, storage);
  struct Bin {
    Weight load;
    std::size_t seen_at = SIZE_MAX;    // The vertex that `load` belongs to.
    std::size_t violation = SIZE_MAX;  // Its place among the violations, once it has one.
  };
  std::vector<Bin> bins(std::size_t{highest_color(slots)} + 1);

  std::vector<Violation> violations;
  const Incidence incidence(graph);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    bool overfull = false;
    const auto add_to_its_bin = [&](EdgeId id) {
      Bin& bin = bins[slots[id]];
      if (bin.seen_at == vertex) {
        bin.load += graph.edge(id).weight;
      } else {
        bin = {graph.edge(id).weight, vertex};
      }
      if (bin.load > 1) overfull = true;
    };
    detail::for_each_id(incidence.at(vertex), add_to_its_bin, graph.edges(), slots);
    if (!overfull) continue;
    for (const EdgeId id : incidence.at(vertex)) {
      Bin& bin = bins[slots[id]];
      if (bin.load <= 1) continue;
      if (bin.violation == SIZE_MAX) {
        bin.violation = violations.size();
        violations.push_back({vertex, colors[id], bin.load, {}});
      }
      violations[bin.violation].edges.push_back(id);
    }
  }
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
