#include "wec/report/detail/bin_rows.hpp"

#include <map>
#include <set>

#include "wec/check/proper.hpp"
#include "wec/coloring/detail/breadth_first.hpp"

namespace wec::detail {
namespace {

/// The colors that are open at a vertex when a typed algorithm has finished with it.
std::set<Color> open_colors(const Graph& graph, std::span<const Color> colors,
                            const BreadthFirst& tree, Vertex vertex, const Scheme& scheme,
                            bool is_online) {
  std::vector<EdgeId> order(tree.edges_at(vertex).begin(), tree.edges_at(vertex).end());
  if (!is_online) {
    // A forest is colored bundle by bundle: the parent's, then the children's by their first edges.
    std::ranges::stable_sort(order, {}, [&](EdgeId id) {
      const Vertex other = graph.edge(id).other_end(vertex);
      return other == tree.parent(vertex) ? 0 : tree.parent_edge(other) + 1;
    });
  }
  std::map<std::pair<Vertex, Type>, Color> latest;
  for (const EdgeId id : order) {
    latest[{is_online ? graph.edge(id).other_end(vertex) : 0,
            scheme.type_of(graph.edge(id).weight)}] = colors[id];
  }
  std::set<Color> open;
  for (const auto& [key, color] : latest) open.insert(color);
  return open;
}

std::vector<DrawnBin> thin_out(std::vector<DrawnBin> bins, std::size_t most) {
  if (bins.size() <= most) return bins;
  std::set<std::size_t> kept{0, bins.size() - 1};
  for (std::size_t i = 0; i < bins.size() && kept.size() < most / 4; ++i) {
    if (bins[i].load > 1) kept.insert(i);
  }
  for (std::size_t i = 0; kept.size() + 2 < most; ++i) {
    kept.insert(i % 2 == 0 ? i / 2 : bins.size() - 1 - i / 2);
  }
  std::vector<DrawnBin> shown;
  std::size_t next = 0;
  for (const std::size_t i : kept) {
    bins[i].gap = i - next;
    next = i + 1;
    shown.push_back(std::move(bins[i]));
  }
  return shown;
}

}  // namespace

std::vector<BinRow> choose_rows(const Graph& graph, std::span<const Color> colors,
                                const PictureOptions& options, std::size_t most_bins) {
  const BreadthFirst tree(graph);
  std::vector<BinRow> rows(graph.vertex_count());
  for (const Violation& violation : find_violations(graph, colors)) {
    ++rows[violation.vertex].overfull_count;
  }
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    Coloring here;
    for (const EdgeId id : tree.edges_at(vertex)) here.push_back(colors[id]);
    rows[vertex] = {vertex, here.size(), distinct_colors(here), rows[vertex].overfull_count, {}};
  }
  std::ranges::stable_sort(rows, std::greater(), [](const BinRow& row) {
    return std::tuple(row.overfull_count > 0, row.color_count, row.edge_count);
  });
  rows.resize(std::min(rows.size(), options.rows));

  for (BinRow& row : rows) {
    std::map<Color, DrawnBin> bins;
    for (const EdgeId id : tree.edges_at(row.vertex)) {
      DrawnBin& bin = bins.try_emplace(colors[id], DrawnBin{colors[id]}).first->second;
      bin.edges.push_back(id);
      bin.load += graph.edge(id).weight;
      bin.is_outside_palette = options.palette && std::int64_t{bin.color} > *options.palette;
    }
    if (const Algorithm* algorithm = options.algorithm; algorithm != nullptr && algorithm->scheme) {
      const auto open =
          open_colors(graph, colors, tree, row.vertex, *algorithm->scheme, algorithm->is_online());
      for (auto& [color, bin] : bins) {
        bin.state = open.contains(color) ? DrawnBin::State::open : DrawnBin::State::closed;
      }
    }
    for (auto& [color, bin] : bins) row.bins.push_back(std::move(bin));
    row.bins = thin_out(std::move(row.bins), most_bins);
  }
  return rows;
}

}  // namespace wec::detail
