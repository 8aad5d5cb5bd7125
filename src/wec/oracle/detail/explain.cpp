#include "wec/oracle/detail/explain.hpp"

#include <fmt/format.h>

#include "wec/check/bin_counts.hpp"
#include "wec/check/proper.hpp"
#include "wec/core/detail/text.hpp"

namespace wec::detail {
namespace {

/// The state just before one edge.
struct Scene {
  const Contract& contract;
  const Graph& graph;
  const Coloring& colors;
  EdgeId id;

  const Edge& edge() const { return graph.edge(id); }
  bool is_packing() const { return contract.problem == Problem::packing; }
  std::string number(Color color) const { return std::to_string(color - 1 + contract.first_color); }
  std::string color_name(Color color) const {
    return (is_packing() ? "bin " : "color ") + number(color);
  }
  /// In the units that the program is sent.
  std::string amount(const Weight& weight) const {
    return (weight * contract.capacity.value_or(1)).text();
  }
  std::string either(std::string_view of_colors, std::string_view of_bins) const {
    return std::string(is_packing() ? of_bins : of_colors);
  }
  std::string overfull_rule() const {
    return either("Section 1: the weights of one color at a vertex sum to at most ",
                  "Section 2: the items of one bin sum to at most ") +
           amount(1) + ".";
  }
  std::string subject() const {
    return fmt::format("{} {}", is_packing() ? "item" : "edge", id + 1);
  }
  std::string at(Vertex vertex) const {
    return is_packing() ? "" : fmt::format("at vertex {}, ", printable(graph.name(vertex)));
  }
  std::vector<Vertex> ends() const {
    return is_packing() ? std::vector{edge().u} : std::vector{edge().u, edge().v};
  }

