#include "wec/coloring/recolorer.hpp"
#include "wec/core/contract.hpp"
#include "wec/core/random.hpp"

namespace wec::detail {
namespace {

class KempeSearch final : public Recolorer {
 public:
  KempeSearch(const Graph& graph, const Coloring& start, Color palette, std::uint64_t seed)
      : graph_(graph),
        palette_(palette),
        random_(seed),
        colors_(graph.edge_count()),
        edge_with_(graph.vertex_count() * palette, none) {
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      if (start[id] <= palette) {
        paint(id, start[id]);
      } else {
        uncolored_.push_back(id);
      }
    }
  }

  std::optional<Coloring> run(Budget& budget) override {
    while (!uncolored_.empty()) {
      std::swap(uncolored_[random_.below(uncolored_.size())], uncolored_.back());
      const EdgeId id = uncolored_.back();
      uncolored_.pop_back();
      if (!budget.spend(1 + (place(id) + palette_) / 64)) return std::nullopt;
    }
    return colors_;
  }

 private:
  static constexpr EdgeId none = UINT32_MAX;

  EdgeId& edge_with(Vertex vertex, Color color) {
    return edge_with_[std::size_t{vertex} * palette_ + color - 1];
  }
  void paint(EdgeId id, Color color) {
    colors_[id] = color;
    edge_with(graph_.edge(id).u, color) = edge_with(graph_.edge(id).v, color) = id;
  }
  void erase(EdgeId id) {
    edge_with(graph_.edge(id).u, colors_[id]) = edge_with(graph_.edge(id).v, colors_[id]) = none;
  }

  Color some_color_absent(Vertex vertex) {
    Color color = random_.below(palette_) + 1;
    for (Color tried = 0; edge_with(vertex, color) != none; color = color % palette_ + 1) {
      WEC_ASSERT(++tried < palette_, "the palette is at least the degree");
    }
    return color;
  }

  /// Colors the edge, and uncolors another if it must. Returns the length of the path it walked.
  std::int64_t place(EdgeId id) {
    const Vertex u = random_.one_in(2) ? graph_.edge(id).u : graph_.edge(id).v;
    const Vertex v = graph_.edge(id).other_end(u);
    const Color absent_at_u = some_color_absent(u);
    const Color absent_at_v = some_color_absent(v);
    const auto other_color = [&](Color color) { return absent_at_u + absent_at_v - color; };

    path_.clear();
    Vertex end = v;
    for (Color color = absent_at_u; edge_with(end, color) != none; color = other_color(color)) {
      path_.push_back(edge_with(end, color));
      end = graph_.edge(path_.back()).other_end(end);
    }
    const std::int64_t walked = std::ssize(path_);
    if (end == u) {
      // The path closes an odd cycle with the edge. Move the gap to another place on the cycle.
      path_.resize(1 + random_.below(path_.size()));
      erase(path_.back());
      uncolored_.push_back(path_.back());
      path_.pop_back();
    }
    for (const EdgeId each : path_) erase(each);
    for (const EdgeId each : path_) paint(each, other_color(colors_[each]));
    paint(id, absent_at_u);
    return walked;
  }

  const Graph& graph_;
  Color palette_;
  Random random_;
  Coloring colors_;
  std::vector<EdgeId> edge_with_;
  std::vector<EdgeId> uncolored_;
  std::vector<EdgeId> path_;
};

}  // namespace

std::unique_ptr<Recolorer> make_kempe_search(const Graph& graph, const Coloring& start,
                                             Color palette, std::uint64_t seed) {
  return std::make_unique<KempeSearch>(graph, start, palette, seed);
}

}  // namespace wec::detail
