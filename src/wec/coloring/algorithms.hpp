// The one registry of algorithms, whose entries are in registry.cpp. Commands, claims, tests,
// fuzzers and the oracle all walk it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "wec/coloring/graph_class.hpp"
#include "wec/coloring/guarantee.hpp"
#include "wec/coloring/step.hpp"
#include "wec/core/budget.hpp"
#include "wec/core/coloring.hpp"
#include "wec/packing/scheme.hpp"

namespace wec {

/// What an algorithm returns: a coloring of a graph, or a packing of a list.
struct Solution {
  Coloring colors;
  /// No solution has fewer colors. An algorithm that looks for no bound leaves 0.
  std::int64_t lower_bound = 0;
  /// What proves `lower_bound`: "m", "odd set", "LP" or "search".
  std::string_view lower_bound_from = "m";
  /// False if the budget ran out before what the algorithm promises was established.
  bool is_settled = true;
};

struct Algorithm {
  /// Which family it belongs to. An algorithm that is made without code or without traits takes
  /// them from the registry's entry of its kind, and nothing else depends on it. A new algorithm is
  /// usually just `online` or `offline`.
  enum class Kind : std::uint8_t {
    /// A scheme, with one open color for each pair and type (Algorithms 1 and 2).
    online_typed,
    first_fit,
    /// A scheme, with one open color for each vertex and type (Algorithms 3 and 4).
    forest_typed,
    simple,
    forest_packed,
    best,
    optimal,
    /// Any other that answers each edge at once, and always in the same way.
    online,
    /// Any other that sees the whole graph.
    offline,
  };
  using Stepper = std::function<Color(Vertex, Vertex, const Weight&)>;

  /// The functions behind the methods below. wec/coloring/code.hpp makes them from a colorer.
  struct Code {
    std::function<Solution(const Algorithm&, const Graph&, Budget&)> color{};
    std::function<Stepper(const Algorithm&)> start{};
    std::function<Solution(const Algorithm&, std::span<const Weight>, Budget&)> pack{};
    std::function<Coloring(const Algorithm&, const Graph&, const Observer&)> trace{};
  };

  /// What it can do, and what may be expected of it.
  struct Traits {
    /// It answers each edge at once.
    bool is_online = false;
    /// The input fixes its colors, whatever the seed, unless the solution is not settled.
    bool is_determined = false;
    /// It packs a list of sizes too.
    bool packs = false;
    /// It keeps one open color for each pair and each type of its scheme, as Lemma 3.4 counts them.
    bool has_open_colors = false;
    /// It packs the edges at each vertex exactly, which may take exponential time.
    bool packs_each_vertex = false;
    /// It searches for the fewest colors.
    bool minimizes = false;
    /// It promises them, and so an answer that is not proved optimal is undecided.
    bool is_exact = false;
    /// The rule that fixes a color and a bin, for a program that chose another one that also fits.
    /// A "{}" in it stands for the capacity.
    std::string_view color_rule{};
    std::string_view bin_rule{};
  };

  std::string_view name;
  Kind kind = Kind::best;
  GraphClass graph_class = GraphClass::any;
  std::optional<Scheme> scheme{};
  Code code{};
  /// Each is a claim of the registry. On a graph, `conform` applies all that are proved there.
  std::vector<Guarantee> guarantees{};
  /// The id of the claim whose bound `conform` applies to a packing; empty if there is none.
  std::string_view packing_claim{};
  std::optional<Traits> stated_traits{};

  /// This algorithm; or, if it was made without code, the registry's of its kind.
  const Algorithm& entry() const;
  /// Those that it states, or else those of its kind.
  const Traits& traits() const;

  bool is_online() const { return traits().is_online; }
  bool is_determined() const { return traits().is_determined; }
  bool minimizes() const { return traits().minimizes; }
  /// Whether `pack` accepts it.
  bool packs() const { return traits().packs; }
  /// Whether its scheme is HARMONIC with other than the 12 types for which bounds are proved.
  bool has_other_types() const;
  /// Whether `trace` accepts it.
  bool traces() const { return entry().code.trace != nullptr; }

  /// The same algorithm on HARMONIC with M types. The guarantees are claimed only for M = 12.
  /// Requires one that runs on HARMONIC, as `harmonic` and `tree-harmonic` do.
  Algorithm with_types(Type types) const;

  /// The colors, after the checker has passed them, and at least the cheap lower bound. Throws
  /// InputError on a graph outside the class.
  Solution color(const Graph& graph, Budget& budget) const;
  /// Without the checker, for those who judge the result themselves.
  Solution color_unchecked(const Graph& graph, Budget& budget) const;
  /// As `color`, telling the observer of each step. Requires `traces()`.
  Solution trace(const Graph& graph, const Observer& observer) const;
  /// A new colorer that takes one edge at a time. Requires `is_online()`.
  Stepper start() const;
  /// A checked packing, with bins numbered as they open. Requires `packs()`.
  Solution pack(std::span<const Weight> sizes, Budget& budget) const;
};

std::span<const Algorithm> algorithms();
/// Throws InputError, with the known names, on any other name.
const Algorithm& algorithm_named(std::string_view name);

/// The named algorithm's checked coloring, searching for as long as it takes.
Coloring color(const Graph& graph, std::string_view algorithm);

namespace detail {
/// "next-fit, harmonic, ...": all the algorithms, or those that have a property.
std::string algorithm_names(bool (Algorithm::*has)() const = nullptr);
}  // namespace detail

}  // namespace wec
