#include "wec/worst/unexpanded.hpp"

#include <algorithm>
#include <map>
#include <span>

#include <fmt/format.h>

#include "wec/packing/detail/quick_packer.hpp"

namespace wec {
namespace {

using Link = Description::Link;

std::int64_t load_of_color(const Loads& loads, Color color) {
  return color <= loads.size() ? loads[color - 1] : 0;
}

void add_load(Loads& loads, Color color, std::int64_t load) {
  if (load == 0) return;
  if (loads.size() < color) loads.resize(color);
  loads[color - 1] += load;
}

class NodeRunner {
 public:
  /// `keeps_to_a_color` says that the rule gives equal edges one color for as long as it has room.
  NodeRunner(const Description& tree, const LocalRule& rule, bool keeps_to_a_color)
      : tree_(tree), rule_(rule), keeps_to_a_color_(keeps_to_a_color), tops_(tree.nodes.size()) {}

  UnexpandedRun run() && {
    for (std::size_t node = 0; node < tree_.nodes.size(); ++node) {
      result_.colors.emplace_back();
      for (const Link& link : tree_.nodes[node]) {
        result_.colors.back().emplace_back();
        for (std::int64_t left = link.copies; left > 0;) {
          left -= hang_copies(tops_[node], link, left);
        }
      }
    }
    return std::move(result_);
  }

 private:
  /// Hangs one copy of the child, or up to `most` if they all get one color. Returns how many.
  std::int64_t hang_copies(Loads& top, const Link& link, std::int64_t most) {
    const Description::Run& first = link.bundle.front();
    if (link.bundle.size() == 1 && first.length == 1 && first.repeats == 1) {
      const std::int64_t weight = first.pattern.front();
      const Color color = color_edge(top, tops_[link.child], weight);
      const std::int64_t count = in_a_row(load_of_color(top, color), weight, most);
      add_load(top, color, count * weight);
      return count;
    }
    Loads child = tops_[link.child];
    for (const Description::Run& run : link.bundle) {
      for (std::int64_t left = run.repeats; left > 0;) {
        std::int64_t count = 1;
        for (const std::int64_t weight : std::span(run.pattern).first(run.length)) {
          const Color color = color_edge(top, child, weight);
          const std::int64_t load =
              std::max(load_of_color(top, color), load_of_color(child, color));
          if (run.length == 1) count = in_a_row(load, weight, left);
          for (Loads* end : {&top, &child}) add_load(*end, color, count * weight);
        }
        left -= count;
      }
    }
    return 1;
  }

  std::int64_t in_a_row(std::int64_t load, std::int64_t weight, std::int64_t most) const {
    if (!keeps_to_a_color_) return 1;
    return weight == 0 ? most : std::min(most, (tree_.capacity - load) / weight);
  }

  Color color_edge(const Loads& top, const Loads& child, std::int64_t weight) {
    const detail::Question question{weight, &top, &child};
    const Color color = rule_(tree_.capacity, weight, top, child);
    question.require_proper(tree_.capacity, color);
    Coloring& colors = result_.colors.back().back();
    if (colors.empty() || colors.back() != color) colors.push_back(color);
    result_.highest_color = std::max(result_.highest_color, color);
    return color;
  }

  const Description& tree_;
  const LocalRule& rule_;
  bool keeps_to_a_color_;
  /// The loads at the top of each node, once it has all its own links.
  std::vector<Loads> tops_;
  UnexpandedRun result_;
};

/// How many edges a vertex has of each weight.
using WeightCounts = std::map<std::int64_t, std::int64_t>;

void count_bundle(WeightCounts& counts, const Description::Bundle& bundle, std::int64_t copies) {
  for (const Description::Run& run : bundle) {
    for (const std::int64_t weight : std::span(run.pattern).first(run.length)) {
      counts[weight] += run.repeats * copies;
    }
  }
}

}  // namespace

UnexpandedRun run_unexpanded(const Description& tree, const LocalRule& rule) {
  return NodeRunner(tree, rule, false).run();
}

UnexpandedRun run_first_fit_unexpanded(const Description& tree) {
  return NodeRunner(tree, first_fit_rule, true).run();
}

UnexpandedMeasure measure_unexpanded(const Description& tree) {
  UnexpandedMeasure most;
  detail::QuickPacker packer;
  const auto measure_vertex = [&](const WeightCounts& counts, std::int64_t neighbors) {
    std::int64_t total = 0;
    std::int64_t heavy = 0;
    for (const auto& [weight, count] : counts) {
      packer.add(weight, count);
      total += weight * count;
      if (2 * weight > tree.capacity) heavy += count;
    }
    const std::int64_t by_total = (total + tree.capacity - 1) / tree.capacity;
    most.m.lower = std::max({most.m.lower, heavy, by_total, std::min<std::int64_t>(neighbors, 1)});
    most.m.upper = std::max(most.m.upper, packer.bins(tree.capacity));
    most.n = std::max(most.n, Weight(total, tree.capacity));
    most.t = std::max(most.t, neighbors);
  };

  // A vertex is a node with the bundle to its parent, or the top with none.
  std::vector<WeightCounts> below(tree.nodes.size());
  std::vector<std::int64_t> children(tree.nodes.size());
  for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
    for (const Link& link : tree.nodes[node]) {
      count_bundle(below[node], link.bundle, link.copies);
      children[node] += link.copies;
      WeightCounts at_child = below[link.child];
      count_bundle(at_child, link.bundle, 1);
      measure_vertex(at_child, children[link.child] + 1);
    }
  }
  measure_vertex(below.back(), children.back());
  return most;
}

}  // namespace wec