  std::vector<EdgeId> earlier_at(Vertex vertex) const {
    std::vector<EdgeId> earlier;
    for (EdgeId other = 0; other < id; ++other) {
      if (graph.edge(other).u == vertex || graph.edge(other).v == vertex) earlier.push_back(other);
    }
    return earlier;
  }
  Weight load(Vertex vertex, Color color) const {
    Weight sum;
    for (const EdgeId other : earlier_at(vertex)) {
      sum += colors[other] == color ? graph.edge(other).weight : 0;
    }
    return sum;
  }
  std::string sum_at(Vertex vertex, Color color) const {
    const Weight before = load(vertex, color);
    return fmt::format("{}{} holds {}; with {} that is {}, which {}", at(vertex), color_name(color),
                       amount(before), amount(edge().weight), amount(before + edge().weight),
                       fits(before, edge().weight) ? "fits" : "is above " + amount(1));
  }
};

std::string list_colors(const Scene& scene, const Coloring& colors) {
  constexpr std::size_t most_listed = 10;
  if (colors.empty()) return "none";
  const auto number = [&](Color color) { return scene.number(color); };
  if (colors.size() <= most_listed) return join(colors, " ", number);
  return fmt::format("{} of them, up to {}", colors.size(), number(colors.back()));
}

std::string describe_type(const Scene& scene, const Scheme& scheme) {
  const Weight& weight = scene.edge().weight;
  const Type type = scheme.type_of(weight);
  const auto boundaries = scheme.boundaries();
  return fmt::format("the {} {} has type {}, which is {}, {}]{}", scene.either("weight", "size"),
                     scene.amount(weight), type,
                     type == scheme.type_count() ? "[0" : "(" + boundaries[type - 1].fraction(),
                     type == 1 ? "1" : boundaries[type - 2].fraction(),
                     scene.contract.capacity ? " of the capacity" : "");
}

std::string cite(const Scene& scene, const Scheme& scheme, int step) {
  const int number = scheme.type_count() == 1 ? 1 : 2;
  return scene.is_packing() ? fmt::format("Section 2.{}", number)
                            : fmt::format("Algorithm {}, step {}", number, step);
}

void explain_typed(const Scene& scene, const Scheme& scheme, Color actual, Failure& failure) {
  const Edge& edge = scene.edge();
  const Type type = scheme.type_of(edge.weight);
  if (scheme.type_count() > 1) failure.state.push_back(describe_type(scene, scheme));
  Color open = no_color;
  for (const EdgeId other : scene.earlier_at(edge.u)) {
    const Edge& earlier = scene.graph.edge(other);
    if (earlier.other_end(edge.u) == edge.v && scheme.type_of(earlier.weight) == type) {
      open = scene.colors[other];
    }
  }
  failure.state.push_back(open == no_color ? "nothing is open for it yet"
                                           : "open for it: " + scene.sum_at(edge.u, open));

  bool actual_is_closed = false;
  bool actual_is_open = false;
  for (const Vertex end : scene.ends()) {
    BinCounter counter(scheme.boundaries());
    std::set<Color> used;
    for (const EdgeId other : scene.earlier_at(end)) {
      const Edge& earlier = scene.graph.edge(other);
      if (counter.add(earlier.other_end(end), earlier.weight, scene.colors[other])) {
        used.insert(scene.colors[other]);
      }
    }
    Coloring open_here;
    Coloring closed_here;
    for (const Color color : used) {
      (counter.is_open(color) ? open_here : closed_here).push_back(color);
    }
    actual_is_open = actual_is_open || counter.is_open(actual);
    actual_is_closed = actual_is_closed || std::ranges::count(closed_here, actual) > 0;
    failure.state.push_back(fmt::format("{}open: {}; closed: {}", scene.at(end),
                                        list_colors(scene, open_here),
                                        list_colors(scene, closed_here)));
  }

  const std::string noun = scene.either("color", "bin");
  const std::string full = scene.amount(1);
  if (actual == open) {
    failure.rule = fmt::format("{}: an open {} is closed when the next {} would take it above {}.",
                               cite(scene, scheme, 2), noun, scene.either("weight", "item"), full);
  } else if (actual_is_closed) {
    failure.rule = fmt::format("Definition 2.5: a closed {} is never used again.", noun);
  } else if (actual_is_open) {
    failure.rule =
        scene.either("Definition 2.5: an open color serves one pair of vertices and one type",
                     "Section 2.2: an open bin serves one type") +
        "; a boundary has the lighter type.";
  } else if (scene.colors[scene.id] == open) {
    failure.rule =
        fmt::format("{}: the open {} is used if the {} fits, and a load of exactly {} fits.",
                    cite(scene, scheme, 1), noun, scene.either("weight", "item"), full);
  } else {
    failure.rule = cite(scene, scheme, 2) +
                   scene.either(": the color to open is the least that is empty at both ends.",
                                ": bins are numbered as they open.");
  }
}

}  // namespace

Failure explain_wrong_color(const Contract& contract, const Graph& graph, const Coloring& expected,
                            EdgeId edge, Color actual) {
  const Scene scene{contract, graph, expected, edge};
  Failure failure{"wrong-color",
                  fmt::format("{} got {}, and should get {}", scene.subject(),
                              scene.color_name(actual), scene.number(expected[edge])),
                  ""};
  const Algorithm& algorithm = contract.algorithm;
  if (algorithm.traits().has_open_colors && algorithm.scheme) {
    explain_typed(scene, *algorithm.scheme, actual, failure);
    return failure;
  }
  bool actual_fits = true;
  for (const Color color : {expected[edge], actual}) {
    for (const Vertex end : scene.ends()) {
      failure.state.push_back(scene.sum_at(end, color));
      actual_fits = actual_fits && fits(scene.load(end, color), scene.edge().weight);
    }
  }
  const std::string_view rule = contract.problem == Problem::packing
                                    ? algorithm.traits().bin_rule
                                    : algorithm.traits().color_rule;
  if (!actual_fits) {
    failure.rule = scene.overfull_rule();
  } else if (!rule.empty()) {
    failure.rule = fmt::format(fmt::runtime(rule), scene.amount(1));
  } else {
    failure.rule = fmt::format("The input fixes the {} of {}.", scene.either("colors", "bins"),
                               algorithm.name);
  }
  return failure;
}

std::optional<Failure> explain_overfull(const Contract& contract, const Graph& graph,
                                        const Coloring& colors) {
  const std::vector<Violation> violations = find_violations(graph.prefix(colors.size()), colors);
  if (violations.empty()) return std::nullopt;
  const Scene scene{contract, graph, colors, static_cast<EdgeId>(colors.size() - 1)};
  return Failure{"improper",
                 fmt::format("{} overfills {}", scene.subject(), scene.color_name(colors.back())),
                 scene.overfull_rule(),
                 {scene.sum_at(violations.front().vertex, colors.back())}};
}

}  // namespace wec::detail
